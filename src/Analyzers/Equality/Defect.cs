namespace AssertLint.Analyzers.Equality;

/// <summary>Something that is wrong with an equality. The location lies in the type's own equality members.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Location">The guilty expression, or the call that leads to it.</param>
/// <param name="Subject">The member, parameter or type concerned, as a message names it.</param>
internal sealed record Defect(DefectKind Kind, Location Location, string Subject)
{
    /// <summary>The guilty code itself, which may be in a helper.</summary>
    public SyntaxNode? Source { get; init; }
}

internal enum DefectKind
{
    ThrowsOnNull,
    ThrowsOnOtherType,
    ThrowsOnNullMember,
    CollectionByReference,
    AcceptsForeignType,
    WrongMember,
    MemberWithItself,
    MissingBrackets,
    OperatorsDisagree,
    UnequalToItself,
    NullsUnequal,
    EndlessRecursion,
}
