using System.Text;

namespace AssertLint.Reporting;

/// <summary>Puts mismatches together as one bounded message.</summary>
internal static class FailureMessage
{
    public const string Unnamed = "The value";
    public const int MostLines = 50;

    private const int MostCharacters = 19_000;
    private const int LongestLine = 4_000;
    private const int LongestName = 200;

    public static string Message(string? expression, List<Mismatch> mismatches)
    {
        var subject = string.IsNullOrWhiteSpace(expression) ? Unnamed : Shorten(OnOneLine(expression!));
        if (mismatches is [{ Place: null } only])
            return Line(only, subject);

        var noun = mismatches.Count == 1 ? "mismatch" : "mismatches";
        var text = new StringBuilder($"{subject} has {mismatches.Count} {noun}:");
        var shown = 0;
        for (; shown < Math.Min(mismatches.Count, MostLines); shown++)
        {
            var line = Line(mismatches[shown], subject).Replace("\n", "\n  ");
            if (text.Length + line.Length > MostCharacters)
                break;

            text.Append("\n  ").Append(line);
        }

        if (shown < mismatches.Count)
            text.Append("\n  … and ").Append(mismatches.Count - shown).Append(" more");
        if (mismatches.Find(mismatch => mismatch.Advice is not null) is { } advised)
            text.Append('\n').Append(advised.Advice);

        return text.ToString();
    }

    public static string Line(Mismatch mismatch, string subject)
    {
        var words = mismatch.Text;
        var place = mismatch.Place is null ? subject : Shorten(mismatch.Path);
        var note = words.Note is null ? "" : $" ({words.Note})";
        var details = string.Concat(words.Details.Select(detail => "\n  " + detail));
        return Printer.Cut($"{place} {words.Verb}: {Sides(words)}{note}{details}", LongestLine);
    }

    /// <summary>A long path or expression without its middle.</summary>
    public static string Shorten(string name) =>
        name.Length <= LongestName
            ? name
            : $"{name.Substring(0, LongestName / 2)}…{name.Substring(name.Length - (LongestName / 2))}";

    private static string Sides(MismatchText words) =>
        words switch
        {
            { Expected: null } => $"got {words.Actual}",
            { Actual: null } => $"expected {words.Expected}",
            _ => $"expected {words.Expected}, got {words.Actual}",
        };

    public static string OnOneLine(string text) =>
        string.Join(" ", text.Split('\r', '\n').Select(line => line.Trim()).Where(line => line.Length > 0));
}
