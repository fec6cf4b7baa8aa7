using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Writing;

namespace AssertLint.Cli.Commands;

/// <summary><c>assertlint check</c>.</summary>
internal sealed class CheckCommand(Request request, string format, string? output)
{
    /// <summary>The git reference since whose merge base a finding must be new.</summary>
    public string? Since { get; init; }

    private bool IsText => format == "text";

    public async Task<ExitCode> RunAsync(CancellationToken cancellation)
    {
        WarmUp.Start(cancellation);
        var file = output is null ? null : new OutputFile(output);
        var target = await Target.FindAsync(request.Path, cancellation);
        new Leftovers(target).Mention();
        var mergeBase = Since is null ? null : await MergeBase.FindAsync(target.Folder, Since, cancellation);
        var loaded = await LoadedSolution.LoadAsync(target, request.Restores, cancellation);
        request.Selection.Files.RequireMatches(loaded, isForFix: false);
        var baselines = request.IgnoresBaseline ? [] : BaselinePlaces.ReadBy(target);
        var filtered = await Terminal.WhileAsync("Analysing", async () =>
            mergeBase is null
                ? FilteredFindings.Of(
                    await SolutionAnalysis.OfAskedAsync(loaded, request.Selection, cancellation),
                    baselines
                )
                : await FilteredFindings.NewSinceAsync(mergeBase, loaded, request.Selection, baselines, cancellation)
        );

        var findings = filtered.Reported();
        if (file is null)
            FindingReport.Write(format, findings, filtered.Problems, Terminal.Out);
        else
            WriteTo(file, findings, filtered.Problems);

        // A format for programs must be alone on the standard output.
        var console = IsText || file is not null ? Terminal.Out : Terminal.Err;
        var code = Summary.Write(filtered, findings, console);

        // The check of a change is no place for advice on old code.
        if (mergeBase is null)
            await RetireHint.WriteAsync(filtered.Analysis, console, cancellation);

        return code;
    }

    private void WriteTo(OutputFile file, List<ReportedFinding> findings, List<string> problems)
    {
        using var writer = new StreamWriter(file.Create());
        var console = Terminal.For(writer, isTerminal: false);
        FindingReport.Write(format, findings, problems, console);
        if (IsText)
            TextReport.CountByRule(findings, console);
    }
}
