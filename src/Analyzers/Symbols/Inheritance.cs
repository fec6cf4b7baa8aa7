namespace AssertLint.Analyzers.Symbols;

/// <summary>What a type has from its base classes and interfaces.</summary>
internal static class Inheritance
{
    /// <summary>The type itself, its base classes and its interfaces.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(this ITypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
            yield return current;

        foreach (var implemented in type.AllInterfaces)
            yield return implemented;
    }

    /// <summary>Whether the type or a base class has that namespace and name.</summary>
    public static bool DerivesFrom(this ITypeSymbol type, string space, string name)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (current.Name == name && IsNamed(current.ContainingNamespace, space))
                return true;
        }

        return false;
    }

    /// <summary>Whether the type or a base class is some construction of <paramref name="ancestor"/>.</summary>
    public static bool DerivesFrom(this ITypeSymbol? type, ITypeSymbol ancestor)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (SymbolEqualityComparer.Default.Equals(current.OriginalDefinition, ancestor.OriginalDefinition))
                return true;
        }

        return false;
    }

    /// <summary>The nearest override of <c>Equals(object)</c> that not every struct, enum or delegate has.</summary>
    public static IMethodSymbol? EqualsOverride(this ITypeSymbol type)
    {
        for (var current = type; current is not null && !IsRootClass(current); current = current.BaseType)
        {
            foreach (var member in current.GetMembers(WellKnownMemberNames.ObjectEquals))
            {
                if (member is IMethodSymbol method && method.OverridesObjectEquals())
                    return method;
            }
        }

        return null;
    }

    /// <summary>Whether the type or a base class declares the operator, with a signature that fits.</summary>
    public static bool HasOperator(this ITypeSymbol type, string name, Func<IMethodSymbol, bool>? predicate = null)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            foreach (var member in current.GetMembers(name))
            {
                if (member is IMethodSymbol method && (predicate is null || predicate(method)))
                    return true;
            }
        }

        return false;
    }

    /// <summary>The override that a call on an object of exactly this type reaches.</summary>
    public static IMethodSymbol DispatchedOn(this IMethodSymbol method, ITypeSymbol? type)
    {
        if (type is not null && method.ContainingType.TypeKind == TypeKind.Interface)
            return type.FindImplementationForInterfaceMember(method) as IMethodSymbol ?? method;

        var canBeOverridden = method.IsVirtual || method.IsAbstract || method.IsOverride;
        if (!canBeOverridden)
            return method;

        var original = FirstDeclarationOf(method);
        for (var current = type; current is not null; current = current.BaseType)
        {
            foreach (var candidate in current.GetMembers(method.Name).OfType<IMethodSymbol>())
            {
                if (SymbolEqualityComparer.Default.Equals(FirstDeclarationOf(candidate), original))
                    return candidate;
            }
        }

        return method;
    }

    // To spell out a namespace is slow, and most that are asked for have one part.
    private static bool IsNamed(INamespaceSymbol? space, string fullName) =>
        space is { ContainingNamespace.IsGlobalNamespace: true }
            ? space.Name == fullName
            : space?.ToDisplayString() == fullName;

    private static IMethodSymbol FirstDeclarationOf(IMethodSymbol method) =>
        method.OverriddenMethod is { } overridden ? FirstDeclarationOf(overridden) : method.OriginalDefinition;

    private static bool OverridesObjectEquals(this IMethodSymbol equals) =>
        equals is { IsOverride: true, Parameters: [{ Type.SpecialType: SpecialType.System_Object }] };

    // Object, Enum, MulticastDelegate, Delegate and ValueType.
    private static bool IsRootClass(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_Object and <= SpecialType.System_ValueType;
}
