using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint.Rules;

internal enum MatchRuleKind
{
    /// <summary>The member is compared as usual. <c>Only</c> gives this to the members that it names.</summary>
    Only,
    Ignore,
    IgnoreWhenExpectedNull,
    Check,
    CompareBy,
    Within,
    InAnyOrder,
    AllowingSubtypes,
    Using,
}

/// <summary>One rule on a type, or on the member that a path from that type leads to.</summary>
internal sealed record MatchRule(Type Owner, MatchRuleKind Kind, Member[] Path)
{
    /// <summary>What a <see cref="MatchRuleKind.Check"/> expects.</summary>
    public object? Pattern { get; init; }

    /// <summary>The user's comparison, which takes actual and then expected.</summary>
    public Func<object?, object?, bool>? AreEqual { get; init; }

    /// <summary>How a message names <see cref="AreEqual"/>.</summary>
    public string? Description { get; init; }

    public Tolerance? Tolerance { get; init; }

    /// <summary>
    /// Whether the rule needs a value at the end of its path, so that a null on the way is a mismatch.
    /// </summary>
    public bool NeedsValue =>
        Kind is MatchRuleKind.Only or MatchRuleKind.Check or MatchRuleKind.CompareBy or MatchRuleKind.Within;

    /// <summary>The path as it is written: <c>Address.Zip</c>.</summary>
    public string PathText => string.Join(".", Path.Select(member => member.Name));

    /// <summary>The same rule, as seen from the first member of its path.</summary>
    public MatchRule Tail() => this with { Path = [.. Path.Skip(1)] };
}
