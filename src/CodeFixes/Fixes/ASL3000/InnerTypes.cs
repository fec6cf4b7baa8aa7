using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>What a comparison by public members reaches inside a type.</summary>
internal static class InnerTypes
{
    // A generic type can hold ever larger constructions of itself.
    private const int MostTypes = 200;

    /// <summary>Whether it is a collection, or has one at any depth, or has a part that could be anything.</summary>
    public static bool MayHoldCollection(ITypeSymbol type)
    {
        var inside = TypesInside(type);
        return inside.Count >= MostTypes || inside.Append(type).Any(part => part.IsCollection() || part.IsOpaque());
    }

    public static bool MayHoldOwnType(ITypeSymbol type)
    {
        var inside = TypesInside(type);
        return inside.Count >= MostTypes || inside.Any(part => AreRelated(part, type));
    }

    private static bool AreRelated(ITypeSymbol one, ITypeSymbol other) =>
        one.DerivesFrom(other) || other.Lineage().Contains(one, SymbolEqualityComparer.Default);

    private static HashSet<ITypeSymbol> TypesInside(ITypeSymbol type)
    {
        var found = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<ITypeSymbol>(PartsOf(type));
        while (pending.Count > 0 && found.Count < MostTypes)
        {
            var next = pending.Pop();
            if (!found.Add(next))
                continue;

            foreach (var part in PartsOf(next))
                pending.Push(part);
        }

        return found;
    }

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol { IsAnonymousType: false } named when named.IsPlatformType() => named.TypeArguments,
            _ when type.IsPlainValue() => [],
            _ => type.PublicState().Select(member => member.ValueType()).Append(type.ItemType()).OfType<ITypeSymbol>(),
        };
}
