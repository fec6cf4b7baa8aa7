using AssertLint.Rules;
using AssertLint.Values;

namespace AssertLint.Engine.Policies;

/// <summary>How one member is compared.</summary>
internal sealed class MemberPolicy(Member member, MatchRule? rule, Scope scope)
{
    public Member Member => member;

    public MatchRule? Rule => rule;

    /// <summary>The scope of the member's value.</summary>
    public Scope Scope => scope;

    /// <summary>Whether a null in expected is a wildcard. In a pair it is not, as in no dictionary.</summary>
    public bool SkipsNull { get; } =
        rule?.Kind == MatchRuleKind.IgnoreWhenExpectedNull || (scope.SkipsNulls && !member.Owner.IsEntry());

    /// <summary>Whether it is a property that may make a new object at each read, without end.</summary>
    public bool MayBeFresh { get; } = rule is null && FreshValues.MayRecur(member);

    /// <summary>Whether the two values are compared as any others, unless a null in expected is skipped.</summary>
    public bool IsOrdinary
    {
        get
        {
            var keepsComparison = rule?.Kind is null or MatchRuleKind.Only or MatchRuleKind.IgnoreWhenExpectedNull;
            var hasRulesBelow = scope != scope.Root;
            return keepsComparison && !hasRulesBelow && !MayBeFresh && !member.IsContent;
        }
    }

    public bool IsAlwaysCompared => IsOrdinary && !(SkipsNull && member.Type.CanBeNull());

    /// <summary>Whether this expected value says nothing of the member, so that it may as well be missing.</summary>
    public bool IsWildcard(object? expected) => expected is null && SkipsNull && rule?.Kind != MatchRuleKind.Check;
}
