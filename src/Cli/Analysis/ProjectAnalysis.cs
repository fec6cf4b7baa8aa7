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

    /// <summary>A warning that is treated as an error does not hide anything from an analyzer.</summary>
    public Diagnostic? FirstError =>
        Compiler.Find(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);

    public static async Task<ProjectAnalysis> RunAsync(
        Project project,
        Selection selection,
        CancellationToken cancellation
    )
    {
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        var analyzers = Product.Analyzers.Where(ReportsSelectedRule).ToImmutableArray();
        var all = await compilation
            .WithAnalyzers(analyzers, WithoutBaseline(project.AnalyzerOptions))
            .GetAllDiagnosticsAsync(cancellation);

        var ours = all.Where(diagnostic => selection.Ids.Contains(diagnostic.Id))
            .Where(diagnostic => !IsSilenced(diagnostic));
        var compiler = all.Where(IsCompilerProblem)
            .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath)
            .ThenBy(diagnostic => diagnostic.Location.SourceSpan);
        var crashes = all.Where(diagnostic => diagnostic.Id == AnalyzerCrashId);
        return new ProjectAnalysis([.. ours], [.. compiler], [.. crashes]);

        bool ReportsSelectedRule(DiagnosticAnalyzer analyzer) =>
            analyzer.SupportedDiagnostics.Any(rule => selection.Ids.Contains(rule.Id));
    }

    /// <summary>The diagnostics that lie in a file of the project, which generated code does not.</summary>
    public static IEnumerable<Finding> Findings(Project project, IEnumerable<Diagnostic> diagnostics) =>
        from diagnostic in diagnostics
        let document = project.GetDocument(diagnostic.Location.SourceTree)
        where document is not (null or SourceGeneratedDocument)
        select new Finding(document, diagnostic);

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
