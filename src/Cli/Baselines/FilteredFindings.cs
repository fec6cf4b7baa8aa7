using AssertLint.Cli.Analysis;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.Cli.Baselines;

/// <summary>The findings of an analysis, parted into the new ones and those that a baseline or git has known.</summary>
/// <param name="Analysis">What was found.</param>
/// <param name="Baselines">Those that were applied.</param>
/// <param name="New">The findings that are left, at any level and once for each target framework.</param>
internal sealed record FilteredFindings(SolutionAnalysis Analysis, List<BaselineFile> Baselines, List<Finding> New)
{
    /// <summary>How many findings the baselines hide.</summary>
    public int Listed { get; private init; }

    /// <summary>How many of their entries are stale.</summary>
    public int Stale { get; private init; }

    /// <summary>The git reference that the findings are new since.</summary>
    public string? Since { get; private init; }

    /// <summary>How many further findings the merge base has too.</summary>
    public int Old { get; private init; }

    /// <summary>What makes the parting less sure, as sentences.</summary>
    public List<string> Notes { get; private init; } = [];

    public IEnumerable<Finding> Selected => New.Where(finding => Analysis.Selection.Takes(finding.Diagnostic));

    public List<string> Problems => [.. Analysis.Problems, .. Baselines.SelectMany(file => file.Problems)];

    public static FilteredFindings Of(SolutionAnalysis analysis, List<BaselineFile> baselines)
    {
        var all = analysis.All.ToList();
        var left = all.Except(baselines.SelectMany(file => file.ListedAmong(all))).ToList();
        return new FilteredFindings(analysis, baselines, left)
        {
            Listed = Dropped(all, left),
            Stale = baselines.Sum(file => BaselineMatch.Of(file, analysis).Stale.Count),
        };
    }

    /// <summary>Leaves out what the same solution had at a merge base.</summary>
    public async Task<FilteredFindings> NewSinceAsync(MergeBase mergeBase, CancellationToken cancellation)
    {
        var changes = await mergeBase.ChangesAsync();
        var sources = await new MergeBaseSources(Analysis.Loaded, mergeBase).SolutionAsync(changes);
        var oldProjects = new MergeBaseProjects(mergeBase, changes, cancellation);
        var newcomers = await oldProjects.NewlyCompiledAsync(
            New.Select(finding => finding.Document.Project).Distinct()
        );
        var then = await Analysis.AfterAsync(
            sources.RemoveDocuments([.. newcomers.Where(sources.ContainsDocument)]),
            cancellation
        );

        // A finding may have moved here from a file that the user has left out.
        var left = New.Intersect(AddedFindings.Between(InEveryFile(then), InEveryFile(Analysis))).ToList();
        var doubts =
            from project in Analysis.Asked
            where Analysis.Compiles(project) && !then.Compiles(project)
            where left.Exists(finding => finding.Document.Project.Id == project.Id)
            select $"The merge base's sources do not compile in today's {project.Name}, so old findings may be shown.";
        return this with
        {
            New = left,
            Since = mergeBase.Reference,
            Old = Dropped(New, left),
            Notes = [.. oldProjects.Notes, .. doubts],
        };
    }

    /// <summary>The new findings of the selected level, with the fingerprints that a baseline gives them.</summary>
    public List<ReportedFinding> Reported()
    {
        var fingerprints = NumberedFinding
            .In(Analysis.All)
            .ToLookup(one => one.Finding.Diagnostic, one => one.Entry.Fingerprint);
        return ReportedFinding
            .Distinct(Selected)
            .ConvertAll(finding => finding with { Fingerprint = fingerprints[finding.Diagnostic].First() });
    }

    private static IEnumerable<Finding> InEveryFile(SolutionAnalysis analysis) =>
        (analysis with { Selection = analysis.Selection with { Files = FileFilter.Everything } }).All;

    private static int Dropped(List<Finding> before, List<Finding> after) =>
        ReportedFinding.Distinct(before).Count - ReportedFinding.Distinct(after).Count;
}
