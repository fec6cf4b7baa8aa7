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
