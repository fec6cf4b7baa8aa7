using System.Text;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Baselines;

/// <summary>
/// Gives a solution the sources of the merge base, in memory. The projects and their settings stay as they are now,
/// so nothing is checked out or restored.
/// </summary>
internal sealed class MergeBaseSources(LoadedSolution loaded, MergeBase mergeBase)
{
    private readonly ILookup<string, Document> documents = loaded
        .Solution.Projects.SelectMany(project => project.Documents)
        .ToLookup(document => FilePaths.Real(document.FilePath!), FilePaths.Comparer);

    private readonly ILookup<string, Project> projects = loaded
        .Solution.Projects.Where(project => project.Language == LanguageNames.CSharp)
        .ToLookup(project => FilePaths.Real(Path.GetDirectoryName(project.FilePath)!), FilePaths.Comparer);

    public async Task<Solution> SolutionAsync()
    {
        var solution = loaded.Solution;
        foreach (var change in await mergeBase.ChangesAsync())
            solution = await UndoAsync(change, solution);

        return solution;
    }

    private async Task<Solution> UndoAsync(FileChange change, Solution solution)
    {
        var file = Path.GetFullPath(change.Now ?? change.Then!, mergeBase.Root);
        var views = documents[file].ToList();
        if (change.Then is null)
            return IsOfTheBuild(change.Now!) ? solution : solution.RemoveDocuments([.. views.Select(view => view.Id)]);

        if (views is [var first, ..])
        {
            var text = await TextAsync(change.Then, CodePageOf(first));
            return solution.WithDocumentText(views.Select(view => view.Id), text);
        }

        var isDeletedSource = change.Now is null && file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);
        return isDeletedSource ? await WithDeletedAsync(change.Then, file, solution) : solution;
    }

    // No project lists it any more, so it goes to the one in the nearest folder above, as the SDK would have it.
    private async Task<Solution> WithDeletedAsync(string path, string file, Solution solution)
    {
        if (FilePaths.Upwards(file).FirstOrDefault(projects.Contains) is not { } folder)
            return solution;

        var text = await TextAsync(path, codePage: null);
        foreach (var project in projects[folder])
            solution = solution.AddDocument(DocumentId.CreateNewId(project.Id), path, text, filePath: file);

        return solution;
    }

    // Where no .gitignore names that folder, the global usings in it are untracked files.
    private static bool IsOfTheBuild(string path) => path.Split('/').Contains("obj");

    // A file that has a byte order mark now says nothing of how it was stored then.
    private Encoding? CodePageOf(Document document)
    {
        var encoding = loaded.Files.GetValueOrDefault(document.FilePath!)?.Encoding;
        return encoding is { Preamble.IsEmpty: true } ? Encoding.GetEncoding(encoding.CodePage) : null;
    }

    private async Task<SourceText> TextAsync(string path, Encoding? codePage)
    {
        var bytes = await mergeBase.ReadAsync(path);
        return SourceText.From(bytes, bytes.Length, codePage);
    }
}
