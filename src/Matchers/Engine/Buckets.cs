namespace AssertLint.Engine;

/// <summary>Lays items out in slots, those of one fingerprint side by side, and those with none at the end.</summary>
internal sealed class Buckets
{
    private readonly int?[] items;
    private readonly int?[] patterns;
    private readonly int[] starts;
    private readonly int[] itemInSlot;
    private readonly int shift;

    public Buckets(int?[] items, int?[] patterns)
    {
        (this.items, this.patterns) = (items, patterns);
        shift = 31;
        while (1L << (32 - shift) < items.Length)
            shift--;

        // A counting sort, which keeps the order within a bucket.
        starts = new int[(1 << (32 - shift)) + 2];
        foreach (var fingerprint in items)
            starts[BucketOf(fingerprint)]++;
        for (var bucket = 1; bucket < starts.Length; bucket++)
            starts[bucket] += starts[bucket - 1];

        itemInSlot = new int[items.Length];
        for (var item = items.Length - 1; item >= 0; item--)
            itemInSlot[--starts[BucketOf(items[item])]] = item;
    }

    private int FirstWild => starts[starts.Length - 2];

    private int[] SlotsOfItems
    {
        get
        {
            if (field is null)
            {
                field = new int[items.Length];
                for (var slot = 0; slot < items.Length; slot++)
                    field[itemInSlot[slot]] = slot;
            }

            return field;
        }
    }

    public int ItemIn(int slot) => itemInSlot[slot];

    public int SlotOf(int item) => SlotsOfItems[item];

    public bool HasManyCandidates(int pattern) =>
        patterns[pattern] is null || starts[BucketOf(patterns[pattern]) + 1] - starts[BucketOf(patterns[pattern])] + items.Length - FirstWild > 16;

    /// <summary>The first of the slots, from this one on, whose item could match the pattern; or -1.</summary>
    public int Next(int pattern, int from, Slots among)
    {
        if (patterns[pattern] is { } fingerprint)
        {
            var bucket = BucketOf(fingerprint);
            for (var slot = among.From(Math.Max(from, starts[bucket])); slot < starts[bucket + 1]; slot = among.From(slot + 1))
            {
                if (items[itemInSlot[slot]] == fingerprint)
                    return slot;
            }

            from = Math.Max(from, FirstWild);
        }

        return among.From(from) is var next && next < items.Length ? next : -1;
    }

    private int BucketOf(int? fingerprint) => fingerprint is { } hash ? (int)(unchecked((uint)hash * 2654435769u) >> shift) : starts.Length - 2;
}

/// <summary>The slots that are left of all. Removed ones are passed over in nearly constant time.</summary>
internal readonly struct Slots(int count)
{
    // How far ahead to look next; zero for a slot that is left.
    private readonly int[] skips = new int[count + 1];

    public void Remove(int slot) => skips[slot] = 1;

    public int From(int slot)
    {
        while (skips[slot] != 0)
        {
            skips[slot] += skips[slot + skips[slot]];
            slot += skips[slot];
        }

        return slot;
    }
}
