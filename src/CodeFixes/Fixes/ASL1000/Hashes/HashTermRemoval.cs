using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Hashes;

/// <summary>Takes one member out of a hash code, with the code around it that serves no other.</summary>
/// <param name="mention">Where the hash reads the member.</param>
/// <param name="member">The member.</param>
/// <param name="editor">The file of the mention.</param>
internal sealed class HashTermRemoval(SyntaxNode mention, ISymbol member, Editor editor)
{
    public void Apply()
    {
        if (OwnStatement() is { } statement)
        {
            editor.Delete(statement.Span);
            return;
        }

        var term = OwnExpression();
        if (term.Parent?.Parent is TupleExpressionSyntax { Arguments.Count: > 2 } tuple)
            RemoveFromTuple(tuple, (ArgumentSyntax)term.Parent);
        else if ((SpanInList(term) ?? SpanInArithmetic(term)) is { } span)
            editor.Replace(span, "");
        else if (term.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null })
            editor.Replace(term, $"{mention.GetLastToken()} = 0");
        else
            editor.Replace(term, "0");
    }

    /// <summary>Whether the assignment gives a variable its first value, and does not add to the one it has.</summary>
    private static bool StartsAfresh(AssignmentExpressionSyntax assignment) =>
        assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
        && !assignment.Right.ToString().Contains(assignment.Left.ToString());

    /// <summary>The term with its comma, if it is one of several in a list that can do with one less.</summary>
    private static TextSpan? SpanInList(SyntaxNode term)
    {
        List<SyntaxNode> entries = term.Parent?.Parent switch
        {
            ArgumentListSyntax { Parent: InvocationExpressionSyntax call } list
                when HashTerms.IsCallOf("Combine", call) => [.. list.Arguments],
            AnonymousObjectCreationExpressionSyntax anonymous => [.. anonymous.Initializers],
            _ => [],
        };
        if (entries.Count < 2)
            return null;

        var index = entries.IndexOf(term.Parent!);
        return index == 0
            ? TextSpan.FromBounds(entries[0].SpanStart, entries[1].SpanStart)
            : TextSpan.FromBounds(entries[index - 1].Span.End, entries[index].Span.End);
    }

    /// <summary>The term with its operator, if it is mixed in by <c>^</c>, <c>+</c> or <c>*</c>.</summary>
    private static TextSpan? SpanInArithmetic(SyntaxNode term)
    {
        if (term.Parent is not BinaryExpressionSyntax mix)
            return null;
        if (
            mix.Kind()
            is not (SyntaxKind.ExclusiveOrExpression or SyntaxKind.AddExpression or SyntaxKind.MultiplyExpression)
        )
            return null;

        return mix.Left == term
            ? TextSpan.FromBounds(term.SpanStart, mix.Right.SpanStart)
            : TextSpan.FromBounds(mix.Left.Span.End, term.Span.End);
    }

    // The whole tuple is replaced, so that two fixes of one batch cannot together leave "(Name)", which may be null.
    private void RemoveFromTuple(TupleExpressionSyntax tuple, ArgumentSyntax entry) =>
        editor.Replace(tuple, tuple.WithArguments(tuple.Arguments.Remove(entry)).ToString());

    /// <summary>The outermost statement that only adds this member to the hash.</summary>
    private StatementSyntax? OwnStatement()
    {
        var statement = mention
            .Ancestors()
            .OfType<StatementSyntax>()
            .TakeWhile(outer => ServesNoOther(outer, allowsLocals: true))
            .LastOrDefault(outer => outer is not BlockSyntax && outer.Parent is BlockSyntax);
        var assignments = statement?.DescendantNodes().OfType<AssignmentExpressionSyntax>() ?? [];
        return assignments.Any(StartsAfresh) ? null : statement;
    }

    /// <summary>The outermost expression that is worked out from this member alone.</summary>
    private SyntaxNode OwnExpression()
    {
        var term = HashTerms.TermOf(mention);
        var around = term.AncestorsAndSelf()
            .TakeWhile(outer => outer is ExpressionSyntax && ServesNoOther(outer, allowsLocals: false));
        return around.LastOrDefault() ?? term;
    }

    private bool ServesNoOther(SyntaxNode code, bool allowsLocals) =>
        code.DescendantNodesAndSelf()
            .All(node =>
                node switch
                {
                    BaseExpressionSyntax or ReturnStatementSyntax or VariableDeclaratorSyntax => false,
                    SimpleNameSyntax name => BringsInNoOther(editor.Model.GetSymbolInfo(name).Symbol, allowsLocals),
                    _ => true,
                }
            );

    private bool BringsInNoOther(ISymbol? symbol, bool allowsLocals) =>
        symbol switch
        {
            IFieldSymbol { IsStatic: false } or IPropertySymbol { IsStatic: false } => IsThisMember(symbol),
            IParameterSymbol { ContainingSymbol.Name: WellKnownMemberNames.InstanceConstructorName } => IsThisMember(
                symbol
            ),
            ILocalSymbol => allowsLocals,

            // A method of the user's may read any member.
            IMethodSymbol method => method.ContainingType.IsPlatformType(),
            _ => true,
        };

    // The mention may be of the field behind the member.
    private bool IsThisMember(ISymbol state) =>
        state.Name == member.Name || state.Name == mention.GetLastToken().ValueText;
}
