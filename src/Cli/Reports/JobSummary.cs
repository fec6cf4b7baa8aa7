using System.Text;
using System.Text.RegularExpressions;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Reports;

/// <summary>The findings as Markdown for the page of a GitHub Actions run, which keeps only ten annotations.</summary>
internal static partial class JobSummary
{
    /// <summary>GitHub drops the whole summary of a step that writes more than 1 MiB.</summary>
    private const int MostBytes = 1_000_000;

    /// <summary>Does nothing outside GitHub Actions.</summary>
    public static void Append(List<ReportedFinding> findings, List<string> problems)
    {
        if (Environment.GetEnvironmentVariable("GITHUB_STEP_SUMMARY") is not { Length: > 0 } path)
            return;

        var taken = File.Exists(path) ? new FileInfo(path).Length : 0;
        File.AppendAllText(path, Of(findings, problems, MostBytes - taken));
    }

    /// <summary>With as many rows as fit in so many bytes.</summary>
    public static string Of(List<ReportedFinding> findings, List<string> problems, long room)
    {
        List<string> lines = ["", $"### AssertLint: {Terminal.Count(findings.Count, "finding")}", ""];
        foreach (var problem in problems)
            lines.AddRange($"**The check is incomplete.** {AsCode(problem)}", "");

        if (findings.Count > 0)
            lines.AddRange("| Place | Level | Rule | Message |", "|---|---|---|---|");

        room -= lines.Sum(SizeOf);
        foreach (var (index, row) in findings.Select(RowOf).Index())
        {
            room -= SizeOf(row);
            if (room < 0)
            {
                lines.AddRange("", $"The log has {Terminal.Count(findings.Count - index, "more finding")}.");
                break;
            }

            lines.Add(row);
        }

        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static string RowOf(ReportedFinding finding)
    {
        var place = InCell($"{finding.FileInRepository}:{finding.Span.Start.Line}");
        var rule = $"[{finding.Id}]({finding.Diagnostic.Descriptor.HelpLinkUri})";
        return $"| {place} | {finding.Level} | {rule} | {InCell(finding.Message)} |";
    }

    private static int SizeOf(string line) => Encoding.UTF8.GetByteCount(line) + 1;

    // GitHub splits a row at each bar before it looks for code.
    private static string InCell(string text) => AsCode(text).Replace("|", @"\|");

    // Anywhere but in code, GitHub makes links of addresses, @names and #numbers, even if they are escaped.
    private static string AsCode(string text)
    {
        var longest = Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max();
        var fence = new string('`', longest + 1);
        return $"{fence} {Terminal.Printable(text.ReplaceLineEndings(" "))} {fence}";
    }

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
