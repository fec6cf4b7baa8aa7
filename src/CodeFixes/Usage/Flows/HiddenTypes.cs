using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Tells which types show what their values are made of. <c>object</c>, a type parameter and a compiled type whose
/// inside is out of sight hide that. A <c>List&lt;Order&gt;</c> does not, as its argument says it all.
/// </summary>
internal static class HiddenTypes
{
    /// <summary>Whether the solution has the type's source. Anonymous types and tuples have none.</summary>
    public static bool IsInSource(this ITypeSymbol type) =>
        type is INamedTypeSymbol { IsAnonymousType: false, IsTupleType: false, Locations: [{ IsInSource: true }, ..] };

    /// <summary>The oldest Roslyn that the fixes run on has no kind of type for these.</summary>
    public static bool IsExtensionBlock(this ITypeSymbol type) => type.TypeKind > TypeKind.FunctionPointer;

    /// <summary>
    /// Whether no user's value can be in it. A <c>DictionaryEntry</c> is a plain value that holds objects.
    /// </summary>
    public static bool HoldsNothing(this ITypeSymbol type)
    {
        var value = type.WithoutNullable();
        if (value.IsPrimitive() || value.TypeKind == TypeKind.Enum)
            return true;

        return value.IsPlainValue()
            && !value.IsInSource()
            && !value.GetMembers().Any(member => member.IsPublicState() && member.ValueType().IsOpaque());
    }

    /// <summary>
    /// Whether a library can put values of the user's types in it, with no type argument to name them.
    /// </summary>
    public static bool TakesAnything(this ITypeSymbol type)
    {
        if (type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke })
            return invoke.Parameters.Any(parameter => parameter.Type.TakesAnything());
        if (type is ITypeParameterSymbol)
            return false;

        var isInterface = type.TypeKind == TypeKind.Interface;
        var isUntypedCollection = type.IsCollection() && type.ItemType() is null;
        var isOpen = type.IsOpaque() || (type.HidesType() && (isInterface || isUntypedCollection));
        return isOpen || type.Components().Any(TakesAnything);
    }

    /// <summary>
    /// The type arguments, at any depth, that variance lets stand for a base type: the T of an Action.
    /// </summary>
    public static IEnumerable<ITypeSymbol> VariantInputs(this ITypeSymbol type)
    {
        var own = type is INamedTypeSymbol { IsUnboundGenericType: false } generic
            ? generic.TypeArguments.Where((_, index) => generic.TypeParameters[index].Variance == VarianceKind.In)
            : [];
        return own.Concat(type.Components().SelectMany(VariantInputs));
    }

    public static bool HidesType(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol || type.IsAnonymousType || type.HoldsNothing())
            return false;

        if (type is not INamedTypeSymbol named)
            return true;

        if (named.DelegateInvokeMethod is { } invoke)
        {
            // With no type arguments, nothing shows what passes through it.
            var signature = invoke.Parameters.Select(parameter => parameter.Type).Append(invoke.ReturnType);
            var passesUnseen = !named.IsGenericType && !signature.All(HoldsNothing);
            return passesUnseen
                || !named.IsPlatformType()
                || invoke.Parameters.Any(parameter => parameter.Type.IsOpaque());
        }

        // What an instance of a source type holds stands in the slots of its fields.
        if (named.IsInSource())
            return false;

        return !named.IsPlatformType() || !named.IsGenericType;
    }

    /// <summary>Whether a library declares the type, so that it may keep any value that it is shown.</summary>
    public static bool IsLibraryType(this ITypeSymbol type) =>
        type is INamedTypeSymbol && type.HidesType() && !type.IsInSource() && !type.IsPlatformType();

    /// <summary>Whether the type hides what it holds, or is made of one that does.</summary>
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

    public static IEnumerable<ITypeParameterSymbol> TypeParametersIn(this ITypeSymbol written) =>
        written is ITypeParameterSymbol parameter ? [parameter] : written.Components().SelectMany(TypeParametersIn);

    /// <summary>The types that this one is written with: type arguments, an element type, anonymous members.</summary>
    public static IEnumerable<ITypeSymbol> Components(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol { IsAnonymousType: true, DelegateInvokeMethod: { } invoke } => invoke
                .Parameters.Select(parameter => parameter.Type)
                .Append(invoke.ReturnType),
            { IsAnonymousType: true } => type.GetMembers().OfType<IPropertySymbol>().Select(member => member.Type),
            INamedTypeSymbol { IsUnboundGenericType: true } => [],
            INamedTypeSymbol { ContainingType: { } outer } nested => outer.Components().Concat(nested.TypeArguments),
            INamedTypeSymbol named => named.TypeArguments,
            _ => [],
        };
}
