using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Editing;

/// <summary>Small pieces of new code.</summary>
internal static class NewCode
{
    /// <summary>The Roslyn that fixes are built against has no name for it.</summary>
    public const LanguageVersion CSharp14 = (LanguageVersion)1400;

    /// <summary>The text of an expression, in brackets unless a dot or a cast can be put to it as it is.</summary>
    public static string Tight(SyntaxNode expression, string? text = null)
    {
        text ??= expression.ToString();
        return IsPrimary(expression) ? text : $"({text})";
    }

    /// <summary>New code for an expression, in brackets unless a dot or a cast can be put to it as it is.</summary>
    public static string Tight(string expression) => Tight(SyntaxFactory.ParseExpression(expression));

    /// <summary>The text of a condition, in brackets unless it can be an operand of <c>&amp;&amp;</c>.</summary>
    public static string Conjunct(ExpressionSyntax condition) =>
        BindsLooserThanAnd(condition) ? $"({condition})" : condition.ToString();

    public static bool BindsLooserThanAnd(ExpressionSyntax expression) =>
        expression is ConditionalExpressionSyntax or AssignmentExpressionSyntax
        || expression.Kind() is SyntaxKind.LogicalOrExpression or SyntaxKind.CoalesceExpression;

    public static bool IsKeyword(string name) => SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;

    public static string Identifier(string name) => IsKeyword(name) ? "@" + name : name;

    public static string Pascal(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);

    /// <summary>A constant as a literal of its own type.</summary>
    public static string Literal(object value) =>
        value switch
        {
            double number when double.IsNaN(number) || double.IsInfinity(number) => "double." + NameOfNonFinite(number),
            float number when float.IsNaN(number) || float.IsInfinity(number) => "float." + NameOfNonFinite(number),
            double number => DoubleLiteral(number),
            float number => SyntaxFactory.Literal(number).Text.Replace('F', 'f'),
            decimal number => SyntaxFactory.Literal(number).Text.Replace('M', 'm'),
            long number => SyntaxFactory.Literal(number).Text,
            _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)!,
        };

    /// <inheritdoc cref="StandaloneOperand.Text"/>
    public static string? Standalone(IOperation operand, Names names) => StandaloneOperand.Text(operand, names);

    public static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;

    /// <summary>Where the node ends, with the comments that follow it on its line.</summary>
    public static int EndWithComments(SyntaxNode node) =>
        node.GetTrailingTrivia()
            .Where(IsComment)
            .Select(comment => comment.Span.End)
            .DefaultIfEmpty(node.Span.End)
            .Last();

    private static string NameOfNonFinite(double number) =>
        number switch
        {
            double.PositiveInfinity => nameof(double.PositiveInfinity),
            double.NegativeInfinity => nameof(double.NegativeInfinity),
            _ => nameof(double.NaN),
        };

    private static string DoubleLiteral(double number)
    {
        var text = SyntaxFactory.Literal(number).Text;
        var readsAsInteger = text.IndexOfAny(['.', 'E']) < 0;
        return readsAsInteger ? text + ".0" : text;
    }

    private static bool IsPrimary(SyntaxNode expression) =>
        expression
            is SimpleNameSyntax
                or MemberAccessExpressionSyntax
                or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax
                or LiteralExpressionSyntax
                or ParenthesizedExpressionSyntax
                or InstanceExpressionSyntax
                or BaseObjectCreationExpressionSyntax
                or InterpolatedStringExpressionSyntax
                or TupleExpressionSyntax
                or ArrayCreationExpressionSyntax
                or ImplicitArrayCreationExpressionSyntax;
}
