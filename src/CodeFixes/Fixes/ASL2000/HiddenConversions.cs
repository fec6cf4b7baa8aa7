using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>Puts two operands that the compiler reconciles out of sight into one type.</summary>
internal static class HiddenConversions
{
    public static void SpellOut(IOperation left, IOperation right, Editor editor)
    {
        IOperation[] operands = [left, right];
        if (Array.Find(operands, operand => operand.ValueKind() == SpecialType.System_Double) is { } wide)
            ToFloat(wide, editor);
        else if (Array.Find(operands, operand => operand.ValueKind() == SpecialType.System_DateTime) is { } date)
            ToOffset(date, editor);
    }

    private static void ToFloat(IOperation wide, Editor editor)
    {
        if (wide.ConstantValue.Value is double constant && IsOutOfRange(constant))
        {
            editor.Decline("no float is near that number");
            return;
        }

        var type = wide.Type!.CanHoldNull() ? "float?" : "float";
        var isLiteral = wide is ILiteralOperation or IUnaryOperation { Operand.Syntax: LiteralExpressionSyntax };
        var endsInDigits = wide.Syntax.GetLastToken().IsKind(SyntaxKind.NumericLiteralToken);
        if (isLiteral && endsInDigits)
            editor.Replace(wide.Syntax, wide.Syntax.ToString().TrimEnd('d', 'D') + "f");
        else
            editor.Replace(wide.Syntax, $"({type}){NewCode.Tight(wide.Syntax)}");
    }

    // As a float, the constant would be infinity or zero.
    private static bool IsOutOfRange(double constant) => float.IsInfinity((float)constant) || (float)constant == 0;

    private static void ToOffset(IOperation date, Editor editor)
    {
        var type = editor.NamesAt(date.Syntax).Type("System.DateTimeOffset");
        var text = date.Type!.CanHoldNull() ? $"({type}?){NewCode.Tight(date.Syntax)}" : $"new {type}({date.Syntax})";
        editor.Replace(date.Syntax, text);
    }
}
