using AssertLint.Engine;
using AssertLint.Engine.Policies;
using AssertLint.Reporting;

namespace AssertLint;

/// <summary>Compares a whole object graph with an expected one.</summary>
public sealed class EquivalenceMatcher : Matcher
{
    private readonly object? expected;
    private readonly MatchRules rules;
    private readonly Scope scope;

    internal EquivalenceMatcher(object? expected, MatchRules rules, Leniency leniency)
    {
        this.expected = expected;
        this.rules = rules;
        scope = rules.ScopeFor(leniency);
    }

    /// <inheritdoc/>
    protected override string Description
    {
        get
        {
            var relation = scope.SkipsNulls ? "like" : "equivalent to";
            var order = scope.InAnyOrder ? " in any order" : "";
            var types = scope.IgnoresTypes ? " by member names" : "";
            return $"{relation} {Printer.Print(expected)}{types}{order}{rules.AsSuffix()}";
        }
    }

    /// <summary>Lets the items of every collection, at any depth, come in any order.</summary>
    public Matcher InAnyOrder() => With(Leniency.InAnyOrder);

    /// <summary>
    /// Compares objects by the names of their members, whatever their types: an entity with a DTO, or JSON with a DTO.
    /// Expected's members decide. In JSON a name matches as the web defaults of System.Text.Json would write it.
    /// </summary>
    public EquivalenceMatcher IgnoringTypes() => With(Leniency.IgnoresTypes);

    /// <summary>Whether the two have the same rules, and each accepts what the other expects.</summary>
    internal bool IsInterchangeableWith(EquivalenceMatcher other)
    {
        if (scope != other.scope)
            return false;

        return ReferenceEquals(expected, other.expected) || (Matches(other.expected) && other.Matches(expected));
    }

    /// <inheritdoc/>
    protected override bool Test(object? actual, MatchContext context)
    {
        var mark = context.Mark();
        if (scope.HasChecks)
            context.CheckedTypes.Clear();

        var pattern = expected is null && scope.SkipsNulls ? CheckRules.NoPattern : expected;
        if (!Patterns.MatchWhole(actual, pattern, scope, context))
            return context.Forget(mark);

        if (scope.HasChecks)
            CheckRules.EnsureReachable(actual, expected, scope, context);

        return true;
    }

    private EquivalenceMatcher With(Leniency leniency) => new(expected, rules, scope.Leniency | leniency);
}
