using Microsoft.CodeAnalysis.CodeActions;

namespace AssertLint.CodeFixes.Editing.Actions;

/// <summary>The action that applies some plans. Its preview shows their notes, or why none can be applied.</summary>
/// <param name="title">What the editor lists.</param>
/// <param name="key">What Fix All is told of the action.</param>
/// <param name="solution">The solution before the action.</param>
/// <param name="makePlans">Called when the action is chosen or previewed.</param>
internal sealed class PlannedAction(
    string title,
    string key,
    Solution solution,
    Func<CancellationToken, Task<ImmutableArray<Plan>>> makePlans
) : CodeAction
{
    public PlannedAction(string title, string key, Solution solution, ImmutableArray<Plan> plans)
        : this(title, key, solution, _ => Task.FromResult(plans)) { }

    public override string Title => title;

    public override string EquivalenceKey => key;

    protected override async Task<Solution?> GetChangedSolutionAsync(CancellationToken cancellationToken)
    {
        var plans = await makePlans(cancellationToken).ConfigureAwait(false);
        var result = await new CheckedApplication(solution, cancellationToken).ApplyAsync(plans).ConfigureAwait(false);
        return result.Solution;
    }

    protected override async Task<IEnumerable<CodeActionOperation>> ComputePreviewOperationsAsync(
        CancellationToken cancellationToken
    )
    {
        var plans = await makePlans(cancellationToken).ConfigureAwait(false);
        var (preview, applied) = await new CheckedApplication(solution, cancellationToken)
            .ApplyAsync(plans)
            .ConfigureAwait(false);
        var remarks = applied.IsEmpty ? plans.SelectMany(Refusal) : applied.SelectMany(Notes);
        foreach (var remark in remarks)
            preview = await WithWarningAsync(preview, remark, cancellationToken).ConfigureAwait(false);

        return [new ApplyChangesOperation(preview)];
    }

    private static IEnumerable<Remark> Refusal(Plan plan) =>
        plan is { Reason: { } reason, Findings: [var finding, ..] }
            ? [new Remark(finding.Document.Id, finding.Span.Start, $"Nothing is changed: {reason}.")]
            : [];

    private static IEnumerable<Remark> Notes(Plan applied)
    {
        var editor = applied.Editors.First(editor => editor.HasChanges);
        var firstEdit = editor.Changes[0].Span.Start;
        return applied
            .Notes.Select(note => note.Text)
            .Distinct()
            .Select(text => new Remark(editor.File.Document.Id, firstEdit, text));
    }

    private static async Task<Solution> WithWarningAsync(
        Solution preview,
        Remark remark,
        CancellationToken cancellationToken
    )
    {
        var document = preview.GetDocument(remark.Document)!;
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var token = root.FindToken(Math.Min(remark.Position, root.FullSpan.End));
        var annotated = token.WithAdditionalAnnotations(WarningAnnotation.Create(remark.Text));
        return preview.WithDocumentSyntaxRoot(remark.Document, root.ReplaceToken(token, annotated));
    }

    /// <summary>A sentence for the preview, and the place that it is hung on.</summary>
    private sealed record Remark(DocumentId Document, int Position, string Text);
}
