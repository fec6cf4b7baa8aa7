namespace AssertLint.Engine.Compiled;

/// <summary>The loops that compiled comparisons call. False means only "not certainly equal".</summary>
internal static class CompiledLoops
{
    // A shorter list is cheaper to compare again than to look up.
    private const int LongList = 8;

    public static bool Time(DateTime actual, DateTime expected) =>
        actual.Ticks == expected.Ticks && actual.Kind == expected.Kind;

    public static int Hash<T>(T value) => value?.GetHashCode() ?? 0;

    public static bool ByEquals<T>(T actual, T expected) => EqualityComparer<T>.Default.Equals(actual, expected);

    public static bool PlainItems<T>(IEnumerable<T>? actual, IEnumerable<T>? expected, VisitedPairs visits)
        where T : IEquatable<T>
    {
        if (!TryView(actual, out var left) || !TryView(expected, out var right))
            return actual is null && expected is null;

        visits.Steps += right.Length >> 4;
#if NET
        return left.SequenceEqual(right);
#else
        if (left.Length != right.Length)
            return false;

        for (var index = 0; index < left.Length; index++)
        {
            if (!EqualityComparer<T>.Default.Equals(left[index], right[index]))
                return false;
        }

        return true;
#endif
    }

    public static bool Items<T>(
        IEnumerable<T>? actual,
        IEnumerable<T>? expected,
        Func<T, T, VisitedPairs, bool> same,
        VisitedPairs visits
    )
    {
        if (!TryView(actual, out var left) || !TryView(expected, out var right))
            return actual is null && expected is null;
        if (left.Length != right.Length)
            return false;
        if (left.Length > LongList && visits.Find(actual!, expected, same) >= 0)
            return true;

        var steps = visits.Steps;
        visits.Steps += left.Length;
        for (var index = 0; index < left.Length; index++)
        {
            if (!same(left[index], right[index], visits))
                return false;
        }

        if (visits.Steps - steps > VisitedPairs.Costly)
            visits.Add(actual!, expected, same);

        return true;
    }

    public static bool Entries<TKey, TValue>(
        object? actual,
        object? expected,
        Func<TValue, TValue, VisitedPairs, bool> same,
        VisitedPairs visits
    )
        where TKey : notnull
    {
        var left = Exactly<Dictionary<TKey, TValue>>(actual);
        var right = Exactly<Dictionary<TKey, TValue>>(expected);
        if (left is null || right is null)
            return actual is null && expected is null;
        if (left.Count != right.Count || !left.Comparer.Equals(right.Comparer))
            return false;

        // Only text keys keep their dictionary's comparer.
        if (typeof(TKey) != typeof(string) && left.Comparer != EqualityComparer<TKey>.Default)
            return false;

        visits.Steps += left.Count;
        foreach (var entry in right)
        {
            if (!left.TryGetValue(entry.Key, out var value) || !same(value, entry.Value, visits))
                return false;
        }

        return true;
    }

    public static bool Sets<T>(object? actual, object? expected)
    {
        if (Exactly<HashSet<T>>(actual) is not { } left || Exactly<HashSet<T>>(expected) is not { } right)
            return actual is null && expected is null;

        // Another comparer may call items equal that do not match.
        var comparesPlainly = left.Comparer == EqualityComparer<T>.Default && right.Comparer == left.Comparer;
        return comparesPlainly && left.SetEquals(right);
    }

    private static T? Exactly<T>(object? value)
        where T : class => value?.GetType() == typeof(T) ? (T)value : null;

#if NET
    private static bool TryView<T>(IEnumerable<T>? items, out ReadOnlySpan<T> view)
    {
        var type = items?.GetType();
        if (type == typeof(List<T>))
        {
            view = System.Runtime.InteropServices.CollectionsMarshal.AsSpan((List<T>)items!);
            return true;
        }

        var isArray = type == typeof(T[]);
        view = isArray ? new ReadOnlySpan<T>((T[])items!) : default;
        return isArray;
    }
#else
    private static bool TryView<T>(IEnumerable<T>? items, out View<T> view)
    {
        var isPlain = items?.GetType() == typeof(List<T>) || items?.GetType() == typeof(T[]);
        view = isPlain ? new View<T>((IList<T>)items!) : default;
        return isPlain;
    }

    private readonly struct View<T>(IList<T> items)
    {
        public int Length { get; } = items.Count;

        public T this[int index] => items[index];
    }
#endif
}
