namespace AssertLint.Analyzers.Symbols;

/// <summary>What a type's public signatures say of its state. The same for source and for metadata.</summary>
internal static class DataObjects
{
    /// <summary>Whether a person wrote the type's Equals, in it or in a base class outside the platform.</summary>
    public static bool HasHandWrittenEquals(this ITypeSymbol type) => type.EqualsOwner() is not null;

    /// <summary>
    /// Whether the compiler wrote all of the type's Equals, as it does for a record that declares none.
    /// </summary>
    public static bool HasSynthesizedEquals(this ITypeSymbol type) =>
        type.EqualsOverride()?.IsSynthesized() == true && !type.HasHandWrittenEquals();

    /// <summary>The nearest of the type and its base classes that has a hand-written, public Equals.</summary>
    public static INamedTypeSymbol? EqualsOwner(this ITypeSymbol type) =>
        ClassesOutsidePlatform(type).OfType<INamedTypeSymbol>().FirstOrDefault(DeclaresPublicEquals);

    /// <summary>The public fields and readable properties, each name once, without the platform's.</summary>
    public static IEnumerable<ISymbol> PublicState(this ITypeSymbol type)
    {
        var names = new HashSet<string>();
        foreach (var member in ClassesOutsidePlatform(type).SelectMany(owner => owner.GetMembers()))
        {
            if (!member.IsPublicState())
                continue;

            var isNearestOfItsName = names.Add(member.Name);
            if (isNearestOfItsName)
                yield return member;
        }
    }

    private static IEnumerable<ITypeSymbol> ClassesOutsidePlatform(ITypeSymbol type)
    {
        for (var current = type; current is not null && !current.IsPlatformType(); current = current.BaseType)
            yield return current;
    }

    private static bool DeclaresPublicEquals(INamedTypeSymbol type)
    {
        if (EqualityMethods.Of(type) is not { } methods)
            return false;

        return methods.ObjectEquals is not null
            || methods.TypedEquals?.DeclaredAccessibility == Accessibility.Public
            || methods.TypedEquals?.MethodKind == MethodKind.ExplicitInterfaceImplementation;
    }
}
