using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Editing;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Says how many judgements <c>fix</c> left out, and how to get them.</summary>
internal static class JudgementReport
{
    public static void Write(List<Finding> withheld, IAnsiConsole console)
    {
        if (withheld.Count == 0)
            return;

        var count = Terminal.Count(ReportedFinding.Distinct(withheld).Count, "judgement");
        var rules = withheld.Select(finding => finding.Diagnostic.Id).Distinct().Order(StringComparer.Ordinal);
        console.Line($"Left out {count}: such a fix may check less, or change what production code does.");
        console.Line($"To apply judgements, use --rules {string.Join(",", rules)}, or add --unsafe.");
    }
}
