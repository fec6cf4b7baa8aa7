using AssertLint.Analyzers.Baselines;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Baselines;

/// <summary>The part of a baseline that an analysis speaks for. Only there is a missing finding a mended one.</summary>
internal sealed class CheckedScope
{
    private readonly Selection selection;
    private readonly string folder;
    private readonly HashSet<string> checkedFiles;
    private readonly List<string> checkedFolders;

    public CheckedScope(SolutionAnalysis analysis, BaselineFile file)
    {
        selection = analysis.Selection;
        folder = file.Folder;

        var sound = analysis.Asked.Where(project => file.Serves(project) && IsSound(project, analysis)).ToList();

        // A file that several projects or target frameworks share may have a finding in just one of them.
        var others = analysis.Solution.Projects.Except(sound);
        checkedFiles = FilesOf(sound).ToHashSet(FindingIdentity.FileComparer);
        checkedFiles.ExceptWith(FilesOf(others));

        // A whole solution also speaks for the projects that have been deleted from it.
        var target = analysis.Loaded.Target;
        checkedFolders = [.. sound.Select(project => Path.GetDirectoryName(project.FilePath)!)];
        if (BaselinePlaces.IsWholeSolution(target) && analysis.Problems.Count == 0)
            checkedFolders.Add(target.Folder);
    }

    public bool Contains(BaselineEntry entry)
    {
        var file = Path.GetFullPath(entry.Identity.File, folder);
        if (!selection.Ids.Contains(entry.Identity.Rule) || !selection.Files.Takes(file))
            return false;

        return checkedFiles.Contains(entry.Identity.File) || WasDeleted(file);
    }

    private static bool IsSound(Project project, SolutionAnalysis analysis) =>
        analysis.Compiles(project)
        && analysis.Projects[project.Id].Crashes.Count == 0
        && !LoadedSolution.IsNamedIn(analysis.Loaded.Problems, project.FilePath!);

    // A file that exists and is in no checked project may be in another solution, or compiled on another system.
    private bool WasDeleted(string file) =>
        !File.Exists(file) && checkedFolders.Exists(checkedFolder => !FilePaths.IsOutside(checkedFolder, file));

    private IEnumerable<string> FilesOf(IEnumerable<Project> projects) =>
        projects
            .SelectMany(project => project.Documents)
            .Select(document => EntryPath.From(folder, document.FilePath!));
}
