using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>What the runtime will find when it reflects on a value, told from the value's static type.</summary>
internal static class TypeFacts
{
    /// <summary>The members that a pattern can name, the most derived first.</summary>
    public static IEnumerable<ISymbol> ReadableMembers(this ITypeSymbol type)
    {
        // A class may implement an interface explicitly, and then has no member of that name.
        var isInterface = type.TypeKind == TypeKind.Interface;
        var owners = type.Lineage().Where(ancestor => isInterface || ancestor.TypeKind != TypeKind.Interface);
        return owners.SelectMany(owner => owner.GetMembers()).Where(IsReadable);
    }

    public static ISymbol? ReadableMember(this ITypeSymbol type, string name) =>
        type.ReadableMembers().FirstOrDefault(member => member.Name == name);

    /// <summary>Whether a pattern reaches the name through a span or through an interface.</summary>
    public static bool HasIndirectMember(this ITypeSymbol type, string name) =>
        type.Lineage()
            .SelectMany(owner => owner.GetMembers(name))
            .Any(member =>
                member is IPropertySymbol { DeclaredAccessibility: Accessibility.Public } property
                && (
                    property.ContainingType.TypeKind == TypeKind.Interface
                    || property.Type.Name is "Span" or "ReadOnlySpan"
                )
            );

    public static bool IsReadable(ISymbol member) =>
        member switch
        {
            // The names of a tuple's elements exist only in the compiler.
            IFieldSymbol { IsExplicitlyNamedTupleElement: true } => false,

            // Reflection cannot box a span.
            IPropertySymbol { Type.IsRefLikeType: true } => false,
            _ => member.IsPublicState(),
        };
}
