using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>What a comparison by public members reaches inside a type.</summary>
internal static class VisibleState
{
    // A generic type can hold ever larger constructions of itself.
    private const int MostTypes = 200;

    /// <summary>Whether every value that it stores, at any depth, is in sight and shown by a public member.</summary>
    public static bool IsAllOf(ITypeSymbol type)
    {
        var inside = TypesInside(type);
        return inside.Count < MostTypes && inside.Append(type).All(ShowsOwnState);
    }

    public static bool MayHoldOwnType(ITypeSymbol type)
    {
        var inside = TypesInside(type);
        return inside.Count >= MostTypes || inside.Any(part => AreRelated(part, type));
    }

    private static bool AreRelated(ITypeSymbol one, ITypeSymbol other) =>
        one.DerivesFrom(other) || other.Lineage().Contains(one, SymbolEqualityComparer.Default);

    private static bool ShowsOwnState(ITypeSymbol type)
    {
        if (type.IsOpaque())
            return false;

        // The runtime knows the platform's values and collections.
        if (type.IsPlainValue() || type is IArrayTypeSymbol || type.IsPlatformType())
            return true;

        // Metadata leaves out private fields, and an interface says nothing of any.
        if (type.DeclaringSyntaxReferences.IsEmpty || type.TypeKind == TypeKind.Interface)
            return false;

        var classes = type.Lineage().Where(ancestor => !ancestor.IsPlatformType());
        var fields = classes.SelectMany(ancestor => ancestor.GetMembers()).OfType<IFieldSymbol>();
        return fields.All(stored => stored.IsStatic || (stored.AssociatedSymbol ?? stored).IsPublicState());
    }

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
