using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>How two values are compared.</summary>
internal sealed record Comparison(ComparisonKind Kind)
{
    public static readonly Comparison Other = new(ComparisonKind.Other);

    /// <summary>
    /// The tolerance, comparer or <c>StringComparison</c> as written, perhaps in a helper's file. It names no local or
    /// parameter.
    /// </summary>
    public ExpressionSyntax? Argument { get; init; }

    /// <summary>Its value, where that is a constant. A tolerance may have this and no <see cref="Argument"/>.</summary>
    public object? Constant { get; init; }

    /// <summary>Whether a difference of exactly the tolerance is still equal.</summary>
    public bool IncludesLimit { get; init; }

    /// <summary>Whether the tolerance is tested as "not too far", which a NaN passes.</summary>
    public bool AcceptsNaN { get; init; }

    /// <summary>The method that brings both texts into one case, such as <c>ToLowerInvariant</c>.</summary>
    public string? CaseMethod { get; init; }

    /// <summary>What is compared in place of the member, where that is known and no other kind says it.</summary>
    public Projection Projection { get; init; }

    /// <summary>How the items of a collection, or the values of a dictionary, are compared.</summary>
    public Comparison? Items { get; init; }

    /// <summary>Whether these properties are all that it takes to make the same comparison again.</summary>
    public bool IsFullyStated =>
        Kind switch
        {
            ComparisonKind.Operator or ComparisonKind.Equals or ComparisonKind.IgnoringCase => true,
            ComparisonKind.Reference or ComparisonKind.Identity => true,
            ComparisonKind.ItemsInOrder or ComparisonKind.ItemsInAnyOrder or ComparisonKind.Entries =>
                Items!.IsFullyStated,
            ComparisonKind.StringComparison => Constant is not null,
            ComparisonKind.Comparer or ComparisonKind.Tolerance => Argument is not null || Constant is not null,
            _ => false,
        };

    public bool IsPlain => Kind is ComparisonKind.Operator or ComparisonKind.Equals;

    public bool IsOfReferences => Kind is ComparisonKind.Reference or ComparisonKind.Identity;

    public bool HasLimit => Kind is ComparisonKind.Tolerance or ComparisonKind.Threshold;

    public bool IgnoresCase { get; init; } = Kind == ComparisonKind.IgnoringCase;
}

internal enum Projection
{
    None,

    /// <summary>The result of its <c>ToString()</c>.</summary>
    Text,

    /// <summary>A value that leaves a part of it out: trimmed, rounded, or without its time of day.</summary>
    Coarser,
}

internal enum ComparisonKind
{
    /// <summary>In a way that none of the other kinds describes.</summary>
    Other,

    /// <summary>A built-in <c>==</c> on values, or one that the member's type defines.</summary>
    Operator,

    /// <summary>The member's own Equals, <c>object.Equals</c> or the default comparer.</summary>
    Equals,

    /// <summary>A <c>==</c> that falls back on references.</summary>
    Reference,

    /// <summary><c>ReferenceEquals</c>, or <c>==</c> after a cast to <c>object</c>.</summary>
    Identity,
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

    /// <summary>One side must not exceed the other.</summary>
    Threshold,
    HashCode,

    /// <summary>The number of items. Like <see cref="Keys"/>, it is only ever a part of another kind.</summary>
    Count,
    Keys,
}
