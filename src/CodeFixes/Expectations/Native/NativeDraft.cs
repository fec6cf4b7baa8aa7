using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>One way to write a check in a library's words.</summary>
/// <param name="Check">The check.</param>
/// <param name="Template">The library's words, as <see cref="NativeCheck"/> describes them.</param>
/// <param name="NamesTypes">Whether a number of another type than actual is given that type in so many words.</param>
internal sealed record NativeDraft(NativeCheck Check, string Template, bool NamesTypes)
{
    private static readonly Regex Hole = new(@"\$(?:\[(?<type>[\w.]+)\]|(?<value>\w+))");

    /// <summary>The code, and where the user's expressions stand in it, in their order.</summary>
    public (string Code, List<Filling> Fillings) Write(Editor editor, TypeSpeller spell)
    {
        var code = new StringBuilder();
        var fillings = new List<Filling>();
        var written = 0;
        foreach (Match hole in Hole.Matches(Template))
        {
            code.Append(Template, written, hole.Index - written);
            written = hole.Index + hole.Length;
            if (hole.Groups["type"] is { Success: true } type)
            {
                code.Append(spell(type.Value));
                continue;
            }

            var value = ValueOf(hole.Groups["value"].Value);
            var text = TextOf(value, editor);
            if (Template[written] == '.')
                text = AsReceiver(text);

            fillings.Add(new Filling(value, new TextSpan(code.Length, text.Length)));
            code.Append(text);
        }

        return (code.Append(Template.Substring(written)).ToString(), fillings);
    }

    private static string AsReceiver(string code)
    {
        var expression = SyntaxFactory.ParseExpression(code);
        var isForgiven = expression.IsKind(SyntaxKind.SuppressNullableWarningExpression);
        return isForgiven ? code : NewCode.Tight(expression);
    }

    private static string WithType(IOperation number, string text, ITypeSymbol type, Names names)
    {
        var literal = number is ILiteralOperation ? number.ConstantValue.Value as IConvertible : null;
        return type.SpecialType switch
        {
            SpecialType.System_Int64 when literal is not null => NewCode.Literal(literal.ToInt64(null)),
            SpecialType.System_Decimal when literal is not null => NewCode.Literal(literal.ToDecimal(null)),
            SpecialType.System_Double when literal is int whole => NewCode.Literal((double)whole),
            _ => $"({names.Type(type)}){NewCode.Tight(text)}",
        };
    }

    private IOperation ValueOf(string hole) =>
        hole switch
        {
            "actual" => Check.Actual,
            "owner" => Chain.Previous(Check.Actual)!.AsWritten(),
            "message" => Check.Replaced.Message!,
            _ => Check.Operands[int.Parse(hole, CultureInfo.InvariantCulture)],
        };

    private string TextOf(IOperation value, Editor editor)
    {
        var names = editor.NamesAt(Check.Replaced.Whole.Syntax);
        if (value == Check.Replaced.Message)
            return UserMessage.Of(Check.Replaced, editor, names)!;

        if (value is IDelegateCreationOperation)
            return value.Syntax.ToString();

        if (NewCode.Standalone(value, names) is not { } text)
        {
            editor.Decline($"'{value.Syntax}' cannot stand alone");
            return "null";
        }

        if (NamesTypes && IsOtherNumber(value))
            return WithType(value, text, Check.Actual.OwnType()!, names);

        var isForgiven = value.Syntax.Parent is PostfixUnaryExpressionSyntax { OperatorToken.ValueText: "!" };
        return isForgiven ? text + "!" : text;
    }

    private bool IsOtherNumber(IOperation value) =>
        value.OwnType()?.IsNumber() == true && !NativeValues.IsSameType(value.OwnType(), Check.Actual.OwnType());

    /// <summary>An expression of the user's, and its place in the new code.</summary>
    public sealed record Filling(IOperation Value, TextSpan Span);
}
