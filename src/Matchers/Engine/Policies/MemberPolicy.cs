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
        rule?.Kind == MatchRuleKind.IgnoreWhenExpectedNull || (scope.SkipsNulls && !member.Owner.IsPair());

    /// <summary>
    /// Whether it is a property of its own class's type, which may make a new object at each read, without end.
    /// </summary>
    public bool MayBeFresh { get; } = rule is null && member.Getter is not null && FreshValues.IsOfOwnType(member);

    /// <summary>Whether the two values are compared as any others, unless a null in expected is skipped.</summary>
    public bool IsOrdinary
    {
        get
        {
            var keepsComparison = rule?.Kind is null or MatchRuleKind.Only or MatchRuleKind.IgnoreWhenExpectedNull;
            var hasRulesBelow = scope != scope.Root;
            var isContent = member.Info is null;
            return keepsComparison && !hasRulesBelow && !MayBeFresh && !isContent;
        }
    }

    public bool IsAlwaysCompared => IsOrdinary && !(SkipsNull && member.Type.CanBeNull());
}
