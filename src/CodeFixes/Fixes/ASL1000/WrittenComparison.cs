using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>The two compared expressions of <c>a == b</c>, <c>a.Equals(b)</c> or <c>Equals(a, b)</c>.</summary>
internal sealed record WrittenComparison(ExpressionSyntax Left, ExpressionSyntax Right)
{
    public static WrittenComparison? Of(SyntaxNode? comparison, SemanticModel model)
    {
        if (comparison is BinaryExpressionSyntax binary)
            return new(binary.Left, binary.Right);
        if (comparison is not InvocationExpressionSyntax { ArgumentList.Arguments: [var first, ..] arguments } call)
            return null;

        // In a.Equals(b, option) the receiver is a value like the argument; in comparer.Equals(a, b) it is not.
        var receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        if (receiver is not null && (arguments.Count == 1 || IsValueLike(receiver, first.Expression, model)))
            return new(receiver, first.Expression);

        return arguments.Count > 1 ? new(first.Expression, arguments[1].Expression) : null;
    }

    /// <summary>The arguments of a call of <c>ReferenceEquals</c>.</summary>
    public static WrittenComparison? OfReferences(SyntaxNode node)
    {
        if (node is not InvocationExpressionSyntax { ArgumentList.Arguments: [var left, var right] } call)
            return null;

        return call.Expression.GetLastToken().Text == nameof(ReferenceEquals)
            ? new(left.Expression, right.Expression)
            : null;
    }

    /// <summary>The test <c>Left != null</c> from which an <c>&amp;&amp;</c> leads straight to the comparison.</summary>
    public ExpressionSyntax? GuardBefore(SyntaxNode comparison, SemanticModel model)
    {
        if (AsConjunction(comparison.Parent) is not { } both || both.Right != comparison)
            return null;

        var previous = AsConjunction(both.Left)?.Right ?? both.Left;
        return NullTest.Of(previous, model) is { IsNegated: true } test && test.Text == Left.Bare().ToString()
            ? previous
            : null;
    }

    /// <summary>The variables in scope that hold a value of the compared type, in their order.</summary>
    public static List<string> ObjectsInScope(ITypeSymbol type, SyntaxNode place, SemanticModel model) =>
        [
            .. model
                .LookupSymbols(place.SpanStart)
                .Where(symbol => SymbolEqualityComparer.Default.Equals(TypeOfVariable(symbol), type))
                .Where(variable => variable.Locations[0].SourceSpan.End <= place.Span.End)
                .OrderBy(variable => variable.Locations[0].SourceSpan.Start)
                .Select(variable => NewCode.Identifier(variable.Name)),
        ];

    /// <summary>
    /// Whether new code at the place can read a member of the variable without a null that was harmless before.
    /// </summary>
    public static bool CanDereference(string variable, SyntaxNode place, SemanticModel model)
    {
        var symbol = model.LookupSymbols(place.SpanStart, name: variable.TrimStart('@')).First();
        var isFromPattern =
            symbol.DeclaringSyntaxReferences is [var reference]
            && reference.GetSyntax().Parent is DeclarationPatternSyntax or RecursivePatternSyntax;
        if (isFromPattern || TypeOfVariable(symbol)!.IsValueType)
            return true;

        // The method has then either dealt with a null, or throws on one as it is.
        var code = place.FirstAncestorOrSelf<MemberDeclarationSyntax>()!.DescendantNodes().ToList();
        var isTestedBefore = code.Exists(node =>
            node.Span.End <= place.SpanStart && NullTest.Of(node, model)?.Text == variable
        );
        var isDereferenced = code.OfType<MemberAccessExpressionSyntax>()
            .Any(access => access.Expression.Bare().ToString() == variable);
        return isTestedBefore || isDereferenced;
    }

    private static BinaryExpressionSyntax? AsConjunction(SyntaxNode? node) =>
        node.IsKind(SyntaxKind.LogicalAndExpression) ? (BinaryExpressionSyntax)node : null;

    private static ITypeSymbol? TypeOfVariable(ISymbol symbol) =>
        (symbol as ILocalSymbol)?.Type ?? (symbol as IParameterSymbol)?.Type;

    private static bool IsValueLike(ExpressionSyntax receiver, ExpressionSyntax argument, SemanticModel model) =>
        model.GetSymbolInfo(receiver).Symbol is not ITypeSymbol
        && SymbolEqualityComparer.Default.Equals(model.GetTypeInfo(receiver).Type, model.GetTypeInfo(argument).Type);
}
