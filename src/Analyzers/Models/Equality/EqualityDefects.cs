using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>What is wrong with an equality. It is the least that any reader finds out.</summary>
/// <param name="Methods">The methods that compare.</param>
internal record EqualityDefects(EqualityMethods Methods)
{
    /// <summary>The type whose values are compared.</summary>
    public INamedTypeSymbol Type => Methods.Subject;

    public ImmutableArray<Defect> Defects { get; init; } = ImmutableArray<Defect>.Empty;
}
