using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Equality;

/// <summary>A member that Equals compares. The location is that of the comparison, or of the call that leads to it.</summary>
internal sealed record ComparedMember(MemberPath Path, Comparison Comparison, Location Location)
{
    /// <summary>The sides on which null matches anything.</summary>
    public Sides NullMatchesAnything { get; init; }

    /// <summary>The sides on which zero, an empty string or another default that is not null matches anything.</summary>
    public Sides DefaultMatchesAnything { get; init; }

    /// <summary>Whether a base class does the comparing.</summary>
    public bool IsInherited { get; init; }
}

/// <summary>How two values are compared.</summary>
internal sealed record Comparison(ComparisonKind Kind)
{
    /// <summary>The tolerance, comparer or <c>StringComparison</c> as written, perhaps in a helper's file. It names no local or parameter.</summary>
    public ExpressionSyntax? Argument { get; init; }

    /// <summary>The value of <see cref="Argument"/>, where it is a constant.</summary>
    public object? Constant { get; init; }

    /// <summary>Whether a difference of exactly the tolerance is still equal.</summary>
    public bool IncludesLimit { get; init; }

    /// <summary>How the items of a collection, or the values of a dictionary, are compared.</summary>
    public Comparison? Items { get; init; }
}

internal enum ComparisonKind
{
    /// <summary>In a way that none of the other kinds describes.</summary>
    Other,

    /// <summary>A built-in <c>==</c> on values, or one that the member's type defines.</summary>
    Operator,

    /// <summary>The member's own Equals, <c>object.Equals</c> or the default comparer.</summary>
    Equals,

    /// <summary><c>ReferenceEquals</c>, or a <c>==</c> that falls back on references.</summary>
    Reference,
    ItemsInOrder,

    /// <summary>The same items as often, as when both sides are sorted first.</summary>
    ItemsInAnyOrder,

    /// <summary>The same items, however often.</summary>
    ItemsAsSets,

    /// <summary>The same keys of a dictionary, with equal values.</summary>
    Entries,

    /// <summary>Both sides in upper case, or both in lower case.</summary>
    IgnoringCase,
    StringComparison,
    Comparer,
    Tolerance,
}

[Flags]
internal enum Sides
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}
