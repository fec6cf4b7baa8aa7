using AssertLint.Engine.Policies;
using AssertLint.Reporting;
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
        if (actual is JsonMembers json)
            return JsonAgainstObjects.Match(json, pattern, policy, context);

        // No name leads to what a value shows only to an indexer or to its own Equals.
        var isSubtype = policy.Type.IsInstanceOfType(actual);
        var showsNothing = policy.Shape.State.Length == 0 && policy.Shape.Kind == Kind.Object;
        var hidesMore = policy.BehindIndexers.Length > 0 || (policy.AsksEquals && policy.Shape.Hidden.HidesItsValue);
        if (showsNothing || (hidesMore && !isSubtype))
            return Fail.Noted(actual, pattern, Hints.HiddenState(policy.Type), context);

        var matches = Shape.Of(actual).Kind switch
        {
            Kind.Dictionary => MatchEntries(Entries.Of(actual), pattern, policy, context),
            Kind.Object or Kind.Anonymous => MatchMembers(actual, pattern, policy, context),
            _ => Fail.Value(actual, pattern, context),
        };
        return matches && (!isSubtype || HiddenFields.Match(actual, pattern, policy, context));
    }

    public static bool MatchMembers(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var own = policy.Scope.PolicyOf(actual.GetType());
        var matches = true;
        for (var index = 0; index < policy.Members.Length && (matches || context.Explains); index++)
        {
            var wanted = policy.Members[index];
            if (SourceOf(wanted.Member, policy.Shape, actual) is { } member)
                matches &= MatchMember(actual, own.For(member), pattern, wanted, context);
            else
                matches &= wanted.Member.IsIndirect || MayLack(actual, pattern, wanted, context);
        }

        if (policy.Scope.HasChecks)
        {
            var unnamed = own.Members.Where(member => policy.Shape.Find(member.Member.Name) is null);
            matches &= CheckRules.ApplyTo(actual, unnamed, context);
        }

        return matches;
    }

    /// <summary>The member of the actual value that stands for an expected one.</summary>
    private static Member? SourceOf(Member wanted, Shape expected, object actual)
    {
        if (wanted.IsIndirect && wanted.Owner.IsInstanceOfType(actual))
            return wanted;

        var nameMeansAnother = wanted.IsIndirect && expected.Find(wanted.Name)?.Identity != wanted.Identity;
        return nameMeansAnother ? null : Shape.Of(actual).Find(wanted.Name);
    }

    private static bool MayLack(object actual, object pattern, MemberPolicy wanted, MatchContext context)
    {
        var expected = context.Reads.Read(wanted.Member, pattern);
        return wanted.IsWildcard(expected) || Fail.NoMember(actual, wanted.Member.Name, expected, context);
    }

    private static bool MatchMember(
        object actual,
        MemberPolicy? found,
        object pattern,
        MemberPolicy wanted,
        MatchContext context
    )
    {
        // The rules of either type hold, and those of expected's come first.
        if (found is null)
            return true;

        var expected = context.Reads.Read(wanted.Member, pattern);
        var value = context.Reads.Read(found.Member, actual);
        var hasOwnRules = wanted.Rule is not null || wanted.Scope != wanted.Scope.Root;
        var member = hasOwnRules ? wanted : found;
        if (FreshValues.IsFresh(wanted, pattern, expected) && FreshValues.IsFresh(found, actual, value))
            return context.FreshValues.Follow(member, value, expected, context) ?? true;

        return Objects.MatchMember(member, value, expected, context);
    }

    private static bool MatchEntries(Entries actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var members = Array.FindAll(policy.Members, member => !member.Member.IsIndirect);
        List<object?> keys = [.. members.Select(wanted => wanted.Member.Name)];
        var partners = Dictionaries.PairKeys(actual, keys, Scope.Plain, context);
        var matches = true;
        for (var index = 0; index < keys.Count && (matches || context.Explains); index++)
        {
            var wanted = members[index];
            var expected = context.Reads.Read(wanted.Member, pattern);
            var step = Dictionaries.StepTo(actual, keys[index]);
            matches &=
                partners[index] >= 0
                    ? Objects.MatchMember(step, wanted, actual.Values[partners[index]], expected, context)
                    : wanted.IsWildcard(expected) || Fail.NoEntry(actual, keys[index], expected, context);
        }

        return matches;
    }
}
