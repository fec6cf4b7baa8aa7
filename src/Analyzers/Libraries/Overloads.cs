namespace AssertLint.Analyzers.Libraries;

/// <summary>Tells the overloads of a library's method apart by the parameters that it declares.</summary>
internal static class Overloads
{
    /// <summary>The type of a parameter before type arguments are filled in. Null past the last parameter.</summary>
    public static ITypeSymbol? DeclaredTypeAt(this IMethodSymbol method, int ordinal) =>
        method.OriginalDefinition.Parameters.ElementAtOrDefault(ordinal)?.Type;

    public static bool TakesSequenceAt(this IMethodSymbol method, int ordinal) =>
        method.DeclaredTypeAt(ordinal) switch
        {
            IArrayTypeSymbol => true,
            { Name: "IEnumerable" or "ICollection" or "IAsyncEnumerable" } => true,
            { Name: "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" } => true,
            _ => false,
        };

    /// <summary>Whether a parameter takes one item, and not a predicate, a substring or several items.</summary>
    public static bool TakesItemAt(this IMethodSymbol method, int ordinal) =>
        method.DeclaredTypeAt(ordinal) is ITypeParameterSymbol or { SpecialType: SpecialType.System_Object };

    public static bool TakesFunctionAt(this IMethodSymbol method, int ordinal) =>
        method.DeclaredTypeAt(ordinal) is { TypeKind: TypeKind.Delegate } or { Name: "Expression" };
}
