using System.Globalization;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>Patterns that give the very verdict of an equality between plain values.</summary>
internal static class PlainPatterns
{
    // Every number type, float too, holds the integers below this exactly.
    private const int ExactInAnyNumberType = 1 << 24;

    /// <summary>Null where the values are not plain, or the runtime would judge them in another way.</summary>
    /// <param name="actual">The checked value, with the conversions that the comparison applies.</param>
    /// <param name="expected">The other side, likewise.</param>
    /// <param name="byOperator">Whether <c>==</c> compares, under which NaN equals nothing.</param>
    public static Pattern? Equality(IOperation actual, IOperation expected, bool byOperator)
    {
        if (WrittenType(actual) is not { IsRefLikeType: false } type || !type.IsPlainValue())
            return null;
        if (expected.IsNullConstant())
            return Pattern.Of("IsNull");
        if (!AreComparedAlike(actual, expected))
            return null;

        var value = new OperandPattern(expected.AsWritten(), IsExact: IsSame(type, WrittenType(expected)));
        return type.Kind() switch
        {
            // Nothing shows that the == of such a struct agrees with its Equals.
            ValueKind.Platform when byOperator => null,

            // As a bare pattern, these are compared in the runtime's own way. IsEqualTo calls their Equals.
            ValueKind.Platform or ValueKind.DateTime => value.AsMatcher(),
            ValueKind.Fraction when byOperator && MayBeNaN(expected, type) => !Pattern.Of("IsNaN") & value,
            _ => value,
        };
    }

    /// <summary>Whether the runtime orders and equates the two, as written, as C# does after converting them.</summary>
    public static bool AreComparedAlike(IOperation actual, IOperation expected)
    {
        if (WrittenType(actual) is not { } left || WrittenType(expected) is not { } right)
            return false;

        var convertedLeft = actual.Type?.WithoutNullable();
        var convertedRight = expected.Type?.WithoutNullable();
        if (IsSame(left, right))
            return left.IsNumber() || (IsSame(convertedLeft, left) && IsSame(convertedRight, right));

        var areNumbersInOneType = left.IsNumber() && right.IsNumber() && IsSame(convertedLeft, convertedRight);
        if (!areNumbersInOneType)
            return false;

        // A conversion to float or double may round, and the runtime does not.
        var neitherRounds = !IsFloatingPoint(left) && !IsFloatingPoint(right);
        return neitherRounds || IsSmallInteger(actual) || IsSmallInteger(expected);
    }

    /// <summary>The names that lead from the subject to a value. Null if the runtime would not find each.</summary>
    /// <param name="isSubject">Tells the subject.</param>
    /// <param name="value">A member of it, at any depth.</param>
    /// <param name="takesItems">Whether a step may be an item of a list, which its index then names.</param>
    public static List<string>? PathFrom(Func<IOperation, bool> isSubject, IOperation value, bool takesItems = false)
    {
        var path = new List<string>();
        var step = value.AsWritten();
        while (!isSubject(step))
        {
            if (takesItems && ItemAt(step) is var (list, index))
            {
                path.Insert(0, index.ToString(CultureInfo.InvariantCulture));
                step = list;
                continue;
            }

            if (step is not IMemberReferenceOperation { Instance: { Type: { } ownerType } owner, Member: var member })
                return null;
            if (!TypeFacts.IsReadable(member) || !member.ValueType().IsFullyKnown())
                return null;
            if (!KeepsItsMembersAtRunTime(ownerType))
                return null;

            path.Insert(0, member.Name);
            step = owner.AsWritten();
        }

        return path;
    }

    /// <summary>The object of which the value is a member, or the array of which it is an element.</summary>
    public static IOperation? OwnerOf(IOperation value) =>
        (
            (value as IMemberReferenceOperation)?.Instance ?? (value as IArrayElementReferenceOperation)?.ArrayReference
        )?.AsWritten();

    /// <summary>The list and the constant index of <c>lines[0]</c>. Null for any other operand.</summary>
    public static (IOperation List, int Index)? ItemAt(IOperation value)
    {
        var (list, index) = value switch
        {
            IArrayElementReferenceOperation { Indices: [var only] } item => (item.ArrayReference, only),
            IPropertyReferenceOperation { Arguments: [var only] } item => (item.Instance, only.Value),
            _ => default,
        };
        var isList =
            list?.Type is { } type
            && (Sequences.IsListType(type) || (type.Name is "IList" or "IReadOnlyList" && type.IsPlatformType()));
        return isList && index!.ConstantValue.Value is int position and >= 0 ? (list!.AsWritten(), position) : null;
    }

    private static bool KeepsItsMembersAtRunTime(ITypeSymbol type)
    {
        // An interface may be implemented explicitly, and a span cannot be boxed.
        if (type.TypeKind == TypeKind.Interface || type.IsRefLikeType)
            return false;

        // A boxed nullable is its value, which has no HasValue and no Value.
        var isNullable = !IsSame(type.WithoutNullable(), type);
        return !isNullable && type.Kind() is not (ValueKind.Unknown or ValueKind.Tuple);
    }

    private static ITypeSymbol? WrittenType(IOperation operand) => operand.AsWritten().Type?.WithoutNullable();

    private static bool MayBeNaN(IOperation operand, ITypeSymbol type) =>
        IsFloatingPoint(type) && operand.AsWritten().ConstantValue.Value is null or double.NaN or float.NaN;

    private static bool IsFloatingPoint(ITypeSymbol number) =>
        number.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    private static bool IsSmallInteger(IOperation operand) =>
        operand.AsWritten().ConstantValue.Value is int and > -ExactInAnyNumberType and < ExactInAnyNumberType;

    private static bool IsSame(ITypeSymbol? left, ITypeSymbol? right) =>
        SymbolEqualityComparer.Default.Equals(left, right);
}
