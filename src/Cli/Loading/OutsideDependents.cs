using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.Cli.Loading;

/// <summary>Finds the repository's projects that use a target's, and are no part of it.</summary>
internal static class OutsideDependents
{
    /// <summary>The target, with those of them that can be loaded. Any other goes on holding what it may use.</summary>
    public static async Task<Target> AddToAsync(Target target, bool restores, CancellationToken cancellation)
    {
        var dependents = new List<string>();
        foreach (var project in await FindAsync(target, cancellation))
        {
            if (!restores || (await PackageRestore.OfAsync(project, [], cancellation)).Succeeded)
                dependents.Add(project);
        }

        return target with
        {
            Dependents = dependents,
            Below = [.. target.Below.Except(dependents, FilePaths.Comparer)],
        };
    }

    private static async Task<List<string>> FindAsync(Target target, CancellationToken cancellation)
    {
        var reader = new ProjectFileReader();
        var references = new Dictionary<string, IReadOnlyList<string>>();
        var others = Folders.ProjectsBelow(RootOf(target)).Except(target.Projects, FilePaths.Comparer);
        foreach (var project in others.Where(Target.IsCSharp))
            references[project] = await reader.ReferencesOfAsync(project, cancellation) ?? [];

        var used = new HashSet<string>(target.Projects, FilePaths.Comparer);
        var dependents = new List<string>();
        while (references.Keys.FirstOrDefault(IsFurtherDependent) is { } dependent)
        {
            used.Add(dependent);
            dependents.Add(dependent);
        }

        return dependents;

        bool IsFurtherDependent(string project) => !used.Contains(project) && used.Overlaps(references[project]);
    }

    // With no repository around it, the nearest solution's folder stands for one.
    private static string RootOf(Target target) =>
        FilePaths.RepositoryOf(target.Folder)
        ?? FilePaths.Upwards(target.Folder).FirstOrDefault(folder => Folders.SolutionsIn(folder).Any())
        ?? target.Folder;
}
