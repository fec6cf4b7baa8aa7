using AssertLint.Engine;
using AssertLint.Engine.Policies;
using AssertLint.Engine.TypedPatterns;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint;

/// <summary>Matches the members of an object, the entries of a dictionary or the properties of a JSON object.</summary>
public sealed class MembersMatcher : Matcher
{
    private readonly object pattern;
    private readonly Options options;

    internal MembersMatcher(object pattern, bool allowsMore)
        : this(Require.NotNull(pattern), new Options(allowsMore))
    {
        var shape = Shape.Of(JsonValues.OpenIfJson(pattern) ?? "");
        Require.That(
            pattern is not Matcher && shape.Kind is Kind.Anonymous or Kind.Object or Kind.Dictionary,
            "The pattern must be an object or a dictionary.",
            nameof(pattern)
        );
    }

    internal MembersMatcher(TypedPattern pattern)
        : this(pattern, new Options(AllowsMore: true)) { }

    private MembersMatcher(object pattern, Options options) => (this.pattern, this.options) = (pattern, options);

    /// <inheritdoc/>
    protected override string Description
    {
        get
        {
            var extent = options.AllowsMore ? "" : "only ";
            var order = options.InOrder ? " in that order" : "";
            var depth = options.AtEveryLevel ? " and any more at every level" : "";
            var members = pattern is TypedPattern ? $"{pattern}" : $"an object with {extent}{Printer.Print(pattern)}";
            var keys = Ignoring("keys", options.IgnoredKeys);
            var values = Ignoring("values", options.IgnoredValues);
            return $"{members}{order}{depth}{keys}{values}";

            static string Ignoring(string what, object?[] patterns) =>
                patterns.Length == 0 ? "" : $", ignoring the {what} {Printer.PrintAll(patterns)}";
        }
    }

    /// <summary>The pattern, if every member that it names must match.</summary>
    internal object? WholePattern => IgnoresAny ? null : pattern;

    private bool IgnoresAny => options.IgnoredKeys.Length > 0 || options.IgnoredValues.Length > 0;

    /// <summary>Also asks that the members come in the pattern's order.</summary>
    public MembersMatcher InOrder() => new(pattern, options with { InOrder = true });

    /// <summary>
    /// Lets the objects, dictionaries and JSON at every level have more members than their patterns, also inside other
    /// matchers. A list still needs all its items.
    /// </summary>
    /// <exception cref="InvalidOperationException">The matcher is <see cref="Matchers.HasOnlyMembers"/>.</exception>
    public MembersMatcher AtEveryLevel() =>
        options.AllowsMore
            ? new(pattern, options with { AtEveryLevel = true })
            : throw new InvalidOperationException("AtEveryLevel allows more members, so it goes with HasMembers.");

    /// <summary>Leaves out, on both sides, the members whose name or key matches one of the patterns.</summary>
    public MembersMatcher IgnoringKeys(params object[] patterns) =>
        new(pattern, options with { IgnoredKeys = [.. options.IgnoredKeys, .. Require.List(patterns)] });

    /// <summary>Leaves out, on both sides, the members whose value matches one of the patterns.</summary>
    public MembersMatcher IgnoringValues(params object?[]? patterns) =>
        new(pattern, options with { IgnoredValues = [.. options.IgnoredValues, .. Require.List(patterns)] });

    /// <summary>The entries of a dictionary, or the members of an object. Null for any other value.</summary>
    internal static Entries? EntriesOf(object? value, MatchContext context)
    {
        if (value is null)
            return null;

        var shape = Shape.Of(value);
        if (shape.Kind == Kind.Dictionary)
            return Entries.Of(value);
        if (shape.Kind is Kind.Object or Kind.Anonymous)
            return Entries.Of(value, shape.State, Read);

        // A JSON string has no Length, and a JSON array no Count.
        return context.InJson ? null : Entries.Of(value, shape.Readable, Read);

        object? Read(Member member) => context.Reads.Read(member, value);
    }

    /// <inheritdoc/>
    protected override bool Test(object? actual, MatchContext context)
    {
        var mark = context.Mark();
        var matches = context.Within(ScopeBelow(context), () => ValueMatcher.Opened(actual, context, TestMembers));
        return matches || context.Forget(mark);
    }

    // HasOnlyMembers is exact again, even inside a pattern that is partial at every level.
    private Scope ScopeBelow(MatchContext context)
    {
        if (options.AtEveryLevel)
            return Scope.Partial;

        return options.AllowsMore ? context.PatternScope : Scope.Plain;
    }

    private bool TestMembers(object? actual, MatchContext context)
    {
        if (actual is null)
            return false;

        var typed = pattern as TypedPattern;
        if (typed is not null && !options.InOrder && !IgnoresAny)
            return context.Matches(actual, typed);
        if (typed?.Suits(actual, context) == false)
            return false;

        var written = typed?.EntriesFor(actual) ?? Entries.Of(JsonValues.OpenIfJson(pattern)!);
        if (written.Keys.Count == 0 && options.AllowsMore)
            throw Patterns.WrittenEmpty(context);

        var wanted = Kept(written, context);

        // Where it can be, only the named members are read, as another may be costly or have effects.
        var needsOtherMembers = !options.AllowsMore || options.InOrder || options.IgnoredValues.Length > 0;
        var hasKeys = context.InJson || Shape.Of(actual).Kind == Kind.Dictionary;
        if (!needsOtherMembers && !hasKeys)
            return Objects.MatchNamed(actual, wanted, context.PatternScope, context);

        if (EntriesOf(actual, context) is not { } entries)
            return false;

        var found = Kept(entries, context);
        var otherKeys = options.AllowsMore ? OtherKeys.Allowed : OtherKeys.Refused;
        return Dictionaries.Match(found, wanted, context.PatternScope, context, otherKeys, options.InOrder);
    }

    private Entries Kept(Entries entries, MatchContext context)
    {
        return IgnoresAny ? entries.Where(IsKept) : entries;

        bool IsKept(object? key, object? value) =>
            !IsAnyOf(key, options.IgnoredKeys, context) && !IsAnyOf(value, options.IgnoredValues, context);
    }

    private static bool IsAnyOf(object? value, object?[] patterns, MatchContext context) =>
        value is not Matcher && Array.Exists(patterns, pattern => context.Try(value, pattern));

    private sealed record Options(bool AllowsMore)
    {
        public bool InOrder { get; init; }

        public bool AtEveryLevel { get; init; }

        public object?[] IgnoredKeys { get; init; } = [];

        public object?[] IgnoredValues { get; init; } = [];
    }
}
