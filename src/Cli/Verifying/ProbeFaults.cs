using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;

namespace AssertLint.Cli.Verifying;

/// <summary>
/// Finds the fixes behind what a probe has found. It needs no build: a fix is behind a change if the proposal, made
/// again in memory without that fix, lacks the change.
/// </summary>
internal sealed class ProbeFaults(Proposer proposer, FixLoop loop, CancellationToken cancellation)
{
    /// <summary>Null if there is nothing to leave out.</summary>
    public async Task<Omissions?> LeaveOutAsync(ProbeResult probe)
    {
        var faults = await FaultsOfAsync(probe);
        if (faults.Count == 0)
            return null;

        var omissions = loop.Without([]);
        var remaining = await ChangesAsync(omissions);
        foreach (var (change, reason) in faults)
        {
            // What was left out for an earlier fault may have taken this one along.
            if (!remaining.Contains(change))
                continue;

            var bisection = new FixBisection(async fixes =>
                !(await ChangesAsync(omissions.And(fixes, ""))).Contains(change)
            );
            var suspects = loop.Applied.FindAll(fix => !omissions.Reasons.ContainsKey(fix.Keys[0]));
            var found = await bisection.FindFaultyAsync(suspects, fix => fix.Files.Contains(change.Path));
            omissions = omissions.And(found, reason);
            remaining = await ChangesAsync(omissions);
        }

        return omissions;
    }

    private static string DifferenceOf(ProbeEntry rewrite)
    {
        var difference =
            rewrite.Verdict == ProbeVerdict.Weaker
                ? "passes where the old one fails"
                : "fails where the old one passes";
        return $"the new assertion in {rewrite.Change.Name} {difference}: {rewrite.Detail}";
    }

    private async Task<List<(CodeChange Change, string Reason)>> FaultsOfAsync(ProbeResult probe)
    {
        var calls = probe
            .With(ProbeVerdict.Called)
            .Select(call => (call.Change, $"the Equals of '{call.Change.Name}' is still called, by {call.Detail}"));
        var differing = probe.Entries.FindAll(entry => entry.Verdict is ProbeVerdict.Weaker or ProbeVerdict.Stricter);

        // A fix of judgement may check less, or more.
        var judgements = loop.Applied.FindAll(fix => fix.IsJudgement);
        if (differing.Count > 0 && judgements.Count > 0)
        {
            var promised = await ChangesAsync(loop.Without(judgements));
            differing = differing.FindAll(rewrite => promised.Contains(rewrite.Change));
        }

        var rewrites = differing.Select(rewrite => (rewrite.Change, DifferenceOf(rewrite)));
        return [.. calls, .. rewrites];
    }

    private async Task<CodeChanges> ChangesAsync(Omissions omissions)
    {
        var smaller = await proposer.FixAsync(omissions);
        return await CodeChanges.BetweenAsync(proposer.Original, smaller.Analysis.Solution, cancellation);
    }
}
