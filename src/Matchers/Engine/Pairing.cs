namespace AssertLint.Engine;

/// <summary>
/// A maximum bipartite matching of patterns with items. A pattern is tried only on the items that share its
/// fingerprint or have none. Each round looks for augmenting paths from every free pattern, visiting an item once.
/// </summary>
internal sealed class Pairing
{
    // Past this many pairs, remembering their verdicts would take too much memory.
    private const long MostRemembered = 1L << 26;

    private readonly Func<int, int, bool> fits;
    private readonly Buckets buckets;
    private readonly int[] slotOfPattern;
    private readonly int[] patternOfSlot;
    private readonly Slots free;
    private bool?[]?[]? verdicts;
    private int paired;

    /// <param name="items">The items' fingerprints.</param>
    /// <param name="patterns">The patterns' fingerprints.</param>
    /// <param name="fits">Whether an item matches a pattern, by their indexes.</param>
    public Pairing(int?[] items, int?[] patterns, Func<int, int, bool> fits)
    {
        this.fits = fits;
        buckets = new Buckets(items, patterns);
        slotOfPattern = Unpaired(patterns.Length);
        patternOfSlot = Unpaired(items.Length);
        free = new Slots(items.Length);
        for (var pattern = 0; pattern < patterns.Length; pattern++)
            TakeFree(pattern);

        for (var before = -1; before < paired && !IsComplete && paired < items.Length;)
        {
            before = paired;
            var unvisited = new Slots(items.Length);
            for (var pattern = 0; pattern < patterns.Length; pattern++)
            {
                if (slotOfPattern[pattern] < 0)
                    Augment(pattern, unvisited);
            }
        }
    }

    /// <summary>Whether every pattern has an item.</summary>
    public bool IsComplete => paired == slotOfPattern.Length;

    public int ItemOf(int pattern) => slotOfPattern[pattern] < 0 ? -1 : buckets.ItemIn(slotOfPattern[pattern]);

    public bool IsTaken(int item) => patternOfSlot[buckets.SlotOf(item)] >= 0;

    private static int[] Unpaired(int count)
    {
        var partners = new int[count];
        partners.AsSpan().Fill(-1);
        return partners;
    }

    private bool TakeFree(int pattern)
    {
        var slot = Find(pattern, 0, free);
        if (slot < 0)
            return false;

        free.Remove(slot);
        (slotOfPattern[pattern], patternOfSlot[slot]) = (slot, pattern);
        paired++;
        return true;
    }

    // Each pattern on the path wants the item of the next one. If the last finds a free item, all move up.
    private void Augment(int start, Slots unvisited)
    {
        var slot = Find(start, 0, unvisited);
        if (slot < 0)
            return;

        var path = new Stack<(int Pattern, int Slot)>();
        for (var pattern = start; slot >= 0 || path.Count > 0;)
        {
            if (slot < 0)
            {
                (pattern, slot) = path.Pop();
                slot = Find(pattern, slot + 1, unvisited);
                continue;
            }

            unvisited.Remove(slot);
            path.Push((pattern, slot));
            pattern = patternOfSlot[slot];
            if (TakeFree(pattern))
            {
                foreach (var (moved, target) in path)
                    (slotOfPattern[moved], patternOfSlot[target]) = (target, moved);

                return;
            }

            slot = Find(pattern, 0, unvisited);
        }
    }

    private int Find(int pattern, int from, Slots among)
    {
        for (var slot = buckets.Next(pattern, from, among); slot >= 0; slot = buckets.Next(pattern, slot + 1, among))
        {
            if (Fits(slot, pattern))
                return slot;
        }

        return -1;
    }

    private bool Fits(int slot, int pattern)
    {
        if (!buckets.HasManyCandidates(pattern) || (long)slotOfPattern.Length * patternOfSlot.Length > MostRemembered)
            return fits(buckets.ItemIn(slot), pattern);

        verdicts ??= new bool?[]?[slotOfPattern.Length];
        if (verdicts[pattern]?[slot] is { } known)
            return known;

        // Most patterns fit the first item that they try, and need no row.
        var verdict = fits(buckets.ItemIn(slot), pattern);
        if (!verdict || verdicts[pattern] is not null)
            (verdicts[pattern] ??= new bool?[patternOfSlot.Length])[slot] = verdict;

        return verdict;
    }
}
