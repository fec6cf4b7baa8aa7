using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Reporting;

/// <summary>What a message says of a mismatch that another way to write the test would cure.</summary>
internal static class Hints
{
    public const string MoreMembers = "to allow more members, use HasMembers(…), and .AtEveryLevel() for nested ones";
    public const string NoKind = "a time of no kind counts as local; if it is UTC, say so with AssumingUtc(…)";
    public const string ByReference = "compared by reference, as reading the content would use it up or block";

    public const string DefaultsCount =
        "Only members that are null in expected are skipped, so one that was left at 0, false or another default is "
        + "compared. To check only the members that you name, use HasMembers(() => new T { … }).";

    private const string ByNames = "to compare by member names, use IsEquivalentTo(…).IgnoringTypes()";

    public static string HiddenState(Type type) =>
        $"no public member shows all of a {TypeNames.Of(type)}, so it matches only its own type";

    public static string? ForZones(object? actual, object? expected) =>
        Times.DependOnZone(actual, expected) ? NoKind : null;

    /// <summary>For an object that was to be of the pattern's type.</summary>
    public static string? ForTypes(object actual, object pattern)
    {
        if (pattern.GetType().IsInstanceOfType(actual))
            return $"to accept a subtype, add MatchRules.For<{TypeNames.Of(pattern.GetType())}>().AllowingSubtypes()";
        if (ForContent(actual) is { } hint)
            return hint;

        var hasNames = Shape.Of(actual).Kind is Kind.Object or Kind.Anonymous or Kind.Dictionary;
        return hasNames && Shape.Of(pattern).Kind == Kind.Object ? ByNames : null;
    }

    /// <summary>For a value that was taken for its content.</summary>
    public static string? ForContent(object actual)
    {
        if (actual.GetType().DerivesFrom("System.Net.Http.HttpResponseMessage"))
            return "to match the status and the body, use IsResponse(status, body)";

        var isJsonText =
            actual is string text && text.TrimStart() is ['{' or '[', ..] && JsonValues.Parse(text, out _) is not null;
        return isJsonText ? "to read the text as JSON, use IsJson(…)" : null;
    }

    /// <summary>For two values of different types.</summary>
    public static string? ForValues(object actual, object expected)
    {
        if (expected is Delegate && actual is not Delegate)
            return "a lambda is no pattern; use HasMembers(() => new T { … }) or Satisfies<T>(…)";

        var isValueWithText =
            Shape.Of(actual).Kind == Kind.Leaf && (actual is Guid || !Leaves.IsPlain(actual.GetType()));
        if (expected is string && isValueWithText)
            return $"a {TypeNames.Of(actual.GetType())} is no string; to compare its text, use HasToString(…)";
        if (actual is string && expected is Uri)
            return "a string is no Uri; write the string, or use IsUrl(…)";
        if (actual is string && expected is Matcher)
            return null;

        return ForZones(actual, expected) is { } zones && Times.HasNoKind(actual) ? zones : ForContent(actual);
    }
}
