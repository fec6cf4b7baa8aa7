using AssertLint.Engine.Policies;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine;

/// <summary>What it means for a value to match a pattern.</summary>
internal static class Patterns
{
    /// <summary>Matches, and refuses to pass if nothing at all was checked.</summary>
    public static bool MatchWhole(object? actual, object? pattern, Scope scope, MatchContext context)
    {
        context.HasChecked = false;
        var matches = Match(actual, pattern, scope, context);
        if (matches && !context.HasChecked)
        {
            throw new InvalidOperationException(
                $"The comparison at {context.Path.Where()} checked nothing, so it would pass for any value: "
                    + "every member is ignored, or is null in expected."
            );
        }

        context.HasChecked = true;
        return matches;
    }

    public static InvalidOperationException WrittenEmpty(MatchContext context) =>
        new(
            $"The pattern at {context.Path.Where()} is empty and allows more members, so it would pass for any value. "
                + "Use IsEmpty() to expect no entries, or IsNotNull() to expect any object."
        );

    /// <summary>
    /// The first of these that applies decides:
    /// <list type="number">
    /// <item>A matcher decides for itself.</item>
    /// <item>JSON on either side is read as plain values.</item>
    /// <item>Null matches null only.</item>
    /// <item>A rule on the whole type decides.</item>
    /// <item>Numbers and the platform's values are compared as values.</item>
    /// <item>Anything else is compared by its items, entries and members.</item>
    /// </list>
    /// </summary>
    public static bool Match(object? actual, object? pattern, Scope scope, MatchContext context)
    {
        using var level = CallStack.Enter();
        if (CallStack.IsLow)
            return DeepStack.Match(actual, pattern, scope, context);
        if (pattern is Matcher matcher)
            return Ask(matcher, actual, context) & RunChecks(actual, scope, context);
        if (pattern == CheckRules.NoPattern)
            return CheckRules.Apply(actual, scope, context);

        var policy = pattern is null ? null : scope.PolicyOf(pattern.GetType());
        var isSameType = actual?.GetType() == policy?.Type;
        if (policy is { Shape.Kind: Kind.Json, Using: null })
            return Match(actual, JsonValues.Open(pattern!), scope, context);
        if (!isSameType && actual is not null && Shape.Of(actual).Kind == Kind.Json)
            return context.MatchAs(isJson: true, JsonValues.Open(actual), pattern, scope);

        if (actual is null || policy is null)
        {
            context.HasChecked = true;
            return actual == pattern || Fail.Value(actual, pattern, context);
        }

        if (policy.Using is { } rule && rule.Owner.IsInstanceOfType(actual))
            return Objects.MatchByFunction(actual, pattern, rule, context) & RunChecks(actual, scope, context);
        if (policy.Shape.Kind is Kind.Number or Kind.Leaf)
            return MatchLeaf(actual, pattern!, policy, context);
        if (
            isSameType
            && policy.Compiled is { IsWhole: true } compiled
            && compiled.ProvesEqual(actual, pattern!, context)
        )
            return true;
        if (
            context.InJson
            && MayHaveConverter(actual, policy)
            && JsonAgainstObjects.IsWrittenFrom(actual, pattern!, scope, context)
        )
            return true;

        return MatchOnce(actual, pattern!, policy, context);
    }

    // The checks on the members of a JSON object must run, whatever wrote it.
    private static bool MayHaveConverter(object json, TypePolicy policy) =>
        policy.Scope.IgnoresTypes && policy.Shape.HasJsonAttributes && !(policy.Scope.HasChecks && json is JsonMembers);

    private static bool Ask(Matcher matcher, object? actual, MatchContext context)
    {
        var reported = context.MismatchCount;
        var matches = matcher.Accepts(actual, context);
        context.HasChecked = true;
        if (matches && context.MismatchCount > reported)
            context.TakeMismatches(reported);

        // A matcher that has reported nothing is reported by its description.
        if (!matches && context.MismatchCount == reported)
            Fail.Value(actual, matcher, context);

        return matches;
    }

    // A matcher or a function that decides on a value does not hide the checks on what the value holds.
    private static bool RunChecks(object? actual, Scope scope, MatchContext context) =>
        !scope.HasChecks || CheckRules.Apply(actual, scope, context);

    private static bool MatchLeaf(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (policy.IsRestricted)
            return Objects.MatchMembers(actual, pattern, policy.Members, context);

        context.HasChecked = true;
        if (context.InJson && pattern is not string)
            actual = JsonScalars.ValueLike(pattern, actual);

        var matches = MatchValue(actual, pattern, policy, context);

        // Where the platform's Equals is content, the members that it may have passed over are still to be compared.
        var mayDifferStill = matches && policy.Members.Length > 0 && actual != pattern;
        if ((policy.HasRules || mayDifferStill) && actual.GetType() == policy.Type)
            matches &= Objects.MatchMembers(actual, pattern, policy.Members, context);

        return matches;
    }

    private static bool MatchValue(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (policy.Scope.Tolerance is { } tolerance && tolerance.Suits(policy.Type))
            return tolerance.Covers(actual, pattern) || Fail.Tolerance(actual, pattern, tolerance, context);

        var areEqual =
            policy.Shape.Kind == Kind.Number
                ? Numbers.IsNumber(actual) && Numbers.AreEqual(actual, pattern)
                : Leaves.AreEqual(actual, pattern);
        return areEqual
            || AreAlikeAcrossTypes(actual, pattern, policy, context)
            || Fail.Value(actual, pattern, context);
    }

    private static bool AreAlikeAcrossTypes(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (actual is Enum first && pattern is Enum second)
            return policy.Scope.IgnoresTypes && Leaves.HaveSameNames(first, second);

        var mayBeText = pattern is Enum || (policy.Shape.Kind == Kind.Leaf && !Leaves.IsPlain(policy.Type));
        return context.InJson
            && actual is string
            && mayBeText
            && JsonAgainstObjects.IsWrittenFrom(actual, pattern, Scope.Plain, context);
    }

    // A pair that was entered before is not compared again, so that cycles end.
    private static bool MatchOnce(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var visits = context.Visits;
        var earlier = visits.Find(actual, pattern, policy);
        if (earlier >= 0)
        {
            context.HasChecked = true;
            return !visits.HasFailed(earlier);
        }

        if (!context.Explains && visits.IsKnownFailure(actual, pattern, policy))
            return false;

        var visit = visits.Add(actual, pattern, policy);
        var steps = visits.Steps++;
        if (MatchParts(actual, pattern, policy, context))
            return true;

        visits.MarkFailed(visit);
        if (visits.Steps - steps > VisitedPairs.Costly)
            visits.AddFailure(actual, pattern, policy);

        return false;
    }

    private static bool MatchParts(object actual, object pattern, TypePolicy policy, MatchContext context) =>
        policy.Shape.Kind switch
        {
            Kind.Anonymous => Objects.MatchAnonymous(actual, pattern, policy.Scope, context),
            Kind.Object => Objects.Match(actual, pattern, policy, context),
            _ => Collections.Match(actual, pattern, policy, context),
        };
}
