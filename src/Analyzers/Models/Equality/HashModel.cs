namespace AssertLint.Analyzers.Models.Equality;

/// <summary>What a hand-written <c>GetHashCode</c> reads, by itself or through helpers.</summary>
/// <param name="Mentions">Each mention of one of the type's members.</param>
/// <param name="MayReadMore">Whether the whole object is handed to code that is out of sight.</param>
internal sealed record HashModel(ImmutableArray<HashMention> Mentions, bool MayReadMore);

/// <summary>One mention of a member in a hash.</summary>
/// <param name="Member">The member, as its property if it is a backing field.</param>
/// <param name="Syntax">The mention, which may be in a helper.</param>
/// <param name="IsHashedAsItIs">Whether its own hash is taken, and not that of its items or its length.</param>
/// <param name="IsBehindProperty">Whether it is in the getter of a public property.</param>
internal sealed record HashMention(ISymbol Member, SyntaxNode Syntax, bool IsHashedAsItIs, bool IsBehindProperty)
{
    /// <summary>Whether it stands before <c>?.</c> or <c>??</c>, or is held against null.</summary>
    public bool IsTestedForNull { get; init; }

    /// <summary>Whether it is held against null, so that its value does not go into the hash here.</summary>
    public bool IsOnlyTestedForNull { get; init; }
}
