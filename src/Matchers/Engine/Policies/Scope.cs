using System.Collections.Concurrent;
using AssertLint.Rules;
using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine.Policies;

/// <summary>The rules in force at one place of a graph, and the policies that follow from them.</summary>
internal sealed class Scope
{
    private readonly ConcurrentDictionary<Type, TypePolicy> policies = new();
    private TypePolicy? latest;

    public Scope(MatchRule[] rules, Leniency leniency)
    {
        Rules = rules;
        Leniency = leniency;
        InAnyOrder = Allows(Leniency.InAnyOrder);
        Root = ForItems = this;
        foreach (var rule in rules)
        {
            HasChecks |= rule.Kind == MatchRuleKind.Check;
            HasWildcards |= rule.Kind == MatchRuleKind.IgnoreWhenExpectedNull;
        }

        HasWildcards |= SkipsNulls;
    }

    private Scope(Scope root)
        : this(root.Rules, root.Leniency) => Root = ForItems = root;

    /// <summary>No rules: where a pattern is read as it stands.</summary>
    public static Scope Plain { get; } = MatchRules.Combine().ScopeFor(Leniency.None);

    /// <summary>No rules, and every dictionary or JSON object may have more keys than its pattern.</summary>
    public static Scope Partial => MatchRules.Combine().ScopeFor(Leniency.AllowsMoreKeys);

    public MatchRule[] Rules { get; }

    public Leniency Leniency { get; }

    public bool SkipsNulls => Allows(Leniency.SkipsNulls);

    public bool IgnoresTypes => Allows(Leniency.IgnoresTypes);

    public bool AllowsMoreKeys => Allows(Leniency.AllowsMoreKeys);

    public bool HasChecks { get; }

    /// <summary>Whether a null in expected may be skipped, so that a match need not have checked anything.</summary>
    public bool HasWildcards { get; }

    public bool InAnyOrder { get; private init; }

    /// <summary>Whether a rule frees the order of this very member, and not just that of every collection.</summary>
    public bool HasOwnOrderRule { get; private init; }

    /// <summary>What is left of the chains of members that lead here.</summary>
    public MatchRule[] Local { get; private init; } = [];

    public Tolerance? Tolerance { get; private init; }

    /// <summary>The scope of the whole comparison, which holds wherever no member's rule says otherwise.</summary>
    public Scope Root { get; }

    /// <summary>The scope of a collection's items. Of a member's rules, only a tolerance reaches them.</summary>
    public Scope ForItems { get; private set; }

    /// <summary>The scope of a member that has a rule of its own, or rules on members below it.</summary>
    public Scope ForMember(MatchRule? own, MatchRule[] below)
    {
        if (own?.Kind is not (MatchRuleKind.Within or MatchRuleKind.InAnyOrder) && below.Length == 0)
            return Root;

        var scope = new Scope(Root)
        {
            Local = below,
            Tolerance = own?.Tolerance,
            HasOwnOrderRule = own?.Kind == MatchRuleKind.InAnyOrder,
            InAnyOrder = Root.InAnyOrder || own?.Kind == MatchRuleKind.InAnyOrder,
        };
        if (scope.Tolerance is not null)
            scope.ForItems = below.Length == 0 ? scope : ForMember(own, []);

        return scope;
    }

    public TypePolicy PolicyOf(Type type)
    {
        if (latest is { } policy && policy.Type == type)
            return policy;

        if (!policies.TryGetValue(type, out policy))
            policy = policies.GetOrAdd(type, new TypePolicy(Shape.Of(type), this));

        latest = policy;
        return policy;
    }

    private bool Allows(Leniency leniency) => (Leniency & leniency) != 0;
}
