using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Writing;
using Spectre.Console;

namespace AssertLint.Cli.Commands;

/// <summary><c>assertlint baseline</c>. The entries of whatever it does not check stay as they are.</summary>
internal sealed class BaselineCommand(Request request, bool onlyPrunes, IAnsiConsole console)
{
    public async Task<ExitCode> RunAsync(CancellationToken cancellation)
    {
        var target = await Target.FindAsync(request.Path, cancellation);
        new Leftovers(target).Mention();
        var files = await FilesAsync(target, cancellation);
        var loaded = await LoadedSolution.LoadAsync(target, request.Restores, cancellation);
        request.Selection.Files.RequireMatches(loaded, isForFix: false);
        var analysis = await Terminal.WhileAsync("Analysing", () =>
            SolutionAnalysis.OfAskedAsync(loaded, request.Selection, cancellation)
        );
        return Update(files, analysis, cancellation);
    }

    /// <summary>The files to update. It fails on one that must not be, before the slow work begins.</summary>
    public async Task<List<BaselineFile>> FilesAsync(Target target, CancellationToken cancellation)
    {
        var folder = target.FolderOf(request.Path);
        var files = onlyPrunes
            ? BaselinePlaces.ReadBy(target)
            : await BaselinePlaces.WrittenForAsync(target, folder, cancellation);
        if (onlyPrunes && files.Count == 0)
            throw new ToolException("There is no baseline to prune. 'assertlint baseline' writes one.");

        // A damaged file may be written anew, but not one that a later release reads well.
        foreach (var file in files.Where(file => onlyPrunes || file.Text.Faults.Any(fault => fault.IsOfNewerFormat)))
            file.RequireSound();

        return files;
    }

    public ExitCode Update(List<BaselineFile> files, SolutionAnalysis analysis, CancellationToken cancellation)
    {
        foreach (var file in files)
        {
            Update(file, analysis, cancellation);
            NotesOn(file).ToList().ForEach(Terminal.Note);
        }

        var problems = analysis.Problems;
        analysis.Loaded.Skipped.ForEach(Terminal.Note);
        problems.ForEach(Terminal.Error);
        if (problems.Count == 0)
            return ExitCode.Clean;

        console.Line("The check is incomplete, so the baseline may lack findings.", Color.Red);
        return ExitCode.Failed;
    }

    private void Update(BaselineFile file, SolutionAnalysis analysis, CancellationToken cancellation)
    {
        var readable = file.Text.Readable.Entries.ToList();
        var match = BaselineMatch.Of(file.With(readable), analysis);
        var added = onlyPrunes ? [] : match.Unlisted;
        var entries = readable.Except(match.Stale).Concat(added).ToList();
        if (!onlyPrunes || match.Stale.Count > 0)
            Save(file.With(entries), cancellation);

        var findings = Terminal.Count(entries.Count, "finding");
        console.Line($"{file.Name} lists {findings}: {added.Count} added, {match.Stale.Count} removed.");
    }

    private static void Save(BaselineFile file, CancellationToken cancellation)
    {
        var edit = FileEdit.Of(file);
        if (edit.ChangesFile)
            Transaction.Begin(file.Folder, [edit], cancellation).Keep();
    }

    private static IEnumerable<string> NotesOn(BaselineFile file)
    {
        if (file.Text.Faults is [var fault, ..])
            yield return $"{file.Name} was damaged at line {fault.Line}, and has been written anew.";

        foreach (var project in file.Projects.Where(project => !FindsAlone(project, file)))
            yield return $"{Path.GetFileName(project)} reads {file.Name} only in a build of the solution.";
    }

    private static bool FindsAlone(string project, BaselineFile file) =>
        FilePaths.Comparer.Equals(BaselinePlaces.NearestTo(project), file.FullPath);
}
