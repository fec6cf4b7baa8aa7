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

    /// <summary>Whether projects that were loaded only as references are passed over.</summary>
    private bool IsOfAskedOnly { get; init; }

    /// <summary>Analyses the projects that the user named, which is enough where nothing is edited.</summary>
    public static Task<SolutionAnalysis> OfAskedAsync(
        LoadedSolution loaded,
        Selection selection,
        CancellationToken cancellation
    )
    {
        var empty = new SolutionAnalysis(loaded, selection, loaded.Solution, Projects: []) { IsOfAskedOnly = true };
        return empty.WithAsync(loaded.Solution, loaded.Solution.ProjectIds, cancellation);
    }

    /// <summary>Analyses every project, since a fix may edit one that was loaded only as a reference.</summary>
    public static Task<SolutionAnalysis> RunAsync(
        LoadedSolution loaded,
        Solution solution,
        Selection selection,
        CancellationToken cancellation
    )
    {
        var empty = new SolutionAnalysis(loaded, selection, solution, Projects: []);
        return empty.WithAsync(solution, solution.ProjectIds, cancellation);
    }

    public bool Compiles(Project project) => Projects[project.Id].FirstError is null;

    /// <summary>The analysis of an edited solution. Only what an edit can have touched is analysed again.</summary>
    public Task<SolutionAnalysis> AfterAsync(Solution edited, CancellationToken cancellation)
    {
        var changed = edited.GetChanges(Solution).GetProjectChanges().Select(change => change.ProjectId).ToList();
        var graph = edited.GetProjectDependencyGraph();
        var dependents = changed.SelectMany(graph.GetProjectsThatTransitivelyDependOnThisProject);
        return WithAsync(edited, changed.Union(dependents), cancellation);
    }

    private async Task<SolutionAnalysis> WithAsync(
        Solution solution,
        IEnumerable<ProjectId> stale,
        CancellationToken cancellation
    )
    {
        var projects = stale.Select(id => solution.GetProject(id)!);
        var fresh = new ConcurrentDictionary<ProjectId, ProjectAnalysis>();
        await Parallel.ForEachAsync(projects.Where(IsAnalysed), cancellation, async (project, token) =>
            fresh[project.Id] = await ProjectAnalysis.RunAsync(project, Selection, token)
        );
        return this with { Solution = solution, Projects = Projects.SetItems(fresh) };
    }

    private bool IsAnalysed(Project project) =>
        IsOfAskedOnly ? Loaded.IsAskedFor(project) : project.Language == LanguageNames.CSharp;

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
