using AssertLint.Analyzers.Baselines;
using AssertLint.Cli.Analysis;

namespace AssertLint.Cli.Baselines;

/// <summary>One baseline, held against the findings of its projects.</summary>
/// <param name="Unlisted">The entries that it lacks.</param>
/// <param name="Stale">Its entries whose finding is known to be gone.</param>
internal sealed record BaselineMatch(List<BaselineEntry> Unlisted, List<BaselineEntry> Stale)
{
    public static BaselineMatch Of(BaselineFile file, SolutionAnalysis analysis)
    {
        var baseline = file.Text.Trusted;
        var entries = file.Number(analysis.All).Select(one => one.Entry).Distinct().ToList();

        // The entry of a refactoring is not stale just because this run did not ask for it.
        var standing = file.Number(analysis.WithRefactorings).Select(one => one.Entry);
        var scope = new CheckedScope(analysis, file);
        return new BaselineMatch(
            Unlisted: entries.FindAll(entry => !baseline.Lists(entry)),
            Stale: [.. baseline.Entries.Except(standing).Where(scope.Contains)]
        );
    }
}
