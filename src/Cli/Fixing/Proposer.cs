using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Loading;

namespace AssertLint.Cli.Fixing;

/// <summary>Works out what <c>fix</c> would write, with or without some of its fixes. It writes nothing.</summary>
internal sealed class Proposer(
    SolutionAnalysis start,
    List<BaselineFile> baselines,
    RuntimeReferences references,
    RuntimePackage package,
    CancellationToken cancellation
)
{
    private SolutionAnalysis? startByEveryRule;

    /// <summary>The solution before any fix.</summary>
    public Solution Original => start.Solution;

    public static async Task<Proposer> ForAsync(
        LoadedSolution loaded,
        Selection selection,
        RuntimePackage package,
        CancellationToken cancellation
    )
    {
        var baselines = BaselinePlaces.ReadBy(loaded.Target);
        baselines.ForEach(file => file.RequireSound());
        var references = await RuntimeReferences.MakeAsync(loaded.Solution, cancellation);
        var start = await SolutionAnalysis.RunAsync(loaded, references.Solution, selection, cancellation);
        return new Proposer(start, baselines, references, package, cancellation);
    }

    /// <summary>The fixes alone, in memory.</summary>
    public Task<FixLoop> FixAsync(Omissions omissions) => FixLoop.RunAsync(start, omissions, cancellation);

    /// <summary>It reads project files, so those on disk must be the user's own.</summary>
    public async Task<Proposal> ProposeAsync(Omissions omissions)
    {
        var loop = await FixAsync(omissions);
        var edits = await FileEdit.BetweenAsync(start.Loaded, loop.Analysis.Solution, cancellation);
        var users = references.NeedingPackage(loop.RuntimeUsers);
        var shrink = await ShrinkAsync(loop.Analysis);
        var addition = await package.AddToAsync(users, loop.Analysis.Solution, shrink.Files, cancellation);
        return new Proposal(loop, edits, addition) { Baselines = shrink };
    }

    private async Task<BaselineShrink> ShrinkAsync(SolutionAnalysis end)
    {
        if (baselines.Count == 0 || !start.Selection.IsByName)
            return BaselineShrink.Between(start, end, baselines);

        // One rule's fix may end the findings of others, as when it deletes an Equals.
        var everyRule = start.Selection with { Ids = Selection.EveryId };
        startByEveryRule ??= await SolutionAnalysis.RunAsync(start.Loaded, start.Solution, everyRule, cancellation);
        var endByEveryRule = await startByEveryRule.AfterAsync(end.Solution, cancellation);
        return BaselineShrink.Between(startByEveryRule, endByEveryRule, baselines);
    }
}
