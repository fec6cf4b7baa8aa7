using System.Text.RegularExpressions;
using AssertLint.Engine;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>Any string.</summary>
    public static Matcher IsString() => OnText("a string", _ => true);

    /// <summary>A string that matches the regular expression from its first character to its last.</summary>
    public static Matcher IsString(string regex, RegexOptions options = RegexOptions.None)
    {
        var limit = TimeSpan.FromSeconds(2);

        // Checked alone first: "a)(b" would be valid inside the brackets.
        var part = new Regex(Require.NotNull(regex), options & ~RegexOptions.Compiled, limit);

        // A comment may end the text, and needs its line break.
        var mayEndInComment = options.HasFlag(RegexOptions.IgnorePatternWhitespace) || regex.Contains("#");
        var end = mayEndInComment ? "(?x)\n" : "";

        // ECMAScript cannot be combined with CultureInvariant.
        var culture = (options & RegexOptions.ECMAScript) == 0 ? RegexOptions.CultureInvariant : RegexOptions.None;
        var whole = new Regex($@"\A(?:{regex}{end})\z", options | culture, limit);
        var description = $"a string that matches /{regex}/{(options == RegexOptions.None ? "" : $" ({options})")}";
        return new ValueMatcher(description, (actual, context) =>
        {
            try
            {
                if (actual is not string text)
                    return false;

                return whole.IsMatch(text)
                    || (context.Explains && Fail.Because(text, description, NoteOnPart(part, text), context));
            }
            catch (RegexMatchTimeoutException timeout)
            {
                throw context.Path.PastLimit($"2 s for the regex /{regex}/", timeout);
            }
        });
    }

    /// <summary>A string that matches the regular expression from its first character to its last.</summary>
    public static Matcher IsString(Regex regex) => IsString(Require.NotNull(regex).ToString(), regex.Options);

    /// <summary>An array, a memory or another collection of bytes.</summary>
    public static Matcher IsBytes() => new ValueMatcher("bytes", IsOfBytes);

    /// <summary>Bytes that are valid UTF-8, and whose text matches the pattern.</summary>
    public static Matcher IsUtf8(object? pattern) =>
        new ValueMatcher(
            () => "UTF-8 bytes of " + Printer.Print(pattern),
            (actual, context) => Utf8Text(actual, context) is { } text && context.Matches(text, pattern)
        );

    /// <summary>A string with an upper-case letter, and none in lower case.</summary>
    public static Matcher IsUpperCase() =>
        OnText("an upper-case string", text => text.Any(char.IsUpper) && !text.Any(char.IsLower));

    /// <summary>A string with a lower-case letter, and none in upper case.</summary>
    public static Matcher IsLowerCase() =>
        OnText("a lower-case string", text => text.Any(char.IsLower) && !text.Any(char.IsUpper));

    /// <summary>A string that starts with the prefix.</summary>
    public static Matcher StartsWith(string prefix, StringComparison comparison = StringComparison.Ordinal) =>
        OnText(Describe("starts with", Require.NotNull(prefix), comparison), text =>
            text.StartsWith(prefix, comparison)
        );

    /// <summary>A string that ends with the suffix.</summary>
    public static Matcher EndsWith(string suffix, StringComparison comparison = StringComparison.Ordinal)
    {
        var description = Describe("ends with", Require.NotNull(suffix), comparison);
        return new ValueMatcher(description, (actual, context) =>
            actual is string text
            && (text.EndsWith(suffix, comparison) || Fail.Text(description, Literals.Quote(text, text.Length), context))
        );
    }

    /// <summary>A string that contains the text.</summary>
    public static Matcher HasSubstring(string text, StringComparison comparison = StringComparison.Ordinal)
    {
        var description = Describe("contains", Require.NotNull(text), comparison);
        return new ValueMatcher(description, Test);

        bool Test(object? actual, MatchContext context)
        {
            if (actual is not string whole)
                return false;
            if (whole.IndexOf(text, comparison) >= 0)
                return true;

            // A short text is shown in full, and needs no more words.
            return whole.Length > Literals.LongestString && Fail.NoPart(description, whole, text, comparison, context);
        }
    }

    private static string? NoteOnPart(Regex regex, string text)
    {
        try
        {
            return regex.Match(text) is { Length: > 0 } found
                ? $"the regex must match the whole text, and matches only {Literals.Quote(found.Value, 0)}"
                : null;
        }
        catch (RegexMatchTimeoutException)
        {
            // The verdict is known, and needs no note.
            return null;
        }
    }

    private static ValueMatcher OnText(string description, Func<string, bool> test) =>
        new(description, actual => actual is string text && test(text));

    private static string Describe(string relation, string part, StringComparison comparison)
    {
        Require.That(
            comparison is >= StringComparison.CurrentCulture and <= StringComparison.OrdinalIgnoreCase,
            "No such comparison exists.",
            nameof(comparison)
        );
        var manner = comparison == StringComparison.Ordinal ? "" : $" ({comparison})";
        return $"a string that {relation} {Printer.Print(part)}{manner}";
    }

    // The runtime lets an sbyte[] pass for a byte[].
    private static bool IsOfBytes(object? actual) =>
        actual is Array
            ? actual.GetType() == typeof(byte[])
            : actual is IEnumerable<byte> or Memory<byte> or ReadOnlyMemory<byte>;

    private static string? Utf8Text(object? actual, MatchContext context)
    {
        if (!IsOfBytes(actual))
            return null;

        var items = context.ItemsOf(actual!);
        var bytes = actual as byte[] ?? [.. Enumerable.Range(0, items.Count).Select(index => (byte)items[index]!)];
        return Utf8.Decode(bytes);
    }
}
