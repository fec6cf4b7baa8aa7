using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.Cli.Loading;

/// <summary>Finds the repository's projects that use a target's, and are no part of it.</summary>
internal static class OutsideDependents
{
    /// <summary>NuGet's error for a reference to a project of another framework. No feed or machine cures it.</summary>
    private const string IncompatibleProject = "error NU1201";

    /// <summary>
    /// The target, with those of them that can be loaded. One that nobody can build uses nothing, and any other goes on
    /// holding what it may use.
    /// </summary>
    public static async Task<Target> AddToAsync(Target target, bool restores, CancellationToken cancellation)
    {
        var dependents = new List<string>();
        var unbuildable = new List<string>();
        foreach (var project in await FindAsync(target, cancellation))
        {
            var restore = restores ? await PackageRestore.OfAsync(project, [], cancellation) : null;
            if (restore is null or { Succeeded: true })
            {
                dependents.Add(project);
            }
            else if (restore.Says(IncompatibleProject))
            {
                unbuildable.Add(project);
                Terminal.Note(
                    $"{FilePaths.Shown(project)} is left out: it cannot be built, "
                        + "as a project that it refers to has another framework."
                );
            }
            else
            {
                Terminal.Note($"{FilePaths.Shown(project)} is not loaded, as its restore failed: {restore.ShortCause}");
            }
        }

        return target with
        {
            Dependents = dependents,
            Unbuildable = unbuildable,
            Below = [.. target.Below.Except(dependents, FilePaths.Comparer)],
        };
    }

    private static async Task<List<string>> FindAsync(Target target, CancellationToken cancellation)
    {
        var reader = new ProjectFileReader();
        var references = new Dictionary<string, IReadOnlyList<string>>();
        var others = Folders.ProjectsBelow(Folders.TopOf(target.Folder)).Except(target.Projects, FilePaths.Comparer);
        foreach (var project in others.Where(Target.IsCSharp))
        {
            if (await reader.ReferencesOfAsync(project, cancellation) is { } referenced)
                references[project] = referenced;
            else
                Terminal.Note($"{FilePaths.Shown(project)} is not loaded, as MSBuild cannot evaluate it.");
        }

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
}
