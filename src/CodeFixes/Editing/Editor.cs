using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing;

/// <summary>
/// A plan's edits to one file. Positions are those of the file before any edit, and edits must not overlap.
/// </summary>
internal sealed class Editor(Plan plan, SourceFile file)
{
    private readonly List<TextChange> changes = [];
    private readonly HashSet<Import> imports = [];

    public Plan Plan => plan;

    public SourceFile File => file;

    public SemanticModel Model => file.Model;

    public Layout Layout => file.Layout;

    public CancellationToken CancellationToken => file.Sources.CancellationToken;

    public IReadOnlyList<TextChange> Changes => changes;

    /// <summary>An edit that writes what is there already does not count.</summary>
    public bool HasChanges => changes.Exists(change => change.NewText != file.Text.ToString(change.Span));

    public IReadOnlyCollection<Import> Imports => imports;

    /// <summary>Whether the new code calls the matcher runtime, which the project must then reference.</summary>
    public bool UsesRuntime { get; set; }

    /// <summary>How to spell types, matchers and new locals in code that will stand where the node does.</summary>
    public Names NamesAt(SyntaxNode node) => new(this, node);

    public void Replace(TextSpan span, string text)
    {
        // A part of the old code may have gone into a local, which the edit before this one declares.
        var moved = changes.Count > 0 && changes[^1].Span.IsEmpty ? changes[^1].NewText : "";
        if (ForgivenNulls.AreLost(file, span, moved + text))
            Decline("later code relies on a '!' here to rule out null");

        changes.Add(new TextChange(span, text));
    }

    /// <summary>Replaces the node, and keeps the comments and white space around it.</summary>
    public void Replace(SyntaxNodeOrToken old, string text) => Replace(old.Span, text);

    public void Insert(int position, string text) => Replace(new TextSpan(position, 0), text);

    /// <summary>Deletes the span, and its lines if nothing else is on them.</summary>
    public void Delete(TextSpan span) => Replace(Layout.WithOwnLines(span), "");

    public void Add(Import import) => imports.Add(import);

    public void Decline(string reason) => plan.Decline(reason);
}
