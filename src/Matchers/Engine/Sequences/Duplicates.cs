using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint.Engine.Sequences;

/// <summary>Finds the items of a collection that match an earlier one.</summary>
internal static class Duplicates
{
    public static bool AreAbsent(Items items, Scope scope, MatchContext context)
    {
        var (ofItems, ofPatterns) = Fingerprints.Of(items, items, scope, context);
        using var buckets = new Buckets(ofItems, ofPatterns);

        // A duplicate is reported once, by the first of its kind, and then leaves.
        using var left = new SlotSet(items.Count);
        var originalOf = new SortedDictionary<int, int>();
        for (var first = 0; first < items.Count && (originalOf.Count == 0 || context.Explains); first++)
        {
            if (originalOf.ContainsKey(first))
                continue;

            for (
                var slot = buckets.Next(first, 0, left, null);
                slot >= 0;
                slot = buckets.Next(first, slot + 1, left, null)
            )
            {
                var second = buckets.ItemIn(slot);
                if (second > first && !AreEquivalent(items[first], items[second], second, scope, context))
                    continue;

                left.Remove(slot);
                if (second > first)
                    originalOf[second] = first;
            }
        }

        foreach (var duplicate in originalOf)
            Fail.Duplicate(duplicate.Key, items[duplicate.Key], duplicate.Value, context);

        return originalOf.Count == 0;
    }

    // An anonymous object matches any object that has its members and more, so both must match the other.
    private static bool AreEquivalent(object? first, object? second, int index, Scope scope, MatchContext context) =>
        context.TryAt(PathStep.Item(index), second, first, scope)
        && (first?.GetType() == second?.GetType() || context.TryAt(PathStep.Item(index), first, second, scope));
}
