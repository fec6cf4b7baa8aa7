using System.Collections.Immutable;
using System.Reflection;
using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Testing;

namespace AssertLint.Tests.Harness;

/// <summary>Applies fixes to a sandbox as hosts do. Each result must compile with no new warning.</summary>
public static class Fixing
{
    /// <summary>The actions that an editor would list for the diagnostic, with those of a group in its place.</summary>
    public static async Task<List<CodeAction>> ActionsAsync(this Sandbox sandbox, Diagnostic diagnostic)
    {
        var registered = await sandbox.RegisteredAsync(diagnostic);
        var actions = registered.SelectMany(action => NestedIn(action).DefaultIfEmpty(action)).ToList();
        AssertKindIsInCatalog(actions, diagnostic.Id);
        return actions;
    }

    /// <summary>Fails unless the rule reports something, and no action changes any of it.</summary>
    public static Task AssertNoFixAsync(this Sandbox sandbox, string id) =>
        new FixRun(id, sandbox, sandbox) { CodeFixTestBehaviors = CodeFixTestBehaviors.SkipFixAllCheck }.RunAsync();

    /// <summary>One click on the first diagnostic: the action of that title, or the first.</summary>
    public static async Task<Sandbox> FixFirstAsync(this Sandbox sandbox, string id, string? title = null)
    {
        var diagnostics = await sandbox.DiagnosticsAsync(id);
        await sandbox.AssertPlansAddNoWarningAsync(diagnostics, title);
        var actions = await sandbox.ActionsAsync(diagnostics[0]);
        return await sandbox.ApplyAsync(actions.First(action => action.Has(title)));
    }

    /// <summary>Fix All, asked for at the first diagnostic: the action of that title, or the first.</summary>
    public static async Task<Sandbox> FixAllAsync(
        this Sandbox sandbox,
        string id,
        string? title = null,
        FixAllScope scope = FixAllScope.Solution
    )
    {
        var diagnostics = await sandbox.DiagnosticsAsync(id);
        foreach (var diagnostic in diagnostics)
        {
            var actions = await sandbox.ActionsAsync(diagnostic);
            if (actions.Find(action => action.Has(title)) is { } chosen)
                return await sandbox.FixAllByKeyAsync(diagnostics, chosen.EquivalenceKey, scope);
        }

        return await sandbox.FixAllByKeyAsync(diagnostics, title, scope);
    }

    /// <summary>
    /// Fix All as <c>dotnet format</c> asks for it: by the key of whatever is registered first, if anything is.
    /// </summary>
    public static async Task<Sandbox> FormatAsync(this Sandbox sandbox, string id)
    {
        var diagnostics = await sandbox.DiagnosticsAsync(id);
        var registered = await sandbox.RegisteredAsync(diagnostics[0]);
        var key = registered.FirstOrDefault()?.EquivalenceKey;
        return await sandbox.FixAllByKeyAsync(diagnostics, key, FixAllScope.Solution);
    }

    public static async Task<Sandbox> ApplyAsync(this Sandbox sandbox, CodeAction action)
    {
        var operations = await action.GetOperationsAsync(CancellationToken.None);
        var changed = new Sandbox(operations.OfType<ApplyChangesOperation>().Single().ChangedSolution);
        await changed.AssertNoWorseThanAsync(sandbox);
        return changed;
    }

    /// <summary>The warnings that an editor shows beside the action's preview.</summary>
    public static async Task<List<string?>> PreviewWarningsAsync(this Sandbox sandbox, CodeAction action)
    {
        var operations = await action.GetPreviewOperationsAsync(CancellationToken.None);
        var preview = operations.OfType<ApplyChangesOperation>().Single().ChangedSolution;
        var changed = preview
            .GetChanges(sandbox.Solution)
            .GetProjectChanges()
            .SelectMany(project => project.GetChangedDocuments());
        var warnings = new List<string?>();
        foreach (var document in changed)
        {
            var root = await preview.GetDocument(document)!.GetSyntaxRootAsync();
            var annotations = root!
                .GetAnnotatedTokens(WarningAnnotation.Kind)
                .SelectMany(token => token.GetAnnotations(WarningAnnotation.Kind));
            warnings.AddRange(annotations.Select(WarningAnnotation.GetDescription));
        }

        return warnings;
    }

    /// <summary>Fails unless the catalog gives the rule the kind of its first action.</summary>
    internal static void AssertKindIsInCatalog(IReadOnlyList<CodeAction> actions, string id)
    {
        if (actions is not [var usual, ..] || RuleCatalog.Find(id) is not { } rule)
            return;

        Assert.True(
            rule.FixKinds.Any(kind => usual.Title.EndsWith($"({kind})", StringComparison.OrdinalIgnoreCase)),
            $"The catalog does not give {id} the kind of '{usual.Title}'."
        );
    }

    // An action is listed by its title and, in brackets, its kind.
    private static bool Has(this CodeAction action, string? title) =>
        title is null || action.Title.StartsWith(title + " (", StringComparison.Ordinal);

    // The oldest Roslyn has no public way into a group.
    private static ImmutableArray<CodeAction> NestedIn(CodeAction action)
    {
        var nested = typeof(CodeAction).GetProperty("NestedActions")
            ?? typeof(CodeAction).GetProperty("NestedCodeActions", BindingFlags.NonPublic | BindingFlags.Instance);
        return (ImmutableArray<CodeAction>)nested!.GetValue(action)!;
    }

    private static async Task<List<CodeAction>> RegisteredAsync(this Sandbox sandbox, Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        var document = sandbox.Solution.GetDocument(diagnostic.Location.SourceTree)!;
        var context = new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default);
        foreach (var fix in Product.FixesOf(diagnostic.Id))
            await fix.RegisterCodeFixesAsync(context);

        return actions;
    }

    private static async Task<Sandbox> FixAllByKeyAsync(
        this Sandbox sandbox,
        ImmutableArray<Diagnostic> diagnostics,
        string? key,
        FixAllScope scope
    )
    {
        if (diagnostics.IsEmpty)
            return sandbox;

        var id = diagnostics[0].Id;
        foreach (var (index, fix) in Product.FixesOf(id).Index())
        {
            // A further fix of the rule takes what the one before has left.
            if (index > 0)
                diagnostics = await sandbox.DiagnosticsAsync(id);

            if (diagnostics.IsEmpty)
                break;

            await sandbox.AssertPlansAddNoWarningAsync(diagnostics, key);
            var document = sandbox.Solution.GetDocument(diagnostics[0].Location.SourceTree)!;
            var known = new KnownDiagnostics(diagnostics);
            var context = new FixAllContext(document, fix, scope, key, [id], known, CancellationToken.None);
            var action = await fix.GetFixAllProvider()!.GetFixAsync(context);
            sandbox = await sandbox.ApplyAsync(action!);
        }

        return sandbox;
    }

    private sealed class KnownDiagnostics(ImmutableArray<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Those(tree => project.GetDocument(tree) is not null);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Those(tree => document.Project.GetDocument(tree) == document);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Those(tree => tree is null);

        private Task<IEnumerable<Diagnostic>> Those(Func<SyntaxTree?, bool> isWanted) =>
            Task.FromResult(diagnostics.Where(diagnostic => isWanted(diagnostic.Location.SourceTree)));
    }
}
