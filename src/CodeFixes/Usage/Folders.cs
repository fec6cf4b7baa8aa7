namespace AssertLint.CodeFixes.Usage;

/// <summary>Finds the files around a project by their names. A folder that cannot be listed counts as empty.</summary>
internal static class Folders
{
    /// <summary>The folder and those above it, the nearest first.</summary>
    public static IEnumerable<string> Upward(string folder)
    {
        for (var current = folder; current is not null; current = Path.GetDirectoryName(current))
            yield return current;
    }

    /// <summary>The top of the git working tree that a folder lies in. In a linked one, <c>.git</c> is a file.</summary>
    public static string? RepositoryOf(string folder) =>
        Upward(folder)
            .FirstOrDefault(top =>
                Directory.Exists(Path.Combine(top, ".git")) || File.Exists(Path.Combine(top, ".git"))
            );

    /// <summary>The folder's repository. With none, the folder of the given solution, or of the nearest, stands for it.</summary>
    public static string TopOf(string folder, string? solution = null) =>
        RepositoryOf(folder) ?? Path.GetDirectoryName(solution ?? NearestSolutions(folder).FirstOrDefault()) ?? folder;

    /// <summary>The solution files of the nearest folder that has any, going upward.</summary>
    public static IEnumerable<string> NearestSolutions(string folder) =>
        Upward(folder).Select(SolutionsIn).FirstOrDefault(found => found.Any()) ?? [];

    public static IEnumerable<string> Files(string folder, string pattern) =>
        Listed(() => Directory.GetFiles(folder, pattern)).OrderBy(file => file, StringComparer.Ordinal);

    public static IEnumerable<string> SolutionsIn(string folder) =>
        Files(folder, "*.sln*").Where(file => Path.GetExtension(file) is ".sln" or ".slnx");

    /// <summary>False of the project of a database, an installer or a web site's scripts.</summary>
    public static bool CanCallCSharp(string project) =>
        Path.GetExtension(project).ToLowerInvariant() is ".csproj" or ".fsproj" or ".vbproj";

    public static IEnumerable<string> ProjectsBelow(string folder)
    {
        var own = Files(folder, "*proj").Where(CanCallCSharp);
        var below = Listed(() => new DirectoryInfo(folder).GetDirectories())
            .Where(MayHoldProjects)
            .OrderBy(inner => inner.Name, StringComparer.Ordinal)
            .SelectMany(inner => ProjectsBelow(inner.FullName));
        return own.Concat(below);
    }

    private static bool MayHoldProjects(DirectoryInfo folder)
    {
        var isHiddenOrLink = (folder.Attributes & (FileAttributes.Hidden | FileAttributes.ReparsePoint)) != 0;
        return !isHiddenOrLink && folder.Name is not ("bin" or "obj" or "node_modules");
    }

    private static T[] Listed<T>(Func<T[]> list)
    {
        try
        {
            return list();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
