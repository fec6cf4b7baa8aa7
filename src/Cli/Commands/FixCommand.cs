using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Verifying;
using AssertLint.Cli.Writing;
using Spectre.Console;

namespace AssertLint.Cli.Commands;

/// <summary><c>assertlint fix</c>. All is worked out in memory, written at once, and kept only if it holds.</summary>
internal sealed class FixCommand(Request request, FixSettings settings, CancellationToken cancellation)
{
    // A diff must be alone on the standard output, so that it can be piped to git.
    private readonly IAnsiConsole console = settings.IsDryRun ? Terminal.Err : Terminal.Out;

    public async Task<ExitCode> RunAsync()
    {
        settings.Validate();
        var patchFile = settings.Output is null ? null : new OutputFile(settings.Output);

        // The tests cannot be built without the package, so --verify restores it even under --no-restore.
        var package = new RuntimePackage(settings.Source)
        {
            Restores = request.Restores || settings.Verifies,
            IsRequired = !settings.IsDryRun,
        };
        var loaded = await LoadAsync();
        request.Selection.Files.RequireMatches(loaded, isForFix: true);
        var proposer = await Terminal.WhileAsync("Analysing", () =>
            Proposer.ForAsync(loaded, request.Selection, package, cancellation)
        );
        var proposal = await Terminal.WhileAsync("Fixing", () => proposer.ProposeAsync(Omissions.None));
        if (settings.IsDryRun)
            WritePatch(proposal, patchFile);
        if (settings.IsDryRun || proposal.Edits.Count == 0)
            return Report(new Verification(proposal));

        var verification = await WriteAsync(proposal, proposer, loaded, package);
        verification.Notes.ForEach(Terminal.Note);
        VerdictReport.Write(verification, console);
        if (verification.Holds)
            return Report(verification);

        var code = verification.Failure is null ? ExitCode.Findings : ExitCode.Failed;
        console.Line(
            settings.Keeps ? "The changes were kept." : "Every file was put back. Add --keep to keep the changes."
        );
        return settings.Keeps && Report(verification) == ExitCode.Failed ? ExitCode.Failed : code;
    }

    private static void WritePatch(Proposal proposal, OutputFile? file)
    {
        using var output = file?.Create() ?? Console.OpenStandardOutput();
        UnifiedDiff.Write(proposal.Edits, Environment.CurrentDirectory, output);
    }

    private async Task<LoadedSolution> LoadAsync()
    {
        var target = await Target.FindAsync(request.Path, cancellation);
        var leftovers = new Leftovers(target);
        if (settings.IsDryRun)
            leftovers.Mention();
        else
            leftovers.PutRight().ForEach(Terminal.Note);

        return await LoadedSolution.LoadAsync(target, request.Restores, cancellation);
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
        var bench = new Bench(proposer, tree, new TestRunner(loaded, settings.Tests, cancellation), cancellation);
        try
        {
            var verification = await CheckAsync(bench, proposer, proposal);
            if (verification.Holds || settings.Keeps)
            {
                await tree.RestoreAsync();
                tree.Keep();
            }

            return verification;
        }
        finally
        {
            // What was kept is no longer there to put back.
            tree.PutBack();
            if (!cancellation.IsCancellationRequested)
                (await tree.TryRestoreAsync()).ForEach(Terminal.Note);
        }
    }

    private async Task<Verification> CheckAsync(Bench bench, Proposer proposer, Proposal proposal)
    {
        var verifier = new Verifier(bench, proposer, cancellation);
        if (settings.Verifies)
            return await verifier.VerifyAsync(proposal);
        if (request.Restores || proposal.Package.Users.Count == 0)
            return await verifier.BuildAsync(proposal);

        bench.Write(proposal);
        return new Verification(proposal) { Notes = ["The build was not run: the added package is not restored."] };
    }

    private ExitCode Report(Verification verification)
    {
        var proposal = verification.Proposal;
        var loop = proposal.Loop;
        var filtered = FilteredFindings.Of(loop.Analysis, request.IgnoresBaseline ? [] : proposal.Baselines.Files);
        var remaining = loop.Remaining(among: filtered.Selected);
        TextReport.Write(remaining, console);
        loop.Notes().ForEach(Terminal.Note);
        proposal.Package.Notes.ForEach(Terminal.Note);
        if (verification.Probe is { } probe)
            ProbeReport.Write(probe, loop.KeptEquals(), console);

        var added = settings.IsDryRun ? "Would add" : "Added";
        foreach (var project in proposal.Package.Users)
            console.Line($"{added} AssertLint {Product.Version} to {Paths.Shown(project)}.");

        var done = settings.IsDryRun ? "Would fix" : "Fixed";
        var findings = Terminal.Count(loop.FixedCount, "finding");
        var files = Terminal.Count(proposal.Edits.Count, "file");
        console.Line(proposal.Edits.Count == 0 ? "Nothing was changed." : $"{done} {findings} in {files}.");
        if (proposal.Baselines.Removed > 0)
        {
            var removed = settings.IsDryRun ? "Would remove" : "Removed";
            console.Line($"{removed} {Terminal.Count(proposal.Baselines.Removed, "entry")} from the baseline.");
        }

        JudgementReport.Write(loop.WithheldJudgements(), console);
        return Summary.Write(filtered, remaining, console, " left");
    }
}
