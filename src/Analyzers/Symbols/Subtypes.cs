using System.Collections.Concurrent;

namespace AssertLint.Analyzers.Symbols;

/// <summary>
/// Finds the types whose instances could stand behind a static type. It reads every assembly that could declare one,
/// so ask only when about to report.
/// </summary>
internal sealed class Subtypes(Compilation compilation)
{
    private readonly ConcurrentDictionary<ITypeSymbol, ImmutableArray<INamedTypeSymbol>> found = new(
        SymbolEqualityComparer.Default
    );

    public ImmutableArray<INamedTypeSymbol> Of(ITypeSymbol type, CancellationToken cancellation)
    {
        if (type.IsSealed || type.TypeKind is not (TypeKind.Class or TypeKind.Interface))
            return ImmutableArray<INamedTypeSymbol>.Empty;

        return found.GetOrAdd(type.OriginalDefinition, ancestor => Search(ancestor, cancellation));
    }

    private ImmutableArray<INamedTypeSymbol> Search(ITypeSymbol ancestor, CancellationToken cancellation) =>
        AssembliesThatMayExtend(ancestor)
            .SelectMany(assembly => TypesIn(assembly, cancellation))
            .Where(type => Extends(type, ancestor))
            .ToImmutableArray();

    // The platform is large, and extends only its own types.
    private IEnumerable<IAssemblySymbol> AssembliesThatMayExtend(ITypeSymbol ancestor)
    {
        var isOfPlatform = ancestor.IsPlatformType() || ancestor.ContainingAssembly?.IsPlatformAssembly() == true;
        return compilation
            .SourceModule.ReferencedAssemblySymbols.Where(assembly => isOfPlatform || !assembly.IsPlatformAssembly())
            .Append(compilation.Assembly);
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(IAssemblySymbol assembly, CancellationToken cancellation)
    {
        var pending = new Stack<INamespaceOrTypeSymbol>([assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var container = pending.Pop();
            foreach (var inner in (container as INamespaceSymbol)?.GetNamespaceMembers() ?? [])
                pending.Push(inner);

            foreach (var type in container.GetTypeMembers())
            {
                pending.Push(type);
                yield return type;
            }
        }
    }

    private static bool Extends(ITypeSymbol type, ITypeSymbol ancestor) =>
        type.Lineage()
            .Skip(1)
            .Any(parent => SymbolEqualityComparer.Default.Equals(parent.OriginalDefinition, ancestor));
}
