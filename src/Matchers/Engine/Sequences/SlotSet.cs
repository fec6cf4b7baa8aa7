namespace AssertLint.Engine.Sequences;

/// <summary>
/// The slots that are left of all, one bit each. Removed ones are passed over in nearly constant time.
/// </summary>
internal readonly struct SlotSet(int count) : IDisposable
{
    // The slot after the last is never removed, so it ends every search.
    private readonly PooledArray<ulong> removed = new(WordsFor(count), 0);

    // How many words ahead to look next; zero for a word with a slot left.
    private readonly PooledArray<int> skips = new(WordsFor(count), 0);

    public static int WordsFor(int count) => (count >> 6) + 1;

    public static void Mark(ulong[] bits, int slot) => bits[slot >> 6] |= 1UL << slot;

    public bool Has(int slot) => (removed[slot >> 6] & (1UL << slot)) == 0;

    public void Remove(int slot)
    {
        var word = slot >> 6;
        removed[word] |= 1UL << slot;
        if (removed[word] == ulong.MaxValue)
            skips[word] = 1;
    }

    /// <summary>The first slot from this one on that is left and is not marked in <paramref name="except"/>.</summary>
    public int From(int slot, ulong[]? except)
    {
        var word = slot >> 6;
        var left = LeftIn(word, except) & (ulong.MaxValue << slot);
        while (left == 0)
        {
            word = FirstOpenWord(word + 1);

            left = LeftIn(word, except);
        }

        return (word << 6) + LowestBit(left);
    }

    public void Dispose()
    {
        removed.Dispose();
        skips.Dispose();
    }

    private static int LowestBit(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(bits);
#else
        var bit = 0;
        while (((bits >> bit) & 1) == 0)
            bit++;

        return bit;
#endif
    }

    // Each skip that is followed is joined to the next, so that a later search takes half the steps.
    private int FirstOpenWord(int word)
    {
        while (skips[word] != 0)
        {
            skips[word] += skips[word + skips[word]];
            word += skips[word];
        }

        return word;
    }

    private ulong LeftIn(int word, ulong[]? except) => ~(removed[word] | (except?[word] ?? 0));
}
