using AssertLint.Engine.Policies;
using AssertLint.Engine.TypedPatterns;
using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Engine;

/// <summary>Compares JSON with an object by the contract that System.Text.Json has for the object's type.</summary>
internal static class JsonAgainstObjects
{
    /// <summary>Whether the JSON is what a converter writes for the value.</summary>
    public static bool IsWrittenFrom(object json, object value, Scope scope, MatchContext context)
    {
        var contract = JsonContract.Of(value.GetType());
        return contract.HasConverter && contract.Write(value) is { } written && context.Try(json, written, scope.Root);
    }

    public static bool Match(JsonMembers json, object pattern, TypePolicy policy, MatchContext context)
    {
        var contract = JsonContract.Of(policy.Type);
        if (policy.Shape.State.Length == 0 && contract.NonPublicMembers.Length == 0)
        {
            if (!policy.Shape.Hidden.IsStateless)
                return Fail.Noted(json, pattern, Hints.HiddenState(policy.Type), context);

            context.HasChecked = true;
        }

        var matches = MatchDiscriminator(json, contract, context);
        foreach (var member in MembersOf(policy, contract))
        {
            if (!matches && !context.Explains)
                return false;

            matches &= contract.IsExtensionData(member.Member)
                ? MatchExtensionData(json, member.Member.Read(pattern), member.Scope, context)
                : MatchMember(json, pattern, member, contract, context);
        }

        return matches & RefuseRepeatedKeys(json, context);
    }

    /// <summary>Compares the members that a typed pattern names, under their JSON keys.</summary>
    public static bool Match(JsonMembers json, TypedPattern pattern, MatchContext context)
    {
        var contract = JsonContract.Of(pattern.Type);
        var scope = MatchRules.Combine().ScopeFor(context.PatternScope.Leniency | Leniency.IgnoresTypes);
        var matches = MatchDiscriminator(json, contract, context);
        for (var index = 0; index < pattern.Members.Length && (matches || context.Explains); index++)
        {
            var member = pattern.Members[index];
            var expected = pattern.Patterns[index];
            var key = contract.KeyOf(member);
            if (contract.IsExtensionData(member))
                matches &= MatchExtensionData(json, expected, scope, context);
            else if (json.IndexOf(key) is >= 0 and var entry)
                matches &=
                    IsConvertedFrom(json[entry].Value, contract.WriteConverted(member, expected), context)
                    || MatchTypedMember(key, json[entry].Value, expected, scope, context);
            else
                matches &=
                    IsOmitted(member, expected, contract) || Fail.NoEntry(Entries.Of(json), key, expected, context);
        }

        return matches & RefuseRepeatedKeys(json, context);
    }

    // The items of a list in the pattern are read in the pattern's scope, and may be whole DTOs too.
    private static bool MatchTypedMember(
        string key,
        object? value,
        object? expected,
        Scope scope,
        MatchContext context
    ) =>
        context.Within(expected is CollectionMatcher ? scope : context.PatternScope, () =>
            context.MatchAt(PathStep.Member(key), value, expected, scope)
        );

    private static bool RefuseRepeatedKeys(JsonMembers json, MatchContext context) =>
        !json.HasRepeatedKeys
        || Dictionaries.RefuseOtherEntries(Entries.Of(json), new bool[json.Count], OtherKeys.Allowed, context);

    private static bool IsOmitted(Member member, object? expected, JsonContract contract) =>
        member.Type.IsDefault(expected) && !contract.Writes(member, owner: new(), expected);

    private static IEnumerable<MemberPolicy> MembersOf(TypePolicy policy, JsonContract contract)
    {
        var named = policy.Members.Where(member => !member.Member.IsIndirect);
        return contract.NonPublicMembers.Length == 0
            ? named
            : named.Union(contract.NonPublicMembers.Select(policy.For).OfType<MemberPolicy>());
    }

    // A value that is written as its own type, and not as its base type, has no such key.
    private static bool MatchDiscriminator(JsonMembers json, JsonContract contract, MatchContext context)
    {
        if (contract.Discriminator is not var (key, expected) || json.IndexOf(key) is not (>= 0 and var entry))
            return true;

        var step = PathStep.Member(key);
        return expected is null
            ? Fail.Unexpected(step, json[entry].Value, context)
            : context.MatchAt(step, json[entry].Value, expected, Scope.Plain);
    }

    private static bool MatchExtensionData(JsonMembers json, object? extension, Scope scope, MatchContext context)
    {
        if (extension is null)
            return true;
        if (extension is Matcher)
            return context.Matches(json, extension);

        var expected = Entries.Of(JsonValues.OpenIfJson(extension)!);
        return expected.Keys.Count == 0
            || Dictionaries.Match(Entries.Of(json), expected, scope, context, OtherKeys.Allowed);
    }

    private static bool MatchMember(
        JsonMembers json,
        object pattern,
        MemberPolicy wanted,
        JsonContract contract,
        MatchContext context
    )
    {
        var key = contract.KeyOf(wanted.Member);
        var expected = context.Reads.Read(wanted.Member, pattern);
        var entry = json.IndexOf(key);
        if (entry < 0)
        {
            // Where the library omits a default, the absence shows that the value is that default.
            context.HasChecked |= !wanted.IsWildcard(expected) && IsOmitted(wanted.Member, expected, contract);
            var mayBeAbsent = wanted.IsWildcard(expected) || !contract.Writes(wanted.Member, pattern, expected);
            return mayBeAbsent || Fail.NoEntry(Entries.Of(json), key, expected, context);
        }

        var value = json[entry].Value;
        var goesToFunction = wanted.Rule?.Kind is MatchRuleKind.Check or MatchRuleKind.CompareBy;
        if (goesToFunction)
        {
            // A user's function takes the member's own type, not what JSON makes of it.
            value = JsonScalars.As(wanted.Member.Type.WithoutNullable(), value);
        }
        else if (IsConvertedFrom(value, contract.WriteConverted(wanted.Member, expected), context))
            return true;
        else if (LacksDiscriminator(value, wanted.Member, expected))
            return Fail.At(PathStep.Member(key), value, expected, context, "the JSON does not name that type");

        return Objects.MatchMember(PathStep.Member(key), wanted, value, expected, context);
    }

    private static bool IsConvertedFrom(object? value, object? written, MatchContext context) =>
        written is not null && context.Try(value, written, Scope.Plain);

    private static bool LacksDiscriminator(object? value, Member member, object? expected) =>
        JsonContract.DiscriminatorIn(member, expected) is { } key
        && JsonValues.OpenIfJson(value) is JsonMembers members
        && members.IndexOf(key) < 0;
}
