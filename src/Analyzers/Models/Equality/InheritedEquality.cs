using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>A class that has members of its own, and the Equals of a DTO that it derives from.</summary>
/// <param name="Type">The class.</param>
/// <param name="Location">Its name, where it is declared.</param>
/// <param name="Inherited">The equality of the base class.</param>
/// <param name="Added">The members that the class adds, none of which that Equals can see.</param>
internal sealed record InheritedEquality(
    INamedTypeSymbol Type,
    Location Location,
    EqualityModel Inherited,
    List<ISymbol> Added
)
{
    /// <summary>Null for any other type, and where the base class is in another project.</summary>
    public static InheritedEquality? Of(INamedTypeSymbol type, SemanticModel model, CancellationToken cancellation)
    {
        // A record has an Equals of its own, which the compiler writes.
        if (type.IsRecord || type.EqualsOwner() is not { } owner || SymbolEqualityComparer.Default.Equals(owner, type))
            return null;

        var inherited = EqualityModel.Of(owner.OriginalDefinition, model, cancellation);
        if (inherited is not { MayReadMore: false, Basis: EqualityBasis.None })
            return null;

        // An Equals that calls code which the class overrides may see its members through that.
        var members = type.GetMembers();
        if (
            !inherited.IsUnderstood
            || inherited.TypeTest == TypeTest.Other
            || members.OfType<IPropertySymbol>().Any(property => property.IsOverride)
        )
            return null;

        var state = new StoredState(model.Compilation, cancellation);
        List<ISymbol> added = [.. members.Where(member => member.IsPublicState() && state.IsStored(member))];
        return added.Count == 0 ? null : new(type, type.Locations[0], inherited, added);
    }
}
