using AssertLint.Analyzers.Baselines;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Baselines;

/// <summary>Which baseline belongs to each project. The package's targets look in the same places.</summary>
internal static class BaselinePlaces
{
    /// <summary>The baselines that a build of the target reads.</summary>
    public static List<BaselineFile> ReadBy(Target target) => Grouped(target, project => InUseBy(project, target));

    /// <summary>The baselines that the target's findings are written to.</summary>
    /// <param name="target">What is checked.</param>
    /// <param name="lastResort">The folder for projects that have neither a baseline nor a solution.</param>
    /// <param name="cancellation">Stops the reading of solutions.</param>
    public static async Task<List<BaselineFile>> WrittenForAsync(
        Target target,
        string lastResort,
        CancellationToken cancellation
    )
    {
        if (IsWholeSolution(target))
            return Grouped(target, _ => In(target.Folder));

        var places = new Dictionary<string, string>();
        foreach (var project in target.Projects)
        {
            places[project] = InUseBy(project, target)
                ?? In(await SolutionFolderOfAsync(project, cancellation) ?? lastResort);
        }

        return Grouped(target, project => places[project]);
    }

    public static bool IsWholeSolution(Target target) => target.Solution is { } file && Target.IsSolution(file);

    /// <summary>The baseline that a build of the project alone reads.</summary>
    public static string? NearestTo(string project) => FoldersAbove(project).Select(In).FirstOrDefault(File.Exists);

    private static string? InUseBy(string project, Target target) =>
        IsWholeSolution(target) && File.Exists(In(target.Folder)) ? In(target.Folder) : NearestTo(project);

    private static async Task<string?> SolutionFolderOfAsync(string project, CancellationToken cancellation)
    {
        var readable = new EnumerationOptions { IgnoreInaccessible = true };
        var above = FoldersAbove(project).SelectMany(folder => Directory.EnumerateFiles(folder, "*.sln*", readable));
        foreach (var solution in above.Where(Target.IsSolution))
        {
            var listed = await SolutionFile.ProjectsAsync(solution, cancellation);
            if (listed.Contains(project, FilePaths.Comparer))
                return Path.GetDirectoryName(solution);
        }

        return null;
    }

    private static List<BaselineFile> Grouped(Target target, Func<string, string?> placeOf) =>
        [
            .. target
                .Projects.Where(Target.IsCSharp)
                .GroupBy(placeOf, FilePaths.Comparer)
                .Where(projects => projects.Key is not null)
                .Select(projects => BaselineFile.Open(projects.Key!, projects)),
        ];

    // What lies above the repository is not the team's. A solution may list a project whose folder is gone.
    private static IEnumerable<string> FoldersAbove(string project)
    {
        var top = FilePaths.RepositoryOf(project);
        return FilePaths
            .Upwards(Path.GetDirectoryName(project)!)
            .Where(folder => Directory.Exists(folder) && (top is null || !FilePaths.IsOutside(top, folder)));
    }

    private static string In(string folder) => Path.Combine(folder, Baseline.FileName);
}
