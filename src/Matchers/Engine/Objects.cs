using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Engine;

/// <summary>Compares objects member by member.</summary>
internal static class Objects
{
    public static bool Match(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (actual.GetType() != policy.Type)
            return MatchOtherType(actual, pattern, policy, context);
        if (policy.Members.Length == 0 && policy.Shape.IsOpaque)
            return HiddenFields.MatchOpaque(actual, pattern, policy, context);

        policy.Warm(1);
        if (policy.Compiled is { IsWhole: false } compiled && compiled.ProvesEqual(actual, pattern, context))
            return MatchMembers(actual, pattern, compiled.Rest, context);

        var matches = MatchMembers(actual, pattern, policy.Members, context);
        return matches && (!policy.HasHiddenState || HiddenFields.Match(actual, pattern, policy, context));
    }

    public static bool MatchAnonymous(object actual, object pattern, Scope scope, MatchContext context)
    {
        var kind = Shape.Of(actual).Kind;
        var needsExactKeys = kind == Kind.Dictionary && !scope.IgnoresTypes && !scope.AllowsMoreKeys;
        var isEmpty = Shape.Of(pattern).State.Length == 0;
        if (isEmpty && kind == Kind.Anonymous && Shape.Of(actual).State.Length == 0)
        {
            // The code under test has made an empty object too, as for Ok(new { }).
            context.HasChecked = true;
            return true;
        }

        if (isEmpty && !needsExactKeys && !scope.HasChecks)
            throw Patterns.WrittenEmpty(context);

        if (kind == Kind.Dictionary && scope.IgnoresTypes)
            return MembersByName.Match(actual, pattern, scope.PolicyOf(pattern.GetType()), context);
        if (kind == Kind.Dictionary)
        {
            var otherKeys = scope.AllowsMoreKeys ? OtherKeys.Allowed : OtherKeys.RefusedByDefault;
            return Dictionaries.Match(Entries.Of(actual), Entries.Of(pattern), scope, context, otherKeys);
        }

        // A JSON string has no Length, and a JSON array no Count.
        if (actual is JsonItems || (context.InJson && kind != Kind.Object))
            return Fail.Value(actual, pattern, context);

        return MatchNamed(actual, Entries.Of(pattern), scope, context);
    }

    /// <summary>Matches the members that the pattern names, and runs the checks on the others.</summary>
    public static bool MatchNamed(object actual, Entries pattern, Scope scope, MatchContext context)
    {
        var policy = scope.PolicyOf(actual.GetType());
        var matches = true;
        for (var index = 0; index < pattern.Keys.Count && (matches || context.Explains); index++)
        {
            var expected = pattern.Values[index];
            var member = pattern.Keys[index] is string name ? policy.Shape.Find(name) : null;
            if (member is null)
                matches = Fail.NoMember(actual, $"{pattern.Keys[index]}", expected, context);
            else if (policy.For(member) is { } memberPolicy)
                matches &= MatchMember(memberPolicy, context.Reads.Read(member, actual), expected, context);
        }

        if (scope.HasChecks)
        {
            var unnamed = policy.Members.Where(member => !pattern.Keys.Contains(member.Member.Name));
            matches &= CheckRules.ApplyTo(actual, unnamed, context);
        }

        return matches;
    }

    public static bool MatchByFunction(object? actual, object? expected, MatchRule rule, MatchContext context)
    {
        context.HasChecked = true;
        return rule.AreEqual!(actual, expected) || Fail.Function(actual, expected, rule.Description, context);
    }

    public static bool MatchMember(MemberPolicy member, object? actual, object? expected, MatchContext context) =>
        MatchMember(PathStep.Member(member.Member.Name), member, actual, expected, context);

    public static bool MatchMember(
        PathStep step,
        MemberPolicy member,
        object? actual,
        object? expected,
        MatchContext context
    )
    {
        var reported = context.MismatchCount;
        context.Path.Enter(step);
        var matches = MatchValues(member, actual, expected, context);
        context.Path.Leave();
        if (context.MismatchCount > reported && WasLikelyNotSet(member, expected))
            context.Mismatches[reported].Advice = Hints.DefaultsCount;

        return matches;
    }

