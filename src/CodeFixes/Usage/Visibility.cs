using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Usage;

/// <summary>Signs that code which is not loaded may use a project's types.</summary>
internal static class Visibility
{
    /// <summary>Set by <c>AssertLint.Published.targets</c>.</summary>
    private const string PublishedProperty = "build_property.AssertLintIsPublished";

    /// <summary>Whether the project has package metadata or tracks its public API.</summary>
    public static bool IsPublished(Project project)
    {
        if (project.AdditionalDocuments.Any(ListsPublicApi))
            return true;

        // A project that exists in memory alone cannot be packed.
        if (Path.GetDirectoryName(project.FilePath) is not { } folder || !Directory.Exists(folder))
            return false;

        if (Folders.Files(folder, "PublicAPI.*.txt").Any() || Folders.Files(folder, "*.nuspec").Any())
            return true;

        // Where MSBuild has said nothing, nobody can tell.
        var properties = project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GlobalOptions;
        return !properties.TryGetValue(PublishedProperty, out var published)
            || !published.Equals(bool.FalseString, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A loaded project that refers to the assembly of one of these, and so sees none of its source.</summary>
    public static Project? CompiledDependent(List<Project> projects)
    {
        var assemblies = new HashSet<string?>(projects.Select(project => project.AssemblyName));
        return projects[0]
            .Solution.Projects.Except(projects)
            .FirstOrDefault(other => other.MetadataReferences.Any(IsOfThese));

        bool IsOfThese(MetadataReference reference) =>
            assemblies.Contains(Path.GetFileNameWithoutExtension(reference.Display));
    }

    /// <summary>The file name of a project that is not loaded, though it may refer to one of these.</summary>
    public static async Task<string?> UnloadedDependentAsync(Sources sources, IEnumerable<Project> projects)
    {
        var solution = sources.Solution;
        var cancellation = sources.CancellationToken;
        var files = projects.Select(project => project.FilePath).OfType<string>().ToList();
        if (files.Count == 0)
            return null;

        var reader = solution.Services.GetService<IProjectFileReader>();
        var neighbours = await NeighboursAsync(solution, files[0], reader, cancellation).ConfigureAwait(false);
        var known = solution.Projects.Select(project => project.FilePath).OfType<string>().Concat(sources.Unbuildable);
        foreach (var other in neighbours.Except(known, StringComparer.OrdinalIgnoreCase).Where(File.Exists))
        {
            var references = reader is null
                ? null
                : await reader.ReferencesOfAsync(other, cancellation).ConfigureAwait(false);

            // A project that nobody can read may refer to anything.
            if (references is null || references.Intersect(files, StringComparer.OrdinalIgnoreCase).Any())
                return Path.GetFileName(other);
        }

        return null;
    }

    private static bool ListsPublicApi(TextDocument document) =>
        document.Name.StartsWith("PublicAPI.", StringComparison.OrdinalIgnoreCase);

    /// <summary>The project files of this one's repository and solution, loaded or not.</summary>
    private static async Task<List<string>> NeighboursAsync(
        Solution solution,
        string project,
        IProjectFileReader? reader,
        CancellationToken cancellation
    )
    {
        var solutions = SolutionFiles(solution, project).ToList();
        var root = Folders.TopOf(Path.GetDirectoryName(project)!, solutions.FirstOrDefault());
        var neighbours = Folders.ProjectsBelow(root).ToList();

        // A solution may list projects that lie elsewhere.
        foreach (var file in reader is null ? [] : solutions)
            neighbours.AddRange(await reader!.ProjectsOfAsync(file, cancellation).ConfigureAwait(false) ?? []);

        return neighbours.FindAll(Folders.CanCallCSharp);
    }

    private static IEnumerable<string> SolutionFiles(Solution solution, string project)
    {
        if (solution.FilePath is { } opened && !opened.EndsWith(".slnf", StringComparison.OrdinalIgnoreCase))
            return [opened];

        // When a host opens one project or a filter, the nearest solution files tell what else there is.
        return Folders.NearestSolutions(Path.GetDirectoryName(project)!);
    }
}
