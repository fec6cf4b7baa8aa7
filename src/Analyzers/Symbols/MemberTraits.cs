namespace AssertLint.Analyzers.Symbols;

/// <summary>What a member's signature says of it. Every answer is the same for source and for metadata.</summary>
internal static class MemberTraits
{
    /// <summary>A public field of an instance, or a property of one that anyone can read.</summary>
    public static bool IsPublicState(this ISymbol member)
    {
        if (member.IsStatic || member.DeclaredAccessibility != Accessibility.Public)
            return false;

        if (member is IPropertySymbol property)
            return !property.IsIndexer && property.GetMethod?.DeclaredAccessibility == Accessibility.Public;

        return member is IFieldSymbol;
    }

    public static bool IsSettable(this ISymbol member) =>
        member switch
        {
            IFieldSymbol field => !field.IsReadOnly,
            IPropertySymbol property => property.SetMethod?.DeclaredAccessibility == Accessibility.Public,
            _ => false,
        };

    /// <summary>The type of a field or property.</summary>
    public static ITypeSymbol ValueType(this ISymbol member) =>
        member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    /// <summary>Whether a person wrote the method. Metadata shows that only by the lack of an attribute.</summary>
    public static bool IsHandWritten(this IMethodSymbol method) =>
        !method.IsImplicitlyDeclared
        && !method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");

    /// <summary>Whether the compiler wrote an <c>Equals(object)</c>, as it does in every record class.</summary>
    public static bool IsSynthesized(this IMethodSymbol method) =>
        !method.IsHandWritten() || method.ContainingType is { IsRecord: true, IsReferenceType: true };

    /// <summary>Whether a base class, a subclass or an interface has a say in its signature, and may call it.</summary>
    public static bool SharesItsSignature(this IMethodSymbol method) =>
        method.IsOverride
        || method.IsVirtual
        || method.PartialDefinitionPart is not null
        || method.ContainingType.AllInterfaces.Any(type => !type.GetMembers(method.Name).IsEmpty);

    /// <summary>A field, or an automatic property that no subclass can give a body.</summary>
    public static bool IsStored(this ISymbol member)
    {
        if (member is not IPropertySymbol property)
            return member is IFieldSymbol;

        if (property.IsVirtual || property.IsAbstract || property.IsOverride)
            return false;

        // Source shows the field behind the property, and metadata a mark on its getter.
        var fields = property.ContainingType.GetMembers().OfType<IFieldSymbol>();
        var hasField = fields.Any(stored => SymbolEqualityComparer.Default.Equals(stored.AssociatedSymbol, property));
        return hasField || property.GetMethod?.IsHandWritten() == false;
    }
}
