using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Usage.Exposures;

/// <summary>
/// Tells from which types a value of another can be got: those that name it in any member, and their relatives.
/// </summary>
internal sealed class Carriers(IEnumerable<INamedTypeSymbol> declared)
{
    /// <summary>For the name of each type, those of the types that lead straight to it.</summary>
    private readonly ILookup<string, string> direct = declared
        .SelectMany(StepsOf)
        .ToLookup(step => step.Carried, step => step.Carrier);

    /// <summary>Tells the static types whose values may be, hold or give a value of this one.</summary>
    public Predicate<ITypeSymbol> Of(INamedTypeSymbol type)
    {
        HashSet<string> names = [Slot.NameOf(type)];
        var open = new Stack<string>(names);
        while (open.Count > 0)
        {
            foreach (var carrier in direct[open.Pop()].Where(names.Add))
                open.Push(carrier);
        }

        return other => SourceTypesIn([other]).Any(names.Contains);
    }

    private static IEnumerable<(string Carrier, string Carried)> StepsOf(INamedTypeSymbol type)
    {
        var name = Slot.NameOf(type);
        foreach (var named in SourceTypesIn(type.GetMembers().SelectMany(TypesInSignatureOf)))
            yield return (name, named);

        // It has the members of its ancestors, and may stand behind any of them.
        foreach (var ancestor in SourceTypesIn(type.Interfaces.Append(type.BaseType)))
        {
            yield return (name, ancestor);
            yield return (ancestor, name);
        }
    }

    public static IEnumerable<ITypeSymbol?> TypesInSignatureOf(ISymbol member) =>
        TrackedValue.ParametersOf(member).Prepend(member).Select(TrackedValue.TypeOf);

    /// <summary>The names of the source's types that these are written with, also inside delegates.</summary>
    private static IEnumerable<string> SourceTypesIn(IEnumerable<ITypeSymbol?> written)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var open = new Stack<ITypeSymbol?>(written);
        while (open.Count > 0)
        {
            if (open.Pop() is not { } type || !seen.Add(type))
                continue;

            foreach (var component in type.Components())
                open.Push(component);

            if (!type.IsInSource())
                continue;

            yield return Slot.NameOf(type);
            if (type.OriginalDefinition is not INamedTypeSymbol { DelegateInvokeMethod: { } signature })
                continue;

            foreach (var passed in TypesInSignatureOf(signature))
                open.Push(passed);
        }
    }
}
