using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Findings for a person to read: each with its line of source, and their count by rule.</summary>
internal static class TextReport
{
    private const int LongestLine = 160;

    public static void Write(List<ReportedFinding> findings, IAnsiConsole console)
    {
        foreach (var finding in findings)
        {
            console.Line(
                ($"{finding.Place}: ", new Style(decoration: Decoration.Bold)),
                ($"{finding.Level} {finding.Id}", ColourOf(finding)),
                ($": {finding.Message.ReplaceLineEndings(" ")}", null)
            );
            WriteSource(finding, console);
            if (finding.Reason is not null)
                console.Line(("       = ", Color.Grey), ($"not fixed: {finding.Reason}", null));

            console.Line();
        }
    }

    public static void CountByRule(List<ReportedFinding> findings, IAnsiConsole console)
    {
        foreach (var rule in findings.GroupBy(finding => finding.Id).OrderBy(rule => rule.Key, StringComparer.Ordinal))
        {
            var first = rule.First();
            var title = first.Diagnostic.Descriptor.Title;
            console.Line(($"{rule.Count(), 5}  ", null), (rule.Key, ColourOf(first)), ($"  {title}", null));
        }
    }

    private static void WriteSource(ReportedFinding finding, IAnsiConsole console)
    {
        var number = finding.Span.Start.Line;
        var line = finding.Diagnostic.Location.SourceTree!.GetText().Lines[number - 1].ToString().Replace('\t', ' ');
        var markStart = finding.Span.Start.Character - 1;
        var markEnd = finding.Span.End.Line == number ? finding.Span.End.Character - 1 : line.Length;

        // The indent is dropped, and a long line is cut to a window around the start of the mark.
        var indent = line.Length - line.TrimStart().Length;
        var shownStart = Math.Min(markStart, Math.Max(indent, finding.Span.Start.Character - (LongestLine / 2)));
        var shownEnd = Math.Min(line.Length, shownStart + LongestLine);
        var markWidth = Math.Max(1, Math.Min(markEnd, shownEnd) - markStart);

        console.Line(($"{number, 6} | ", Color.Grey), (line[shownStart..shownEnd], null));
        console.Line(
            ("       | ", Color.Grey),
            (new string(' ', markStart - shownStart), null),
            (new string('^', markWidth), ColourOf(finding))
        );
    }

    private static Style ColourOf(ReportedFinding finding) =>
        finding.Diagnostic.Severity switch
        {
            DiagnosticSeverity.Error => Color.Red,
            DiagnosticSeverity.Warning => Color.Yellow,
            _ => Color.Aqua,
        };
}
