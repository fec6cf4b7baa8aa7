using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>What a path on the command line stands for.</summary>
/// <param name="Solution">The solution or filter, if there is one.</param>
/// <param name="Projects">Its project files, of any language.</param>
internal sealed record Target(string? Solution, List<string> Projects)
{
    private static readonly EnumerationOptions Visible = new()
    {
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    /// <summary>The other C# projects in and below a folder whose own solution or projects were taken.</summary>
    public List<string> Below { get; init; } = [];

    /// <summary>Projects outside it that use its projects. They are loaded and tested too, but not checked.</summary>
    public List<string> Dependents { get; init; } = [];

    /// <summary>
    /// Projects outside it that refer to its projects, but cannot be built, as the frameworks do not fit.
    /// </summary>
    public List<string> Unbuildable { get; init; } = [];

    public string Folder => Path.GetDirectoryName(Solution ?? Projects[0])!;

    /// <summary>The folder that the user named, or else <see cref="Folder"/>.</summary>
    public string FolderOf(string path) => Directory.Exists(path) ? Path.GetFullPath(path) : Folder;

    public static bool IsCSharp(string project) => EndsWith(project, ".csproj");

    public static async Task<Target> FindAsync(string path, CancellationToken cancellation)
    {
        var full = Path.GetFullPath(path.Length == 0 ? "." : path);
        if (File.Exists(full) && SourceFileTarget.IsSource(full))
            return await SourceFileTarget.FindAsync(full, cancellation);
        if (File.Exists(full))
            return await OfFileAsync(full, cancellation);
        if (!Directory.Exists(full))
            throw new ToolException($"'{path}' does not exist.");

        // The folder itself goes before what lies below it.
        var all = FoldersFrom(full).SelectMany(FilesIn).Order(StringComparer.Ordinal).ToList();
        var own = await AmongAsync(FilesIn(full));
        var target = own
            ?? await AmongAsync(all)
            ?? throw new ToolException($"'{path}' holds no solution and no C# project.");
        var others = all.Where(IsCSharp).Except(target.Projects, FilePaths.Comparer).ToList();
        if (own is not null || others.Count == 0)
            return target with { Below = others };

        // A solution further down may be a sample, and nothing says that it stands for the folder.
        var names = Terminal.Some(others.Select(project => FilePaths.From(full, project)));
        throw new ToolException(
            $"'{path}' holds {FilePaths.From(full, target.Solution!)}, and projects that it does not list: {names}. "
                + "Name the solution or project that you mean."
        );

        // A solution goes before projects.
        async Task<Target?> AmongAsync(IEnumerable<string> found)
        {
            var files = found.Order(StringComparer.Ordinal).ToList();
            var solutions = files.FindAll(IsSolution);
            if (solutions.Count > 1)
            {
                var names = string.Join(", ", solutions.Select(file => Path.GetRelativePath(full, file)));
                throw new ToolException($"'{path}' holds several solutions. Name one of {names}.");
            }

            if (solutions is [var solution])
                return await OfFileAsync(solution, cancellation);

            return files.Exists(IsCSharp) ? new Target(null, files.FindAll(IsProjectOfCode)) : null;
        }
    }

    private static async Task<Target> OfFileAsync(string file, CancellationToken cancellation) =>
        EndsWith(file, "proj")
            ? new Target(null, [file])
            : new Target(file, await SolutionFile.ProjectsAsync(file, cancellation));

    /// <summary>The folder, and then those below it that may hold sources.</summary>
    public static IEnumerable<string> FoldersFrom(string folder) =>
        Directory
            .EnumerateDirectories(folder, "*", Visible)
            .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj" or "node_modules"))
            .SelectMany(FoldersFrom)
            .Prepend(folder);

    public static IEnumerable<string> FilesIn(string folder) => Directory.EnumerateFiles(folder, "*", Visible);

    public static bool IsSolution(string file) => EndsWith(file, ".sln") || EndsWith(file, ".slnx");

    // A plain .proj is a build script.
    private static bool IsProjectOfCode(string file) => EndsWith(file, "proj") && !EndsWith(file, ".proj");

    private static bool EndsWith(string file, string end) => file.EndsWith(end, StringComparison.OrdinalIgnoreCase);
}
