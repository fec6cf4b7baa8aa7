using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>Something that is wrong with an equality. The location lies in the type's own equality members.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Location">The guilty expression, or the call that leads to it.</param>
/// <param name="Subject">The member, parameter or type concerned, as a message names it.</param>
internal sealed record Defect(DefectKind Kind, Location Location, string Subject)
{
    /// <summary>The guilty code itself, which may be in a helper.</summary>
    public SyntaxNode? Source { get; init; }

    public bool IsInHelper => Source is not null && Source.Span != Location.SourceSpan;

    /// <summary>The member or the overload that was meant, or the member that is hashed.</summary>
    public ISymbol? Member { get; init; }

    /// <summary>Whether every object of the foreign type comes to this test, and no other code can accept it.</summary>
    public bool GoesByTypeAlone { get; init; }

    /// <summary>The stretches of <see cref="Source"/> around which brackets are missing.</summary>
    public ImmutableArray<TextSpan> Brackets { get; init; } = ImmutableArray<TextSpan>.Empty;

    /// <summary>How the code goes through a collection of which it compares only a part.</summary>
    public ItemWalk? Walk { get; init; }
}

internal enum DefectKind
{
    ThrowsAlways,
    ThrowsOnNull,
    ThrowsOnOtherType,
    ThrowsOnNullMember,
    ThrowsOnMissingKey,
    AcceptsForeignType,
    WrongMember,
    MemberWithItself,
    ObjectWithItself,
    MissingBrackets,
    OperatorsDisagree,
    HashOfIgnoredMember,
    HashOfCollection,
    HashWithCase,
    HashOfWholeValue,
    HashOfItemsInOrder,
    HashOfMembersInOrder,
    HashOfIdentity,
    DecidedByHash,
    UnequalToItself,
    NullsUnequal,
    NullMembersUnequal,
    EndlessRecursion,
    LengthsNotCompared,
    SearchedOneWay,
    AcceptsInsideLoop,
}
