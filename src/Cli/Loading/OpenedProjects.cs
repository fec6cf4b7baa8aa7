using System.Text.RegularExpressions;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>What MSBuild's workspace made of some project files.</summary>
/// <param name="Solution">A project for each file and target framework.</param>
/// <param name="Failures">All that the workspace reported or threw.</param>
internal sealed partial record OpenedProjects(Solution Solution, List<string> Failures)
{
    public static async Task<OpenedProjects> OpenAsync(
        string? solution,
        List<string> projects,
        CancellationToken cancellation
    )
    {
        // It is not disposed: the solution's services must outlive this method, and the process ends soon.
        var workspace = Workspaces.Create();
        workspace.LoadMetadataForReferencedProjects = false;
        var failures = new List<string>();
        if (solution is not null)
            await AttemptAsync(() => workspace.OpenSolutionAsync(solution, cancellationToken: cancellation));

        foreach (var project in projects)
        {
            // Opening a project also opens those that it references.
            if (ViewsOf(project, workspace.CurrentSolution).Count == 0)
                await AttemptAsync(() => workspace.OpenProjectAsync(project, cancellationToken: cancellation));
        }

        failures.AddRange(workspace.Diagnostics.Select(diagnostic => diagnostic.Message));
        var mended = FrameworkLinks.Mend(workspace.CurrentSolution, workspace.Diagnostics);
        return new OpenedProjects(Generators.FromCopies(SymbolicLinks.Unify(mended)), failures);

        async Task AttemptAsync(Func<Task> open)
        {
            try
            {
                await open();
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                failures.Add(failure.Message);
            }
        }
    }

    /// <summary>Why a project file did not load in every target framework. Null if it did.</summary>
    public string? FailureOf(string project)
    {
        var views = ViewsOf(project, Solution);
        if (views.Count > 0 && views.TrueForAll(view => view.MetadataReferences.Count > 0))
            return null;

        var failure = Failures.Find(failure => failure.Contains(project, StringComparison.Ordinal));
        if (failure is null)
            return "it has no references, so it may need a restore";

        return Preamble().Replace(failure, "").Split('\n')[0].Trim();
    }

    private static List<Project> ViewsOf(string project, Solution solution) =>
        [.. solution.Projects.Where(view => FilePaths.Comparer.Equals(view.FilePath, project))];

    [GeneratedRegex("^Msbuild failed when processing the file '.*?' with message: ")]
    private static partial Regex Preamble();
}
