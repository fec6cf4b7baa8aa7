using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>What the runtime is known to do with a value of a static type, whatever its run-time type.</summary>
internal static class RuntimeEquality
{
    /// <summary>Whether it needs no rule to compare as Equals does. It tells times apart by their kind.</summary>
    public static bool IsThatOfEquals(ITypeSymbol type) =>
        type.HasKnownEquality() && type.WithoutNullable().SpecialType != SpecialType.System_DateTime;

    /// <summary>
    /// Whether <c>MatchRules.For</c> can name the type, and then reaches the values that it stands for.
    /// </summary>
    public static bool CanHaveRules(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        if (type.IsOpaque() || !type.IsFullyKnown() || type.IsAnonymousType || type.IsCollection())
            return false;
        if (PartsOfTuple(type) is { } parts)
            return parts.All(CanHaveRules);

        return !(type.IsPlatformType() && type.IsAbstract);
    }

    /// <summary>The types inside a tuple or a pair, which it opens by itself. Null for any other type.</summary>
    public static ImmutableArray<ITypeSymbol>? PartsOfTuple(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "ValueTuple" or "Tuple" or "KeyValuePair" } tuple && tuple.IsPlatformType()
            ? tuple.TypeArguments
            : null;

    /// <summary>Whether it compares the items and nothing else. A user's collection may have members too.</summary>
    public static bool GoesByItemsAlone(ITypeSymbol collection) =>
        collection is IArrayTypeSymbol || collection.IsPlatformType();

    /// <summary>
    /// Whether it pairs the items in order. It does not for a set, which can stand behind an interface.
    /// </summary>
    public static bool KeepsOrder(ITypeSymbol collection, ITypeSymbol item)
    {
        if (collection is IArrayTypeSymbol)
            return true;

        return collection.Name switch
        {
            "List" or "Collection" or "ReadOnlyCollection" or "ObservableCollection" or "LinkedList" => true,
            "Queue" or "Stack" or "ImmutableArray" or "ImmutableList" or "IImmutableList" => true,

            // ImmutableSortedSet is the one set that is a list too, and it holds items that can be sorted.
            "IList" or "IReadOnlyList" => !item.WithoutNullable().AllInterfaces.Any(IsComparable),
            _ => false,
        };
    }

    private static bool IsComparable(INamedTypeSymbol implemented) => implemented.Name == nameof(IComparable);
}
