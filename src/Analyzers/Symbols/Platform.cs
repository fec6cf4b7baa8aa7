namespace AssertLint.Analyzers.Symbols;

/// <summary>
/// The one definition of the platform: the base library, whose behaviour is known without its source.
/// </summary>
internal static class Platform
{
    /// <summary>Whether the type lives under <c>System</c>.</summary>
    public static bool IsPlatformType(this ITypeSymbol type) => type.RootNamespace() == "System";

    /// <summary>Whether the assembly is part of the base library, and so derives from no type of anyone else.</summary>
    public static bool IsPlatformAssembly(this IAssemblySymbol assembly) =>
        assembly.Name is "mscorlib" or "netstandard" or "System"
        || assembly.Name.StartsWith("System.", StringComparison.Ordinal);

    /// <summary>The first part of the type's namespace.</summary>
    public static string? RootNamespace(this ITypeSymbol type)
    {
        var space = type.ContainingNamespace;
        while (space?.ContainingNamespace is { IsGlobalNamespace: false } outer)
            space = outer;

        return space?.Name;
    }
}
