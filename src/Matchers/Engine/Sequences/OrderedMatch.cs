using System.Collections;
using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint.Engine.Sequences;

/// <summary>
/// Matches items with patterns in order. On failure it aligns them, so that one inserted item is one mismatch.
/// </summary>
internal readonly struct OrderedMatch(object collection, Items items, Items patterns, Scope scope, MatchContext context)
{
    public bool Match()
    {
        if (!items.IsLazy && !patterns.IsLazy && items.Count != patterns.Count)
        {
            ExplainLengths();
            return false;
        }

        var mark = context.Mark();
        var reported = context.MismatchCount;
        var failed = 0;
        var index = 0;

        // Each item is compared before the next is read, as an iterator may reuse the object that it has given.
        for (; patterns.Has(index) && items.Has(index); index++)
        {
            if (context.MatchAt(StepTo(index), items[index], patterns[index], scope))
                continue;
            if (!context.Explains)
                return false;

            failed++;
        }

        context.Visits.Steps += index;
        context.HasChecked |= index == 0;
        if (patterns.Has(index) || items.Has(index))
        {
            context.Forget(mark);
            context.TakeMismatches(reported);
            ExplainLengths();
            return false;
        }

        if (failed > 1 && !HasFixedShape())
            Reconsider(mark, reported, failed);

        return failed == 0;
    }

    // With no alignment, the items are reported index by index.
    private void ExplainLengths()
    {
        if (context.Explains && !EndlessSequences.Report(items, patterns, context))
            Explain(Align() ?? []);
    }

    private bool HasFixedShape() => collection is Array { Rank: > 1 } || Shape.Of(collection).Kind == Kind.Tuple;

    private PathStep StepTo(int index)
    {
        if (collection is Array { Rank: > 1 } grid)
            return PathStep.Cell(grid, index);

        var isTuple = collection is not IEnumerable && Shape.Of(collection).Kind == Kind.Tuple;
        return isTuple ? PathStep.Member($"Item{index + 1}") : PathStep.Item(index);
    }

    // Several differences may be one shift, or a mere change of order.
    private void Reconsider(MatchContext.Checkpoint mark, int reported, int failed)
    {
        context.Forget(mark);
        var budget = TryBudget.ForMessage(items.Count);
        using var pairing = new UnorderedMatch(items, patterns, scope, context).Pair(budget);
        if (pairing.IsComplete)
        {
            context.TakeMismatches(reported);
            Fail.Order(items, patterns, FirstDifference(), context);
            return;
        }

        if (Align() is not { } anchors)
            return;

        var edits = 2 * (items.Count - anchors.Count);
        var isShifted = anchors.Exists(anchor => anchor.Item != anchor.Pattern);
        if (isShifted && edits <= failed)
        {
            context.TakeMismatches(reported);
            Explain(anchors);
        }
    }

    private int FirstDifference()
    {
        var index = 0;
        while (index < items.Count - 1 && Fits(index, index))
            index++;

        return index;
    }

    private bool Fits(int item, int pattern) => context.TryAt(StepTo(item), items[item], patterns[pattern], scope);

    /// <summary>
    /// Between two pairs that match, the items are compared in turn, and those left over are unexpected or missing.
    /// </summary>
    private void Explain(List<Anchor> anchors)
    {
        var item = 0;
        var pattern = 0;
        var end = new Anchor(items.Count, patterns.Count);
        foreach (var next in anchors.Append(end))
        {
            for (; item < next.Item && pattern < next.Pattern; item++, pattern++)
                context.MatchAt(StepTo(item), items[item], patterns[pattern], scope);
            for (; item < next.Item; item++)
                Fail.Unexpected(StepTo(item), items[item], context);
            for (; pattern < next.Pattern; pattern++)
                Fail.Missing(PathStep.Item(pattern), patterns[pattern], context);

            item++;
            pattern++;
        }
    }

    // The pairs that match in order, or null if they are too far apart.
    private List<Anchor>? Align() => new Alignment(items.Count, patterns.Count, Fits).Find();
}
