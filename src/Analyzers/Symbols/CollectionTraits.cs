namespace AssertLint.Analyzers.Symbols;

/// <summary>What a type's signatures say about it as a collection.</summary>
internal static class CollectionTraits
{
    /// <summary>Whether the type is enumerable, and no string.</summary>
    public static bool IsCollection(this ITypeSymbol type)
    {
        if (type.IsPrimitive())
            return false;

        return IsEnumerableInterface(type) || type.AllInterfaces.Any(IsEnumerableInterface);
    }

    /// <summary>Whether it is an array or one of the platform's collections, and so equal only to itself.</summary>
    public static bool IsCollectionWithoutEquals(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol || type.IsImmutableArray())
            return true;
        if (!type.IsReferenceType)
            return false;

        return IsUnderSystemCollections(type) && type.IsCollection() && type.EqualsOverride() is null;
    }

    /// <summary>Its Equals and its hash are those of the array that it wraps, and its default has no array.</summary>
    public static bool IsImmutableArray(this ITypeSymbol type) =>
        type is { Name: nameof(ImmutableArray), IsValueType: true, ContainingNamespace.Name: "Immutable" };

    public static bool IsDictionary(this ITypeSymbol type) =>
        type.Lineage().Any(ancestor => ancestor.Name is "IDictionary" or "IReadOnlyDictionary");

    public static bool IsSet(this ITypeSymbol type) =>
        type.Lineage().Any(ancestor => ancestor.Name is "ISet" or "IReadOnlySet" or "IImmutableSet");

    /// <summary>The <c>T</c> of the one <c>IEnumerable&lt;T&gt;</c> that the type is, if there is just one.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
            return array.IsSZArray ? array.ElementType : null;
        if (type.IsPrimitive())
            return null;

        var sequences = type.Lineage().Where(IsGenericEnumerableInterface).ToList();
        return sequences is [INamedTypeSymbol only] ? only.TypeArguments[0] : null;
    }

    /// <summary>The type of a dictionary's values, or of any other collection's items.</summary>
    public static ITypeSymbol? ValuesType(this ITypeSymbol type)
    {
        var item = type.ItemType();
        if (item is INamedTypeSymbol { TypeArguments: [_, var value] } && type.IsDictionary())
            return value;

        return item;
    }

    private static bool IsUnderSystemCollections(ITypeSymbol type)
    {
        for (var space = type.ContainingNamespace; space is not null; space = space.ContainingNamespace)
        {
            if (space.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true })
                return space.Name == "Collections";
        }

        return false;
    }

    private static bool IsEnumerableInterface(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Collections_IEnumerable;

    private static bool IsGenericEnumerableInterface(ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
}
