using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Testing.Model;

namespace AssertLint.Tests.Harness;

/// <summary>Roslyn's code fix test, for one rule: its fix must turn one sandbox into another.</summary>
internal sealed class FixRun : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
{
    private readonly string id;
    private readonly Sandbox before;
    private readonly bool expectsNoFix;
    private bool hasReported;

    /// <summary>Where the two sandboxes are the same, no action may change anything.</summary>
    public FixRun(string id, Sandbox before, Sandbox after)
    {
        this.id = id;
        this.before = before;
        expectsNoFix = before == after;
        Describe(before, TestState);
        Describe(after, FixedState);
    }

    // With no folder in the prefix, the library expects a document to have the name of its file.
    protected override string DefaultFilePathPrefix => "";

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Product.AnalyzersOf([id]);

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => Product.FixesOf(id);

    // A sandbox has no marks. Where the rule reports is for a RuleRun to say.
    protected override async Task RunImplAsync(CancellationToken cancellationToken)
    {
        // The library wants a finding to lie inside the code that was analysed for it. This rule reads an assertion,
        // and reports the earlier statement that copies the member.
        if (id == "ASL3008")
            CodeFixTestBehaviors |= CodeFixTestBehaviors.SkipLocalDiagnosticCheck;

        await VerifyFixAsync(TestState, FixedState, FixedState, Verify, cancellationToken);
        Verify.True(hasReported, $"{id} reports nothing, so its fix was not tried.");
    }

    protected override Task<Project> CreateProjectImplAsync(
        EvaluatedProjectState primaryProject,
        ImmutableArray<EvaluatedProjectState> additionalProjects,
        CancellationToken cancellationToken
    ) => Task.FromResult(before.Solution.Projects.Last());

    // The setup alone says which rules are on.
    protected override Project ApplyCompilationOptions(Project project) => project;

    protected override ImmutableArray<(Project project, Diagnostic diagnostic)> FilterDiagnostics(
        ImmutableArray<(Project project, Diagnostic diagnostic)> diagnostics
    )
    {
        Diagnosing.AssertNoCrash(diagnostics.Select(found => found.diagnostic));
        var ofRule = base.FilterDiagnostics(diagnostics).RemoveAll(found => found.diagnostic.Id != id);
        if (!ofRule.IsEmpty)
            hasReported = true;

        return ofRule;
    }

    protected override ImmutableArray<CodeAction> FilterCodeActions(ImmutableArray<CodeAction> actions)
    {
        var listed = base.FilterCodeActions(actions);
        Fixing.AssertKindIsInCatalog(listed, id);

        // A fix that reads other projects is listed before it is planned, and may then change nothing.
        return expectsNoFix ? listed.RemoveAll(ChangesNothing) : listed;
    }

    private static void Describe(Sandbox sandbox, SolutionState state)
    {
        Describe(sandbox.Solution.Projects.Last(), state);
        foreach (var project in sandbox.Solution.Projects.SkipLast(1))
        {
            var other = new ProjectState(project.Name, project.Language, defaultPrefix: "", defaultExtension: "cs");
            Describe(project, other);
            state.AdditionalProjects.Add(project.Name, other);
        }
    }

    private static void Describe(Project project, ProjectState state)
    {
        foreach (var document in project.Documents)
            state.Sources.Add((document.Name, document.GetTextAsync().Result));

        foreach (var config in project.AnalyzerConfigDocuments)
            state.AnalyzerConfigFiles.Add((config.Name, config.GetTextAsync().Result));
    }

    private bool ChangesNothing(CodeAction action)
    {
        var after = Task.Run(() => before.ApplyAsync(action)).Result;
        return !after.Solution.GetChanges(before.Solution).GetProjectChanges().Any();
    }
}
