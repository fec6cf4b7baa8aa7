namespace AssertLint.Engine.Sequences;

/// <summary>An item and a pattern that match, by their indexes.</summary>
internal readonly record struct Anchor(int Item, int Pattern);

/// <summary>
/// Finds the longest run of items and patterns that match in order, by Myers' method. An edit passes over one item or
/// one pattern.
/// </summary>
/// <param name="items">How many items there are.</param>
/// <param name="patterns">How many patterns there are.</param>
/// <param name="fits">Whether an item matches a pattern, by their indexes.</param>
internal sealed class Alignment(int items, int patterns, Func<int, int, bool> fits)
{
    private const int MostEdits = 64;

    // For each number of edits, and each number of them that skip a pattern: the first item that is out of reach.
    private readonly List<int[]> rounds = [];

    /// <summary>The pairs that match, or null if it takes too many edits.</summary>
    public List<Anchor>? Find()
    {
        for (var edits = 0; edits <= MostEdits; edits++)
        {
            var reach = new int[edits + 1];
            rounds.Add(reach);
            for (var skipped = 0; skipped <= edits; skipped++)
            {
                var shift = Shift(edits, skipped);
                var item = Start(edits, skipped).Item;
                while (item < items && item - shift < patterns && fits(item, item - shift))
                    item++;

                reach[skipped] = item;
                if (item >= items && item - shift >= patterns)
                    return Retrace(skipped);
            }
        }

        return null;
    }

    /// <summary>How far the items are ahead of the patterns.</summary>
    private static int Shift(int edits, int skipped) => edits - (2 * skipped);

    /// <summary>
    /// Where the matches after the last edit begin, and how many patterns were skipped before that edit.
    /// </summary>
    private (int Item, int Skipped) Start(int edits, int skipped)
    {
        if (edits == 0)
            return (0, 0);

        var before = rounds[edits - 1];
        var skipsPattern = skipped == edits || (skipped > 0 && before[skipped - 1] > before[skipped]);
        return skipsPattern ? (before[skipped - 1], skipped - 1) : (before[skipped] + 1, skipped);
    }

    private List<Anchor> Retrace(int skipped)
    {
        var anchors = new List<Anchor>();
        for (var edits = rounds.Count - 1; edits >= 0; edits--)
        {
            var start = Start(edits, skipped);
            for (var item = rounds[edits][skipped] - 1; item >= start.Item; item--)
                anchors.Add(new Anchor(item, item - Shift(edits, skipped)));

            skipped = start.Skipped;
        }

        anchors.Reverse();
        return anchors;
    }
}
