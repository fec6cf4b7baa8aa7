using System.Collections;
using System.Runtime.CompilerServices;

namespace AssertLint.Values;

/// <summary>What a match has read from lazy sequences, so that none is enumerated twice.</summary>
/// <param name="pastLimit">Makes the error for a sequence that is too long.</param>
internal sealed class ReadCache(Func<Exception> pastLimit)
{
    // With no member, the items of a sequence. With one, the sequence that it gave.
    private Dictionary<(object Owner, Member? Member), object>? known;

    public Items ItemsOf(object collection)
    {
        if (Items.IsSized(collection))
            return Items.Of(collection, pastLimit);
        if (ItemsRead(collection) is { } earlier)
            return earlier;

        var items = Items.Of(collection, pastLimit);
        Keep(collection, null, items);
        return items;
    }

    /// <summary>The items of a lazy sequence, if the match has begun to read it.</summary>
    public Items? ItemsRead(object sequence) =>
        known is not null && known.TryGetValue((sequence, null), out var items) ? (Items)items : null;

    /// <summary>
    /// Reads a member. A getter may make a new lazy sequence over one source each time, so the first is kept.
    /// </summary>
    public object? Read(Member member, object owner)
    {
        if (known is not null && known.TryGetValue((owner, member), out var earlier))
            return earlier;

        var value = member.Read(owner);
        if (value is IEnumerable and not string && !Items.IsSized(value))
            Keep(owner, member, value);

        return value;
    }

    /// <summary>Disposes the sequences that were read in part. What was read stays, for the message.</summary>
    public void Stop()
    {
        if (known is null)
            return;

        foreach (var items in known.Where(entry => entry.Key.Member is null))
            ((Items)items.Value).Dispose();
    }

    public void Clear() => known = null;

    private void Keep(object owner, Member? member, object value)
    {
        known ??= new(new ByReference());
        known[(owner, member)] = value;
    }

    private sealed class ByReference : IEqualityComparer<(object Owner, Member? Member)>
    {
        public bool Equals((object Owner, Member? Member) x, (object Owner, Member? Member) y) =>
            x.Owner == y.Owner && x.Member?.Identity == y.Member?.Identity;

        public int GetHashCode((object Owner, Member? Member) key) => RuntimeHelpers.GetHashCode(key.Owner);
    }
}
