namespace AssertLint.Analyzers.Symbols;

/// <summary>What sort of value a type holds. Every answer is the same for source and for metadata.</summary>
internal static class TypeTraits
{
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.IsNullableValue() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static bool CanHoldNull(this ITypeSymbol type) => !type.IsValueType || type.IsNullableValue();

    /// <summary><c>bool</c>, <c>char</c>, <c>string</c> and the built-in numbers.</summary>
    public static bool IsPrimitive(this ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;

    /// <summary>The built-in integers, <c>float</c>, <c>double</c> and <c>decimal</c>.</summary>
    public static bool IsNumber(this ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    /// <summary>A primitive, an enum or a simple struct of the platform such as a Guid, nullable or not.</summary>
    public static bool IsPlainValue(this ITypeSymbol type)
    {
        var value = type.WithoutNullable();
        if (value.IsPrimitive() || value.TypeKind == TypeKind.Enum)
            return true;

        return value is INamedTypeSymbol { IsValueType: true, IsGenericType: false } && value.IsPlatformType();
    }

    /// <summary>Whether a value of the type, or an item of it, could be of any type at all.</summary>
    public static bool IsOpaque(this ITypeSymbol type)
    {
        if (
            type.SpecialType == SpecialType.System_Object
            || type.TypeKind is TypeKind.TypeParameter or TypeKind.Dynamic
        )
            return true;

        return type.SpecialType == SpecialType.System_Collections_IEnumerable
            || type is INamedTypeSymbol { Name: "ICollection" or "IList", Arity: 0 };
    }

    /// <summary>False of <c>dynamic</c>, and of what is made from a type parameter or an unresolved type.</summary>
    public static bool IsFullyKnown(this ITypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Error || type.SpecialType == SpecialType.System_Void)
            return false;
        if (type.IsPrimitive())
            return true;
        if (type is IArrayTypeSymbol array)
            return array.ElementType.IsFullyKnown();
        if (type is not INamedTypeSymbol named)
            return false;

        return named.TypeArguments.All(IsFullyKnown)
            && (named.ContainingType is null || named.ContainingType.IsFullyKnown())
            && named.Lineage().All(ancestor => ancestor.TypeKind != TypeKind.Error);
    }

    /// <summary>The type as a message names it.</summary>
    public static string Shown(this ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None)
            .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static bool IsNullableValue(this ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
}
