using AssertLint.CodeFixes.Editing.Naming;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing.Applying;

/// <summary>
/// Finds the <c>using</c> lines that only the replaced code needed. Left in, they are new warnings under IDE0005.
/// </summary>
internal static class OrphanedUsings
{
    private const string UnnecessaryUsing = "CS8019";

    /// <summary>The edits that take such lines out of the document, in which the changes have been made.</summary>
    public static async Task<List<TextChange>> FindAsync(FileChanges changes, Document after)
    {
        // A branch that is not compiled here may need the line.
        var before = changes.File;
        if (before.Root.GetFirstDirective(directive => directive is IfDirectiveTriviaSyntax) is not null)
            return [];

        var cancellationToken = before.Sources.CancellationToken;
        var root = (await after.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var orphans = Suspects(changes, root);
        foreach (var document in after.WithLinked())
        {
            if (orphans.Count == 0)
                return [];

            var unnecessary = await UnnecessaryLinesAsync(document, cancellationToken).ConfigureAwait(false);
            orphans.RemoveAll(line => !unnecessary.Contains(line.Span));
        }

        var text = await after.GetTextAsync(cancellationToken).ConfigureAwait(false);
        return Deletions(orphans, root, new Layout(text, root));
    }

    // Binding a whole file is slow, so a line is looked into only if it gave the replaced code a name that is now gone.
    private static List<UsingDirectiveSyntax> Suspects(FileChanges changes, SyntaxNode after)
    {
        var before = changes.File;
        var remaining = FileScope.IdentifiersIn(after);
        var lostNames = changes
            .Changes.SelectMany(change => NamesWithin(change.Span, before.Root))
            .Where(name => !remaining.Contains(name.Identifier.ValueText))
            .GroupBy(name => name.Identifier.ValueText, (_, uses) => uses.First());
        var containers = lostNames
            .Select(name => before.Model.GetSymbolInfo(name, before.Sources.CancellationToken).Symbol)
            .SelectMany(Containers)
            .ToImmutableHashSet();
        var localLines = UsingsOf(after).Where(line => line.GlobalKeyword == default);
        return [.. localLines.Where(line => containers.Contains(line.NamespaceOrType.ToString()))];
    }

    private static IEnumerable<SimpleNameSyntax> NamesWithin(TextSpan span, SyntaxNode root) =>
        root.DescendantNodes(span).OfType<SimpleNameSyntax>().Where(name => span.Contains(name.Span));

    /// <summary>The types around the symbol and its namespace, as a <c>using</c> line would name them.</summary>
    private static IEnumerable<string> Containers(ISymbol? symbol)
    {
        for (; symbol is not (null or INamespaceSymbol); symbol = symbol.ContainingSymbol)
            yield return symbol.ContainingSymbol?.ToDisplayString() ?? "";
    }

    private static async Task<HashSet<TextSpan>> UnnecessaryLinesAsync(
        Document document,
        CancellationToken cancellationToken
    )
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var diagnostics = model.GetDiagnostics(cancellationToken: cancellationToken);

        // Code that does not bind may need a line that looks unused.
        if (diagnostics.Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error))
            return [];

        return [.. diagnostics.Where(found => found.Id == UnnecessaryUsing).Select(found => found.Location.SourceSpan)];
    }

    private static List<TextChange> Deletions(List<UsingDirectiveSyntax> orphans, SyntaxNode root, Layout layout)
    {
        var spans = orphans.ConvertAll(line => layout.WithOwnLines(line.Span));
        if (spans is [.., var last] && spans.Count == UsingsOf(root).Count())
        {
            // With no using left, the blank line below them sets nothing apart.
            var next = layout.LineAt(last.End);
            if (layout.IsBlank(next))
                spans.Add(TextSpan.FromBounds(last.End, next.EndIncludingLineBreak));
        }

        return spans.ConvertAll(span => new TextChange(span, ""));
    }

    private static IEnumerable<UsingDirectiveSyntax> UsingsOf(SyntaxNode root) =>
        root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>();
}
