using System.Globalization;
using System.Numerics;

namespace AssertLint.Values.Scalars;

/// <summary>Compares numbers of any two types.</summary>
internal static class Numbers
{
    private const long LargestExactDouble = 1L << 53;

    public static bool IsNumber(Type type) => IsInteger(type) || IsFloatingPoint(type);

    public static bool IsNumber(object? value) => value is not null && IsNumber(value.GetType());

    public static bool IsInteger(Type type)
    {
        // An enum has the type code of its underlying type.
        if (type.IsEnum)
            return false;

        return Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64 || IsNative(type) || IsWide(type);
    }

    public static bool IsFloatingPoint(Type type) =>
        type == typeof(double)
        || type == typeof(float)
        || type == typeof(decimal)
        || type == typeof(Digits)
        || IsHalf(type);

    public static bool IsNaN(object number) => Binary(number) is { } value && double.IsNaN(value);

    public static bool IsFinite(object number) =>
        Binary(number) is not { } value || !(double.IsNaN(value) || double.IsInfinity(value));

    public static bool AreEqual(object left, object right)
    {
        if (left.GetType() == right.GetType())
            return left.Equals(right);

        return Compare(left, right) is { } order ? order == 0 : IsNaN(left) && IsNaN(right);
    }

    /// <summary>Null if either is NaN.</summary>
    public static int? Compare(object left, object right)
    {
        if (IsNaN(left) || IsNaN(right))
            return null;

        // On .NET Framework a native integer is not comparable.
        if (left.GetType() == right.GetType() && !IsNative(left.GetType()))
            return ((IComparable)left).CompareTo(right);
        if (!IsFinite(left) || !IsFinite(right))
            return InfinityOrZero(left).CompareTo(InfinityOrZero(right));
        if (AsDecimal(left) is { } first && AsDecimal(right) is { } second)
            return first.CompareTo(second);
        if (IsInteger(left.GetType()) && Binary(right) is { } binary)
            return CompareExactly(left, binary);
        if (IsInteger(right.GetType()) && Binary(left) is { } other)
            return -CompareExactly(right, other);

        return Digits.Of(left).CompareTo(Digits.Of(right));
    }

    /// <summary>The value of a <c>double</c>, <c>float</c> or <c>Half</c>.</summary>
    public static double? Binary(object number) =>
        number switch
        {
            double value => value,
            float value => value,
            IConvertible => null,
            _ => IsHalf(number.GetType())
                ? Parse(((IFormattable)number).ToString("G17", CultureInfo.InvariantCulture))
                : null,
        };

    /// <summary>The value of a <c>decimal</c> or of an integer of up to 64 bits.</summary>
    public static decimal? AsDecimal(object number) =>
        number is IConvertible convertible and not (double or float) ? convertible.ToDecimal(null) : null;

    /// <summary>The double that is nearest to the number as it is written.</summary>
    public static double ToDouble(object number) =>
        number switch
        {
            double value => value,
            int value => value,
            long value => value,
            _ => Parse(Text(number)),
        };

    public static BigInteger ToInteger(object number) => BigInteger.Parse(Text(number), CultureInfo.InvariantCulture);

    /// <summary>The shortest digits that give the number back.</summary>
    public static string Text(object number)
    {
        var format = number is double or float ? "R" : null;
        return (number as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? $"{number}";
    }

    private static bool IsNative(Type type) => type == typeof(nint) || type == typeof(nuint);

    private static bool IsWide(Type type) =>
        type.IsValueType && type.Name is "BigInteger" or "Int128" or "UInt128" && type.IsPlatform();

    private static double InfinityOrZero(object number) => IsFinite(number) ? 0 : Binary(number)!.Value;

    private static bool IsHalf(Type type) => type.IsValueType && type.Name == "Half" && type.IsPlatform();

    private static double Parse(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            return value;

        // .NET Framework refuses a number that is too large.
        return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
    }

    private static int CompareExactly(object integer, double binary) =>
        AsDecimal(integer) is { } small && Math.Abs(small) <= LargestExactDouble
            ? ((double)small).CompareTo(binary)
            : CompareLarge(integer, binary);

    private static int CompareLarge(object integer, double binary)
    {
        var whole = Math.Floor(binary);
        var order = ToInteger(integer).CompareTo(new BigInteger(whole));
        return order == 0 && binary > whole ? -1 : order;
    }
}
