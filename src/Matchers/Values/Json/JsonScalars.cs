using System.Globalization;
using System.Numerics;
using AssertLint.Values.Scalars;

namespace AssertLint.Values.Json;

/// <summary>Reads the strings and numbers of JSON as the values that they spell.</summary>
internal static class JsonScalars
{
    private const int DigitsOfDecimal = 28;

    /// <summary>The number, in the smallest of the types that keep every digit.</summary>
    public static object Number(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        if (text.IndexOfAny(['.', 'e', 'E']) < 0)
            return Integer(text);

        if (text.Length <= DigitsOfDecimal && text.IndexOfAny(['e', 'E']) < 0)
            return decimal.Parse(text, NumberStyles.Float, culture);

        var digits = new Digits(text);
        var fitsDecimal = decimal.TryParse(text, NumberStyles.Float, culture, out var rounded);
        return fitsDecimal && digits.Equals(Digits.Of(rounded)) ? rounded : digits;
    }

    /// <summary>The value that a JSON string spells, of the same type as the model; or else the string.</summary>
    public static object ReadLike(object model, string text) =>
        model switch
        {
            Guid when Guid.TryParseExact(text, "D", out var id) => id,
            Enum when string.Equals(model.ToString(), text, StringComparison.OrdinalIgnoreCase) => model,
            char when text.Length == 1 => text[0],
            Uri when Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out var uri) => uri,
            _ when Times.IsTime(model.GetType()) => Times.ParseLike(model, text) ?? text,
            _ => text,
        };

    /// <summary>
    /// A JSON number or string as a value of the type, if it is exactly such a value; or else as it is.
    /// </summary>
    public static object? As(Type type, object? value) =>
        value switch
        {
            string text when type.IsEnum => MemberNamed(text, type) ?? text,
            not null when type.IsEnum && Numbers.IsInteger(value.GetType()) => MemberNumbered(value, type) ?? value,
            string text when type.IsValueType => ReadLike(Activator.CreateInstance(type)!, text),
            _ when Numbers.IsNumber(value) && Numbers.IsNumber(type) => Converted(value!, type) ?? value,
            _ => value,
        };

    /// <summary>A JSON value as one of the model's type, if it spells one; or else as it is.</summary>
    public static object ValueLike(object model, object value) =>
        value switch
        {
            string text => ReadLike(model, text),
            _ when model is Enum => As(model.GetType(), value)!,
            _ => value,
        };

    /// <summary>The bytes that a JSON string spells in Base64; or else the string.</summary>
    public static object Bytes(string text)
    {
        try
        {
            return Convert.FromBase64String(text);
        }
        catch (FormatException)
        {
            return text;
        }
    }

    private static object? MemberNumbered(object number, Type type) =>
        Converted(number, Enum.GetUnderlyingType(type)) is { } value ? Enum.ToObject(type, value) : null;

    private static object Integer(string text)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var small))
            return small;
        if (long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var large))
            return large;

        return BigInteger.Parse(text, CultureInfo.InvariantCulture);
    }

    private static object? MemberNamed(string name, Type type) =>
        Enum.GetValues(type).Cast<object>().FirstOrDefault(member => ReadLike(member, name) == member);

    private static object? Converted(object number, Type type)
    {
        if (type == typeof(double))
            return Numbers.ToDouble(number);

        try
        {
            var converted = Convert.ChangeType(number, type, CultureInfo.InvariantCulture);
            return Numbers.AreEqual(converted, number) ? converted : null;
        }
        catch (Exception failure) when (failure is OverflowException or InvalidCastException)
        {
            return null;
        }
    }
}
