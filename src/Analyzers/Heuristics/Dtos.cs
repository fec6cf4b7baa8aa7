using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Guesses from public signatures what only carries data. The same for source and for metadata.</summary>
internal static class Dtos
{
    /// <summary>Whether the type is a class whose state is mostly public and settable.</summary>
    public static bool IsDto(this ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class, IsAnonymousType: false } named)
            return false;
        if (named.IsPlatformType())
            return false;

        // Value objects and entities mean their Equals, however open their state is.
        if (IsNumberLike(named) || InheritsIdentity(named) || AddsOnlyFixedState(named))
            return false;

        // A collection can be filled without a setter, so it does not count as fixed.
        var state = named.PublicState().ToList();
        var settableCount = state.Count(member => member.IsSettable());
        var fixedCount = state.Count(member => !member.IsSettable() && !member.ValueType().IsCollection());
        return settableCount > 0 && settableCount >= fixedCount;
    }

    /// <summary>
    /// Whether a test would miss the member in an Equals. Leaving out a callback or a measured time is right.
    /// </summary>
    public static bool IsWorthComparing(ISymbol member) =>
        member.IsSettable() && member.ValueType().TypeKind != TypeKind.Delegate && !Measurements.IsMeasured(member);

    /// <summary>
    /// The same for a test's comparer or helper. That rightly leaves out keys, stamps, what a base class has, and the
    /// virtual properties that lead to other entities. It reads no source, as the type is of another project.
    /// </summary>
    public static bool IsWorthAsserting(ISymbol member, ITypeSymbol owner)
    {
        var type = member.ValueType().WithoutNullable();
        var isOwnData = member.IsSettable() && member.IsStored() && member.ContainingType.DerivesFrom(owner);
        if (!isOwnData || member.IsKeyOf(owner) || type.TypeKind == TypeKind.Delegate)
            return false;

        var name = Words.Of(member.Name);
        var isStamp =
            name.HasPhrase("created", "creation", "updated", "modified", "timestamp", "time stamp")
            || name.HasPhrase("etag", "e tag", "row version", "concurrency");
        var isTime = type.Name is nameof(DateTime) or nameof(DateTimeOffset);
        return !isStamp && (isTime || !Measurements.IsMeasured(member));
    }

    private static bool IsNumberLike(ITypeSymbol type) =>
        type.HasOperator(WellKnownMemberNames.AdditionOperatorName)
        || type.HasOperator(WellKnownMemberNames.LessThanOperatorName);

    // What makes it this type is given once, to a constructor, whatever can be set in a base class.
    private static bool AddsOnlyFixedState(INamedTypeSymbol type)
    {
        var ownState = type.GetMembers().Where(member => member.IsPublicState()).ToList();
        if (ownState.Exists(member => member.IsSettable()))
            return false;

        var parameterNames = type
            .InstanceConstructors.Where(constructor => constructor.DeclaredAccessibility == Accessibility.Public)
            .SelectMany(constructor => constructor.Parameters)
            .Select(parameter => parameter.Name);
        return ownState.Exists(member => parameterNames.Contains(member.Name, StringComparer.OrdinalIgnoreCase));
    }

    // Its Equals comes from a base class that is about a key.
    private static bool InheritsIdentity(ITypeSymbol type)
    {
        if (type.EqualsOwner() is not { } owner)
            return false;

        var isBaseClass = owner.IsAbstract || !SymbolEqualityComparer.Default.Equals(owner, type);
        if (!isBaseClass)
            return false;

        var state = owner.PublicState().ToList();
        var hasKey = state.Exists(member => member.IsKeyOf(owner));
        return hasKey && (state.Count == 1 || owner.IsNamedAsEntity());
    }
}
