using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL1000.ForeignTypes;

/// <summary>The part of an Equals that deals with an object of another type, and with nothing else.</summary>
/// <param name="Span">The text that can go without a trace.</param>
/// <param name="Result">What Equals returns for such an object.</param>
internal sealed record ForeignCase(TextSpan Span, ExpressionSyntax Result)
{
    /// <summary>The case that the pattern opens. Null if it is tangled with other code.</summary>
    public static ForeignCase? Of(DeclarationPatternSyntax pattern, Layout layout) =>
        pattern.Parent switch
        {
            IsPatternExpressionSyntax { Parent: IfStatementSyntax { Else: null } test } => OfIf(test, layout),
            IsPatternExpressionSyntax { Parent: BinaryExpressionSyntax both } => OfAlternative(both),
            CasePatternSwitchLabelSyntax { WhenClause: null, Parent: SwitchSectionSyntax section } => OfSection(
                section,
                layout
            ),
            SwitchExpressionArmSyntax { WhenClause: null } arm => OfArm(arm, layout),
            _ => null,
        };

    private static ForeignCase? OfIf(IfStatementSyntax test, Layout layout)
    {
        if (EarlyReturns.Returned(test.Statement) is not { } result)
            return null;
        if (test.Parent is BlockSyntax)
            return new(layout.WithOwnLines(test.Span), result);
        if (test.Parent is not ElseClauseSyntax clause)
            return null;

        var endOfPrevious = clause.GetFirstToken().GetPreviousToken().Span.End;
        return new(TextSpan.FromBounds(endOfPrevious, clause.Span.End), result);
    }

    /// <summary>One side of <c>… || obj is Foreign foreign &amp;&amp; result</c>.</summary>
    private static ForeignCase? OfAlternative(BinaryExpressionSyntax both)
    {
        var alternative = both.Parent as ParenthesizedExpressionSyntax ?? (ExpressionSyntax)both;
        if (!both.IsKind(SyntaxKind.LogicalAndExpression) || !alternative.Parent.IsKind(SyntaxKind.LogicalOrExpression))
            return null;

        var either = (BinaryExpressionSyntax)alternative.Parent;
        var withOperator =
            either.Right == alternative
                ? TextSpan.FromBounds(either.Left.Span.End, alternative.Span.End)
                : TextSpan.FromBounds(alternative.SpanStart, either.Right.SpanStart);
        return new(withOperator, both.Right);
    }

    private static ForeignCase? OfSection(SwitchSectionSyntax section, Layout layout) =>
        section is { Labels.Count: 1, Statements: [var only] } && EarlyReturns.Returned(only) is { } result
            ? new(layout.WithOwnLines(section.Span), result)
            : null;

    private static ForeignCase? OfArm(SwitchExpressionArmSyntax arm, Layout layout)
    {
        var comma = arm.GetLastToken().GetNextToken();
        if (!comma.IsKind(SyntaxKind.CommaToken))
            return null;

        return new(layout.WithOwnLines(TextSpan.FromBounds(arm.SpanStart, comma.Span.End)), arm.Expression);
    }
}
