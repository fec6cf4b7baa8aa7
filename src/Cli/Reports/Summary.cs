using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Shell;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>The last lines of a run, and its exit code.</summary>
internal static class Summary
{
    /// <param name="filtered">The solution as the run leaves it.</param>
    /// <param name="findings">The findings that were shown.</param>
    /// <param name="console">Where the counts go.</param>
    /// <param name="state">What follows the word "findings", as in " left".</param>
    public static ExitCode Write(
        FilteredFindings filtered,
        List<ReportedFinding> findings,
        IAnsiConsole console,
        string state = ""
    )
    {
        var analysis = filtered.Analysis;
        var problems = filtered.Problems;
        analysis.Loaded.Skipped.ForEach(Terminal.Note);
        filtered.Notes.ForEach(Terminal.Note);
        problems.ForEach(Terminal.Error);
        TextReport.CountByRule(findings, console);
        WriteLeftOut(filtered, console);

        var noun = filtered.Listed > 0 || filtered.Since is not null ? "new finding" : "finding";
        var asked = filtered.Since is null
            ? analysis.Asked
            : analysis.Solution.Projects.Where(analysis.Loaded.IsAskedFor);
        var projects = Terminal.Count(asked.DistinctBy(project => project.FilePath).Count(), "project");
        var found = $"{Terminal.Count(findings.Count, noun)}{state} in {projects}.";
        const string Incomplete = "The check is incomplete.";
        var (verdict, colour) = (Findings: findings.Count, Problems: problems.Count) switch
        {
            { Findings: 0, Problems: 0 } => ($"No {noun}s{state} in {projects}.", Color.Green),
            { Problems: 0 } => (found, Color.Yellow),
            { Findings: 0 } => ($"Nothing was found in what could be checked. {Incomplete}", Color.Red),
            _ => ($"{found} {Incomplete}", Color.Red),
        };

        var hidden = ReportedFinding.Distinct(filtered.New).Count - findings.Count;
        var hint = hidden > 0 ? $" {Terminal.Count(hidden, "info")} not shown: add --severity info." : "";
        console.Line((verdict, colour), (hint, null));
        if (problems.Count > 0)
            return ExitCode.Failed;

        var fails = filtered.New.Exists(finding => analysis.Selection.Fails(finding.Diagnostic));
        return fails ? ExitCode.Findings : ExitCode.Clean;
    }

    private static void WriteLeftOut(FilteredFindings filtered, IAnsiConsole console)
    {
        if (filtered.Since is not null)
            console.Line(
                $"Checked the {Terminal.Count(filtered.AffectedFileCount, "file")} that the change can affect."
            );

        if (filtered.Baselines.Exists(file => file.Text.Faults.Count == 0))
        {
            var (inFiles, forFiles) = filtered.Since is null ? ("", "") : (" in those files", " for them");
            var advice = filtered.Stale > 0 ? ": run 'assertlint baseline --prune'" : "";
            var listed = Terminal.Count(filtered.Listed, "finding");
            var stale = Terminal.Count(filtered.Stale, "stale entry");
            console.Line($"The baseline hides {listed}{inFiles}, and has {stale}{forFiles}{advice}.");
        }

        if (filtered.Since is { } reference)
        {
            var old = Terminal.Count(filtered.Old, "finding");
            console.Line($"Left out {old} that the merge base with {reference} has too.");
        }
    }
}
