using System.Collections.Concurrent;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis.Host.Mef;

namespace AssertLint.Cli.Loading;

/// <summary>Tells the fixes what MSBuild and the solution library say of files that are not loaded.</summary>
[ExportWorkspaceService(typeof(IProjectFileReader))]
internal sealed class ProjectFileReader : IProjectFileReader
{
    // Each answer takes a run of MSBuild, and is asked for before the workspace exists too.
    private static readonly ConcurrentDictionary<string, Task<IReadOnlyList<string>?>> References = new();

    public async Task<IReadOnlyList<string>?> ProjectsOfAsync(string solution, CancellationToken cancellation)
    {
        try
        {
            return (await Target.FindAsync(solution, cancellation)).Projects;
        }
        catch (ToolException)
        {
            return null;
        }
    }

    public Task<IReadOnlyList<string>?> ReferencesOfAsync(string project, CancellationToken cancellation) =>
        References.GetOrAdd(project, _ => ReadReferencesAsync(project, cancellation));

    private static async Task<IReadOnlyList<string>?> ReadReferencesAsync(
        string project,
        CancellationToken cancellation
    )
    {
        if (await EvaluateAsync(project, [], cancellation) is not { } outer)
            return null;

        // A reference may be made for one target framework alone.
        var found = ReferencesIn(outer);
        var frameworks = outer.Properties()["TargetFrameworks"];
        foreach (var framework in frameworks.Split(';', StringSplitOptions.RemoveEmptyEntries))
        {
            if (await EvaluateAsync(project, [$"-p:TargetFramework={framework.Trim()}"], cancellation) is not { } inner)
                return null;

            found.AddRange(ReferencesIn(inner));
        }

        return found;
    }

    /// <summary>Evaluates the project, which runs none of its targets.</summary>
    private static async Task<DotnetResult?> EvaluateAsync(
        string project,
        string[] settings,
        CancellationToken cancellation
    )
    {
        string[] arguments =
        [
            "msbuild",
            project,
            "-getProperty:TargetFrameworks",
            "-getItem:ProjectReference",
            .. settings,
        ];
        var run = await Dotnet.RunAsync(Path.GetDirectoryName(project)!, arguments, cancellation);
        return run.Succeeded ? run : null;
    }

    private static List<string> ReferencesIn(DotnetResult evaluation) =>
        evaluation.Items("ProjectReference", "FullPath");
}
