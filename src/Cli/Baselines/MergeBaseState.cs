using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;

namespace AssertLint.Cli.Baselines;

/// <summary>A solution as it was at a merge base.</summary>
/// <param name="Solution">Today's projects, with the sources that they had.</param>
/// <param name="Affected">The files whose findings may differ from today's.</param>
/// <param name="Notes">What could not be found out, as sentences.</param>
internal sealed record MergeBaseState(Solution Solution, HashSet<string> Affected, List<string> Notes)
{
    public static async Task<MergeBaseState> OfAsync(
        LoadedSolution loaded,
        MergeBase mergeBase,
        CancellationToken cancellation
    )
    {
        var changes = await mergeBase.ChangesAsync();
        var sources = await new MergeBaseSources(loaded, mergeBase).SolutionAsync(changes);
        var oldProjects = new MergeBaseProjects(mergeBase, changes, cancellation);
        var newcomers = await oldProjects.NewlyCompiledAsync(loaded.Solution.Projects.Where(loaded.IsAskedFor));
        var then = sources.RemoveDocuments([.. newcomers.Where(sources.ContainsDocument)]);
        var affected = await AffectedFiles.BetweenAsync(loaded.Solution, then, cancellation);
        return new MergeBaseState(then, affected.Paths(), oldProjects.Notes);
    }
}
