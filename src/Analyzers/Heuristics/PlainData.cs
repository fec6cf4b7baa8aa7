using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Tells a type that only carries data from one whose Equals is a part of what it does.</summary>
internal static class PlainData
{
    /// <summary>For a DTO. The answer rests on signatures, so it is the same for source and for metadata.</summary>
    public static bool IsPlainData(this ITypeSymbol type) =>
        !type.IsComparedByPlatform() && !type.HasBehaviour() && !MeansItsOperator(type);

    /// <summary>An attribute, an exception or a collection is compared by the code that its base belongs to.</summary>
    public static bool IsComparedByPlatform(this ITypeSymbol type) =>
        OwnClasses(type).Any(ancestor => ancestor.IsPlatformType()) || type.IsCollection();

    /// <summary>Whether it has a public method that does more than compare, copy or convert its data.</summary>
    public static bool HasBehaviour(this ITypeSymbol type) =>
        OwnClasses(type).SelectMany(owner => owner.GetMembers()).Any(IsBehaviour);

    /// <summary>Whether anyone can make one from values, by a constructor.</summary>
    public static bool TakesValues(this INamedTypeSymbol type) =>
        type.InstanceConstructors.Any(constructor =>
            constructor is { DeclaredAccessibility: Accessibility.Public, Parameters: [_, ..] }
        );

    /// <summary>The type and its base classes, but for those that every class or struct has.</summary>
    private static IEnumerable<ITypeSymbol> OwnClasses(ITypeSymbol type) =>
        type.Lineage()
            .Where(ancestor => ancestor is { TypeKind: TypeKind.Class, BaseType: not null })
            .Where(ancestor => ancestor.SpecialType != SpecialType.System_ValueType);

    private static bool IsBehaviour(ISymbol member)
    {
        if (
            member is not IMethodSymbol { DeclaredAccessibility: Accessibility.Public } method
            || !method.IsHandWritten()
        )
            return false;

        if (method.MethodKind == MethodKind.UserDefinedOperator)
            return method.Name
                is not (WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName);

        return method is { MethodKind: MethodKind.Ordinary, IsStatic: false }
            && !OnlyHandlesData(method.Name)
            && !Compares(method);
    }

    private static bool Compares(IMethodSymbol method) =>
        method is { ReturnType.SpecialType: SpecialType.System_Boolean, Parameters: [var other] }
        && method.ContainingType.DerivesFrom(other.Type);

    /// <summary>Whether the method is named as one that compares, copies, converts or validates the data.</summary>
    private static bool OnlyHandlesData(string name) =>
        Words.Of(name).All
            is ["equals" or "clone" or "copy" or "deconstruct" or "validate"]
                or ["get", "hash", "code"]
                or [_, "clone" or "copy"]
                or ["to", _, ..]
                or ["should", "serialize", ..];

    // With a key, == is that of an entity. With a constructor or an abstract base, it is that of a designed value.
    private static bool MeansItsOperator(ITypeSymbol type)
    {
        if (
            type.EqualsOwner() is not { IsRecord: false } owner
            || !type.HasOperator(WellKnownMemberNames.EqualityOperatorName)
        )
            return false;

        return owner.IsAbstract || type.PublicState().Any(member => member.IsKeyOf(type)) || owner.TakesValues();
    }
}
