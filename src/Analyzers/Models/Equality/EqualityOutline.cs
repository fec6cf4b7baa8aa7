using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>Which members an equality reads, and which it leaves out. It is too little for a fix to rest on.</summary>
internal record EqualityOutline(EqualityMethods Methods) : EqualityDefects(Methods)
{
    /// <summary>
    /// Whether <see cref="Members"/> and a test of the type decide the verdict on every path, and nothing else
    /// does.
    /// </summary>
    public bool IsUnderstood { get; init; }

    /// <summary>The members that Equals compares, in order. A defective comparison is listed as it was meant.</summary>
    public ImmutableArray<ComparedMember> Members { get; init; } = ImmutableArray<ComparedMember>.Empty;

    /// <summary>The type's members that the methods mention, also where they are not understood.</summary>
    public ImmutableArray<ISymbol> Reads { get; init; } = ImmutableArray<ISymbol>.Empty;

    /// <summary>Whether a whole object is handed to code that is out of sight, such as a serializer.</summary>
    public bool MayReadMore { get; init; }

    /// <summary>The public members that keep a value of their own, and are certain not to be read.</summary>
    public ImmutableArray<ISymbol> Unread { get; init; } = ImmutableArray<ISymbol>.Empty;

    /// <summary>Null where the type has no hand-written hash.</summary>
    public HashModel? Hash { get; init; }

    public EqualityBasis Basis { get; init; }

    /// <summary>Whether the type is a DTO: its state is open to all, and Equals is about it and not a key.</summary>
    public bool IsOfDto => !Methods.IsComparer && Type.IsDto() && !Methods.Primary.IsStatic && !GoesByIdentity();

    /// <summary>Whether it is a DTO and no more, so that its Equals may well be there for tests alone.</summary>
    public bool IsOfPlainData => IsOfDto && Type.IsPlainData() && !IsOutOfReach;

    /// <summary>
    /// Whether production code has made the type a value that sets can hold. It hashes its state, and is
    /// <c>IEquatable</c>, is made from values, or has chosen some members as its key. No test needs that much.
    /// </summary>
    public bool IsDesignedValue { get; init; }

    /// <summary>Whether the type is a generator's work, or one that no test can name.</summary>
    public bool IsOutOfReach { get; init; }

    /// <summary>Whether Equals goes by the reference or by a key, as that of an entity does.</summary>
    private bool GoesByIdentity()
    {
        if (MayReadMore)
            return IsUnderstood && Members.IsEmpty;
        if (Reads.All(member => member.IsKeyOf(Type)))
            return true;

        // One member out of several is a key whatever it is called, and so is a set of ids.
        return !Unread.IsEmpty && (Reads.Length == 1 || Reads.All(EqualityNames.IsSomeId));
    }
}
