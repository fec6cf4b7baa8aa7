using System.Collections;
using AssertLint.Engine;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Families;

/// <summary>How to get from an item to what it is sorted by.</summary>
internal sealed record SortKey(Type ItemType, Func<object, object?> Of, string Text);

/// <summary>Matches a collection in which no item is out of order with the one before it.</summary>
internal sealed class SortedMatcher(bool descending, IComparer? comparer) : Matcher
{
    /// <summary>Null if the items themselves are compared.</summary>
    public SortKey? Key { get; init; }

    protected override string Description
    {
        get
        {
            var key = Key is null ? "" : " by " + Key.Text;
            var manner = comparer is null ? "" : " with " + TypeNames.Of(comparer.GetType());
            return $"a collection in {Direction} order{key}{manner}";
        }
    }

    private string Direction => descending ? "descending" : "ascending";

    protected override bool Test(object? actual, MatchContext context) =>
        context.Matches(actual, Matchers.OnItems(() => Description, TestItems));

    private bool TestItems(Items items, MatchContext context)
    {
        object? previous = null;
        for (var index = 0; items.Has(index); index++)
        {
            if (Key is not null && !Key.ItemType.IsInstanceOfType(items[index]))
                return Fail.At(PathStep.Item(index), items[index], Matchers.IsInstanceOf(Key.ItemType), context);

            var current = Key is null ? JsonValues.OpenIfJson(items[index]) : Key.Of(items[index]!);
            if (index > 0 && !IsInOrder(previous, current, context))
                return Fail.OutOfOrder(
                    index,
                    current,
                    previous,
                    descending,
                    NoteOn(previous, current, context),
                    context
                );

            previous = current;
        }

        return true;
    }

    private bool IsInOrder(object? previous, object? current, MatchContext context) =>
        Compare(previous, current, context) is { } order && (descending ? order >= 0 : order <= 0);

    private int? Compare(object? left, object? right, MatchContext context)
    {
        if (comparer is not null)
            return comparer.Compare(left, right);

        // The texts of two moments with different offsets do not sort as the moments do.
        if (context.InJson && left is string first && right is string second && Times.ParseIso(first) is { } moment)
            return Ordering.CompareAny(moment, Times.ParseIso(second) ?? second) ?? Ordering.CompareAny(first, second);

        return Ordering.CompareAny(left, right);
    }

    private string? NoteOn(object? previous, object? current, MatchContext context)
    {
        if (Compare(previous, current, context) is null)
            return "the two have no order; use IsSortedBy, or pass a comparer";

        var notes = new List<string>();
        if (Key is not null)
            notes.Add("by " + Key.Text);
        if (
            comparer is null
            && previous is string first
            && current is string second
            && IsInOrderIgnoringCase(first, second)
        )
            notes.Add("strings are compared ordinally; pass a comparer such as StringComparer.OrdinalIgnoreCase");

        return notes.Count == 0 ? null : string.Join("; ", notes);
    }

    private bool IsInOrderIgnoringCase(string previous, string current) =>
        StringComparer.OrdinalIgnoreCase.Compare(previous, current) * (descending ? -1 : 1) <= 0;
}
