using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Verifying;

namespace AssertLint.Cli.Commands;

/// <summary><c>assertlint fix</c>.</summary>
internal sealed class FixCommand(Request request, EditSettings settings, CancellationToken cancellation)
    : EditCommand(request, settings, cancellation)
{
    protected override string Planning => "Fixing";

    protected override async Task<ExitCode> ReportAsync(Verification verification)
    {
        if (verification.Holds)
            VerdictReport.Write(verification, Output);

        var proposal = verification.Proposal;
        var loop = proposal.Loop;
        var filtered = FilteredFindings.Of(loop.Analysis, Request.IgnoresBaseline ? [] : proposal.Baselines.Files);
        var remaining = loop.Remaining(among: filtered.Selected);
        TextReport.Write([.. ListedAndAskedFor(loop, filtered), .. remaining], Output);
        loop.Notes().ForEach(Terminal.Note);
        if (verification.Probe is { } probe)
            ProbeReport.Write(probe, await loop.KeptEqualsAsync(), Output);

        WriteOtherChanges(proposal);
        WriteTotals(FixTotals.Of(loop), proposal.Edits.Count);
        JudgementReport.Write(loop.WithheldJudgements(), Output);
        var code = Summary.Write(filtered, remaining, Output, " left");
        await RetireHint.WriteAsync(loop.Analysis, Output, Cancellation);
        return code;
    }

    // Whoever names a rule wants its listed findings fixed too, and needs to know why one was not.
    private IEnumerable<ReportedFinding> ListedAndAskedFor(FixLoop loop, FilteredFindings filtered) =>
        from finding in loop.Remaining(Request.Selection.IsByName ? loop.Analysis.Selected.Except(filtered.New) : [])
        select finding with
        {
            Reason = $"{finding.Reason}. The baseline still hides it",
        };

    private void WriteTotals(FixTotals totals, int editedFiles)
    {
        if (editedFiles == 0)
        {
            Output.Line("Nothing was changed.");
            return;
        }

        var done = Settings.IsDryRun ? "Would fix" : "Fixed";
        var findings = Terminal.Count(totals.Fixed, "finding");
        var warnings =
            totals.CompilerWarnings > 0 ? $" and {Terminal.Count(totals.CompilerWarnings, "compiler warning")}" : "";
        Output.Line($"{done} {findings}{warnings} in {Terminal.Count(editedFiles, "file")}.");
        if (totals.Uncovered > 0)
            Output.Line($"The fixes uncover {Terminal.Count(totals.Uncovered, "further finding")}.");
    }
}
