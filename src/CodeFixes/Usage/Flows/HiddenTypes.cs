using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Tells which types show what their values are made of. A <i>cover</i> does not: <c>object</c>, a type parameter, or
/// a compiled type whose inside is out of sight. A <c>List&lt;Order&gt;</c> is none, as its argument says it all.
/// </summary>
internal static class HiddenTypes
{
    /// <summary>Whether the solution has the type's source. Anonymous types and tuples have none.</summary>
    public static bool IsInSource(this ITypeSymbol type) =>
        type is INamedTypeSymbol { IsAnonymousType: false, IsTupleType: false, Locations: [{ IsInSource: true }, ..] };

    public static bool HidesType(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol || type.IsAnonymousType || type.IsPlainValue())
            return false;

        if (type is not INamedTypeSymbol named)
            return true;

        if (named.DelegateInvokeMethod is { } invoke)
            return !named.IsPlatformType() || invoke.Parameters.Any(parameter => parameter.Type.IsOpaque());

        // What an instance of a source type holds stands in the slots of its fields.
        if (named.IsInSource())
            return false;

        return !named.IsPlatformType() || !named.IsGenericType;
    }

    /// <summary>Whether it is a cover that a library declares, which may keep any value that it is shown.</summary>
    public static bool IsLibraryType(this ITypeSymbol type) =>
        type is INamedTypeSymbol && type.HidesType() && !type.IsInSource() && !type.IsPlatformType();

    /// <summary>Whether the type is a cover, or is made of one.</summary>
    public static bool HasHiddenPart(this ITypeSymbol type) => type.HidesType() || type.Components().Any(HasHiddenPart);

    /// <summary>Whether compiled code can keep hidden values in a source type, as in a subclass of a list.</summary>
    public static bool InheritsHiddenPart(this ITypeSymbol type)
    {
        if (!type.IsInSource())
            return false;

        var keepsObjects = type.CompiledBase()?.HasHiddenPart() == true;
        return keepsObjects || type.AllInterfaces.Any(IsOpenInterface);

        // IEquatable<Page<T>> and its like speak of the type itself, and keep nothing.
        static bool IsOpenInterface(INamedTypeSymbol implemented) =>
            !implemented.IsInSource()
            && implemented.TypeArguments.Any(argument => !argument.IsInSource() && argument.HasHiddenPart());
    }

    /// <summary>The nearest base class that comes compiled, but for those that every class or struct has.</summary>
    public static INamedTypeSymbol? CompiledBase(this ITypeSymbol type)
    {
        var ancestor = type.BaseType;
        while (ancestor is not null && ancestor.IsInSource())
            ancestor = ancestor.BaseType;

        return ancestor?.SpecialType == SpecialType.None ? ancestor : null;
    }

    /// <summary>The types that this one is written with: type arguments, an element type, anonymous members.</summary>
    public static IEnumerable<ITypeSymbol> Components(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            { IsAnonymousType: true } => type.GetMembers().OfType<IPropertySymbol>().Select(member => member.Type),
            INamedTypeSymbol { IsUnboundGenericType: true } => [],
            INamedTypeSymbol { ContainingType: { } outer } nested => outer.Components().Concat(nested.TypeArguments),
            INamedTypeSymbol named => named.TypeArguments,
            _ => [],
        };
}
