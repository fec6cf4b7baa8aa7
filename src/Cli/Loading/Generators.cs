using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>The source generators and analyzers that a solution builds for its own projects.</summary>
internal static class Generators
{
    /// <summary>The files of those whose assembly is missing, as it is in a fresh clone.</summary>
    public static List<string> Unbuilt(Solution solution)
    {
        var missing = solution
            .Projects.SelectMany(project => project.AnalyzerReferences)
            .Select(analyzer => analyzer.FullPath)
            .Where(assembly => assembly is not null && !File.Exists(assembly))
            .ToHashSet(FilePaths.Comparer);
        var makers = solution.Projects.Where(project => missing.Contains(project.OutputFilePath));
        return [.. makers.Select(project => project.FilePath!).Distinct()];
    }

    /// <summary>Builds the projects, and names those that fail.</summary>
    public static async Task<List<string>> BuildAsync(List<string> projects, CancellationToken cancellation)
    {
        var problems = new List<string>();
        foreach (var project in projects)
        {
            string[] arguments = ["-t:Build", "-p:RunAnalyzers=false", BuildHook.Standing];
            var build = await Dotnet.MSBuildAsync(project, arguments, cancellation);
            if (!build.Succeeded)
                problems.Add($"The generator {Path.GetFileName(project)} does not build: {build.ShortCause}");
        }

        return problems;
    }
}
