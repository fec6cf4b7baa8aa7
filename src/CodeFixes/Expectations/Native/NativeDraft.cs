using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>One way to write a check in a library's words.</summary>
/// <param name="Wanted">What must hold, with the call that is replaced.</param>
/// <param name="Template">The library's words, with holes for the operands.</param>
/// <param name="NamesTypes">Whether a number of another type than actual is given that type in so many words.</param>
internal sealed record NativeDraft(Assertion Wanted, string Template, bool NamesTypes)
{
    /// <summary>The type in which the values meet.</summary>
    public ITypeSymbol ValueType =>
        (Wanted.Kind == AssertionKind.Contains ? Wanted.ComparedTypes.Actual : Wanted.Actual.OwnType())!;

    /// <summary>The code, and where the user's expressions stand in it, in their order.</summary>
    public (string Code, List<Filling> Fillings) Write(Editor editor, TypeSpeller spell)
    {
        var (code, places) = Native.Template.Fill(Template, spell, hole => TextOf(ValueOf(hole), editor));
        return (code, places.ConvertAll(place => new Filling(ValueOf(place.Hole), place.Span)));
    }

    private static string WithType(IOperation number, string text, ITypeSymbol type, Names names)
    {
        // A suffix keeps the digits as they are written.
        var isWhole = number is ILiteralOperation { ConstantValue.Value: int };
        var isDecimal = isWhole && !text.Any(char.IsLetter);
        return type.SpecialType switch
        {
            SpecialType.System_Int64 when isWhole => text + "L",
            SpecialType.System_Decimal when isDecimal => text + "m",
            SpecialType.System_Double when isDecimal => text + ".0",
            _ => $"({names.Type(type)}){NewCode.Tight(text)}",
        };
    }

    private IOperation ValueOf(string hole) =>
        hole switch
        {
            "actual" => Wanted.Actual,
            "expected" => Wanted.Expected!,
            "limit" => Wanted.Terms[1].Expected!.AsWritten(),
            "comparison" => Wanted.Comparer!.AsWritten(),
            _ => Wanted.Message!,
        };

    private string TextOf(IOperation value, Editor editor)
    {
        var names = editor.NamesAt(Wanted.Whole.Syntax);
        if (value == Wanted.Message)
            return UserMessage.Of(Wanted, editor, names)!;

        if (value is IDelegateCreationOperation)
            return value.Syntax.ToString();

        if (NewCode.Standalone(value, names) is not { } text)
        {
            editor.Decline($"'{value.Syntax}' cannot stand alone");
            return "null";
        }

        if (NamesTypes && IsOtherNumber(value))
            return WithType(value, text, ValueType, names);

        var isForgiven = value.Syntax.Parent is PostfixUnaryExpressionSyntax { OperatorToken.ValueText: "!" };
        return isForgiven ? text + "!" : text;
    }

    private bool IsOtherNumber(IOperation value) =>
        value.OwnType()?.IsNumber() == true && !NativeValues.IsSameType(value.OwnType(), ValueType);

    /// <summary>An expression of the user's, and its place in the new code.</summary>
    public sealed record Filling(IOperation Value, TextSpan Span);
}
