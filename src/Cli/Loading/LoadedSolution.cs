using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>The projects of a target as far as they could be loaded, and what went wrong on the way.</summary>
/// <param name="Solution">All that was loaded, referenced projects too.</param>
/// <param name="Target">What was asked for.</param>
/// <param name="Files">The source files as they were on disk.</param>
/// <param name="Skipped">The projects that are not C#, or lie below the one that was taken.</param>
/// <param name="Problems">What keeps the result from being complete.</param>
internal sealed record LoadedSolution(
    Solution Solution,
    Target Target,
    Dictionary<string, DiskFile> Files,
    List<string> Skipped,
    List<string> Problems
)
{
    public bool IsAskedFor(Project project) =>
        project.Language == LanguageNames.CSharp && Target.Projects.Contains(project.FilePath!, FilePaths.Comparer);

    /// <summary>A source file as it was on disk, or the place of one that a fix adds.</summary>
    public DiskFile FileAt(string path) => Files.GetValueOrDefault(path) ?? DiskFile.Absent(path);

    /// <summary>Whether a problem names the project, so that what follows from it need not be told too.</summary>
    public static bool IsNamedIn(List<string> problems, string project) =>
        problems.Exists(problem => problem.Contains(Path.GetFileName(project), StringComparison.Ordinal));

    public static async Task<LoadedSolution> LoadAsync(Target target, bool restores, CancellationToken cancellation)
    {
        var skipped = target
            .Projects.Where(project => !Target.IsCSharp(project))
            .Select(project => $"{Path.GetFileName(project)} was skipped: it is not a C# project.")
            .ToList();
        var listed = target.Projects.FindAll(Target.IsCSharp);
        if (listed.Count == 0)
            throw new ToolException(string.Join(" ", skipped.Prepend("There is no C# project to check.")));

        if (target.Below.Count > 0)
        {
            var names = Terminal.Some(target.Below.Select(FilePaths.Shown));
            skipped.Add($"Not checked: {names}. Name such a project, or a solution that has it.");
        }

        var projects = listed.FindAll(File.Exists);
        var problems = listed
            .Where(project => !File.Exists(project))
            .Select(project => $"{Path.GetFileName(project)} was skipped: the file does not exist.")
            .ToList();
        var stamp = new RestoreStamp(target, projects, await SdkVersionAsync(target.Folder, cancellation));
        if (restores && !stamp.IsCurrent)
        {
            var failures = await Terminal.WhileAsync("Restoring packages", () =>
                PackageRestore.RunAsync(target, projects, [], cancellation)
            );
            problems.AddRange(failures);
            if (failures.Count == 0)
                stamp.Save();
        }

        var opened = await OpenAsync();
        if (Generators.Unbuilt(opened.Solution) is [_, ..] generators)
        {
            var failures = await Terminal.WhileAsync("Building generators", () =>
                Generators.BuildAsync(generators, cancellation)
            );
            problems.AddRange(failures);
            opened = await OpenAsync();
        }

        foreach (var project in projects.Where(project => !IsNamedIn(problems, project)))
        {
            if (opened.FailureOf(project) is { } cause)
                problems.Add($"{Path.GetFileName(project)} did not load: {cause}");
        }

        var files = await ReadFilesAsync(opened.Solution, cancellation);
        return new LoadedSolution(opened.Solution, target, files, skipped, problems);

        Task<OpenedProjects> OpenAsync() =>
            Terminal.WhileAsync("Loading projects", () =>
                OpenedProjects.OpenAsync(target.Solution, [.. projects, .. target.Dependents], cancellation)
            );
    }

    private static async Task<string> SdkVersionAsync(string folder, CancellationToken cancellation)
    {
        var sdk = await Dotnet.RunAsync(folder, ["--version"], cancellation);
        if (sdk.Succeeded)
            return sdk.Output;

        var details = sdk.Errors.Split('\n', StringSplitOptions.TrimEntries).Where(SaysWhichSdkIsWanted);
        throw new ToolException(string.Join(" ", details.Prepend("No suitable .NET SDK is installed.")));
    }

    private static bool SaysWhichSdkIsWanted(string line) =>
        line.StartsWith("Requested", StringComparison.Ordinal)
        || line.StartsWith("global.json", StringComparison.Ordinal);

    private static async Task<Dictionary<string, DiskFile>> ReadFilesAsync(
        Solution solution,
        CancellationToken cancellation
    )
    {
        var documents = solution
            .Projects.SelectMany(project => project.Documents)
            .Where(document => File.Exists(document.FilePath))
            .DistinctBy(document => document.FilePath);
        var files = new Dictionary<string, DiskFile>();
        foreach (var document in documents)
            files[document.FilePath!] = new DiskFile(document.FilePath!, await document.GetTextAsync(cancellation));

        return files;
    }
}
