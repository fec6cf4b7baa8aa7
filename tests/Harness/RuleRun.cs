using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Testing.Model;

namespace AssertLint.Tests.Harness;

/// <summary>
/// Roslyn's analyzer test, for one rule of an analyzer that has many. The analyzers are found by the ids in the marks.
/// </summary>
internal sealed class RuleRun : CSharpAnalyzerTest<EmptyDiagnosticAnalyzer, DefaultVerifier>
{
    private readonly string id;
    private readonly HashSet<string> markedIds;
    private readonly Setup? setup;

    public RuleRun(string id, string source, Setup? setup)
    {
        this.id = id;
        this.setup = setup;
        markedIds = [id, .. Markup.Parse(source, id).Ids];

        TestState.Sources.Add(("/Tests.cs", source));
        MarkupOptions = MarkupOptions.TreatPositionIndicatorsAsCode | MarkupOptions.UseFirstDescriptor;
        CompilerDiagnostics = CompilerDiagnostics.Warnings;
        DiagnosticVerifier = (diagnostic, _, _) => Found.Add(diagnostic);

        // Each of these compiles the source again, to test what Roslyn does for every analyzer.
        TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;
    }

    /// <summary>After the run, the diagnostics at the marks.</summary>
    public List<Diagnostic> Found { get; } = [];

    protected override string DefaultTestProjectName => "Tests";

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Product.AnalyzersOf(markedIds);

    protected override DiagnosticDescriptor? GetDefaultDiagnostic(DiagnosticAnalyzer[] analyzers) =>
        analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).FirstOrDefault(rule => rule.Id == id);

    // A sandbox shares its references and its host with all the others, which the library would load for each test.
    protected override async Task<Project> CreateProjectImplAsync(
        EvaluatedProjectState primaryProject,
        ImmutableArray<EvaluatedProjectState> additionalProjects,
        CancellationToken cancellationToken
    )
    {
        var sandbox = await Sandbox.OfAsync(primaryProject.Sources.Single().content.ToString(), setup);
        return sandbox.Solution.Projects.Single();
    }

    // The setup alone says which rules are on.
    protected override Project ApplyCompilationOptions(Project project) => project;

    protected override ImmutableArray<(Project project, Diagnostic diagnostic)> FilterDiagnostics(
        ImmutableArray<(Project project, Diagnostic diagnostic)> diagnostics
    )
    {
        Diagnosing.AssertNoCrash(diagnostics.Select(found => found.diagnostic));
        return [.. base.FilterDiagnostics(diagnostics).Where(found => Counts(found.diagnostic))];
    }

    private bool Counts(Diagnostic diagnostic)
    {
        var isCompilerError =
            Diagnosing.IsOfTheCompiler(diagnostic.Id) && diagnostic.Severity == DiagnosticSeverity.Error;
        return markedIds.Contains(diagnostic.Id) || (isCompilerError && setup is not { Broken: true });
    }
}
