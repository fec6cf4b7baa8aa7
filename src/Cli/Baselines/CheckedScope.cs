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
    private readonly ILookup<string, Document> checkedFiles;
    private readonly HashSet<string> sharedFiles;
    private readonly Lazy<UncheckedProjects> uncheckedProjects;
    private readonly List<string> checkedFolders;

    public CheckedScope(SolutionAnalysis analysis, BaselineFile file)
    {
        selection = analysis.Selection;
        folder = file.Folder;

        var sound = analysis.Asked.Where(project => file.Serves(project) && IsSound(project, analysis)).ToList();

        // A file that several projects or target frameworks share may have a finding in just one of them.
        var others = analysis.Solution.Projects.Except(sound);
        checkedFiles = sound.SelectMany(project => project.Documents).ToLookup(PathOf, FindingIdentity.FileComparer);
        sharedFiles = others
            .SelectMany(project => project.Documents)
            .Select(PathOf)
            .ToHashSet(FindingIdentity.FileComparer);
        var loaded = analysis.Solution.Projects.Select(project => project.FilePath!);
        uncheckedProjects = new(() =>
            new UncheckedProjects(
                file,
                loaded.Where(project => !LoadedSolution.IsNamedIn(analysis.Loaded.Problems, project))
            )
        );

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

        if (!checkedFiles.Contains(entry.Identity.File))
            return WasDeleted(file);
        if (sharedFiles.Contains(entry.Identity.File) || uncheckedProjects.Value.MayCompile(file))
            return false;

        // The analysis has parsed them all, so nothing waits here.
        var views = checkedFiles[entry.Identity.File]
            .Select(view => view.GetSyntaxTreeAsync().GetAwaiter().GetResult()!);
        return !InactiveCode.MayHold(entry.Identity.Member, [.. views]);
    }

    private static bool IsSound(Project project, SolutionAnalysis analysis) =>
        analysis.Compiles(project)
        && analysis.Projects[project.Id].Crashes.Count == 0
        && !LoadedSolution.IsNamedIn(analysis.Loaded.Problems, project.FilePath!);

    // A file that exists and is in no checked project may be in another solution, or compiled on another system.
    private bool WasDeleted(string file) =>
        !File.Exists(file) && checkedFolders.Exists(checkedFolder => !FilePaths.IsOutside(checkedFolder, file));

    private string PathOf(Document document) => EntryPath.From(folder, SymbolicLinks.PathInBuild(document));
}
