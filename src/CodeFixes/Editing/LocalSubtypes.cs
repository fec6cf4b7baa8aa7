using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Editing;

/// <summary>
/// The subtypes that one project declares. Unlike a search of its references, it suits the light bulb.
/// </summary>
internal static class LocalSubtypes
{
    private static readonly ConditionalWeakTable<Compilation, ILookup<ISymbol, INamedTypeSymbol>> ByAncestor = new();

    public static IEnumerable<INamedTypeSymbol> Of(ITypeSymbol type, SourceFile file)
    {
        if (type.IsSealed)
            return [];

        var subtypes = ByAncestor.GetValue(file.Model.Compilation, project =>
            Read(project, file.Sources.CancellationToken)
        );
        return subtypes[type.OriginalDefinition];
    }

    private static ILookup<ISymbol, INamedTypeSymbol> Read(Compilation compilation, CancellationToken cancellation) =>
        compilation
            .GetSymbolsWithName(_ => true, SymbolFilter.Type, cancellation)
            .OfType<INamedTypeSymbol>()
            .SelectMany(type => type.Lineage().Skip(1), (type, ancestor) => (Type: type, Ancestor: ancestor))
            .ToLookup(
                pair => (ISymbol)pair.Ancestor.OriginalDefinition,
                pair => pair.Type,
                (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default
            );
}
