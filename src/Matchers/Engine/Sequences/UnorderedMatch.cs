using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint.Engine.Sequences;

/// <summary>Matches items with patterns in any order, each pattern taking an item of its own.</summary>
internal sealed class UnorderedMatch(Items items, Items patterns, Scope scope, MatchContext context)
{
    // A nearest item is sought for this many patterns, among this many items.
    private const int MostExplained = FailureMessage.MostLines;
    private const int MostCandidates = 200;

    private bool captures;

    /// <summary>A further condition on a pair, by the indexes of the item and the pattern.</summary>
    public Func<int, int, bool>? AlsoFits { get; init; }

    public bool Match(bool allowsMore)
    {
        if (!allowsMore && EndlessSequences.Report(items, patterns, context))
            return false;

        var hasRoom = allowsMore ? items.Count >= patterns.Count : items.Count == patterns.Count;
        if (!hasRoom && !context.Explains)
            return false;

        context.Visits.Steps += items.Count;
        context.HasChecked |= patterns.Count == 0;
        if (hasRoom && ArePlainAndInOrder())
            return true;

        using var pairing = Pair(context.Explains ? TryBudget.ForVerdictAndMessage(items.Count) : TryBudget.ForVerdict);
        if (!hasRoom || !pairing.IsComplete)
        {
            if (context.Explains)
                Explain(pairing, allowsMore);

            return false;
        }

        for (var pattern = 0; captures && pattern < patterns.Count; pattern++)
            context.Try(items[pairing.ItemOf(pattern)], patterns[pattern], scope);

        return true;
    }

    public Pairing Pair(TryBudget budget)
    {
        var (ofItems, ofPatterns) = Fingerprints.Of(items, patterns, scope, context);
        return new Pairing(ofItems, ofPatterns, Fits, budget);
    }

    // Two equal sets of strings or numbers mostly list them alike, and then nothing needs pairing.
    private bool ArePlainAndInOrder()
    {
        for (var index = 0; index < patterns.Count; index++)
        {
            var isPlain = patterns[index] is { } pattern && Leaves.IsPlain(pattern.GetType());
            if (!isPlain || !context.TryAt(PathStep.Item(index), items[index], patterns[index], scope))
                return false;
        }

        return true;
    }

    // A pair that fits may yet be parted, so its captures wait until the pairing is final.
    private bool Fits(int item, int pattern)
    {
        var mark = context.Mark();
        var fits = context.TryAt(PathStep.Item(item), items[item], patterns[pattern], scope);
        fits = fits && (AlsoFits is null || AlsoFits(item, pattern));
        if (context.HasCapturedSince(mark))
        {
            captures = true;
            context.Forget(mark);
        }

        return fits;
    }

    private void Explain(Pairing pairing, bool allowsMore)
    {
        // Of a search that was cut short, only this is certain.
        if (pairing is { IsCutShort: true, PatternWithNoItem: { } lacking })
        {
            Fail.NoItem(items, patterns[lacking], context, "there may be more mismatches; the search stopped here");
            return;
        }

        var spare = pairing.SpareItems();
        var unpaired = Enumerable.Range(0, patterns.Count).Where(pattern => pairing.ItemOf(pattern) < 0);
        var tried = 0;
        var isShown = false;
        foreach (var pattern in unpaired)
        {
            tried++;
            var isExplained = tried <= MostExplained && ExplainByNearest(patterns[pattern], spare, allowsMore);
            if (isExplained)
                continue;

            // The collection is shown once.
            Fail.NoItem(isShown ? null : items, patterns[pattern], context);
            isShown = true;
        }

        if (!allowsMore)
            spare.ForEach(item => Fail.Unexpected(PathStep.Item(item), items[item], context));
    }

    /// <summary>Reports how the nearest of the spare items differs from the pattern, and takes it from them.</summary>
    private bool ExplainByNearest(object? pattern, List<int> spare, bool allowsMore)
    {
        var nearest = -1;
        List<Mismatch>? differences = null;
        foreach (var item in spare.Take(MostCandidates))
        {
            var found = DifferencesOf(item, pattern);
            if (found.Count > 0 && (differences is null || Distance(found) < Distance(differences)))
                (nearest, differences) = (item, found);
        }

        // An item that differs as a whole is no nearer than any other, unless it is the only one left.
        var isOnlyOneLeft = !allowsMore && spare.Count == 1;
        if (differences is null || (IsWhole(differences) && !isOnlyOneLeft))
            return false;

        spare.Remove(nearest);
        Fail.Nearest(differences, pattern, context);
        return true;
    }

    private List<Mismatch> DifferencesOf(int item, object? pattern)
    {
        var mark = context.Mark();
        var reported = context.MismatchCount;
        context.MatchAt(PathStep.Item(item), items[item], pattern, scope);
        context.Forget(mark);
        return context.TakeMismatches(reported);
    }

    private int Distance(List<Mismatch> differences) => IsWhole(differences) ? int.MaxValue : differences.Sum(Weight);

    // An item with another name or id is likely another item. One with another amount is likely the one that was meant.
    private static int Weight(Mismatch difference) => difference.IsOfName || difference.Place!.IsOfId ? 3 : 2;

    private bool IsWhole(List<Mismatch> differences) => differences[0].Place!.Parent == context.Path.Here();
}
