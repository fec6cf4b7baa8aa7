using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>A member that Equals compares.</summary>
/// <param name="Path">The member.</param>
/// <param name="Comparison">How its two values are compared.</param>
/// <param name="Location">The comparison, or the call that leads to it.</param>
internal sealed record ComparedMember(MemberPath Path, Comparison Comparison, Location Location)
{
    /// <summary>The sides on which null matches anything.</summary>
    public Sides NullMatchesAnything { get; init; }

    /// <summary>
    /// The sides on which zero, an empty string or another default that is not null matches anything.
    /// </summary>
    public Sides DefaultMatchesAnything { get; init; }

    /// <summary>The sides on which null or another default matches anything.</summary>
    public Sides WildcardSides => NullMatchesAnything | DefaultMatchesAnything;

    /// <summary>The name by which Equals knows that default, such as <c>TimeSpan.MinValue</c>, if it has one.</summary>
    public ISymbol? NamedDefault { get; init; }

    /// <summary>Whether a base class does the comparing.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Whether it stands for each public property in turn, as in a loop over reflection.</summary>
    public bool IsEveryProperty { get; init; }

    /// <summary>Whether nulls or empty values are treated in some way that the other properties do not tell.</summary>
    public bool IsIrregular { get; init; }

    /// <summary>Whether two objects are unequal when it is null in both.</summary>
    public bool RefusesTwoNulls { get; init; }

    /// <summary>The comparison itself, which may be in a helper.</summary>
    public SyntaxNode? Source { get; init; }

    /// <summary>Where it is first tested for null or default.</summary>
    public Location? NullTest { get; init; }

    /// <summary>Where it, or a part of it, is held against a tolerance or a threshold.</summary>
    public Location? Tolerance { get; init; }

    /// <summary>The member as a message names it.</summary>
    public string Name =>
        this switch
        {
            { IsEveryProperty: true } => "each property",
            { Path.Symbols: [] } => "the value",
            _ => $"'{Path.Name}'",
        };

    /// <summary>Whether a collection, or the collections in it, are compared by reference without saying so.</summary>
    public bool ComparesCollectionByReference => IsByReference(Comparison, Path.Type);

    /// <summary>Whether it is known to give one answer from both sides. Another type's Equals need not.</summary>
    public bool IsSymmetric =>
        NullMatchesAnything is Sides.None or Sides.Both
        && DefaultMatchesAnything is Sides.None or Sides.Both
        && IsSymmetricOn(Comparison, Path.Type);

    private static bool IsSymmetricOn(Comparison how, ITypeSymbol? type) =>
        how switch
        {
            // Each dictionary looks keys up with its own comparer.
            { Kind: ComparisonKind.Entries } => false,
            { Items: { } items } => IsSymmetricOn(items, type?.WithoutNullable().ValuesType()),
            { IsPlain: true } => type.HasKnownEquality(),
            _ => true,
        };

    private static bool IsByReference(Comparison how, ITypeSymbol? type)
    {
        if (how.Items is { } items)
            return IsByReference(items, type?.ValuesType());

        var leavesItToType = how.Kind is ComparisonKind.Reference or ComparisonKind.Equals or ComparisonKind.Operator;
        return leavesItToType && type?.IsCollectionWithoutEquals() == true;
    }
}

/// <summary>Left is <c>this</c> or an operator's first operand, and right is the other.</summary>
[Flags]
internal enum Sides
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}
