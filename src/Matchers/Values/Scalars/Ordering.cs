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

    /// <summary>As <see cref="Compare"/>, where null is the least, and tuples go item by item.</summary>
    public static int? CompareAny(object? left, object? right)
    {
        if (left is null || right is null)
            return (left is not null).CompareTo(right is not null);
        if (Shape.Of(left).Kind == Kind.Tuple && left.GetType() == right.GetType())
        {
            var orders = Shape.Of(left).Readable.Select(item => CompareAny(item.Read(left), item.Read(right)));
            return orders.Where(order => order != 0).DefaultIfEmpty(0).First();
        }

        return right is IComparable limit ? Compare(left, limit) : CompareTyped(left, right);
    }

    private static int? CompareTyped(object left, object right)
    {
        var comparable = Array.Find(left.GetType().GetInterfaces(), contract =>
            contract.Name == "IComparable`1" && contract.GenericTypeArguments[0].IsInstanceOfType(right)
        );
        return (int?)comparable?.GetMethod(nameof(IComparable.CompareTo))!.Invoke(left, [right]);
    }

    // The class that made the type comparable.
    private static Type ComparedType(Type type) =>
        !type.IsValueType && type.BaseType is { } parent && typeof(IComparable).IsAssignableFrom(parent)
            ? ComparedType(parent)
            : type;
}
