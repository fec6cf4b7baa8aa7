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
        References.GetOrAdd(project, _ => ProjectItems.FilesAsync(project, "ProjectReference", cancellation));
}
