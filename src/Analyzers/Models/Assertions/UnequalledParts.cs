using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Finds a part of a value that nothing else can equal: it is made anew, and equals only itself.</summary>
internal readonly struct UnequalledParts(EqualitySemantics semantics, Compilation compilation)
{
    /// <summary>The type of such a part, which may be the whole value.</summary>
    /// <param name="value">One side of the comparison.</param>
    /// <param name="other">The static type of the other side.</param>
    public ITypeSymbol? Find(IOperation value, ITypeSymbol? other)
    {
        // Its Equals compares the arrays inside by reference.
        if (other is { Name: nameof(ImmutableArray) } && !semantics.Has(EqualitySemantics.CollectionsByItems))
            return FreshValue.IsImmutableArrayWithItems(value) ? other : null;

        if (other is null || FreshValue.CreationOf(value) is not { Type: { } type } creation)
            return null;

        if (!type.IsFullyKnown() || !other.IsFullyKnown())
            return null;

        // The other side's own Equals may accept the value. Between unrelated types, the types are the defect.
        if (other.HasHandWrittenEquals() || !compilation.AreRelated(type, other.WithoutNullable()))
            return null;

        if (type.IsCollection() && semantics.Has(EqualitySemantics.CollectionsByItems))
            return OwnComparer.Of(creation) == true ? null : FirstAmong(ItemsOf(creation), other.ItemType());

        if (creation is ITupleOperation tuple)
            return semantics.Has(EqualitySemantics.TuplesByItems) ? null : FreshCollectionAmong(tuple.Elements);

        // Some libraries ask CompareTo.
        if (!type.IsTupleType && Implements(type, nameof(IComparable)))
            return null;

        if (creation is IObjectCreationOperation record && type.HasSynthesizedEquals())
            return UnequalledMemberOf(record);

        return HasOnlyIdentity(type) ? type : null;
    }

    /// <summary>The same, of a list that is compared item by item with items of the other type.</summary>
    public ITypeSymbol? FindAmongItems(IOperation list, ITypeSymbol? otherItem) =>
        FreshValue.CreationOf(list) is { } creation ? FirstAmong(ItemsOf(creation), otherItem) : null;

    private ITypeSymbol? FirstAmong(IEnumerable<IOperation> values, ITypeSymbol? other)
    {
        foreach (var value in values)
        {
            if (Find(value, other) is { } type)
                return type;
        }

        return null;
    }

    // A record asks each member's own Equals, whatever the library would do with that member alone.
    private ITypeSymbol? UnequalledMemberOf(IObjectCreationOperation record)
    {
        var byEquals = new UnequalledParts(default, compilation);
        var objects = StoredBy(record).Where(part => part.Type?.IsCollection() == false);
        return FreshCollectionAmong(StoredBy(record))
            ?? objects.Select(part => byEquals.Find(part, part.Type)).FirstOrDefault(type => type is not null);
    }

    private static ITypeSymbol? FreshCollectionAmong(IEnumerable<IOperation> parts)
    {
        foreach (var part in parts)
        {
            if (FreshValue.CreationOf(part) is not { Type: { } type } creation)
                continue;

            // The compiler may hand out one shared empty array for '[]'.
            var mayBeShared = creation.Syntax is CollectionExpressionSyntax { Elements: [] };
            if (type.IsCollectionWithoutEquals() && !mayBeShared)
                return type;
        }

        return null;
    }

    /// <summary>The values that a new record keeps in its members as they are.</summary>
    private static IEnumerable<IOperation> StoredBy(IObjectCreationOperation record)
    {
        foreach (var argument in record.Arguments)
        {
            if (argument.Parameter is { } parameter && IsPositional(parameter, record.Type!))
                yield return argument.Value;
        }

        if (record.Initializer is not { } initializer)
            yield break;

        foreach (var assignment in initializer.Initializers.OfType<ISimpleAssignmentOperation>())
            yield return assignment.Value;
    }

    private static bool IsPositional(IParameterSymbol parameter, ITypeSymbol record) =>
        record.GetMembers(parameter.Name) is [IPropertySymbol property]
        && SymbolEqualityComparer.Default.Equals(property.Type, parameter.Type);

    private static bool HasOnlyIdentity(ITypeSymbol type)
    {
        if (type.IsCollectionWithoutEquals())
            return true;

        if (type.TypeKind != TypeKind.Class || type.EqualsOverride() is not null)
            return false;

        if (Implements(type, "IEquatable") || Implements(type, "IStructuralEquatable"))
            return false;

        // A library may have a comparison of its own for a class of the platform, such as a stream.
        return !type.Lineage().Any(IsPlatformClass);
    }

    private static bool IsPlatformClass(ITypeSymbol type) =>
        type is { TypeKind: not TypeKind.Interface, Name: not (nameof(Object) or nameof(EventArgs)) }
        && type.IsPlatformType();

    private static bool Implements(ITypeSymbol type, string name) =>
        type.AllInterfaces.Any(implemented => implemented.Name == name);

    private static IEnumerable<IOperation> ItemsOf(IOperation creation) =>
        creation switch
        {
            IArrayCreationOperation { Initializer: { } items } => items.ElementValues,
            IObjectCreationOperation { Initializer: { } items } => AddedBy(items),
            { Syntax: CollectionExpressionSyntax } => creation.ChildOperations.ToList(),
            _ => [],
        };

    private static IEnumerable<IOperation> AddedBy(IObjectOrCollectionInitializerOperation initializer) =>
        from add in initializer.Initializers.OfType<IInvocationOperation>()
        where add.Arguments.Length == 1
        select add.Arguments[0].Value;
}
