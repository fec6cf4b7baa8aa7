using AssertLint.Analyzers.Assertions;
using AssertLint.Cli.Loading;

namespace AssertLint.Cli.Fixing;

/// <summary>Gives test projects the AssertLint package: first as a loan in memory, and then for good if a fix uses it.</summary>
internal sealed class RuntimePackage(string? source)
{
    private const string Id = "AssertLint";

    private readonly HashSet<string> borrowers = [];
    private readonly string? feed = source is null || source.Contains("://", StringComparison.Ordinal) ? source
        : Directory.Exists(source) ? Path.GetFullPath(source)
        : throw new ToolException($"The source '{source}' does not exist.");

    public string[] RestoreArguments => feed is null ? [] : [Dotnet.Property("RestoreAdditionalProjectSources", feed)];

    public static async Task<List<FileEdit>> AddToAsync(List<string> projects, CancellationToken cancellation)
    {
        var edits = new List<FileEdit>();
        var lists = new HashSet<string>();
        foreach (var project in projects)
        {
            var asked = await Dotnet.RunAsync(Path.GetDirectoryName(project)!, ["msbuild", project, "-getProperty:ManagePackageVersionsCentrally,DirectoryPackagesPropsPath"], cancellation);
            var properties = asked.Succeeded ? asked.Properties() : throw new ToolException($"{Path.GetFileName(project)} cannot be evaluated: {asked.Cause}");
            var central = properties["ManagePackageVersionsCentrally"].Equals("true", StringComparison.OrdinalIgnoreCase) && File.Exists(properties["DirectoryPackagesPropsPath"]);
            edits.AddRange(WithItem(project, "PackageReference", central ? "" : $" Version=\"{Product.Version}\""));
            if (central && lists.Add(properties["DirectoryPackagesPropsPath"]))
                edits.AddRange(WithItem(properties["DirectoryPackagesPropsPath"], "PackageVersion", $" Version=\"{Product.Version}\""));
        }

        return edits;
    }

    public Solution Lend(Solution solution)
    {
        var runtime = MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, Id + ".dll"));
        foreach (var project in solution.Projects.Where(project => project.MetadataReferences.Any(reference => AssertionLibrary.IsAssembly(Path.GetFileNameWithoutExtension(reference.Display)!))).ToList())
        {
            // An old-style project with packages.config takes no PackageReference.
            var hasIt = project.MetadataReferences.Any(reference => Path.GetFileName(reference.Display) == Id + ".dll")
                || project.ProjectReferences.Any(reference => solution.GetProject(reference.ProjectId)?.AssemblyName == Id);
            if (!hasIt && !(File.Exists(Path.Combine(Path.GetDirectoryName(project.FilePath)!, "packages.config")) && !File.ReadAllText(project.FilePath!).Contains("Sdk=", StringComparison.Ordinal)))
            {
                borrowers.Add(project.FilePath!);
                solution = solution.AddMetadataReference(project.Id, runtime);
            }
        }

        return solution;
    }

    public List<string> Borrowers(IEnumerable<string> projects) => [.. projects.Where(borrowers.Contains).Order(StringComparer.Ordinal)];

    /// <summary>Restores the package into an empty project, with the sources that the given project has.</summary>
    public async Task<bool> ProbeAsync(string project, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("assertlint").FullName;
        try
        {
            var probe = Path.Combine(folder, "Probe.csproj");
            await File.WriteAllTextAsync(
                probe,
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><TargetFramework>netstandard2.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
                  <ItemGroup><PackageReference Include="{Id}" Version="[{Product.Version}]" /></ItemGroup>
                </Project>
                """,
                cancellation);
            var home = Path.GetDirectoryName(project)!;
            string[] isolated = ["-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false", "-p:ImportDirectoryPackagesProps=false"];
            var restore = await Dotnet.RunAsync(home, ["restore", probe, Dotnet.Property("RestoreRootConfigDirectory", home), .. isolated, .. RestoreArguments], cancellation);
            return restore.Succeeded ? true : throw new ToolException(
                $"The package {Id} {Product.Version} cannot be restored, so nothing was changed. Name a folder or feed that has it with --source. {restore.Cause.Split('\n')[0].Split("error ", 2)[^1]}");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static IEnumerable<FileEdit> WithItem(string path, string kind, string attributes)
    {
        var file = DiskFile.Read(path);
        return ProjectXml.WithItem(file.Text, kind, Id, attributes) is { } text ? [FileEdit.Of(file, text)] : [];
    }
}
