using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>A test for null in any spelling: <c>==</c>, <c>!=</c>, <c>is</c> or <c>ReferenceEquals</c>.</summary>
/// <param name="Value">What is tested, without casts and brackets.</param>
/// <param name="IsNegated">Whether the test holds when the value is not null.</param>
internal sealed record NullTest(string Value, bool IsNegated)
{
    public static NullTest? Of(SyntaxNode test) =>
        test switch
        {
            ParenthesizedExpressionSyntax inner => Of(inner.Expression),
            BinaryExpressionSyntax same when same.IsKind(SyntaxKind.EqualsExpression) => Of(
                same.Left,
                same.Right,
                isNegated: false
            ),
            BinaryExpressionSyntax other when other.IsKind(SyntaxKind.NotEqualsExpression) => Of(
                other.Left,
                other.Right,
                isNegated: true
            ),
            IsPatternExpressionSyntax { Pattern: ConstantPatternSyntax constant } match => Of(
                match.Expression,
                constant.Expression,
                isNegated: false
            ),
            IsPatternExpressionSyntax
            {
                Pattern: UnaryPatternSyntax { Pattern: ConstantPatternSyntax constant }
            } match => Of(match.Expression, constant.Expression, isNegated: true),
            _ => WrittenComparison.OfReferences(test) is var (left, right) ? Of(left, right, isNegated: false) : null,
        };

    /// <summary>Whether the code tests the value for null, or lets <c>?.</c> or <c>??</c> do so.</summary>
    public static bool IsMadeIn(SyntaxNode code, string value) =>
        code.DescendantNodesAndSelf().Any(node => ValueTestedBy(node) == value);

    /// <summary>
    /// The test <c>value != null</c> from which an <c>&amp;&amp;</c> leads straight to the comparison.
    /// </summary>
    public static ExpressionSyntax? Guarding(SyntaxNode comparison, ExpressionSyntax value)
    {
        if (AsConjunction(comparison.Parent) is not { } both || both.Right != comparison)
            return null;

        var previous = AsConjunction(both.Left)?.Right ?? both.Left;
        return Of(previous) == new NullTest(value.Bare().ToString(), IsNegated: true) ? previous : null;
    }

    private static NullTest? Of(ExpressionSyntax left, ExpressionSyntax right, bool isNegated)
    {
        if (IsNull(right))
            return new(left.Bare().ToString(), isNegated);

        return IsNull(left) ? new(right.Bare().ToString(), isNegated) : null;
    }

    private static string? ValueTestedBy(SyntaxNode node) =>
        node switch
        {
            ConditionalAccessExpressionSyntax access => access.Expression.Bare().ToString(),
            BinaryExpressionSyntax fallback when fallback.IsKind(SyntaxKind.CoalesceExpression) => fallback
                .Left.Bare()
                .ToString(),
            _ => Of(node)?.Value,
        };

    private static BinaryExpressionSyntax? AsConjunction(SyntaxNode? node) =>
        node.IsKind(SyntaxKind.LogicalAndExpression) ? (BinaryExpressionSyntax)node : null;

    private static bool IsNull(ExpressionSyntax value) => value.Bare().IsKind(SyntaxKind.NullLiteralExpression);
}
