using AssertLint.Engine.Policies;
using AssertLint.Engine.Sequences;
using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;

namespace AssertLint;

/// <summary>Compares by rules. The first of two values is the expected one.</summary>
internal sealed class RulesComparer<T>(MatchRules rules) : IEqualityComparer<T>
{
    private readonly Scope scope = rules.ScopeFor(Leniency.None);

    /// <summary>Whether values of two types may match, as 1 and 1L do, or an object and an anonymous one.</summary>
    private bool MatchesAcrossTypes =>
        typeof(T) == typeof(object)
        || typeof(T) == typeof(ValueType)
        || typeof(T).IsInterface
        || Array.Exists(scope.Rules, FreesTheType);

    public bool Equals(T? x, T? y) => Matchers.IsEquivalentTo(x, rules).Matches(y);

    public int GetHashCode(T obj)
    {
        if (obj is null || MatchesAcrossTypes)
            return 0;

        var policy = scope.PolicyOf(obj.GetType());
        if (policy.IsPlainLeaf)
            return obj.GetHashCode();

        return policy.Shape.Kind == Kind.Object ? Fingerprints.OfKeys(obj, policy) ?? 0 : 0;
    }

    public override string ToString() => $"a comparer of {TypeNames.Of(typeof(T))}{rules.AsSuffix()}";

    private static bool FreesTheType(MatchRule rule)
    {
        var isRelated =
            rule.Owner.IsAssignableFrom(typeof(T).WithoutNullable()) || typeof(T).IsAssignableFrom(rule.Owner);
        var mayApply = isRelated || rule.Owner.IsInterface;
        return mayApply && rule.Kind is MatchRuleKind.Using or MatchRuleKind.AllowingSubtypes;
    }
}
