using AssertLint.Analyzers.Catalog;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Verifying;

/// <summary>Corrects what the probe says by what it could not know: the real test run, and the kind of each fix.</summary>
internal sealed class ProbeReview(IFixTester tester, FixLoop loop, ProbeResult probe, TestRun after)
{
    private readonly ILookup<string, string> mendedLines = loop
        .Applied.Where(fix => !fix.IsExact)
        .SelectMany(fix => fix.Keys.Where(finding => !fix.IsJudgement || IsDefect(finding.Id)))
        .ToLookup(finding => finding.Path, finding => finding.Line);

    /// <summary>The tests that pass with the fixes, and did not on the probe.</summary>
    public List<TestOutcome> FailingOnlyOnProbe { get; } = FailingOnlyIn(probe.Run, after);

    public ProbeResult Result => probe with { Entries = probe.Entries.ConvertAll(Review) };

    // The other judgements rewrite a check that works, as a matter of taste.
    private static bool IsDefect(string rule) =>
        RuleCatalog.Find(rule) is { Level: DiagnosticSeverity.Warning } or { Category: "Check" };

    private static List<TestOutcome> FailingOnlyIn(TestRun probeRun, TestRun after)
    {
        // Of a run that did not end, every change is already marked.
        if (probeRun.Failure is not null)
            return [];

        var suites = probeRun.Outcomes.Select(test => test.Suite).ToHashSet();
        var comparable = after.Outcomes.FindAll(test => suites.Contains(test.Suite));
        var changes = VerdictChange.Between(comparable, probeRun.Outcomes);
        return
        [
            .. changes.Where(change => change.Before?.Verdict == TestOutcome.Passed).Select(change => change.Before!),
        ];
    }

    private ProbeEntry Review(ProbeEntry entry) =>
        entry switch
        {
            { Verdict: ProbeVerdict.Weaker } => entry,
            { Change: RewrittenCheck check } => ReviewRewrite(check) ?? entry,
            { Verdict: ProbeVerdict.NotCalled } => ReviewDeletion(entry.Change) ?? entry,
            _ => entry,
        };

    private ProbeEntry? ReviewRewrite(RewrittenCheck check)
    {
        // The old form of a mended check is the defect, so it is no measure of the new one.
        if (check.OldLines.Intersect(mendedLines[check.Path]).Any())
            return new ProbeEntry(check, ProbeVerdict.Mended);

        var own = FailingOnlyOnProbe.Find(test => test.Method.Replace('+', '.') == check.Method);
        return own is null ? null : new ProbeEntry(check, ProbeVerdict.NotChecked, Reason(own));
    }

    // A test that stopped early may have called the Equals further on.
    private ProbeEntry? ReviewDeletion(CodeChange deletion)
    {
        if (FailingOnlyOnProbe.Count == 0)
            return null;

        var documents = loop.Analysis.Solution.GetDocumentIdsWithFilePath(deletion.Path);
        var suites = tester.SuitesThatReach(documents.Select(document => document.ProjectId));
        var stopped = FailingOnlyOnProbe.Find(test => suites?.Contains(test.Suite) != false);
        return stopped is null ? null : new ProbeEntry(deletion, ProbeVerdict.NotWatched, Reason(stopped));
    }

    private static string Reason(TestOutcome test) => $"{test.Method} fails only on the probe";
}
