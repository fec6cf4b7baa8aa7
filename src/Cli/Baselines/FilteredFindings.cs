using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;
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

    /// <summary>How many source files the change since then can affect.</summary>
    public int AffectedFileCount { get; private init; }

    /// <summary>How many further findings in those the merge base has too.</summary>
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

    /// <summary>The findings that a merge base does not have. Only the files that the change affects are analysed.</summary>
    public static async Task<FilteredFindings> NewSinceAsync(
        MergeBase mergeBase,
        LoadedSolution loaded,
        Selection selection,
        List<BaselineFile> baselines,
        CancellationToken cancellation
    )
    {
        var old = await MergeBaseState.OfAsync(loaded, mergeBase, cancellation);
        var affected = FileFilter.Everything.Among(old.Affected);
        var narrowed = selection with { Files = selection.Files.Among(old.Affected) };
        var now = Of(
            await SolutionAnalysis.OfFilesAsync(loaded, loaded.Solution, narrowed, affected, cancellation),
            baselines
        );
        now = now with
        {
            Since = mergeBase.Reference,
            Notes = old.Notes,
            AffectedFileCount = old.Affected.Count(loaded.Files.ContainsKey),
        };
        if (now.New.Count == 0)
            return now;

        // Only the rules that have found something can have an old finding to leave out.
        var found = narrowed with { Ids = [.. now.New.Select(finding => finding.Diagnostic.Id)] };
        return now.Without(
            await SolutionAnalysis.OfFilesAsync(loaded, old.Solution, found, affected, cancellation),
            affected
        );
    }

    private FilteredFindings Without(SolutionAnalysis then, FileFilter affected)
    {
        // A finding may have moved here from a file that the user has left out.
        var left = New.Intersect(AddedFindings.Between(FindingsIn(affected, then), FindingsIn(affected, Analysis)))
            .ToList();
        var doubts =
            from project in Analysis.Asked
            where Analysis.Compiles(project) && !then.Compiles(project)
            where left.Exists(finding => finding.Document.Project.Id == project.Id)
            select $"The merge base's sources do not compile in today's {project.Name}, so old findings may be shown.";
        return this with { New = left, Old = Dropped(New, left), Notes = [.. Notes, .. doubts] };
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

    private static IEnumerable<Finding> FindingsIn(FileFilter files, SolutionAnalysis analysis) =>
        (analysis with { Selection = analysis.Selection with { Files = files } }).All;

    private static int Dropped(List<Finding> before, List<Finding> after) =>
        ReportedFinding.Distinct(before).Count - ReportedFinding.Distinct(after).Count;
}
