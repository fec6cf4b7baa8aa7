using System.Runtime.CompilerServices;

namespace AssertLint.Engine;

/// <summary>
/// The pairs of objects that a match has entered, so that cycles end and shared nodes are compared once. A pair is
/// assumed to match while it is compared. What rests on a failed assumption is dropped, latest first.
/// </summary>
internal sealed class VisitedPairs
{
    /// <summary>A pair that took fewer steps than this is cheaper to compare again than to remember.</summary>
    public const int Costly = 256;

    private const int MostKept = 1 << 18;

    private Visit[] entries = [];

    // The position of each bucket's latest entry, plus one, so that zero is an empty bucket.
    private int[] buckets = [];
    private VisitedPairs? failures;

    public int Count { get; private set; }

    /// <summary>A measure of the work done so far.</summary>
    public long Steps { get; set; }

    /// <summary>The position of the pair, or -1.</summary>
    public int Find(object actual, object? pattern, object scope)
    {
        if (Count == 0)
            return -1;

        var index = buckets[Hash(actual, pattern) & (buckets.Length - 1)] - 1;
        while (index >= 0 && !entries[index].IsOf(actual, pattern, scope))
            index = entries[index].Next;

        return index;
    }

    public int Add(object actual, object? pattern, object scope)
    {
        if (Count == entries.Length)
            Grow();

        entries[Count] = new Visit
        {
            Actual = actual,
            Pattern = pattern,
            Scope = scope,
            Hash = Hash(actual, pattern),
        };
        Link(Count);
        return Count++;
    }

    public bool HasFailed(int index) => entries[index].HasFailed;

    public void MarkFailed(int index) => entries[index].HasFailed = true;

    /// <summary>Remembers a failure for good: unlike a success, it rests on no assumption.</summary>
    public void AddFailure(object actual, object? pattern, object scope) =>
        (failures ??= new()).Add(actual, pattern, scope);

    public bool IsKnownFailure(object actual, object? pattern, object scope) =>
        failures?.Find(actual, pattern, scope) >= 0;

    public void Truncate(int count)
    {
        while (Count > count)
        {
            ref var entry = ref entries[--Count];
            buckets[entry.Hash & (buckets.Length - 1)] = entry.Next + 1;
            entry = default;
        }
    }

    public void Clear()
    {
        failures = null;
        if (entries.Length > MostKept)
            (entries, buckets, Count) = ([], [], 0);

        Truncate(0);
    }

    private static int Hash(object actual, object? pattern) =>
        (RuntimeHelpers.GetHashCode(actual) * 31) ^ RuntimeHelpers.GetHashCode(pattern!);

    private void Grow()
    {
        Array.Resize(ref entries, Math.Max(16, Count * 2));
        buckets = new int[entries.Length];
        for (var index = 0; index < Count; index++)
            Link(index);
    }

    private void Link(int index)
    {
        ref var bucket = ref buckets[entries[index].Hash & (buckets.Length - 1)];
        entries[index].Next = bucket - 1;
        bucket = index + 1;
    }

    private struct Visit
    {
        public object Actual;
        public object? Pattern;
        public object Scope;
        public int Hash;
        public int Next;
        public bool HasFailed;

        public readonly bool IsOf(object actual, object? pattern, object scope) =>
            Actual == actual && Pattern == pattern && Scope == scope;
    }
}
