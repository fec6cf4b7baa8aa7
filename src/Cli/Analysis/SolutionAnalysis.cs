using System.Collections.Concurrent;
using System.Globalization;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.Cli.Analysis;

/// <summary>One state of the solution, analysed.</summary>
internal sealed record SolutionAnalysis(
    LoadedSolution Loaded,
    Selection Selection,
    Solution Solution,
    ImmutableDictionary<ProjectId, ProjectAnalysis> Projects
)
{
    /// <summary>The findings of the selected rules at any level, once for each target framework.</summary>
    public IEnumerable<Finding> All =>
        WithRefactorings.Where(finding => Selection.LevelOf(finding.Diagnostic) > DiagnosticSeverity.Hidden);

    /// <summary>The same, and the refactorings that nobody has asked for.</summary>
    public IEnumerable<Finding> WithRefactorings =>
        Asked
            .SelectMany(project => ProjectAnalysis.Findings(project, Projects[project.Id].Ours))
            .Where(finding => Selection.Files.Takes(finding.Path));

    public IEnumerable<Finding> Selected => All.Where(finding => Selection.Takes(finding.Diagnostic));

    public IEnumerable<Project> Asked => Solution.Projects.Where(Loaded.IsAskedFor).Where(Selection.Files.TakesAnyOf);

    /// <summary>Everything that keeps "no findings" from meaning "clean".</summary>
    public List<string> Problems => [.. Loaded.Problems, .. CompileErrors(), .. Crashes(), .. StyleFaults()];

    /// <summary>Analyses what the user named, which is enough where nothing is edited.</summary>
    public static Task<SolutionAnalysis> OfAskedAsync(
        LoadedSolution loaded,
        Selection selection,
        CancellationToken cancellation
    ) => OfFilesAsync(loaded, loaded.Solution, selection, selection.Files, cancellation);

    /// <summary>Analyses some files of the projects that the user named.</summary>
    public static Task<SolutionAnalysis> OfFilesAsync(
        LoadedSolution loaded,
        Solution solution,
        Selection selection,
        FileFilter files,
        CancellationToken cancellation
    )
    {
        var skipped = solution.ProjectIds.ToImmutableDictionary(id => id, _ => ProjectAnalysis.Skipped);
        var projects = solution.Projects.Where(loaded.IsAskedFor).Where(files.TakesAnyOf);
        return new SolutionAnalysis(loaded, selection, solution, skipped).WithAsync(
            projects,
            project => ProjectAnalysis.OfFilesAsync(project, selection, files.Takes, cancellation),
            cancellation
        );
    }

    /// <summary>Analyses every project, since a fix may edit one that was loaded only as a reference.</summary>
    public static Task<SolutionAnalysis> RunAsync(
        LoadedSolution loaded,
        Solution solution,
        Selection selection,
        CancellationToken cancellation
    ) =>
        new SolutionAnalysis(loaded, selection, solution, Projects: []).WithAsync(
            solution.Projects.Where(project => project.Language == LanguageNames.CSharp),
            project => ProjectAnalysis.RunAsync(project, selection, cancellation),
            cancellation
        );

    public bool Compiles(Project project) => Projects[project.Id].FirstError is null;

    /// <summary>The analysis of an edited solution. Only what the edit can have affected is analysed again.</summary>
    public async Task<SolutionAnalysis> AfterAsync(Solution edited, CancellationToken cancellation)
    {
        var affected = await AffectedFiles.BetweenAsync(Solution, edited, cancellation);
        var projects = affected.Projects.Select(id => edited.GetProject(id)!);
        return await (this with { Solution = edited }).WithAsync(projects, UpdateAsync, cancellation);

        Task<ProjectAnalysis> UpdateAsync(Project project) =>
            affected.WithFewerUsesOfFields.Contains(project.Id)
                ? ProjectAnalysis.RunAsync(project, Selection, cancellation)
                : Projects[project.Id]
                    .UpdatedAsync(project, Selection, path => affected.Contains(project.Id, path), cancellation);
    }

    private async Task<SolutionAnalysis> WithAsync(
        IEnumerable<Project> projects,
        Func<Project, Task<ProjectAnalysis>> analyse,
        CancellationToken cancellation
    )
    {
        var fresh = new ConcurrentDictionary<ProjectId, ProjectAnalysis>();
        await Parallel.ForEachAsync(projects, cancellation, async (project, _) =>
            fresh[project.Id] = await analyse(project)
        );
        return this with { Projects = Projects.SetItems(fresh) };
    }

    private IEnumerable<string> CompileErrors()
    {
        var broken = Asked
            .Where(project => !Compiles(project))
            .DistinctBy(project => project.FilePath)
            .Where(project => !LoadedSolution.IsNamedIn(Loaded.Problems, project.FilePath!));
        foreach (var project in broken)
        {
            var error = ReportedFinding.Of(Projects[project.Id].FirstError!);
            var place = error.Diagnostic.Location.IsInSource ? $"{error.Place}: " : "";
            var cause = $"{place}{error.Id}: {error.Message}";
            yield return $"{project.Name} does not compile, so findings in it may be missing: {cause}";
        }
    }

    /// <summary>Each wrong value once, with the first file that has it.</summary>
    private IEnumerable<string> StyleFaults() =>
        from project in Asked
        from document in project.Documents
        where Selection.Files.Takes(document.Path())
        let fault = document.TryGetSyntaxTree(out var tree) ? FixStyles.FaultOf(project, tree) : null
        where fault is not null
        group document by fault into files
        select $"In the .editorconfig of {FilePaths.Shown(files.First().Path())}, {files.Key}.";

    private IEnumerable<string> Crashes() =>
        Asked.SelectMany(project => Projects[project.Id].Crashes).Select(DescribeCrash).Distinct();

    private static string DescribeCrash(Diagnostic crash)
    {
        var message = crash.GetMessage(CultureInfo.InvariantCulture);
        var firstLine = message.Split('\n')[0].Trim();
        return Terminal.ShowsTraces ? message : $"{firstLine} Set ASSERTLINT_TRACE=1 for details.";
    }
}
