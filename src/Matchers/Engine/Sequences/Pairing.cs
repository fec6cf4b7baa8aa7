namespace AssertLint.Engine.Sequences;

/// <summary>
/// A maximum bipartite matching of patterns with items. A pattern is tried only on the items that share its
/// fingerprint or have none. Each round looks for augmenting paths from every free pattern, visiting an item once.
/// </summary>
internal sealed class Pairing : IDisposable
{
    // Past this many pairs, remembering which of them failed would take too much memory.
    private const long MostRemembered = 1L << 30;

    private readonly Func<int, int, bool> fits;
    private readonly Buckets buckets;
    private readonly PooledArray<int> slotOfPattern;
    private readonly PooledArray<int> patternOfSlot;
    private readonly SlotSet free;
    private Stack<(int Pattern, int Slot)>? path;

    // For each pattern, the slots whose items it has turned down.
    private ulong[]?[]? rejected;
    private int paired;
    private long triesLeft;

    /// <param name="items">The items' fingerprints.</param>
    /// <param name="patterns">The patterns' fingerprints.</param>
    /// <param name="fits">Whether an item matches a pattern, by their indexes.</param>
    /// <param name="budget">
    /// How often <paramref name="fits"/> may be called. Past that, the other patterns stay free.
    /// </param>
    public Pairing(PooledArray<int?> items, PooledArray<int?> patterns, Func<int, int, bool> fits, TryBudget budget)
    {
        this.fits = fits;
        triesLeft = budget.InAll;
        buckets = new Buckets(items, patterns);
        slotOfPattern = new(patterns.Length, -1);
        patternOfSlot = new(items.Length, -1);
        free = new SlotSet(items.Length);
        for (var pattern = 0; pattern < patterns.Length; pattern++)
        {
            var isInDoubt = !TakeFree(pattern) && PatternWithNoItem is null;
            if (isInDoubt && FirstFit(pattern) < 0)
            {
                PatternWithNoItem = pattern;
                triesLeft = Math.Min(triesLeft, budget.OnceLost);
            }
        }

        while (!IsComplete && paired < items.Length)
        {
            var before = paired;
            AugmentAll();
            if (paired == before)
                break;
        }
    }

    /// <summary>Whether every pattern has an item.</summary>
    public bool IsComplete => paired == slotOfPattern.Length;

    /// <summary>The first pattern that no item matches, which settles that the pairing cannot be complete.</summary>
    public int? PatternWithNoItem { get; private set; }

    /// <summary>Whether the budget ran out, so that a free pattern may yet have a match.</summary>
    public bool IsCutShort => triesLeft == 0;

    public int ItemOf(int pattern) => slotOfPattern[pattern] < 0 ? -1 : buckets.ItemIn(slotOfPattern[pattern]);

    /// <summary>The items that no pattern took, in their order.</summary>
    public List<int> SpareItems()
    {
        var spare = new List<int>(patternOfSlot.Length - paired);
        for (var slot = free.From(0, null); slot < patternOfSlot.Length; slot = free.From(slot + 1, null))
            spare.Add(buckets.ItemIn(slot));

        spare.Sort();
        return spare;
    }

    public void Dispose()
    {
        buckets.Dispose();
        slotOfPattern.Dispose();
        patternOfSlot.Dispose();
        free.Dispose();
    }

    private bool TakeFree(int pattern)
    {
        var slot = Find(pattern, 0, free);
        if (slot < 0)
            return false;

        free.Remove(slot);
        Join(pattern, slot);
        paired++;
        return true;
    }

    private int FirstFit(int pattern)
    {
        using var all = new SlotSet(patternOfSlot.Length);
        return Find(pattern, 0, all);
    }

    private void Join(int pattern, int slot)
    {
        slotOfPattern[pattern] = slot;
        patternOfSlot[slot] = pattern;
    }

    private void AugmentAll()
    {
        using var unvisited = new SlotSet(patternOfSlot.Length);
        for (var pattern = 0; pattern < slotOfPattern.Length; pattern++)
        {
            if (slotOfPattern[pattern] < 0)
                Augment(pattern, unvisited);
        }
    }

    // Each pattern on the path wants the item of the next one. If the last finds a free item, all move up.
    private void Augment(int start, SlotSet unvisited)
    {
        var slot = Find(start, 0, unvisited);
        if (slot < 0)
            return;

        path ??= new();
        path.Clear();
        var pattern = start;
        while (slot >= 0 || path.Count > 0)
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
                    Join(moved, target);

                return;
            }

            slot = Find(pattern, 0, unvisited);
        }
    }

    /// <summary>The first of the slots, from this one on, whose item matches the pattern; or -1.</summary>
    private int Find(int pattern, int from, SlotSet among)
    {
        while (triesLeft > 0)
        {
            var slot = buckets.Next(pattern, from, among, rejected?[pattern]);
            if (slot < 0)
                break;

            triesLeft--;
            if (fits(buckets.ItemIn(slot), pattern))
                return slot;

            Reject(pattern, slot);
            from = slot + 1;
        }

        return -1;
    }

    private void Reject(int pattern, int slot)
    {
        var pairs = (long)slotOfPattern.Length * patternOfSlot.Length;
        if (pairs > MostRemembered || !buckets.HasManyCandidates(pattern))
            return;

        rejected ??= new ulong[]?[slotOfPattern.Length];
        rejected[pattern] ??= new ulong[SlotSet.WordsFor(patternOfSlot.Length)];
        SlotSet.Mark(rejected[pattern]!, slot);
    }
}
