using System.Globalization;
using System.Numerics;

namespace AssertLint.Values.Scalars;

/// <summary>
/// A finite number as its decimal digits, however many. It holds the JSON numbers that no other type can.
/// </summary>
internal sealed class Digits : IComparable
{
    private readonly string text;
    private readonly int sign;

    // The number is 0.<significant> times ten to the power of the exponent.
    private readonly string significant;
    private readonly BigInteger exponent;

    public Digits(string text)
    {
        this.text = text;
        var parts = text.TrimStart('-').Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var all = parts[0].Replace(".", "");
        var trimmed = all.TrimStart('0');
        significant = trimmed.TrimEnd('0');
        if (significant.Length > 0)
            sign = text[0] == '-' ? -1 : 1;

        var written = parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        var wholeDigits = point < 0 ? all.Length : point;
        var leadingZeros = all.Length - trimmed.Length;
        exponent = written + wholeDigits - leadingZeros;
    }

    public static Digits Of(object number) => number as Digits ?? new Digits(Numbers.Text(number));

    public int CompareTo(object? obj)
    {
        var other = (Digits)obj!;
        if (sign != other.sign)
            return sign.CompareTo(other.sign);

        if (exponent != other.exponent)
            return sign * exponent.CompareTo(other.exponent);

        return sign * Math.Sign(string.CompareOrdinal(significant, other.significant));
    }

    public override bool Equals(object? obj) => obj is Digits other && CompareTo(other) == 0;

    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(significant);

    public override string ToString() => text;
}
