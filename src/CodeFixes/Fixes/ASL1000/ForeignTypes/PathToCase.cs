using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.ForeignTypes;

/// <summary>
/// The conditions that an Equals asks before and around a foreign case, which its new method would not.
/// </summary>
internal sealed class PathToCase(NamedMethod method, SemanticModel model)
{
    private SyntaxNode Pattern => method.Pattern;

    private string Argument => method.Original.ParameterList.Parameters[0].Identifier.Text;

    /// <summary>Whether every object of the foreign type reaches the case, and gets its result as the answer.</summary>
    public bool DependsOnTypeAlone()
    {
        var tested = Pattern.Ancestors().Select(TestedBy).First(value => value is not null)!;
        if (tested.ToString() != Argument)
            return false;

        var result = method.Case.Result;
        if (!GuardPlace.IsResult(result) || GuardPlace.IsInNestedFunction(result))
            return false;

        var before = method.Original.DescendantNodes().Where(node => node.SpanStart <= Pattern.SpanStart);
        return before.All(LetsForeignThrough);
    }

    private static ExpressionSyntax? TestedBy(SyntaxNode test) =>
        test switch
        {
            IsPatternExpressionSyntax match => match.Expression,
            SwitchExpressionSyntax choice => choice.GoverningExpression,
            SwitchStatementSyntax choice => choice.Expression,
            _ => null,
        };

    private bool LetsForeignThrough(SyntaxNode node)
    {
        var holdsCase = node.Contains(Pattern);
        return node switch
        {
            IfStatementSyntax test when test.Condition.Contains(Pattern) => true,
            IfStatementSyntax test when test.Statement.Contains(Pattern) => IsTestForNotNull(test.Condition),
            IfStatementSyntax test => IsInOtherCase(test) || IsFalseForForeign(test.Condition),
            ConditionalExpressionSyntax choice when holdsCase => choice.WhenFalse.Contains(Pattern)
                && IsFalseForForeign(choice.Condition),
            BinaryExpressionSyntax chain when holdsCase => AddsNothingTo(chain),
            SwitchExpressionArmSyntax arm when !holdsCase => IsFalseForForeign(arm.Pattern),
            SwitchLabelSyntax label when !holdsCase => IsFalseForForeign(label),
            _ => true,
        };
    }

    /// <summary>Whether the statement stands in a branch that the foreign object does not take.</summary>
    private bool IsInOtherCase(IfStatementSyntax test) =>
        test.Ancestors().Any(outer => outer is IfStatementSyntax or SwitchSectionSyntax && !outer.Contains(Pattern));

    /// <summary>
    /// Whether the other operand of an <c>&amp;&amp;</c> or <c>||</c> around the case changes nothing.
    /// </summary>
    private bool AddsNothingTo(BinaryExpressionSyntax chain)
    {
        var other = chain.Left.Contains(Pattern) ? chain.Right : chain.Left;
        if (other == method.Case.Result)
            return true;

        return chain.IsKind(SyntaxKind.LogicalOrExpression) ? IsFalseForForeign(other) : IsTestForNotNull(other);
    }

    private bool IsTestForNotNull(ExpressionSyntax condition) =>
        NullTest.Of(condition) == new NullTest(Argument, IsNegated: true);

    /// <summary>Whether the condition asks for null, for this very object, or for another type.</summary>
    private bool IsFalseForForeign(SyntaxNode condition) =>
        condition switch
        {
            ParenthesizedExpressionSyntax inner => IsFalseForForeign(inner.Expression),
            BinaryExpressionSyntax both when both.IsKind(SyntaxKind.LogicalAndExpression) => IsFalseForForeign(
                both.Left
            ),
            BinaryExpressionSyntax either when either.IsKind(SyntaxKind.LogicalOrExpression) => IsFalseForForeign(
                either.Left
            ) && IsFalseForForeign(either.Right),
            BinaryExpressionSyntax test when test.IsKind(SyntaxKind.IsExpression) => IsOtherType(test.Right),
            IsPatternExpressionSyntax match => match.Expression.ToString() == Argument
                && IsFalseForForeign(match.Pattern),
            CasePatternSwitchLabelSyntax label => IsFalseForForeign(label.Pattern),
            DeclarationPatternSyntax other => IsOtherType(other.Type),
            CaseSwitchLabelSyntax label => label.Value.IsKind(SyntaxKind.NullLiteralExpression),
            ConstantPatternSyntax constant => constant.Expression.IsKind(SyntaxKind.NullLiteralExpression),
            _ => NullTest.Of(condition) == new NullTest(Argument, IsNegated: false) || IsTestForThis(condition),
        };

    private static bool IsTestForThis(SyntaxNode condition) =>
        WrittenComparison.OfReferences(condition) is { Left: ThisExpressionSyntax } or { Right: ThisExpressionSyntax };

    private bool IsOtherType(ExpressionSyntax type) =>
        model.GetTypeInfo(type).Type is { TypeKind: not TypeKind.Interface } other
        && !method.Foreign.DerivesFrom(other)
        && !other.DerivesFrom(method.Foreign);
}
