using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>
/// Tells a type that is a live view of one collection, as ArraySegment is, from one that holds items.
/// </summary>
internal static class CollectionViews
{
    /// <summary>The compared collections of which the type is a view.</summary>
    public static ImmutableArray<ISymbol> Among(List<ComparedMember> members, ITypeSymbol type, Bodies bodies) =>
        members
            .Where(member => IsViewed(member, members, type, bodies))
            .Select(member => member.Path.Symbols.Last())
            .ToImmutableArray();

    private static bool IsViewed(
        ComparedMember collection,
        List<ComparedMember> members,
        ITypeSymbol type,
        Bodies bodies
    )
    {
        var isSetByAnyone = collection.Path.IsPublic && collection.Path.Symbols.All(step => step.IsSettable());
        if (isSetByAnyone || !collection.ComparesCollectionByReference)
            return false;

        if (type.IsValueType && !collection.Path.IsPublic)
            return true;

        if (collection.Path.Symbols is not [var member])
            return false;

        // A view keeps what it is given, and writes through to it or shows a part of it.
        var writes = new MemberHabits(member, bodies);
        var showsPart = members.SelectMany(other => other.Path.Symbols).Any(EqualityNames.IsPosition);
        return writes.KeepsArgument && (writes.SetsItems || showsPart || EqualityNames.IsView(type));
    }
}
