using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>Runs the interpreter once for each type of a compilation, however many analyzers and fixes ask.</summary>
internal static class InterpretedModels
{
    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<ISymbol, EqualityModel>> Known =
        new();

    public static EqualityModel Of(EqualityMethods methods, Bodies bodies)
    {
        var byMethod = Known.GetValue(bodies.Compilation, _ => new(SymbolEqualityComparer.Default));
        return byMethod.GetOrAdd(methods.Primary, _ => new EqualityReader(methods, bodies).Read());
    }
}
