namespace AssertLint.Analyzers.Symbols;

/// <summary>Tells a project's own symbols from those that it references.</summary>
internal static class OwnCode
{
    /// <summary>False of another project's symbol, even where an editor has that project's source loaded.</summary>
    public static bool IsIn(this ISymbol symbol, Compilation compilation) =>
        SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, compilation.Assembly);
}
