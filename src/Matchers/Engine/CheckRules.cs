using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;

namespace AssertLint.Engine;

/// <summary>Runs <c>Check</c> rules, also in the parts of a value for which expected says nothing.</summary>
internal static class CheckRules
{
    /// <summary>The pattern of a value that is visited for its checks alone.</summary>
    public static readonly object NoPattern = new();

    public static bool Run(MatchRule check, object? actual, MatchContext context)
    {
        context.CheckedTypes.Add(check.Owner);
        var wasInCheck = context.InCheck;
        context.InCheck = true;
        var matches =
            actual is Thrown
                ? Fail.Value(actual, check.Pattern, context)
                : Patterns.Match(actual, check.Pattern, Scope.Plain, context);
        context.InCheck = wasInCheck;
        context.HasChecked = true;
        return matches;
    }

    /// <summary>Runs every check on the value and on all that it holds.</summary>
    public static bool Apply(object? actual, Scope scope, MatchContext context)
    {
        if (actual is null or Thrown)
        {
            var unreached = Array.Find(scope.Local, rule => rule.Kind == MatchRuleKind.Check);
            return unreached is null || Fail.NullOnTheWay(unreached, context);
        }

        var policy = scope.PolicyOf(actual.GetType());
        var earlier = context.Visits.Find(actual, NoPattern, policy);
        if (earlier >= 0)
            return !context.Visits.HasFailed(earlier);

        var visit = context.Visits.Add(actual, NoPattern, policy);
        var matches = ApplyTo(actual, policy.Members, context);
        if (policy.Shape.IsCollection && !policy.IsRestricted)
            matches &= ApplyToItems(actual, policy, context);
        if (!matches)
            context.Visits.MarkFailed(visit);

        return matches;
    }

    public static bool ApplyTo(object actual, IEnumerable<MemberPolicy> members, MatchContext context)
    {
        var matches = true;
        foreach (var member in members)
        {
            var value = context.Reads.Read(member.Member, actual);
            if (!FreshValues.IsFresh(member, actual, value))
                matches &= Objects.MatchMember(member, value, NoPattern, context);
        }

        return matches;
    }

    /// <summary>Runs the checks that a subclass has, and expected's class lacks.</summary>
    public static bool ApplyOfSubtype(object actual, TypePolicy expected, MatchContext context)
    {
        if (!expected.Scope.HasChecks)
            return true;

        var members = expected.Scope.PolicyOf(actual.GetType()).Members;
        return ApplyTo(actual, ChecksBeyond(expected, members), context);
    }

    /// <summary>Throws if a check did not run because its type can be nowhere in the graph.</summary>
    public static void EnsureReachable(object? actual, object? expected, Scope scope, MatchContext context)
    {
        if ((actual ?? expected)?.GetType() is not { } root)
            return;

        foreach (var rule in scope.Rules)
        {
            var wasSkipped = rule.Kind == MatchRuleKind.Check && !context.CheckedTypes.Contains(rule.Owner);
            if (!wasSkipped || TypeGraph.CanHold(root, rule.Owner))
                continue;

            var owner = TypeNames.Of(rule.Owner);
            throw new InvalidOperationException(
                $"The rules check {owner}.{rule.PathText}, "
                    + $"but no {owner} can occur in a {TypeNames.Of(root)}, so that check would never run."
            );
        }
    }

    private static IEnumerable<MemberPolicy> ChecksBeyond(TypePolicy known, MemberPolicy[] members) =>
        members
            .Where(member => member.Rule?.Kind == MatchRuleKind.Check)
            .Where(member => !Array.Exists(known.Members, other => other.Rule == member.Rule));

    private static bool ApplyToItems(object actual, TypePolicy policy, MatchContext context)
    {
        var entries = policy.Shape.Kind == Kind.Dictionary ? Entries.Of(actual) : null;
        var items = entries is null ? context.ItemsOf(actual) : Items.Of(entries.Values);
        var matches = true;
        for (var index = 0; items.Has(index); index++)
        {
            var step = entries is null ? PathStep.Item(index) : PathStep.Key(entries.Keys[index]);
            matches &= context.MatchAt(step, items[index], NoPattern, policy.Scope.ForItems);
        }

        return matches;
    }
}
