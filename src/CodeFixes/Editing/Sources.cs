namespace AssertLint.CodeFixes.Editing;

/// <summary>The solution as one batch of fixes sees it. Each document is opened once.</summary>
internal sealed class Sources(Solution solution, CancellationToken cancellationToken)
{
    private readonly Dictionary<DocumentId, SourceFile> files = [];

    public Solution Solution => solution;

    public CancellationToken CancellationToken => cancellationToken;

    public async Task<SourceFile> OpenAsync(Document document)
    {
        if (files.TryGetValue(document.Id, out var file))
            return file;

        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        return files[document.Id] = new SourceFile(this, document, model!);
    }

    /// <summary>The file of a syntax tree, or null if a generator made it.</summary>
    public async Task<SourceFile?> OpenAsync(SyntaxTree tree) =>
        solution.GetDocument(tree) is { } document and not SourceGeneratedDocument ? await OpenAsync(document).ConfigureAwait(false) : null;
}
