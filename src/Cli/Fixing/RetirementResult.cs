using AssertLint.Cli.Analysis;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Cli.Fixing;

/// <summary>What has become of each hand-written Equals in a run of <c>retire</c>.</summary>
/// <param name="Retired">The types that have lost theirs.</param>
/// <param name="Kept">Those that were taken, and stay.</param>
/// <param name="PassedOver">Those that were not taken, as they look designed or are marked to stay.</param>
/// <param name="RewriteCount">How many checks were rewritten.</param>
internal sealed record RetirementResult(
    List<MovedType> Retired,
    List<KeptEquals> Kept,
    List<Candidate> PassedOver,
    int RewriteCount
)
{
    public static async Task<RetirementResult> OfAsync(FixLoop loop, CancellationToken cancellation)
    {
        var analysis = loop.Analysis;
        var retirement = analysis.Selection.Retirement!;
        var candidates = await Retirement.CandidatesAsync(analysis.Asked, analysis.Selection.Files, cancellation);
        var left = candidates
            .DistinctBy(one => (one.File.Path(), one.Equality.Location.SourceSpan))
            .ToLookup(one => retirement.Takes(one.Equality));
        var kept =
            from one in left[true]
            let finding = new Finding(one.File, one.Equality.AsDiagnostic(retirement.IsByName))
            select new KeptEquals(one.Equality, loop.ReasonFor(finding), loop.KeptTypeOf(finding));
        var retired = loop.Moves.SelectMany(move => move.Types).Where(type => !type.KeepsEquals);
        var passedOver = retirement.IsByName ? [] : left[false].Select(one => one.Equality);
        return new RetirementResult(
            [.. retired],
            [.. kept],
            [.. passedOver],
            loop.Moves.Sum(move => move.RewriteCount)
        );
    }
}

/// <summary>An Equals that <c>retire</c> has taken, and could not delete.</summary>
/// <param name="Equality">The Equals.</param>
/// <param name="Reason">Why it stays, as a clause.</param>
/// <param name="Usage">What the analysis has found, if that is the reason.</param>
internal sealed record KeptEquals(Candidate Equality, string Reason, MovedType? Usage);
