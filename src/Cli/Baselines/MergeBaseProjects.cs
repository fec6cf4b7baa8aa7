using System.Text;
using System.Text.RegularExpressions;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Baselines;

/// <summary>
/// Finds the files that the merge base has and did not compile. MSBuild evaluates its project files in a temporary
/// folder, where an empty file stands for each source.
/// </summary>
internal sealed partial class MergeBaseProjects(
    MergeBase mergeBase,
    List<FileChange> changes,
    CancellationToken cancellation
)
{
    private static readonly string[] BuildFileEnds = ["proj", ".props", ".targets", ".projitems", "global.json"];

    private readonly Dictionary<string, string?> oldPaths = changes
        .Where(change => change.Now is not null)
        .ToDictionary(change => change.Now!, change => change.Then, FilePaths.Comparer);

    private readonly Dictionary<string, HashSet<string>?> compiledBy = [];

    /// <summary>What could not be found out, as sentences.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The documents of some projects that have come into the build since, though their files are old.</summary>
    public async Task<List<DocumentId>> NewlyCompiledAsync(IEnumerable<Project> projects)
    {
        var mayCompileOthers = await ChangesBuildFilesAsync();
        var doubtful = projects
            .SelectMany(project => project.Documents)
            .Where(document =>
                OldPathOf(document.FilePath!) is { } old && (mayCompileOthers || old != PathOf(document.FilePath!))
            )
            .ToList();
        if (doubtful.Count == 0)
            return [];

        using var scratch = new ScratchFolder();
        var folder = FilePaths.Real(scratch.Root);
        var files = await mergeBase.FilesAsync();
        await WriteOutlineAsync(files, folder);

        var oldProjects = files
            .Where(Target.IsCSharp)
            .ToLookup(file => Path.GetDirectoryName(file)!, FilePaths.Comparer);
        var newcomers = new List<DocumentId>();
        foreach (var document in doubtful)
        {
            // git knows nothing of a file that is generated or ignored.
            var old = OldPathOf(document.FilePath!)!;
            var oldProject = OldPathOf(document.Project.FilePath!);
            if (!files.Contains(old) || (oldProject is not null && !files.Contains(oldProject)))
                continue;

            // A file may have come from another project, in which its findings were known.
            var neighbours = oldProjects[FilePaths.Upwards(old).FirstOrDefault(oldProjects.Contains) ?? ""];
            if (!await AnyCompiledAsync(neighbours.Prepend(oldProject).OfType<string>(), old, folder))
                newcomers.Add(document.Id);
        }

        return newcomers;
    }

    private static bool IsBuildFile(string? file) =>
        BuildFileEnds.Any(end => file?.EndsWith(end, StringComparison.OrdinalIgnoreCase) == true);

    private string PathOf(string file) => FilePaths.From(mergeBase.Root, FilePaths.Real(file));

    /// <summary>Null if the file has been added.</summary>
    private string? OldPathOf(string file) => oldPaths.GetValueOrDefault(PathOf(file), PathOf(file));

    // Most changes to a project file are to its references, which need no run of MSBuild.
    private async Task<bool> ChangesBuildFilesAsync()
    {
        foreach (var change in changes.Where(change => IsBuildFile(change.Then) || IsBuildFile(change.Now)))
        {
            if (change.Then is null || change.Then != change.Now)
                return true;

            var old = Encoding.UTF8.GetString(await mergeBase.ReadAsync(change.Then));
            var now = Encoding.UTF8.GetString(
                await File.ReadAllBytesAsync(Path.Combine(mergeBase.Root, change.Now), cancellation)
            );
            if (ReferenceOrSpace().Replace(old, "") != ReferenceOrSpace().Replace(now, ""))
                return true;
        }

        return false;
    }

    private async Task WriteOutlineAsync(HashSet<string> files, string folder)
    {
        foreach (var file in files.Where(file => IsBuildFile(file) || SourceFileTarget.IsSource(file)))
        {
            var copy = Path.Combine(folder, file);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            await File.WriteAllBytesAsync(copy, IsBuildFile(file) ? await mergeBase.ReadAsync(file) : [], cancellation);
        }
    }

    private async Task<bool> AnyCompiledAsync(IEnumerable<string> projects, string file, string folder)
    {
        foreach (var project in projects)
        {
            if (!compiledBy.TryGetValue(project, out var compiled))
                compiledBy[project] = compiled = await EvaluateAsync(project, folder);
            if (compiled?.Contains(file) != false)
                return true;
        }

        return false;
    }

    private async Task<HashSet<string>?> EvaluateAsync(string project, string folder)
    {
        if (await ProjectItems.FilesAsync(Path.Combine(folder, project), "Compile", cancellation) is { } compiled)
            return compiled.Select(file => FilePaths.From(folder, file)).ToHashSet(FilePaths.Comparer);

        Notes.Add($"The merge base's {project} cannot be read, so a file that it left out may count as old.");
        return null;
    }

    [GeneratedRegex(@"<(PackageReference|PackageVersion|ProjectReference)\b[^>]*>|\s")]
    private static partial Regex ReferenceOrSpace();
}
