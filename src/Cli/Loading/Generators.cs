using AssertLint.Cli.Shell;
using Microsoft.CodeAnalysis.Diagnostics;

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

    /// <summary>The solution with each of them loaded from a copy, so that a build can replace its file.</summary>
    public static Solution FromCopies(Solution solution)
    {
        var outputs = solution.Projects.Select(project => project.OutputFilePath).ToHashSet(FilePaths.Comparer);
        var loader = new GeneratorLoader();
        foreach (var project in solution.Projects.Where(project => project.AnalyzerReferences.Any(IsOwn)))
        {
            // What a generator depends on is among the references too.
            foreach (var file in project.AnalyzerReferences.Select(reference => reference.FullPath).OfType<string>())
                loader.AddDependencyLocation(file);

            var references = project.AnalyzerReferences.Select(reference =>
                IsOwn(reference) ? new AnalyzerFileReference(reference.FullPath!, loader) : reference
            );
            solution = solution.WithProjectAnalyzerReferences(project.Id, references);
        }

        return solution;

        bool IsOwn(AnalyzerReference reference) =>
            outputs.Contains(reference.FullPath) && File.Exists(reference.FullPath);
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
