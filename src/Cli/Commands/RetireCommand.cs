using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Verifying;

namespace AssertLint.Cli.Commands;

/// <summary><c>assertlint retire</c>.</summary>
internal sealed class RetireCommand(Request request, EditSettings settings, CancellationToken cancellation)
    : EditCommand(request, settings, cancellation)
{
    protected override string Planning => "Looking for the code that uses each Equals";

    private Retirement Retirement => Request.Selection.Retirement!;

    protected override async Task<LoadedSolution> LoadAsync(Target target)
    {
        var whole = await Terminal.WhileAsync("Looking for dependent projects", () =>
            OutsideDependents.AddToAsync(target, Request.Restores, Cancellation)
        );
        var loaded = await base.LoadAsync(whole);
        await Retirement.RequireKnownNamesAsync(loaded, Request.Selection.Files, Cancellation);
        return loaded;
    }

    protected override async Task<ExitCode> ReportAsync(Verification verification)
    {
        var loop = verification.Proposal.Loop;
        var result = await RetirementResult.OfAsync(loop, isWritten: !Settings.IsDryRun, Cancellation);
        var report = new RetireReport(result, Output)
        {
            IsDryRun = Settings.IsDryRun,
            ListsEveryPlace = Retirement.IsByName,
        };
        loop.GeneralNotes().ForEach(Terminal.Note);
        report.WriteHeadline(verification);
        WriteOtherChanges(verification.Proposal);
        report.WriteDetails();

        var problems = loop.Analysis.Problems;
        problems.ForEach(Terminal.Error);
        return problems.Count > 0 ? ExitCode.Failed : ExitCode.Clean;
    }
}
