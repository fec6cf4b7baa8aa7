namespace AssertLint.Engine.Sequences;

/// <summary>Lays items out in slots, those of one fingerprint side by side, and those with none at the end.</summary>
internal sealed class Buckets : IDisposable
{
    // Among fewer, a pair that failed is cheaper to try again than to remember.
    private const int ManyCandidates = 16;

    private readonly PooledArray<int?> items;
    private readonly PooledArray<int?> patterns;
    private readonly PooledArray<int> starts;
    private readonly PooledArray<int> itemInSlot;
    private readonly int shift;

    /// <summary>Takes over the fingerprints of the items and of the patterns.</summary>
    public Buckets(PooledArray<int?> items, PooledArray<int?> patterns)
    {
        this.items = items;
        this.patterns = patterns;
        var bits = 1;
        while (1L << bits < items.Length)
            bits++;

        shift = 32 - bits;

        // A counting sort, which keeps the order within a bucket. Two more starts are the wild items' and the end.
        starts = new((1 << bits) + 2, 0);
        for (var item = 0; item < items.Length; item++)
            starts[BucketOf(items[item])]++;
        for (var bucket = 1; bucket < starts.Length; bucket++)
            starts[bucket] += starts[bucket - 1];

        itemInSlot = new(items.Length, 0);
        for (var item = items.Length - 1; item >= 0; item--)
        {
            var slot = --starts[BucketOf(items[item])];
            itemInSlot[slot] = item;
        }
    }

    /// <summary>The bucket of the items that have no fingerprint, and so may match any pattern.</summary>
    private int WildBucket => starts.Length - 2;

    public int ItemIn(int slot) => itemInSlot[slot];

    public bool HasManyCandidates(int pattern) =>
        patterns[pattern] is null || SizeOf(BucketOf(patterns[pattern])) + SizeOf(WildBucket) > ManyCandidates;

    /// <summary>The first of the slots, from this one on, whose item could match the pattern; or -1.</summary>
    public int Next(int pattern, int from, SlotSet among, ulong[]? except)
    {
        if (patterns[pattern] is { } fingerprint)
        {
            var bucket = BucketOf(fingerprint);
            var slot = among.From(Math.Max(from, starts[bucket]), except);
            while (slot < starts[bucket + 1])
            {
                if (items[itemInSlot[slot]] == fingerprint)
                    return slot;

                slot = among.From(slot + 1, except);
            }

            from = Math.Max(from, starts[WildBucket]);
        }

        var next = among.From(from, except);
        return next < items.Length ? next : -1;
    }

    public void Dispose()
    {
        items.Dispose();
        patterns.Dispose();
        starts.Dispose();
        itemInSlot.Dispose();
    }

    private int BucketOf(int? fingerprint) =>
        fingerprint is { } hash ? (int)(Fingerprints.Scatter(hash) >> shift) : WildBucket;

    private int SizeOf(int bucket) => starts[bucket + 1] - starts[bucket];
}
