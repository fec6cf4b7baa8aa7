using AssertLint.Cli.Analysis;

namespace AssertLint.Cli.Fixing;

/// <summary>
/// Counts findings before and after the fixes. One fix may end several, or none, so the fixes themselves do not tell.
/// </summary>
/// <param name="Fixed">The findings that are gone.</param>
/// <param name="Uncovered">The findings that only the fixed code has.</param>
/// <param name="CompilerWarnings">The warnings that stand for one of our rules, and are gone.</param>
internal sealed record FixTotals(int Fixed, int Uncovered, int CompilerWarnings)
{
    public static FixTotals Of(FixLoop loop)
    {
        var before = ReportedFinding.Distinct(loop.Start.Selected);
        var after = ReportedFinding.Distinct(loop.Analysis.Selected);
        var warnings = Surplus(StandIns(loop.Start), over: StandIns(loop.Analysis));
        return new FixTotals(Surplus(before, over: after), Surplus(after, over: before), warnings);
    }

    private static List<ReportedFinding> StandIns(SolutionAnalysis analysis) =>
        ReportedFinding.Distinct(
            from project in analysis.Asked
            let warnings = analysis.Projects[project.Id].Compiler.Where(analysis.Selection.StandsIn)
            from finding in ProjectAnalysis.Findings(project, warnings)
            select finding
        );

    // Edits move findings and may reword them, so they are counted by file and rule.
    private static int Surplus(List<ReportedFinding> findings, List<ReportedFinding> over)
    {
        var others = over.ToLookup(finding => (finding.File, finding.Id));
        return findings
            .CountBy(finding => (finding.File, finding.Id))
            .Sum(alike => Math.Max(0, alike.Value - others[alike.Key].Count()));
    }
}
