using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Guards;

/// <summary>Makes an Equals turn away the null or the foreign object that it would have thrown on.</summary>
/// <param name="method">An Equals with one parameter.</param>
/// <param name="place">Where the guard stands, as <see cref="GuardPlace"/> gives it.</param>
/// <param name="editor">Its file.</param>
internal sealed class ArgumentGuard(BaseMethodDeclarationSyntax method, SyntaxNode place, Editor editor)
{
    private readonly string argument = method.ParameterList.Parameters[0].Identifier.Text;

    public void RefuseNull() => editor.Require(place, IsNot("null"), violation: $"{argument} is null");

    /// <summary>Tests for the very type that the method converts to, which may be a base of its own.</summary>
    public void RefuseOtherTypes(SyntaxNode thrower)
    {
        if (TypeTakenFor(thrower) is not { } target)
        {
            editor.Decline("it is not clear which type Equals takes its argument for");
            return;
        }

        var type = editor.NamesAt(place).Type(target);
        if (method.DescendantNodes().Any(GivesNullAMeaning))
            editor.Require(
                place,
                $"({argument} == null || {argument} is {type})",
                violation: $"{argument} != null && {IsNot(type)}"
            );
        else if (DeclarationAtPlace(target) is { } declaration)
            ReplaceWithPattern(declaration, type);
        else
            editor.Require(place, $"{argument} is {type}", violation: IsNot(type));
    }

    private string IsNot(string pattern) =>
        editor.File.LanguageVersion >= LanguageVersion.CSharp9
            ? $"{argument} is not {pattern}"
            : $"!({argument} is {pattern})";

    /// <summary>
    /// The type of the cast that throws, or else the one type that the method converts its argument to.
    /// </summary>
    private ITypeSymbol? TypeTakenFor(SyntaxNode thrower)
    {
        var conversions = TargetOf(thrower) is null ? method.DescendantNodes() : [thrower];
        var targets = conversions
            .Select(TargetOf)
            .OfType<ITypeSymbol>()
            .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default);

        // A cast also unboxes an enum as its number, and back, which "is" does not.
        return targets.ToList() is [var only] && !only.IsPlainValue() && !only.IsOpaque() ? only : null;
    }

    /// <summary>The type to which the node converts the argument, by a cast or by <c>as</c>.</summary>
    private ITypeSymbol? TargetOf(SyntaxNode node)
    {
        var (operand, type) = node switch
        {
            CastExpressionSyntax cast => (cast.Expression, cast.Type),
            BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.AsExpression) => (binary.Left, binary.Right),
            _ => default((ExpressionSyntax?, ExpressionSyntax?)),
        };
        if (operand is null || !(IsArgument(operand) || GivesNullAMeaning(operand.Bare())))
            return null;

        var target = editor.Model.GetTypeInfo(type!).Type?.WithoutNullable();
        var isOnlyBoxed = target?.SpecialType == SpecialType.System_Object;
        return isOnlyBoxed ? null : target?.WithNullableAnnotation(NullableAnnotation.None);
    }

    private bool IsArgument(ExpressionSyntax value) => value.Bare().ToString() == argument;

    // "obj ?? Empty" does not throw on null, so its answer for null stays.
    private bool GivesNullAMeaning(SyntaxNode node) =>
        node is BinaryExpressionSyntax { Right: not ThrowExpressionSyntax } fallback
        && fallback.IsKind(SyntaxKind.CoalesceExpression)
        && IsArgument(fallback.Left);

    /// <summary>The statement like <c>var other = (Own)obj;</c> that stands at the place or just before it.</summary>
    private LocalDeclarationStatementSyntax? DeclarationAtPlace(ITypeSymbol target)
    {
        if (place is not StatementSyntax { Parent: BlockSyntax block } statement)
            return null;

        var previous = block.Statements.ElementAtOrDefault(block.Statements.IndexOf(statement) - 1);
        return new[] { statement, previous }
            .OfType<LocalDeclarationStatementSyntax>()
            .FirstOrDefault(declaration => OnlyConverts(declaration, target));
    }

    private bool OnlyConverts(LocalDeclarationStatementSyntax declaration, ITypeSymbol target)
    {
        if (declaration.Declaration.Variables is not [{ Initializer.Value: var value } variable])
            return false;

        if (value is BinaryExpressionSyntax { Right: ThrowExpressionSyntax } orThrow)
            value = orThrow.Left;

        var local = (ILocalSymbol)editor.Model.GetDeclaredSymbol(variable)!;
        return SymbolEqualityComparer.Default.Equals(local.Type, target)
            && SymbolEqualityComparer.Default.Equals(TargetOf(value), target);
    }

    private void ReplaceWithPattern(LocalDeclarationStatementSyntax declaration, string type)
    {
        var layout = editor.Layout;
        var variable = declaration.Declaration.Variables[0].Identifier;
        var lines = editor.IfLines(IsNot($"{type} {variable}"), "return false;");
        editor.Replace(declaration, layout.Indented(lines, layout.IndentAt(declaration.SpanStart)).TrimStart());
    }
}