    private static bool WasLikelyNotSet(MemberPolicy member, object? expected) =>
        member is { Scope.SkipsNulls: true, Rule: null }
        && expected is ValueType
        && Leaves.IsPlain(expected.GetType())
        && !member.Member.Owner.IsAnonymous()
        && member.Member.Type.IsDefault(expected);

    public static bool MatchMembers(object actual, object pattern, MemberPolicy[] members, MatchContext context)
    {
        var matches = true;
        List<MemberPolicy>? fresh = null;
        foreach (var member in members)
        {
            var value = context.Reads.Read(member.Member, actual);
            var isChecked = member.Rule?.Kind == MatchRuleKind.Check;
            var expected = isChecked ? CheckRules.NoPattern : context.Reads.Read(member.Member, pattern);
            var areFresh = FreshValues.IsFresh(member, pattern, expected) && FreshValues.IsFresh(member, actual, value);
            if (areFresh)
                (fresh ??= []).Add(member);
            else
                matches &= MatchMember(member, value, expected, context);
            if (!matches && !context.Explains)
                break;
        }

        // Such a walk may be long, and would only repeat a difference that is known.
        for (var index = 0; matches && index < fresh?.Count; index++)
            matches = context.FreshValues.Match(fresh[index], actual, pattern, context);

        return matches;
    }

    /// <summary>Compares two values of a member, at the place where the match stands.</summary>
    private static bool MatchValues(MemberPolicy member, object? actual, object? expected, MatchContext context)
    {
        if (member.Rule is { Kind: MatchRuleKind.Check } check)
            return CheckRules.Run(check, actual, context);

        var isWildcard = expected == CheckRules.NoPattern || (expected is null && member.SkipsNull);
        if (isWildcard)
            return !member.Scope.HasChecks || CheckRules.Apply(actual, member.Scope, context);
        if (actual is Thrown || expected is Thrown)
            return ThrowAlike(actual, expected) || Fail.Value(actual, expected, context);
        if (member.Rule is { Kind: MatchRuleKind.CompareBy } comparison && expected is not Matcher)
            return MatchByFunction(actual, expected, comparison, context);

        var areBothNull = actual is null && expected is null;
        if (areBothNull && Array.Find(member.Scope.Local, rule => rule.NeedsValue) is { } chain)
            return Fail.NullOnTheWay(chain, context);

        return Patterns.Match(actual, expected, member.Scope, context);
    }

    private static bool ThrowAlike(object? actual, object? expected) =>
        (actual as Thrown)?.Exception.GetType() == (expected as Thrown)?.Exception.GetType();

    private static bool MatchOtherType(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        // A key and a value are the same entry, whatever the type arguments of the pair that holds them.
        if (policy.Type.IsEntry() && actual.GetType().IsEntry())
            return MembersByName.MatchMembers(actual, pattern, policy, context);
        if (policy.Scope.IgnoresTypes)
            return MembersByName.Match(actual, pattern, policy, context);
        if (policy.AllowsSubtypes)
            policy = policy.Scope.PolicyOf(policy.Type.WithoutProxy());
        if (context.InJson || !CanStandFor(actual, policy))
            return Fail.Type(actual, pattern, context);

        var matches = MatchMembers(actual, pattern, policy.Members, context);
        if (matches && policy.Type.IsInstanceOfType(actual))
            matches = HiddenFields.Match(actual, pattern, policy, context);

        matches &= CheckRules.ApplyOfSubtype(actual, policy, context);
        return matches;
    }

    /// <summary>
    /// A subclass can stand for its base. A base can stand for a subclass only if it has every member that is compared.
    /// </summary>
    public static bool CanStandFor(object actual, TypePolicy expected)
    {
        if (expected.Type.IsInstanceOfType(actual))
            return expected.AllowsSubtypes || expected.Scope.PolicyOf(actual.GetType()).AllowsSubtypes;

        var isBase = actual.GetType().IsAssignableFrom(expected.Type);
        return expected.AllowsSubtypes && isBase && expected.CanReadFrom(actual);
    }
}
