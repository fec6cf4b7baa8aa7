using AssertLint.Values;

namespace AssertLint.Engine.Sequences;

/// <summary>Stops at a lazy sequence that is much longer than the other side, as it may have no end.</summary>
internal static class EndlessSequences
{
    // Up to this many further items are read, so that the message can name them.
    private const int MostSurplus = 1_000;

    /// <summary>Reports a mismatch if one side is such a sequence, and says whether it has.</summary>
    public static bool Report(Items items, Items patterns, MatchContext context)
    {
        if (!items.IsLazy && !patterns.IsLazy)
            return false;

        var shared = 0;
        while (patterns.Has(shared) && items.Has(shared))
            shared++;

        var last = shared + MostSurplus;
        var few = shared == 1 ? "1 item" : $"{shared} items";
        var many = $"more than {last} items";
        var hasTooMany = items.IsLazy && items.Has(last);
        var hasTooFew = patterns.IsLazy && patterns.Has(last);
        if (hasTooMany)
            Fail.Text(few, many, context);
        else if (hasTooFew)
            Fail.Text(many, few, context);

        return hasTooMany || hasTooFew;
    }
}
