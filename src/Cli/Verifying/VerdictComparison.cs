using AssertLint.Cli.Fixing;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Verifying;

/// <summary>
/// Runs the tests with a written proposal, and looks into each verdict that differs: it is flaky if a second run of
/// either side gives another, the fault of an exact fix if it is gone without that, and otherwise a finding.
/// </summary>
internal sealed class VerdictComparison(IFixTester tester, Proposal proposal, TestRun before)
{
    private FixLoop Loop => proposal.Loop;

    /// <summary>What the tests show, and what to leave out if an exact fix is at fault.</summary>
    /// <param name="reached">The suites of the run before the fixes, or null for all.</param>
    public async Task<(Verification Verification, Omissions? Omissions)> RunAsync(IReadOnlySet<string>? reached)
    {
        var after = await tester.TestAsync(reached);
        var alreadyFailing = Failing(before).Intersect(Failing(after)).Select(test => test.Method);
        var verification = new Verification(proposal) { After = after, AlreadyFailing = [.. alreadyFailing] };
        var changes = VerdictChange.Between(before.Outcomes, after.Outcomes);
        if ((after.Failure ?? Losses(changes)) is { } failure)
            return (verification with { Failure = failure }, null);

        var unclear = VerdictChange.NotComparable(before.Outcomes, after.Outcomes);
        verification.Notes.AddRange(
            unclear.Select(name => $"The cases of {name} cannot be told apart, so only their counts were compared.")
        );
        if (changes.Count == 0)
            return (verification, null);

        var suites = changes.Select(change => change.Test.Suite).ToHashSet();
        var afterAgain = await tester.TestAsync(suites);
        tester.PutBack();
        var beforeAgain = await tester.TestAsync(suites);
        var unsteadyBefore = Differences(before, beforeAgain, suites);
        var unsteadyAfter = Differences(after, afterAgain, suites);
        var neverAgain = PassedOnlyOnce(changes, unsteadyBefore.Except(unsteadyAfter));
        if ((afterAgain.Failure ?? beforeAgain.Failure ?? neverAgain) is { } secondFailure)
        {
            tester.Write(proposal);
            return (verification with { Failure = secondFailure }, null);
        }

        var unsteady = unsteadyBefore.Union(unsteadyAfter);
        var flaky = changes.IntersectBy(unsteady, change => change.Key).Select(change => change.Key).ToHashSet();
        verification.Notes.AddRange(
            flaky.Select(test => $"{test.Name} is flaky: its verdict differs on the same code.")
        );
        changes.RemoveAll(change => flaky.Contains(change.Key));
        if (await TraceToExactFixesAsync(changes, suites) is { } omissions)
            return (verification, omissions);

        tester.Write(proposal);
        return (verification with { Changes = changes }, null);
    }

    private static IEnumerable<(string Suite, string Method)> Failing(TestRun run) =>
        run.Outcomes.Where(test => test.Verdict == TestOutcome.Failed).Select(test => (test.Suite, test.Method));

    // Such a test has never passed with the fixes, so one of them may break it.
    private static string? PassedOnlyOnce(List<VerdictChange> changes, IEnumerable<(string, string)> unsteadyOnlyBefore)
    {
        var tests = changes
            .Where(change => change.Before!.Verdict == TestOutcome.Passed)
            .IntersectBy(unsteadyOnlyBefore, change => change.Key)
            .Select(change => change.Test.Name)
            .ToList();
        if (tests.Count == 0)
            return null;

        return $"{Terminal.Some(tests)} passed in the first run and in no later one, with or without the fixes, "
            + "so the fixes are not verified. Make such a test repeatable, or leave it out with --test-filter.";
    }

    private static string? Losses(List<VerdictChange> changes)
    {
        var lost = changes.FindAll(change => change.IsLost);
        if (lost.Count == 0)
            return null;

        var others = lost.Count > 1 ? $" and {lost.Count - 1} more" : "";
        return $"{lost[0].Test.Name}{others} ran only {(lost[0].After is null ? "without" : "with")} the fixes.";
    }

    /// <summary>The tests of some suites whose verdicts differ between a full run and a run of just those.</summary>
    private static HashSet<(string Suite, string Name)> Differences(
        TestRun full,
        TestRun partial,
        HashSet<string> suites
    )
    {
        var comparable = full.Outcomes.FindAll(test => suites.Contains(test.Suite));
        return [.. VerdictChange.Between(comparable, partial.Outcomes).Select(change => change.Key)];
    }

    private async Task<Omissions?> TraceToExactFixesAsync(List<VerdictChange> changes, HashSet<string> suites)
    {
        var exact = Loop.Applied.FindAll(fix => fix.IsExact);
        if (changes.Count == 0 || exact.Count == 0)
            return null;

        var areAllExact = exact.Count == Loop.Applied.Count;
        var traced = areAllExact ? changes : await GoneWithoutAsync(exact, changes, suites);
        if (traced.Count == 0)
            return null;

        var culprits = await new FixBisection(IsCuredWithoutAsync).FindFaultyAsync(exact, EditsFileOfTest);
        return Loop.Without(culprits, $"it was left out so that {traced[0].Test.Name} keeps its verdict");

        async Task<bool> IsCuredWithoutAsync(List<AppliedFix> fixes) =>
            (await GoneWithoutAsync(fixes, traced, suites)).Count == traced.Count;

        // A class of tests is mostly named as its file is.
        bool EditsFileOfTest(AppliedFix fix) =>
            traced.Exists(change => change.Test.Method.Split('.').Intersect(FileNames(fix)).Any());
    }

    private static IEnumerable<string> FileNames(AppliedFix fix) =>
        fix.Files.Select(file => Path.GetFileNameWithoutExtension(file));

    /// <summary>Those of the changes that do not occur when some fixes are left out.</summary>
    private async Task<List<VerdictChange>> GoneWithoutAsync(
        List<AppliedFix> fixes,
        List<VerdictChange> changes,
        HashSet<string> suites
    )
    {
        await tester.WriteWithoutAsync(Loop.Without(fixes));
        var run = await tester.TestAsync(suites);
        if (run.Failure is not null)
            return [];

        var remaining = Differences(before, run, suites);
        return changes.FindAll(change => !remaining.Contains(change.Key));
    }
}
