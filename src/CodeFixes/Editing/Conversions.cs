using System.Globalization;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Editing;

/// <summary>Converts one of two values that can never be equal to the other's type, where that loses nothing.</summary>
internal static class Conversions
{
    public static void Reconcile(IOperation first, IOperation second, Editor editor)
    {
        // A constant is the side that was written in the wrong type.
        if (first.ConstantValue.HasValue && !second.ConstantValue.HasValue)
            (first, second) = (second, first);

        if (InTypeOf(first, second, editor) is { } newSecond)
            Replace(second, newSecond, first, editor);
        else if (InTypeOf(second, first, editor) is { } newFirst)
            Replace(first, newFirst, second, editor);
        else
            editor.Decline("neither side can be converted to the other without a loss");
    }

    private static void Replace(IOperation value, string text, IOperation other, Editor editor)
    {
        var becomesText = other.Type!.SpecialType == SpecialType.System_String;
        var isReceiver = value.Syntax.Parent is MemberAccessExpressionSyntax;
        if (value is IConditionalAccessInstanceOperation or IInstanceReferenceOperation { IsImplicit: true })
            editor.Decline("the value that would be converted is not written out");
        else if (isReceiver && becomesText && value.Type!.CanHoldNull())
            editor.Decline("as a text the value could be null, and Equals would throw");

        if (becomesText && value.Type!.WithoutNullable().Kind() != ValueKind.Character)
            editor.Plan.Doubt = "the text may spell the value in another way";

        editor.Replace(value.Syntax, InPlaceOf(value.Syntax, text));
    }

    // A cast before the dot of 'x.Equals(y)' would apply to the whole call.
    private static string InPlaceOf(SyntaxNode old, string text) =>
        old.Parent is MemberAccessExpressionSyntax ? NewCode.Tight(SyntaxFactory.ParseExpression(text)) : text;

    /// <summary>The value as code of the other operand's type. Null if the conversion could lose something.</summary>
    private static string? InTypeOf(IOperation other, IOperation value, Editor editor)
    {
        var target = other.Type!.WithoutNullable();
        var source = value.Type!.WithoutNullable();
        var text = value.ConstantValue.Value as string;
        var names = editor.NamesAt(value.Syntax);
        var compilation = editor.Model.Compilation;
        var ifNotNull = value.Type!.CanHoldNull() ? "?" : "";
        var cast = $"({names.Type(target)}{ifNotNull}){NewCode.Tight(value.Syntax)}";
        switch (source.Kind(), target.Kind())
        {
            case (ValueKind.Integer, ValueKind.Enum):
                if (MemberWithValue(target, value.ConstantValue.Value) is { } member)
                    return $"{names.Type(target)}.{member.Name}";

                return compilation.HasImplicitConversion(source, UnderlyingTypeOf(target)) ? cast : null;

            case (ValueKind.Enum, ValueKind.Integer):
                return compilation.HasImplicitConversion(UnderlyingTypeOf(source), target) ? cast : null;

            case (ValueKind.Integer or ValueKind.Fraction, ValueKind.Integer or ValueKind.Fraction):
                if (value.ConstantValue.Value is { } constant && Exactly(constant, target) is { } number)
                    return HasLiterals(number) && IsWrittenAsNumber(value) ? NewCode.Literal(number) : cast;

                return WidensExactly(source, target, compilation) ? cast : null;

            case (ValueKind.String, ValueKind.Guid):
                return Guid.TryParse(text, out _) ? $"{names.Type(target)}.Parse({value.Syntax})" : null;

            case (ValueKind.String, ValueKind.Character):
                return text is [var letter] ? NewCode.Literal(letter) : null;

            case (ValueKind.Guid or ValueKind.Character or ValueKind.Enum, ValueKind.String):
                return $"{NewCode.Tight(value.Syntax)}{ifNotNull}.ToString()";

            default:
                return null;
        }
    }

    private static ITypeSymbol? UnderlyingTypeOf(ITypeSymbol type) => ((INamedTypeSymbol)type).EnumUnderlyingType;

    // The two numbers may be of different types, so their digits are compared.
    private static IFieldSymbol? MemberWithValue(ITypeSymbol type, object? value) =>
        value is null
            ? null
            : type.GetMembers()
                .OfType<IFieldSymbol>()
                .FirstOrDefault(member => $"{member.ConstantValue}" == $"{value}");

    private static bool WidensExactly(ITypeSymbol source, ITypeSymbol target, Compilation compilation)
    {
        if (source.Kind() != ValueKind.Integer || !compilation.HasImplicitConversion(source, target))
            return false;

        // A float holds fewer digits than an int does, and a double fewer than a long.
        return target.SpecialType switch
        {
            SpecialType.System_Single => source.SpecialType
                is >= SpecialType.System_SByte
                    and <= SpecialType.System_UInt16,
            SpecialType.System_Double => source.SpecialType
                is >= SpecialType.System_SByte
                    and <= SpecialType.System_UInt32,
            _ => true,
        };
    }

    private static bool HasLiterals(object number) => number is int or long or double or float or decimal;

    // A named constant keeps its name.
    private static bool IsWrittenAsNumber(IOperation value) =>
        value is not (IFieldReferenceOperation or ILocalReferenceOperation)
        && value.Syntax.ChildNodes().All(part => part is LiteralExpressionSyntax);

    /// <summary>The same digits in the other type, if that can hold them.</summary>
    private static object? Exactly(object constant, ITypeSymbol target)
    {
        if (!target.IsNumber())
            return null;

        try
        {
            var culture = CultureInfo.InvariantCulture;
            var digits = Convert.ToDecimal(constant, culture);
            var digitsAreExact = Convert.ChangeType(digits, constant.GetType(), culture).Equals(constant);
            var converted = Convert.ChangeType(digits, Type.GetType("System." + target.Name)!, culture);
            return digitsAreExact && Convert.ToDecimal(converted, culture) == digits ? converted : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
