using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Reports;

/// <summary>A finding as a workflow command of GitHub Actions.</summary>
internal static class GitHubAnnotation
{
    public static string Of(ReportedFinding finding)
    {
        var start = finding.Span.Start;
        var end = finding.Span.End;
        var level = finding.Level == "info" ? "notice" : finding.Level;

        // GitHub takes columns only within one line.
        var extent =
            start.Line == end.Line ? $"col={start.Character},endColumn={end.Character}" : $"endLine={end.Line}";
        var file = finding.FileInRepository;
        var properties = $"file={EscapeProperty(file)},line={start.Line},{extent},title={finding.Id}";

        // GitHub keeps ten annotations of a level, and its log shows only this text of the others.
        var text = $"{file}({start.Line},{start.Character}): {finding.Id}: {finding.Message}";
        return $"::{level} {properties}::{EscapeData(text)}";
    }

    private static string EscapeData(string text) => Terminal.Printable(text).Replace("%", "%25").Replace("\n", "%0A");

    private static string EscapeProperty(string text) => EscapeData(text).Replace(":", "%3A").Replace(",", "%2C");
}
