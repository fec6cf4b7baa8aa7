using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Fixing;

/// <summary>How a project takes its packages.</summary>
/// <param name="Project">The project's file.</param>
/// <param name="CentralList">The file that holds its versions. Null if it names them itself.</param>
/// <param name="LockFile">Null if it has none.</param>
internal sealed record PackageSettings(string Project, string? CentralList, string? LockFile)
{
    private const string Wanted =
        "ManagePackageVersionsCentrally,DirectoryPackagesPropsPath,NuGetLockFilePath,ProjectAssetsFile,"
        + "DirectoryBuildTargetsPath,RunAnalyzers,RunAnalyzersDuringBuild";

    /// <summary>The packages that have a central version, in whichever file that is given.</summary>
    public List<string> CentralVersions { get; init; } = [];

    /// <summary>The <c>Directory.Build.targets</c> that it imports, if any.</summary>
    public string? SharedTargets { get; init; }

    /// <summary>Where a restore lists its packages.</summary>
    public string AssetsFile { get; init; } = "";

    public bool RunsAnalyzers { get; init; } = true;

    public bool UsesPackagesConfig => HasPackagesConfig(Project);

    /// <summary>Such a project takes no PackageReference.</summary>
    public static bool HasPackagesConfig(string project) =>
        File.Exists(Path.Combine(Path.GetDirectoryName(project)!, "packages.config"))
        && !File.ReadAllText(project).Contains("Sdk=", StringComparison.Ordinal);

    public static async Task<PackageSettings> OfAsync(string project, CancellationToken cancellation)
    {
        var answer = await Dotnet.MSBuildAsync(
            project,
            [$"-getProperty:{Wanted}", "-getItem:PackageVersion"],
            cancellation
        );
        if (!answer.Succeeded)
            throw new ToolException($"{Path.GetFileName(project)} cannot be evaluated: {answer.Cause}");

        var properties = answer.Properties();
        var list = properties["DirectoryPackagesPropsPath"];
        var isCentral = properties.IsOn("ManagePackageVersionsCentrally") && File.Exists(list);
        var targets = properties["DirectoryBuildTargetsPath"];

        // The first of the two that is set decides.
        string[] switches = [properties["RunAnalyzers"], properties["RunAnalyzersDuringBuild"], "true"];
        return new PackageSettings(
            project,
            isCentral ? list : null,
            LockFileOf(project, properties["NuGetLockFilePath"])
        )
        {
            CentralVersions = answer.Items("PackageVersion"),
            SharedTargets = File.Exists(targets) ? targets : null,
            AssetsFile = properties["ProjectAssetsFile"],
            RunsAnalyzers = switches
                .First(value => value.Length > 0)
                .Equals("true", StringComparison.OrdinalIgnoreCase),
        };
    }

    // NuGet looks for these names, in this order.
    private static string? LockFileOf(string project, string setting)
    {
        var ownName = $"packages.{Path.GetFileNameWithoutExtension(project).Replace(' ', '_')}.lock.json";
        string[] names = setting.Length > 0 ? [setting] : [ownName, "packages.lock.json"];
        return names
            .Select(name => Path.GetFullPath(name, Path.GetDirectoryName(project)!))
            .FirstOrDefault(File.Exists);
    }
}
