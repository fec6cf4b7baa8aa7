namespace AssertLint.Values.Scalars;

/// <summary>Which of two values is the greater.</summary>
internal static class Ordering
{
    /// <summary>Null if the two have no order.</summary>
    public static int? Compare(object? actual, IComparable limit)
    {
        if (actual is null)
            return null;
        if (Numbers.IsNumber(limit))
            return Numbers.IsNumber(actual) ? Numbers.Compare(actual, limit) : null;

        return (actual, limit) switch
        {
            (string text, string other) => string.CompareOrdinal(text, other),

            // Such times may never have been on this machine's clock, so its jumps must not reorder them.
            (DateTime { Kind: DateTimeKind.Unspecified } time, DateTime { Kind: DateTimeKind.Unspecified } other) =>
                time.CompareTo(other),
            _ when Times.Difference(actual, limit) is { } ticks => Math.Sign(ticks),
            _ when ComparedType(limit.GetType()).IsInstanceOfType(actual) => -Math.Sign(limit.CompareTo(actual)),
            _ => null,
        };
    }

    // The class that made the type comparable.
    private static Type ComparedType(Type type) =>
        !type.IsValueType && type.BaseType is { } parent && typeof(IComparable).IsAssignableFrom(parent)
            ? ComparedType(parent)
            : type;
}
