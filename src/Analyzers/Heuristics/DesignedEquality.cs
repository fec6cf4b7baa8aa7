using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>
/// Guesses whether an Equals is a part of its type's design, as that of money or of an entity is. It reads only the
/// type's declaration, and binds no method.
/// </summary>
internal static class DesignedEquality
{
    public static bool IsDesigned(this EqualityMethods methods)
    {
        var type = methods.Subject;
        if (type.IsComparedByPlatform() || IsOrdered(type))
            return true;

        var compared = StateNamedIn(methods.Entries.Append(methods.TypedEquals), type);
        var goesByKey = compared.Count > 0 && compared.TrueForAll(member => member.IsKeyOf(type));
        if (goesByKey)
            return IsMappedToTable(type) || type.IsNamedAsEntity() || !IsNamedAsData(type);

        // No set could hold a type that does not hash its state, so nobody has designed it as a value.
        var hashesState = StateNamedIn([methods.Hash], type).Count > 0;
        if (!hashesState || IsNamedAsData(type))
            return false;

        var isEquatable = methods.TypedEquals?.DeclaredAccessibility == Accessibility.Public;
        return !type.IsDto() || (isEquatable && type.HasBehaviour());
    }

    private static bool IsOrdered(INamedTypeSymbol type) =>
        type.AllInterfaces.Any(contract => contract.Name == nameof(IComparable))
        || type.HasOperator(WellKnownMemberNames.AdditionOperatorName);

    private static bool IsMappedToTable(INamedTypeSymbol type) =>
        type.PublicState()
            .Append(type)
            .SelectMany(symbol => symbol.GetAttributes())
            .Any(attribute => attribute.AttributeClass?.Name is "KeyAttribute" or "TableAttribute");

    private static bool IsNamedAsData(INamedTypeSymbol type)
    {
        var name = Words.Of(type.Name);
        var space = Words.Of(type.ContainingNamespace.ToDisplayString());
        return name.HasAny("dto", "model", "result", "response", "request", "output", "input", "command", "query")
            || name.Last is "view" or "summary" or "details" or "row"
            || space.HasAny("dto", "dtos", "contracts", "responses", "results");
    }

    /// <summary>The fields and properties of the type whose names stand in the code of the methods.</summary>
    private static List<ISymbol> StateNamedIn(IEnumerable<IMethodSymbol?> methods, INamedTypeSymbol type)
    {
        var names =
            from method in methods.OfType<IMethodSymbol>()
            from declaration in method.DeclaringSyntaxReferences
            from name in declaration.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>()
            select name.Identifier.ValueText;
        var members =
            from name in names.Distinct()
            from owner in type.Lineage()
            from member in owner.GetMembers(name)
            select member;
        return [.. members.Where(member => member is IFieldSymbol or IPropertySymbol && !member.IsStatic)];
    }
}
