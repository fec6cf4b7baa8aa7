using AssertLint.CodeFixes.Usage;

namespace AssertLint.Cli.Shell;

/// <summary>How paths are compared and shown.</summary>
internal static class FilePaths
{
    /// <summary>Compares as the system's usual file system does.</summary>
    public static StringComparison Comparison { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparison.OrdinalIgnoreCase
            : StringComparison.Ordinal;

    /// <inheritdoc cref="Comparison"/>
    public static StringComparer Comparer { get; } = StringComparer.FromComparison(Comparison);

    /// <summary>The folder, and each one above it.</summary>
    public static IEnumerable<string> Upwards(string folder) => Folders.Upward(folder);

    /// <summary>A full path with every symbolic link in it followed.</summary>
    public static string Real(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        var file = new FileInfo(Path.Combine(Real(parent), Path.GetFileName(path)));
        return file.LinkTarget is null
            ? file.FullName
            : Real(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>The file from the current folder, with forward slashes, unless it lies outside that.</summary>
    public static string Shown(string file) =>
        IsOutside(Environment.CurrentDirectory, file) ? file : From(Environment.CurrentDirectory, file);

    /// <summary>The top of the git working tree that a folder lies in, if there is one.</summary>
    public static string? RepositoryOf(string folder) => Folders.RepositoryOf(folder);

    /// <summary>The file from the top of its repository, as a code host needs it, or else as it is shown.</summary>
    public static string InRepository(string file)
    {
        // The current folder's goes first, as the file's own may be a submodule. A checkout without git has neither.
        string?[] tops =
        [
            RepositoryOf(Environment.CurrentDirectory),
            RepositoryOf(file),
            Environment.GetEnvironmentVariable("GITHUB_WORKSPACE"),
        ];
        var top = tops.FirstOrDefault(folder => !string.IsNullOrEmpty(folder) && !IsOutside(folder, file));
        return top is null ? Shown(file) : From(top, file);
    }

    /// <summary>The way from a folder to a file, with forward slashes.</summary>
    public static string From(string folder, string file) => Path.GetRelativePath(folder, file).Replace('\\', '/');

    /// <summary>No relative path leads to another drive.</summary>
    public static bool IsOutside(string folder, string file)
    {
        var way = From(folder, file);
        return way.Split('/')[0] == ".." || Path.IsPathRooted(way);
    }
}
