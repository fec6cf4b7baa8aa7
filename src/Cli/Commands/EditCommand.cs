using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Verifying;
using AssertLint.Cli.Writing;
using Spectre.Console;

namespace AssertLint.Cli.Commands;

/// <summary>A command that edits code. All is worked out in memory, written at once, and kept only if it holds.</summary>
internal abstract class EditCommand(Request request, EditSettings settings, CancellationToken cancellation)
{
    protected Request Request => request;

    protected EditSettings Settings => settings;

    protected CancellationToken Cancellation => cancellation;

    // A diff must be alone on the standard output, so that it can be piped to git.
    protected IAnsiConsole Output { get; } = settings.IsDryRun ? Terminal.Err : Terminal.Out;

    /// <summary>What the progress line says while the edits are worked out.</summary>
    protected abstract string Planning { get; }

    public async Task<ExitCode> RunAsync()
    {
        settings.Validate();
        WarmUp.Start(cancellation);
        var patchFile = settings.Output is null ? null : new OutputFile(settings.Output);

        // The tests cannot be built without the package, so a verified run restores it even under --no-restore.
        var package = new RuntimePackage(settings.Source)
        {
            Restores = request.Restores || settings.Verifies,
            IsRequired = !settings.IsDryRun,
        };
        var target = await Target.FindAsync(request.Path, cancellation);
        new Leftovers(target).PutRightUnless(settings.IsDryRun);
        var loaded = await LoadAsync(target);
        request.Selection.Files.RequireMatches(loaded, isForFix: true);
        var proposer = await Terminal.WhileAsync("Analysing", () =>
            Proposer.ForAsync(loaded, request.Selection, package, cancellation)
        );
        var proposal = await Terminal.WhileAsync(Planning, () => proposer.ProposeAsync(Omissions.None));
        if (settings.IsDryRun)
            WritePatch(proposal, patchFile);
        if (settings.IsDryRun || proposal.Edits.Count == 0)
            return await ReportAsync(new Verification(proposal));

        var verification = await WriteAsync(proposal, proposer, loaded, package);
        verification.Notes.ForEach(Terminal.Note);
        if (verification.Holds)
            return await ReportAsync(verification);

        VerdictReport.Write(verification, Output);
        var code = verification.Failure is null ? ExitCode.Findings : ExitCode.Failed;
        Output.Line(
            settings.Keeps ? "The changes were kept." : "Every file was put back. Add --keep to keep the changes."
        );
        return settings.Keeps && await ReportAsync(verification) == ExitCode.Failed ? ExitCode.Failed : code;
    }

    protected virtual Task<LoadedSolution> LoadAsync(Target target) =>
        LoadedSolution.LoadAsync(target, request.Restores, cancellation);

    /// <summary>Tells what was done, or would be. Verdicts that changed have been told already.</summary>
    protected abstract Task<ExitCode> ReportAsync(Verification verification);

    /// <summary>Tells what changes beside the code.</summary>
    protected void WriteOtherChanges(Proposal proposal)
    {
        proposal.Package.Notes.ForEach(Terminal.Note);
        var added = settings.IsDryRun ? "Would add" : "Added";
        foreach (var project in proposal.Package.Users)
            Output.Line($"{added} AssertLint {Product.Version} to {FilePaths.Shown(project)}.");

        var removed = settings.IsDryRun ? "Would remove" : "Removed";
        if (proposal.Baselines.Removed > 0)
            Output.Line($"{removed} {Terminal.Count(proposal.Baselines.Removed, "entry")} from the baseline.");
    }

    private static void WritePatch(Proposal proposal, OutputFile? file)
    {
        using var output = file?.Create() ?? Console.OpenStandardOutput();
        UnifiedDiff.Write(proposal.Edits, Environment.CurrentDirectory, output);
    }

    private async Task<Verification> WriteAsync(
        Proposal proposal,
        Proposer proposer,
        LoadedSolution loaded,
        RuntimePackage package
    )
    {
        Transaction.EnsureWritable(proposal.Edits);
        var tree = new WorkingTree(loaded.Target, package, cancellation);
        var tester = new FixTester(proposer, tree, new TestRunner(loaded, settings.Tests, cancellation), cancellation);
        try
        {
            var verification = await CheckAsync(tester, proposer, proposal);
            if (verification.Holds || settings.Keeps)
            {
                await tree.RestoreAsync();
                tree.Keep();
            }

            return verification;
        }
        finally
        {
            await tree.CloseAsync();
        }
    }

    private async Task<Verification> CheckAsync(FixTester tester, Proposer proposer, Proposal proposal)
    {
        var verifier = new Verifier(tester, proposer, cancellation);
        if (settings.Verifies)
            return await verifier.VerifyAsync(proposal);
        if (request.Restores || proposal.Package.Users.Count == 0)
            return await verifier.BuildAsync(proposal);

        tester.Write(proposal);
        return new Verification(proposal) { Notes = ["The build was not run: the added package is not restored."] };
    }
}
