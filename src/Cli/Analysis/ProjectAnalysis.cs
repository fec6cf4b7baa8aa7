using System.Collections.Concurrent;
using AssertLint.Analyzers.Baselines;
using AssertLint.Analyzers.Catalog;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Cli.Analysis;

/// <summary>What the compiler and our analyzers say of one project in one target framework.</summary>
/// <param name="Ours">The diagnostics of the selected rules, at any level.</param>
/// <param name="Compiler">The compiler's warnings and errors.</param>
/// <param name="Crashes">The failures of our analyzers.</param>
internal sealed record ProjectAnalysis(List<Diagnostic> Ours, List<Diagnostic> Compiler, List<Diagnostic> Crashes)
{
    private const string AnalyzerCrashId = "AD0001";

    // Roslyn starts afresh for each single file, and binds it twice. Past these limits the whole project is quicker.
    private const int MostSingleFiles = 30;
    private const double MostShareOfSingleFiles = 0.3;

    // The compiler gives these only for a whole project.
    private static readonly string[] UnusedFieldIds = ["CS0067", "CS0169", "CS0414", "CS0649", "CS9113"];

    /// <summary>A warning that is treated as an error does not hide anything from an analyzer.</summary>
    public Diagnostic? FirstError =>
        Compiler.Find(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>Of a project in which nothing was asked for.</summary>
    public static ProjectAnalysis Skipped { get; } = new([], [], []);

    public static async Task<ProjectAnalysis> RunAsync(
        Project project,
        Selection selection,
        CancellationToken cancellation
    )
    {
        var analysis = await WithAnalyzersAsync(project, selection, cancellation);
        return Of(await analysis.GetAllDiagnosticsAsync(cancellation), selection);
    }

    /// <summary>Analyses some files, or more if that is quicker. Of the others it checks the declarations.</summary>
    public static async Task<ProjectAnalysis> OfFilesAsync(
        Project project,
        Selection selection,
        Func<string, bool> isWanted,
        CancellationToken cancellation
    )
    {
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        if (FewOf(compilation, isWanted) is not { } trees)
            return await RunAsync(project, selection, cancellation);

        var inFiles = DiagnosticsOfAsync(trees, project, selection, cancellation);
        var declarations = compilation
            .GetParseDiagnostics(cancellation)
            .AddRange(compilation.GetDeclarationDiagnostics(cancellation));
        return Of(
            [.. declarations.Where(problem => !trees.Contains(problem.Location.SourceTree!)), .. await inFiles],
            selection
        );
    }

    /// <summary>The analysis of the project after an edit, which can have affected only some files.</summary>
    public async Task<ProjectAnalysis> UpdatedAsync(
        Project project,
        Selection selection,
        Func<string, bool> isAffected,
        CancellationToken cancellation
    )
    {
        if (FewOf((await project.GetCompilationAsync(cancellation))!, isAffected) is not { } trees)
            return await RunAsync(project, selection, cancellation);

        var kept = Ours.Concat(Compiler)
            .Concat(Crashes)
            .Where(old =>
                old.Location.SourceTree is not { } tree || !isAffected(tree.FilePath) || UnusedFieldIds.Contains(old.Id)
            );
        return Of([.. kept, .. await DiagnosticsOfAsync(trees, project, selection, cancellation)], selection);
    }

    /// <summary>The diagnostics that lie in a file of the project, which generated code does not.</summary>
    public static IEnumerable<Finding> Findings(Project project, IEnumerable<Diagnostic> diagnostics) =>
        from diagnostic in diagnostics
        let document = project.GetDocument(diagnostic.Location.SourceTree)
        where document is not (null or SourceGeneratedDocument)
        select new Finding(document, diagnostic);

    private static ProjectAnalysis Of(ImmutableArray<Diagnostic> all, Selection selection)
    {
        var ours = all.Where(diagnostic => selection.Ids.Contains(diagnostic.Id))
            .Where(diagnostic => !IsSilenced(diagnostic));
        var compiler = all.Where(IsCompilerProblem)
            .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath)
            .ThenBy(diagnostic => diagnostic.Location.SourceSpan);
        var crashes = all.Where(diagnostic => diagnostic.Id == AnalyzerCrashId);
        return new ProjectAnalysis([.. ours], [.. compiler], [.. crashes]);
    }

    /// <summary>The wanted files. Null if they are too many to analyse singly.</summary>
    private static List<SyntaxTree>? FewOf(Compilation compilation, Func<string, bool> isWanted)
    {
        var trees = compilation.SyntaxTrees.Where(tree => isWanted(tree.FilePath)).ToList();
        var mostText = MostShareOfSingleFiles * compilation.SyntaxTrees.Sum(tree => (long)tree.Length);
        return trees.Count <= MostSingleFiles && trees.Sum(tree => (long)tree.Length) <= mostText ? trees : null;
    }

    private static async Task<List<Diagnostic>> DiagnosticsOfAsync(
        List<SyntaxTree> trees,
        Project project,
        Selection selection,
        CancellationToken cancellation
    )
    {
        var analysis = await WithAnalyzersAsync(project, selection, cancellation);
        var found = new ConcurrentBag<Diagnostic>();
        await Parallel.ForEachAsync(trees, cancellation, async (tree, token) =>
        {
            var model = analysis.Compilation.GetSemanticModel(tree);
            var ours = await analysis.GetAnalysisResultAsync(model, filterSpan: null, token);
            foreach (var diagnostic in ours.GetAllDiagnostics().Concat(model.GetDiagnostics(cancellationToken: token)))
                found.Add(diagnostic);
        });
        return [.. found];
    }

    private static async Task<CompilationWithAnalyzers> WithAnalyzersAsync(
        Project project,
        Selection selection,
        CancellationToken cancellation
    )
    {
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        var analyzers = Product.Analyzers.Where(analyzer =>
            analyzer.SupportedDiagnostics.Any(rule => selection.Ids.Contains(rule.Id))
        );
        return compilation.WithAnalyzers([.. analyzers], WithoutBaseline(project.AnalyzerOptions));
    }

    // The tool needs every finding, and applies the baseline itself.
    private static AnalyzerOptions WithoutBaseline(AnalyzerOptions options) =>
        new(
            options.AdditionalFiles.RemoveAll(file => Baseline.IsFile(file.Path)),
            options.AnalyzerConfigOptionsProvider
        );

    private static bool IsSilenced(Diagnostic diagnostic) =>
        diagnostic is { Severity: DiagnosticSeverity.Hidden, DefaultSeverity: not RuleInfo.Refactoring };

    private static bool IsCompilerProblem(Diagnostic diagnostic) =>
        diagnostic.Id.StartsWith("CS", StringComparison.Ordinal) && diagnostic.Severity >= DiagnosticSeverity.Warning;
}
