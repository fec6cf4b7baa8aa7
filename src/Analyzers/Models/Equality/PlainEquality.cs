using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>The platform's values whose equality is known. A nullable one counts as its value.</summary>
internal static class PlainEquality
{
    /// <summary>Whether <c>==</c> and Equals are known to give one answer for any two values of the type.</summary>
    public static bool HasOneEquality(this ITypeSymbol? declared)
    {
        if (declared?.WithoutNullable() is not { } type || type.IsFloat())
            return false;
        if (type.TypeKind == TypeKind.Enum)
            return true;
        if (type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String)
            return true;

        return type.IsPlatformType()
            && type.Name is "Guid" or "DateTime" or "DateTimeOffset" or "TimeSpan" or "DateOnly" or "TimeOnly";
    }

    /// <summary>
    /// Whether the type is <c>float</c> or <c>double</c>, where two NaNs are Equal but not <c>==</c>.
    /// </summary>
    public static bool IsFloat(this ITypeSymbol? type) =>
        type?.WithoutNullable().SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static bool HasKnownEquality(this ITypeSymbol? type) => type.HasOneEquality() || type.IsFloat();
}
