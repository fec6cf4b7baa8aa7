using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Engine;

/// <summary>
/// Compares each member of an expected object with the member or key of its name in a value of another type.
/// </summary>
internal static class MembersByName
{
    public static bool Match(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        // No name leads to what a value shows only to its own Equals.
        var showsNothing = policy.Shape.State.Length == 0 && policy.Shape.Kind == Kind.Object;
        if (showsNothing || policy.AsksEquals)
            return Fail.Noted(actual, pattern, Hints.HiddenState(policy.Type), context);

        return Shape.Of(actual).Kind switch
        {
            Kind.Dictionary => MatchEntries(Entries.Of(actual), pattern, policy, context),
            Kind.Object or Kind.Anonymous => MatchMembers(actual, pattern, policy, context),
            _ => Fail.Value(actual, pattern, context),
        };
    }

    private static bool MatchMembers(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var own = policy.Scope.PolicyOf(actual.GetType());
        var matches = true;
        for (var index = 0; index < policy.Members.Length && (matches || context.Explains); index++)
            matches &= MatchMember(actual, own, pattern, policy.Members[index], context);

        if (policy.Scope.HasChecks)
        {
            var unnamed = own.Members.Where(member => policy.Shape.Find(member.Member.Name) is null);
            matches &= CheckRules.ApplyTo(actual, unnamed, context);
        }

        return matches;
    }

    private static bool MatchMember(
        object actual,
        TypePolicy own,
        object pattern,
        MemberPolicy wanted,
        MatchContext context
    )
    {
        var expected = context.Reads.Read(wanted.Member, pattern);
        if (own.Shape.Find(wanted.Member.Name) is not { } member)
            return IsWildcard(wanted, expected) || Fail.NoMember(actual, wanted.Member.Name, expected, context);

        // The rules of either type hold, and those of expected's come first.
        if (own.For(member) is not { } found)
            return true;

        var value = context.Reads.Read(member, actual);
        if (FreshValues.IsFresh(wanted, pattern, expected) && FreshValues.IsFresh(found, actual, value))
            return true;

        var hasOwnRules = wanted.Rule is not null || wanted.Scope != wanted.Scope.Root;
        return Objects.MatchMember(hasOwnRules ? wanted : found, value, expected, context);
    }

    private static bool MatchEntries(Entries actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var isJson = actual.Source is JsonMembers;
        List<object?> keys =
        [
            .. policy.Members.Select(wanted => isJson ? JsonNames.Of(wanted.Member) : wanted.Member.Name),
        ];
        var partners = Dictionaries.PairKeys(actual, keys, context);
        var matches = true;
        for (var index = 0; index < keys.Count && (matches || context.Explains); index++)
        {
            var wanted = policy.Members[index];
            var expected = context.Reads.Read(wanted.Member, pattern);
            if (partners[index] >= 0)
            {
                var step = Dictionaries.StepTo(actual, keys[index]);
                matches &= MatchEntry(step, wanted, actual.Values[partners[index]], expected, context);
                continue;
            }

            var mayBeAbsent = IsWildcard(wanted, expected) || (isJson && JsonNames.IsLeftOut(wanted.Member, expected));
            matches &= mayBeAbsent || Fail.NoEntry(actual, keys[index], expected, context);
        }

        matches &= Dictionaries.RefuseOtherEntries(actual, new bool[actual.Keys.Count], OtherKeys.Allowed, context);
        return matches;
    }

    private static bool MatchEntry(
        PathStep step,
        MemberPolicy wanted,
        object? value,
        object? expected,
        MatchContext context
    )
    {
        // A user's function takes the member's own type, not what JSON makes of it.
        if (context.InJson && wanted.Rule?.Kind is MatchRuleKind.Check or MatchRuleKind.CompareBy)
            value = JsonScalars.As(wanted.Member.Type.WithoutNullable(), value);

        context.Path.Enter(step);
        var matches = Objects.MatchValues(wanted, value, expected, context);
        context.Path.Leave();
        return matches;
    }

    private static bool IsWildcard(MemberPolicy member, object? expected) =>
        expected is null && member.SkipsNull && member.Rule?.Kind != MatchRuleKind.Check;
}
