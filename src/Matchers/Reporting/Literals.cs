using System.Globalization;
using System.Text;
using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint.Reporting;

/// <summary>Writes single values as C# would, in no culture.</summary>
internal static class Literals
{
    public const int LongestString = 100;

    private const int LongestNumber = 400;
    private const int LongestOther = 300;

    public static string Of(object value) =>
        value switch
        {
            string text => Quote(text, 0),
            '\'' => @"'\''",
            char letter => $"'{EscapeUnquoted(letter.ToString())}'",
            bool truth => truth ? "true" : "false",
            Enum member => OfEnum(member),
            Type type => $"typeof({TypeNames.Of(type)})",
            DateTime or DateTimeOffset => Format(value, Times.IsoFormat),
            _ when Numbers.IsNumber(value) => Printer.Cut(Numbers.Text(value), LongestNumber),
            _ when Times.IsDateOnly(value.GetType()) => Format(value, "O"),
            _ when Times.IsTimeOnly(value.GetType()) => Format(value, "HH:mm:ss.FFFFFFF"),
            Unread => Text(value),
            _ when value.GetType().Implementation("IAsyncEnumerable`1") is { } sequence => "an "
                + TypeNames.Of(sequence),
            _ when value is Delegate || Leaves.IsUnreadable(value) => "a " + TypeNames.Of(value.GetType()),
            _ => Printer.Cut(EscapeUnquoted(Leaves.TextOf(value) ?? Text(value)), LongestOther),
        };

    /// <summary>What <c>ToString</c> gives in the invariant culture.</summary>
    public static string Text(object value)
    {
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            return value.ToString() ?? "";
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>The string in quotes. Of a long one, the stretch around a position.</summary>
    public static string Quote(string text, int around)
    {
        var latestStart = text.Length - LongestString;
        var start = Math.Max(0, Math.Min(around - (LongestString / 3), latestStart));
        var length = Math.Min(LongestString, text.Length - start);
        var before = start > 0 ? "…" : "";
        var after = start + length < text.Length ? "…" : "";
        return $"{before}\"{Escape(text.Substring(start, length))}\"{after}";
    }

    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogatePair(text, index))
                escaped.Append(text[index]).Append(text[++index]);
            else
                escaped.Append(Escape(text[index]));
        }

        return escaped.ToString();
    }

    /// <summary>Escapes text that will not stand in double quotes.</summary>
    public static string EscapeUnquoted(string text) => Escape(text).Replace("\\\"", "\"");

    public static string Code(char letter) => $"\\u{(int)letter:X4}";

    private static string Escape(char letter) =>
        letter switch
        {
            '"' or '\\' => @"\" + letter,
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            '\0' => @"\0",
            _ => IsInvisible(letter) ? Code(letter) : letter.ToString(),
        };

    private static bool IsInvisible(char letter) =>
        letter != ' '
        && char.GetUnicodeCategory(letter)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.SpaceSeparator
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.Surrogate
                or UnicodeCategory.PrivateUse
                or UnicodeCategory.OtherNotAssigned;

    private static string Format(object value, string format) =>
        ((IFormattable)value).ToString(format, CultureInfo.InvariantCulture);

    private static string OfEnum(Enum member)
    {
        var type = member.GetType().Name;
        var text = Text(member);
        var hasName = char.IsLetter(text[0]) || text[0] == '_';
        if (!hasName)
            return $"({type}){text}";

        return string.Join(" | ", text.Split(',').Select(name => $"{type}.{name.Trim()}"));
    }
}
