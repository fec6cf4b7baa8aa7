using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>
/// Finds what to load for a source file. A solution is best, as a fix then sees all that uses the file.
/// </summary>
internal static class SourceFileTarget
{
    public static bool IsSource(string file) => file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>The nearest solution above the file that has the nearest project, or else that project alone.</summary>
    public static async Task<Target> FindAsync(string file, CancellationToken cancellation)
    {
        var folders = FilePaths.Upwards(Path.GetDirectoryName(file)!).ToList();
        var projects = folders.Select(folder => FilesIn(folder, Target.IsCSharp)).FirstOrDefault(own => own.Count > 0);
        if (projects is null)
            throw new ToolException($"No C# project lies above '{FilePaths.Shown(file)}'. Name its project before it.");

        foreach (var folder in folders)
        {
            var holders = new List<Target>();
            foreach (var solution in FilesIn(folder, Target.IsSolution))
            {
                var listed = await SolutionFile.ProjectsAsync(solution, cancellation);
                if (listed.Intersect(projects, FilePaths.Comparer).Any())
                    holders.Add(new Target(solution, listed));
            }

            // Of several solutions side by side, the largest shows a fix the most.
            if (holders.MaxBy(holder => holder.Projects.Count) is { } largest)
                return largest;
        }

        return new Target(null, projects);
    }

    // The default options pass over a folder that may not be read.
    private static List<string> FilesIn(string folder, Func<string, bool> isWanted) =>
        [
            .. Directory
                .EnumerateFiles(folder, "*", new EnumerationOptions())
                .Where(isWanted)
                .Order(StringComparer.Ordinal),
        ];
}
