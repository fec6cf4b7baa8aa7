using System.Globalization;

namespace AssertLint.Analyzers.Semantics;

/// <summary>What happens to a <c>float</c> that is compared with a <c>double</c>.</summary>
internal static class Floats
{
    /// <summary>
    /// Whether no float widens to the value. Comparing with NaN is another mistake, which is CA2242's.
    /// </summary>
    public static bool IsNoFloat(double value) => !double.IsNaN(value) && (float)value != value;

    /// <summary>Whether the float widens to the double that is written with the same digits, as 0.5f does.</summary>
    public static bool WidensToItsDigits(float value)
    {
        var digits = value.ToString("R", CultureInfo.InvariantCulture);
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var wide);
        return !isNumber || wide.Equals(value);
    }

    /// <summary>The number as a message shows it.</summary>
    public static string Digits(double value) => value.ToString("R", CultureInfo.InvariantCulture);
}
