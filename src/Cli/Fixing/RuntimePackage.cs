using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Fixing;

/// <summary>Gives the AssertLint package to the test projects whose fixes call it.</summary>
/// <param name="source">A further folder or feed to restore it from.</param>
internal sealed class RuntimePackage(string? source)
{
    public const string Id = "AssertLint";

    public string[] RestoreArguments { get; } =
        source is null ? [] : [Dotnet.Property("AssertLintSource", FeedOf(source))];

    /// <summary>Whether the feeds may be asked.</summary>
    public bool Restores { get; init; }

    /// <summary>Whether the package must be had. A diff can be shown without it.</summary>
    public bool IsRequired { get; init; }

    /// <param name="users">The files of the projects that call the runtime and lack it.</param>
    /// <param name="solution">The solution with its fixes.</param>
    /// <param name="baselines">What will keep old findings from failing a build.</param>
    /// <param name="cancellation">Stops the work.</param>
    public async Task<PackageAddition> AddToAsync(
        List<string> users,
        Solution solution,
        List<BaselineFile> baselines,
        CancellationToken cancellation
    )
    {
        if (users.Count == 0)
            return PackageAddition.None;

        var addition = new PackageAddition(users, Reached: [], Edits: [], Notes: []);
        var reached = new List<PackageSettings>();
        foreach (var frameworks in WithDependents(users, solution).GroupBy(project => project.FilePath!))
        {
            var settings = await PackageSettings.OfAsync(frameworks.Key, cancellation);
            var newErrors = await WarningsAsErrors.OursInAsync(frameworks, baselines, cancellation);
            reached.Add(settings);
            addition.Reached.Add(settings.Project);
            EditProject(settings, newErrors, addition);
        }

        var lists = reached
            .Where(settings => users.Contains(settings.Project))
            .Where(settings => !settings.CentralVersions.Contains(Id, StringComparer.OrdinalIgnoreCase))
            .Select(settings => settings.CentralList);
        foreach (var list in lists.OfType<string>().Distinct().Select(DiskFile.Read))
        {
            if (new ProjectXml(list.Text).WithItem("PackageVersion", Id, VersionAttribute) is { } text)
                addition.Edits.Add(FileEdit.Of(list, text));
        }

        await TryRestoreAsync(reached, addition, cancellation);
        return addition;
    }

    private static string VersionAttribute => $" Version=\"{Product.Version}\"";

    private static IEnumerable<Project> WithDependents(List<string> files, Solution solution)
    {
        var graph = solution.GetProjectDependencyGraph();
        var own = solution
            .Projects.Where(project => files.Contains(project.FilePath!))
            .Select(project => project.Id)
            .ToList();
        return own.Union(own.SelectMany(graph.GetProjectsThatTransitivelyDependOnThisProject))
            .Select(id => solution.GetProject(id)!)
            .OrderBy(project => project.FilePath, StringComparer.Ordinal);
    }

    private static void EditProject(PackageSettings settings, List<string> newErrors, PackageAddition addition)
    {
        var file = DiskFile.Read(settings.Project);
        var text = file.Text;
        if (addition.Users.Contains(settings.Project))
        {
            var version = settings.CentralList is null ? VersionAttribute : "";
            text = new ProjectXml(text).WithItem("PackageReference", Id, version) ?? text;
        }

        if (newErrors.Count > 0)
        {
            text = new ProjectXml(text).WithMoreIn("WarningsNotAsErrors", newErrors);
            addition.Notes.Add(
                $"The package brings the analyzers to {Path.GetFileName(file.Path)}, where warnings are errors. "
                    + $"Its WarningsNotAsErrors now lists {string.Join(", ", newErrors)}, until you mend those."
            );
        }

        if (text != file.Text)
            addition.Edits.Add(FileEdit.Of(file, text));
    }

    private async Task TryRestoreAsync(
        List<PackageSettings> reached,
        PackageAddition addition,
        CancellationToken cancellation
    )
    {
        const string StaleLocks = "The lock files are not updated, which takes a restore of the package.";
        var hasLocks = reached.Exists(settings => settings.LockFile is not null);
        if (!Restores && hasLocks)
            addition.Notes.Add(StaleLocks);
        if (!Restores || !(IsRequired || hasLocks))
            return;

        try
        {
            var locks = await new TrialRestore(addition.Users, reached).RunAsync(RestoreArguments, cancellation);
            addition.Edits.AddRange(locks);
        }
        catch (ToolException failure) when (!IsRequired)
        {
            addition.Notes.Add($"{StaleLocks} {failure.Message}");
        }
    }

    private static string FeedOf(string source)
    {
        var isAddress = source.Contains("://", StringComparison.Ordinal);
        if (isAddress)
            return source;

        return Directory.Exists(source)
            ? Path.GetFullPath(source)
            : throw new ToolException($"The source '{source}' does not exist.");
    }
}
