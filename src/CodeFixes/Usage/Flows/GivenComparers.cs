using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>A comparer takes the place of Equals only if it is there: null stands for the default one.</summary>
internal static class GivenComparers
{
    public static bool IsPassedBy(IArgumentOperation argument) =>
        argument.Parameter?.Type.Name == nameof(IEqualityComparer<>) && IsNeverNull(argument.Value);

    /// <summary>Whether the comparer, or function, is there and is made for values of the type.</summary>
    public static bool Replaces(IOperation comparer, ITypeSymbol? compared)
    {
        var subjects = TrackedValue.TypeOf(comparer)?.Lineage().Select(type => type.Components().FirstOrDefault())
            ?? [];
        return compared is not null
            && IsNeverNull(comparer)
            && subjects.Contains(compared, SymbolEqualityComparer.Default);
    }

    private static bool IsNeverNull(IOperation comparer) =>
        Nullness.Of(comparer, readsOtherProjects: true) == Nullness.Never || IsMadeByRuntime(comparer);

    private static bool IsMadeByRuntime(IOperation comparer) =>
        comparer.AsWritten().Origin() is IInvocationOperation call
        && call.TargetMethod.ContainingAssembly?.Name == RuntimeReference.Namespace;
}
