using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Baselines;

/// <summary>The stored format, which docs/baseline.md describes.</summary>
/// <param name="Readable">The entries on the lines that are sound.</param>
/// <param name="Faults">The first few things that are wrong.</param>
internal sealed record BaselineText(Baseline Readable, IReadOnlyList<BaselineFault> Faults)
{
    private const int Format = 1;
    private const string FormatPrefix = "# assertlint baseline, format ";
    private const int MostFaults = 5;

    private static readonly string FormatLine = FormatPrefix + Format.ToString(CultureInfo.InvariantCulture);
    private static readonly string[] ConflictMarkers = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];

    // An editor analyses at each keystroke, and gives the same object until the file changes.
    private static readonly ConditionalWeakTable<AdditionalText, Lazy<BaselineText>> OfFiles = new();

    public static BaselineText Empty { get; } = new(Baseline.Empty, []);

    /// <summary>Each comment, with the line of the entry below it. That is empty for the comments at the top.</summary>
    public IReadOnlyList<(string Text, string Next)> Comments { get; init; } = [];

    /// <summary>What may be hidden. Nobody can tell what a damaged file meant, so it hides nothing.</summary>
    public Baseline Trusted => Faults.Count == 0 ? Readable : Baseline.Empty;

    /// <summary>The baseline that the package's targets have given to the compiler, if they found one.</summary>
    public static AdditionalText? FileIn(AnalyzerOptions options) =>
        options.AdditionalFiles.FirstOrDefault(file => Baseline.IsFile(file.Path));

    public static BaselineText Of(AdditionalText file) =>
        OfFiles.GetValue(file, unread => new Lazy<BaselineText>(() => Read(unread))).Value;

    public static BaselineText Read(string text)
    {
        var entries = new List<BaselineEntry>();
        var faults = new List<BaselineFault>();
        var comments = new List<(string Text, int Position)>();
        var hasFormat = false;
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine()?.Trim() is { } line; number++)
        {
            // An editor that sorts the lines may put the format anywhere.
            if (line == FormatLine)
                hasFormat = true;
            else if (FormatOn(line) is > Format and var newer)
                return new BaselineText(Baseline.Empty, [NewerFormat(number, newer)]);
            else if (line.StartsWith("#", StringComparison.Ordinal))
                comments.Add((line, entries.Count));
            else if (BaselineEntry.Parse(line) is { } entry)
                entries.Add(entry);
            else if (line.Length > 0)
                faults.Add(new BaselineFault(number, WhatIsWrongWith(line)));
        }

        if (!hasFormat && faults.Count == 0)
            faults.Add(new BaselineFault(1, $"the line '{FormatLine}' is missing"));

        return new BaselineText(new Baseline(entries), [.. faults.Take(MostFaults)])
        {
            Comments = comments.ConvertAll(comment => (comment.Text, LineAt(comment.Position))),
        };

        string LineAt(int position)
        {
            if (position == 0)
                return "";

            return position < entries.Count ? entries[position].Line : char.MaxValue.ToString();
        }
    }

    /// <summary>The entries are sorted, and each comment stays above its entry.</summary>
    public static string Write(
        Baseline baseline,
        string newLine,
        IEnumerable<(string Text, string Next)>? comments = null
    )
    {
        var entries = baseline.Entries.Select(entry => (Text: entry.Line, Next: entry.Line));
        var lines = (comments ?? [])
            .Concat(entries)
            .OrderBy(line => line.Next, StringComparer.Ordinal)
            .Select(line => line.Text);
        return string.Concat(lines.Prepend(FormatLine).Select(line => line + newLine));
    }

    private static BaselineText Read(AdditionalText file) =>
        file.GetText() is { } text
            ? Read(text.ToString())
            : new BaselineText(Baseline.Empty, [new BaselineFault(1, "the file cannot be read as text")]);

    private static int? FormatOn(string line)
    {
        if (!line.StartsWith(FormatPrefix, StringComparison.Ordinal))
            return null;

        var digits = line.Substring(FormatPrefix.Length);
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var format) ? format : null;
    }

    private static BaselineFault NewerFormat(int line, int format) =>
        new(line, $"it has format {format}, and this release reads format {Format}; update AssertLint")
        {
            IsOfNewerFormat = true,
        };

    private static string WhatIsWrongWith(string line) =>
        ConflictMarkers.Any(marker => line.StartsWith(marker, StringComparison.Ordinal))
            ? "this line is a conflict marker; delete the markers, and run 'assertlint baseline --prune'"
            : "this line is not 'FILE MEMBER RULE FINGERPRINT'; mend it or delete it";
}
