using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Fixing;

/// <summary>Gives the analyzers to projects, through the MSBuild files that they all import.</summary>
/// <param name="target">What was asked for.</param>
/// <param name="projects">Its C# projects.</param>
internal sealed class AnalyzerPackage(Target target, List<PackageSettings> projects)
{
    public const string Id = "AssertLint.Analyzers";

    // Unlike Directory.Build.props, it comes after the project, and so sees the references that the project has.
    private const string TargetsName = "Directory.Build.targets";

    private static string Version => $" Version=\"{Product.Version}\"";

    /// <summary>Whether the compiler is given the analyzers in this target framework of a project.</summary>
    public static bool IsIn(Project project) =>
        project.AnalyzerReferences.Any(reference => Path.GetFileNameWithoutExtension(reference.FullPath) == Id);

    /// <summary>Whether the last restore gave the project the package.</summary>
    public static bool IsRestoredFor(PackageSettings project) =>
        File.Exists(project.AssetsFile)
        && File.ReadAllText(project.AssetsFile).Contains($"\"{Id}/", StringComparison.Ordinal);

    /// <summary>The edits that give it to the projects that lack it, and all the projects that those reach.</summary>
    public PackageAddition AddTo(List<PackageSettings> lacking)
    {
        var homes = lacking.Select(HomeOf).Distinct(FilePaths.Comparer).ToList();
        var addition = new PackageAddition(Users: [], Reached: [], Edits: [], Notes: []);
        foreach (
            var served in projects
                .Where(project => !project.UsesPackagesConfig)
                .GroupBy(project => Outermost(HomeOf(project), homes))
        )
        {
            if (!homes.Contains(served.Key, FilePaths.Comparer) || EditOf(served.Key, [.. served]) is not { } edit)
                continue;

            addition.Edits.Add(edit);
            addition.Reached.AddRange(served.Select(project => project.Project));
            addition.Users.AddRange(served.Intersect(lacking).Select(project => project.Project));
        }

        return addition;
    }

    /// <summary>The shared file in which the project's reference belongs.</summary>
    private string HomeOf(PackageSettings project)
    {
        // NuGet refuses a global reference to a package that has a central version too.
        if (project.CentralList is { } list && !project.CentralVersions.Contains(Id, StringComparer.OrdinalIgnoreCase))
            return list;

        return project.SharedTargets ?? Path.Combine(CommonFolder(), TargetsName);
    }

    private string CommonFolder() =>
        FilePaths
            .Upwards(target.Folder)
            .First(folder => !projects.Exists(one => FilePaths.IsOutside(folder, one.Project)));

    /// <summary>A file that imports its namesake above needs no edit if that one gets it.</summary>
    private static string Outermost(string home, List<string> homes)
    {
        var name = Path.GetFileName(home);
        if (!File.Exists(home) || !new ProjectXml(File.ReadAllText(home)).Imports(name))
            return home;

        var namesakes = FilePaths
            .Upwards(Path.GetDirectoryName(home)!)
            .Skip(1)
            .Select(folder => Path.Combine(folder, name));
        var above = namesakes.FirstOrDefault(file => File.Exists(file) || homes.Contains(file, FilePaths.Comparer));
        var outermost = above is null ? home : Outermost(above, homes);
        return homes.Contains(outermost, FilePaths.Comparer) ? outermost : home;
    }

    /// <summary>Null if the file names the package already.</summary>
    private FileEdit? EditOf(string home, List<PackageSettings> served)
    {
        if (FilePaths.RepositoryOf(target.Folder) is { } top && FilePaths.IsOutside(top, home))
            throw new ToolException(
                $"The analyzers belong in {home}, which lies outside the repository. Nothing was changed."
            );

        var file = File.Exists(home) ? DiskFile.Read(home) : DiskFile.Absent(home);
        var xml = new ProjectXml(file.Exists ? file.Text : "<Project>\n</Project>\n");
        if (FilePaths.Comparer.Equals(home, served[0].CentralList))
            return xml.WithItem("GlobalPackageReference", Id, Version) is { } list ? FileEdit.Of(file, list) : null;

        if (xml.HasItem("PackageReference", Id))
            return null;

        var references = served.Select(project => project.CentralList is not null).Distinct().Select(Reference);
        return FileEdit.Of(file, xml.WithItems(references, condition: WhichProjects()));
    }

    private string WhichProjects()
    {
        const string IsCSharp = "'$(MSBuildProjectExtension)' == '.csproj'";
        return projects.Exists(project => project.UsesPackagesConfig)
            ? $"{IsCSharp} and !Exists('$(MSBuildProjectDirectory)/packages.config')"
            : IsCSharp;
    }

    // The exclusion spares a project that has a reference of its own.
    private static string Reference(bool isCentral)
    {
        var (version, test) = isCentral ? ("", "==") : (Version, "!=");
        return $"<PackageReference Include=\"{Id}\"{version} PrivateAssets=\"all\" Exclude=\"@(PackageReference)\" "
            + $"Condition=\"'$(ManagePackageVersionsCentrally)' {test} 'true'\" />";
    }
}
