using AssertLint.Cli.Analysis;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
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
    /// <param name="loop">The moves.</param>
    /// <param name="isWritten">Whether the user's files have the edits. Places are given in the files as they are.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static async Task<RetirementResult> OfAsync(FixLoop loop, bool isWritten, CancellationToken cancellation)
    {
        var analysis = isWritten ? loop.Analysis : loop.Start;
        var retirement = analysis.Selection.Retirement!;
        var retired = loop.Moves.SelectMany(move => move.Types).Where(type => !type.KeepsEquals).ToList();
        var retiredKeys = retired.Select(type => type.Key).ToHashSet();
        var candidates = await Retirement.DistinctCandidatesAsync(analysis, cancellation);
        var isTaken = candidates
            .Where(one => !retiredKeys.Contains(Equalities.Key(one.Equality.Type)))
            .ToLookup(one => retirement.Takes(one.Equality));
        var kept = isTaken[true].Select(one => Kept(one.File, one.Equality));
        var passedOver = retirement.IsByName ? [] : isTaken[false].Select(one => one.Equality);
        return new RetirementResult(retired, [.. kept], [.. passedOver], loop.Moves.Sum(move => move.RewriteCount));

        KeptEquals Kept(Document file, Candidate equality)
        {
            var finding = new Finding(file, equality.AsDiagnostic(retirement.IsByName));
            var usage = loop.KeptTypeOf(finding);
            var atStart = loop.TypesAtStart.GetValueOrDefault(FindingKey.Of(finding));
            var showsStart = !isWritten && usage is not null && atStart is { KeepsEquals: true };
            return new KeptEquals(equality, loop.ReasonFor(finding), showsStart ? atStart : usage);
        }
    }
}

/// <summary>An Equals that <c>retire</c> has taken, and could not delete.</summary>
/// <param name="Equality">The Equals.</param>
/// <param name="Reason">Why it stays, as a clause.</param>
/// <param name="Usage">What the analysis has found, if that is the reason.</param>
internal sealed record KeptEquals(Candidate Equality, string Reason, MovedType? Usage);
