using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint.Engine;

/// <summary>
/// Compares the private fields that a caller can see through an indexer, or through the type's Equals.
/// </summary>
internal static class HiddenFields
{
    public static bool Match(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (policy.BehindIndexers.Length > 0)
        {
            context.HasChecked = true;
            if (Differing(policy.BehindIndexers, actual, pattern, policy, context) is { } differing)
                return Report(differing, actual, pattern, policy, "an indexer reads it", context);
        }

        return !policy.AsksEquals || MatchBehindEquals(actual, pattern, policy, context);
    }

    /// <summary>Compares two objects of which a caller can see nothing.</summary>
    public static bool MatchOpaque(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        context.HasChecked = true;
        var hidden = policy.Shape.Hidden;
        if (hidden.HasEquals)
        {
            return hidden.EqualsAgrees(actual, pattern)
                || HoldEqualData(actual, pattern, policy, context)
                || Fail.Function(actual, pattern, "Equals", context);
        }

        if (actual == pattern || hidden.IsStateless)
            return true;

        // Inside a private field the user can give no rule, so there the fields go on deciding.
        if (context.InHiddenField)
            return policy.Type.IsPlatform() || Differing(hidden.Fields, actual, pattern, policy, context) is null;

        throw new InvalidOperationException(
            $"{TypeNames.Of(policy.Type)} at {context.Path.Where()} has no public members "
                + "and no Equals, so there is nothing to compare. Ignore it, or say how to compare it with Using."
        );
    }

    private static bool HoldEqualData(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var fields = policy.Shape.Hidden.BehindEquals;
        var holdsOnlyData = fields.Length > 0 && !Array.Exists(fields, HoldsService);
        return holdsOnlyData && Differing(fields, actual, pattern, policy, context) is null;

        bool HoldsService(Member variable)
        {
            var value = variable.Read(pattern);
            return Services.IsService(value, variable.Type) || Services.IsCollaborator(value, variable.Type);
        }
    }

    // Equals alone may only have found that two public lists are not one object. The fields alone may be a cache.
    private static bool MatchBehindEquals(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        var hidden = policy.Shape.Hidden;
        context.HasChecked |= hidden.IsImmutable;

        // Reading private state may be costly or fail, so Equals is asked first. A record's would not end on a cycle.
        if (!hidden.HasRecordEquals && !IsToldApart(actual, pattern, policy))
            return true;

        var hasChecked = context.HasChecked;
        var differing = Differing(hidden.BehindEquals, actual, pattern, policy, context);
        context.HasChecked = hasChecked;
        if (differing is null || (hidden.HasRecordEquals && differing.TrueForAll(IsEqualByEquals)))
            return true;

        return Report(differing, actual, pattern, policy, "Equals says that the two differ", context);

        // An inline array has no Equals that works.
        bool IsEqualByEquals(Member variable) =>
            !Spans.IsInlineArray(variable.Type) && Equals(variable.Read(pattern), variable.Read(actual));
    }

    private static bool IsToldApart(object actual, object pattern, TypePolicy policy)
    {
        var hidden = policy.Shape.Hidden;
        if (Array.TrueForAll(hidden.BehindEquals, variable => IsPlainlyEqual(variable, actual, pattern)))
            return false;

        // Equals knows no wildcards. It would call the two different for a member that was skipped.
        var hasSkipped = Array.Exists(policy.Members, member =>
            member.IsWildcard(member.Member.Read(pattern)) && member.Member.Read(actual) is not null
        );
        return (hidden.IsImmutable || !hasSkipped) && !hidden.EqualsAgrees(actual, pattern);
    }

    private static bool IsPlainlyEqual(Member variable, object actual, object pattern)
    {
        if (!variable.Type.CanBeBoxed())
            return false;

        var value = variable.Read(actual);
        var expected = variable.Read(pattern);
        return value == expected || (Leaves.IsPlain(variable.Type.WithoutNullable()) && Equals(value, expected));
    }

    /// <summary>The fields that differ as values, or null if none does.</summary>
    private static List<Member>? Differing(
        Member[] fields,
        object actual,
        object pattern,
        TypePolicy policy,
        MatchContext context
    )
    {
        var wasInHiddenField = context.InHiddenField;
        context.InHiddenField = true;
        List<Member>? differing = null;
        foreach (var variable in fields)
        {
            if (!AreEqual(variable, actual, pattern, policy, context))
                (differing ??= []).Add(variable);
        }

        context.InHiddenField = wasInHiddenField;
        return differing;
    }

    private static bool AreEqual(
        Member variable,
        object actual,
        object pattern,
        TypePolicy policy,
        MatchContext context
    )
    {
        if (!variable.Type.CanBeBoxed())
            return false;

        var value = variable.Read(actual);
        var expected = variable.Read(pattern);
        if (value == expected || (expected is null && policy.Scope.SkipsNulls))
            return true;

        var isService = Services.IsService(value, variable.Type) || Services.IsService(expected, variable.Type);
        var isPartOfValue = policy.Shape.Hidden.IsImmutable && policy.AsksEquals;
        if (!isPartOfValue && (isService || Services.IsCollaborator(value ?? expected, variable.Type)))
            return true;
        if (!isService)
            return context.TryAt(StepTo(variable), value, expected, policy.Scope.Root);
        if (Services.RunDifferentCode(value, expected))
            return false;

        return Services.ClosureOf(value) is not { } captured
            || Services.ClosureOf(expected) is not { } other
            || context.TryAt(StepTo(variable), captured, other, policy.Scope.Root);
    }

    private static bool Report(
        List<Member> differing,
        object actual,
        object pattern,
        TypePolicy policy,
        string reason,
        MatchContext context
    )
    {
        if (!context.Explains)
            return false;

        var wasInHiddenField = context.InHiddenField;
        context.InHiddenField = true;
        foreach (var variable in differing)
        {
            var reported = context.MismatchCount;
            context.MatchAt(StepTo(variable), variable.Read(actual), variable.Read(pattern), policy.Scope.Root);
            if (context.MismatchCount == reported)
                Fail.At(StepTo(variable), variable.Read(actual), variable.Read(pattern), context);

            var name = Member.WrittenName(variable.Name);
            var detail = $"{name} is not public in {TypeNames.Of(policy.Type)}, but counts because {reason}";
            Fail.AddDetails(reported, _ => [detail], context);
        }

        context.InHiddenField = wasInHiddenField;
        return false;
    }

    private static PathStep StepTo(Member variable) => PathStep.Member(Member.WrittenName(variable.Name));
}
