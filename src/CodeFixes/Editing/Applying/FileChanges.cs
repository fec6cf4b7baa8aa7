using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing.Applying;

/// <summary>
/// The edits of many plans to one file on disk, in order and without overlap. An edit made twice counts once.
/// </summary>
internal sealed class FileChanges(SourceFile file)
{
    private readonly List<TextChange> changes = [];
    private readonly HashSet<TextChange> known = [];
    private readonly HashSet<Import> imports = [];

    public SourceFile File => file;

    public IReadOnlyList<TextChange> Changes => changes;

    /// <summary>Whether the change is already here, or overlaps none that is.</summary>
    public bool Accepts(TextChange change)
    {
        if (known.Contains(change))
            return true;

        var next = IndexAfter(change.Span);
        var overlapsPrevious = next > 0 && changes[next - 1].Span.End > change.Span.Start;
        var overlapsNext = next < changes.Count && changes[next].Span.Start < change.Span.End;
        return !overlapsPrevious && !overlapsNext;
    }

    public void Add(TextChange change)
    {
        if (known.Add(change))
            changes.Insert(IndexAfter(change.Span), change);
    }

    public void Add(IEnumerable<Import> more) => imports.UnionWith(more);

    /// <summary>The new text. It is derived from the old one, and so keeps its encoding.</summary>
    public SourceText Apply()
    {
        var edited = TextSpan.FromBounds(changes[0].Span.Start, changes[^1].Span.End);
        var usings = UsingLines.Add(file, imports, edited);
        return file.Text.WithChanges(usings.Concat(changes).OrderBy(change => change.Span));
    }

    // List.BinarySearch may stop at any of several equal spans, and insertions at one place must keep their order.
    private int IndexAfter(TextSpan span)
    {
        var low = 0;
        var high = changes.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (changes[middle].Span.CompareTo(span) <= 0)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
