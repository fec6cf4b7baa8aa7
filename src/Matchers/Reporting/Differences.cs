using AssertLint.Values;

namespace AssertLint.Reporting;

/// <summary>Words two values so that their difference shows.</summary>
internal static class Differences
{
    public static MismatchText Of(object? actual, object? expected, Printer printer)
    {
        if (actual is string text && expected is string other)
            return OfText(text, other);

        var isSameType = actual?.GetType() == expected?.GetType();
        var content = isSameType && expected is not null ? Leaves.TextOf(expected) : null;
        if (content?.Length > Literals.LongestString)
            return OfText(Leaves.TextOf(actual!)!, content);

        var words = new MismatchText(printer.Show(expected), printer.Show(actual));
        if (!isSameType && actual is not null && expected is not null)
            words = words with { Note = Hints.ForValues(actual, expected) };
        if (actual is not null && expected is not null && Leaves.IsUnreadable(expected))
            return words with { Note = Hints.ByReference };
        if (actual is Unread)
            return words with { Note = Hints.ByReference };

        var printAlike = words.Expected!.Trim('"', '\'') == words.Actual!.Trim('"', '\'');
        if (printAlike && isSameType)
            return words with { Note = "they print alike, but are different objects" };
        if (printAlike)
            return words with { Expected = printer.Typed(expected, actual), Actual = printer.Typed(actual, expected) };
        if (actual is DateTime found && expected is DateTime wanted && found.Ticks == wanted.Ticks)
            return words with { Note = $"{wanted.Kind} against {found.Kind}" };

        return words;
    }

    /// <summary>
    /// Of a long text that lacks a part, the stretch in which the longest beginning of that part stands.
    /// </summary>
    public static MismatchText OfMissingPart(string description, string text, string part, StringComparison comparison)
    {
        // A binary search: the text has a beginning of this length, and lacks one of that.
        var found = 0;
        var lacking = part.Length;
        while (lacking - found > 1)
        {
            var length = (found + lacking) / 2;
            if (text.IndexOf(part.Substring(0, length), comparison) >= 0)
                found = length;
            else
                lacking = length;
        }

        var start = text.IndexOf(part.Substring(0, found), comparison);
        var nearest =
            found == 0 ? "none is the first of the part" : $"the nearest, at index {start}, has the first {found}";
        return new MismatchText(description, Literals.Quote(text, start + found))
        {
            Note = $"{text.Length} characters; {nearest}",
        };
    }

    private static MismatchText OfText(string actual, string expected)
    {
        var index = 0;
        while (index < actual.Length && index < expected.Length && actual[index] == expected[index])
            index++;

        var isInside = index < actual.Length && index < expected.Length;
        var needsCodes = isInside && MayLookAlike(actual[index], expected[index]);
        var needsIndex = index > 0 || Math.Max(actual.Length, expected.Length) > Literals.LongestString;
        return new MismatchText(Literals.Quote(expected, index), Literals.Quote(actual, index))
        {
            Verb = needsIndex ? $"does not match at index {index}" : "does not match",
            Note = needsCodes ? $"{Literals.Code(expected[index])} against {Literals.Code(actual[index])}" : null,
            Details = IsMultiline(actual) && IsMultiline(expected) ? LineDiff.Of(actual, expected, index) : [],
        };
    }

    // A Cyrillic letter, or a typographic dash, beside its ASCII twin.
    private static bool MayLookAlike(char first, char second)
    {
        var isOneAscii = (first <= 127) != (second <= 127);
        var needNoEscape = Literals.Escape($"{first}{second}").Length == 2;
        return isOneAscii && needNoEscape;
    }

    private static bool IsMultiline(string text) => text.TrimEnd('\n').Contains("\n");
}
