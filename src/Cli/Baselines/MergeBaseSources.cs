using System.Text;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Baselines;

/// <summary>
/// Gives a solution the sources of the merge base in memory, with the files that generators read. The projects and their
/// settings stay as they are now, so nothing is checked out or restored.
/// </summary>
internal sealed class MergeBaseSources(LoadedSolution loaded, MergeBase mergeBase)
{
    private readonly ILookup<string, TextDocument> documents = loaded
        .Solution.Projects.SelectMany(project => project.Documents.Concat(project.AdditionalDocuments))
        .ToLookup(document => FilePaths.Real(document.FilePath!), FilePaths.Comparer);

    private readonly ILookup<string, Project> projects = loaded
        .Solution.Projects.Where(project => project.Language == LanguageNames.CSharp)
        .ToLookup(project => FilePaths.Real(Path.GetDirectoryName(project.FilePath)!), FilePaths.Comparer);

    public async Task<Solution> SolutionAsync(List<FileChange> changes)
    {
        var solution = loaded.Solution;
        foreach (var change in changes)
            solution = await UndoAsync(change, solution);

        return solution;
    }

    private async Task<Solution> UndoAsync(FileChange change, Solution solution)
    {
        var file = Path.GetFullPath(change.Now ?? change.Then!, mergeBase.Root);
        var views = documents[file].ToList();

        // Under another extension it was not what it is now.
        if (change.Then is null || !FilePaths.Comparer.Equals(Path.GetExtension(change.Then), Path.GetExtension(file)))
            return views.Where(view => !IsOfTheBuild(view)).Aggregate(solution, Without);

        if (views is not [var first, ..])
            return change.Now is null ? await WithDeletedAsync(change.Then, file, solution) : solution;

        var text = await TextAsync(change.Then, CodePageOf(first));
        foreach (var view in views)
        {
            solution =
                view is Document
                    ? solution.WithDocumentText(view.Id, text)
                    : solution.WithAdditionalDocumentText(view.Id, text);
        }

        return solution;
    }

    private static Solution Without(Solution solution, TextDocument view) =>
        view is Document ? solution.RemoveDocument(view.Id) : solution.RemoveAdditionalDocument(view.Id);

    // No project lists it any more, so it goes to the one in the nearest folder above, as the SDK would have it.
    private async Task<Solution> WithDeletedAsync(string path, string file, Solution solution)
    {
        var isSource = SourceFileTarget.IsSource(file);
        var owners = projects[FilePaths.Upwards(file).FirstOrDefault(projects.Contains) ?? ""];
        foreach (var project in owners.Where(project => isSource || ReadsFilesLike(file, project)))
        {
            var id = DocumentId.CreateNewId(project.Id);
            var text = await TextAsync(path, codePage: null);
            solution = isSource
                ? solution.AddDocument(id, path, text, filePath: file)
                : solution.AddAdditionalDocument(id, path, text, filePath: file);
        }

        return solution;
    }

    private static bool ReadsFilesLike(string file, Project project) =>
        project.AdditionalDocuments.Any(other => Path.GetExtension(other.FilePath) == Path.GetExtension(file));

    // Where no .gitignore names the build's own folder, the global usings in it are untracked files.
    private static bool IsOfTheBuild(TextDocument view) =>
        Path.GetDirectoryName(view.Project.CompilationOutputInfo.AssemblyPath) is { } folder
        && !FilePaths.IsOutside(folder, view.FilePath!);

    // A file that has a byte order mark now says nothing of how it was stored then.
    private Encoding? CodePageOf(TextDocument document)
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
