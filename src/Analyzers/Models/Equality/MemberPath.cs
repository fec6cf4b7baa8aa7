using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>
/// A chain of fields and properties, such as <c>Address.Zip</c>. A backing field appears as its property.
/// It is empty for the object itself, as when a collection class compares its own items.
/// </summary>
internal sealed record MemberPath(ImmutableArray<ISymbol> Symbols)
{
    public string Name => string.Join(".", Symbols.Select(symbol => symbol.Name));

    public ITypeSymbol? Type => Symbols.IsEmpty ? null : Symbols[Symbols.Length - 1].ValueType();

    /// <summary>False of private state, which a test cannot read.</summary>
    public bool IsPublic => Symbols.All(symbol => symbol.IsPublicState());

    public bool Equals(MemberPath? other) =>
        other is not null && Symbols.SequenceEqual(other.Symbols, SymbolEqualityComparer.Default);

    public override int GetHashCode() =>
        Symbols.IsEmpty ? 0 : SymbolEqualityComparer.Default.GetHashCode(Symbols[Symbols.Length - 1]);
}
