using System.Linq.Expressions;
using AssertLint.Engine;
using AssertLint.Engine.Policies;
using AssertLint.Engine.Sequences;
using AssertLint.Engine.TypedPatterns;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>An empty string, collection or dictionary.</summary>
    public static Matcher IsEmpty() =>
        new ValueMatcher("empty", (actual, context) => actual is "" || ItemsOf(actual, context)?.Has(0) == false);

    /// <summary>A string, collection or dictionary whose length matches the pattern.</summary>
    public static Matcher HasLength(object pattern)
    {
        Require.NotNull(pattern);
        var isLength = Numbers.IsNumber(pattern) && Numbers.Compare(pattern, 0) >= 0;
        Require.That(
            isLength || pattern is Matcher,
            "A length is a number that is not negative, or a matcher.",
            nameof(pattern)
        );
        return new ValueMatcher(Describe, Test);

        string Describe() => "length " + Printer.Print(pattern);

        bool Test(object? actual, MatchContext context)
        {
            var length = actual is string text ? text.Length : ItemsOf(actual, context)?.Count;
            if (length is null)
                return false;

            return context.Try(length, pattern) || Fail.Because(actual, Describe(), $"length {length}", context);
        }
    }

    /// <summary>A collection with one item for each pattern, in this order.</summary>
    public static CollectionMatcher IsSequence(params object?[]? patterns) => new(Require.List(patterns));

    /// <summary>A collection that begins with one item for each pattern.</summary>
    public static Matcher HasFirstItems(params object?[]? patterns)
    {
        var first = Require.List(patterns);
        return OnItems(() => "a collection that starts with " + Printer.PrintAll(first), Test);

        bool Test(Items items, MatchContext context)
        {
            return ForEach(index => index < first.Length, MatchItem, context);

            bool MatchItem(int index) =>
                items.Has(index)
                    ? context.Matches(items[index], first[index], index)
                    : Fail.Missing(PathStep.Item(index), first[index], context);
        }
    }

    /// <summary>A collection in which each pattern finds an item of its own, in any order.</summary>
    public static Matcher HasItems(params object?[]? patterns) => HasItemsOf(Require.Some(patterns));

    /// <summary>A collection in which each of a collection of patterns finds an item of its own.</summary>
    public static Matcher HasItemsOf<T>(IEnumerable<T> patterns)
    {
        object?[] wanted = [.. Require.NotNull(patterns).Cast<object?>()];
        return OnItems(
            () => "a collection with the items " + Printer.PrintAll(wanted),
            (items, context) => Includes(items, wanted, context)
        );
    }

    /// <summary>A collection with an item that matches the pattern.</summary>
    public static Matcher HasItem(object? pattern) =>
        OnItems(
            () => "a collection with an item " + Printer.Print(pattern),
            (items, context) =>
            {
                for (var index = 0; items.Has(index); index++)
                {
                    if (context.TryAt(PathStep.Item(index), items[index], pattern))
                        return true;
                }

                return context.Explains && Includes(items, [pattern], context);
            }
        );

    /// <summary>A collection with no item that matches the pattern. Unlike <c>!HasItem</c>, it fails on null.</summary>
    public static Matcher HasNoItem(object? pattern)
    {
        return OnItems(() => "a collection without an item " + Printer.Print(pattern), Test);

        bool Test(Items items, MatchContext context)
        {
            return ForEach(items.Has, Differs, context);

            bool Differs(int index)
            {
                var step = PathStep.Item(index);
                var isForbidden = context.TryAt(step, items[index], pattern);
                return !isForbidden || Fail.Forbidden(step, items[index], pattern, context);
            }
        }
    }

    /// <summary>A collection whose item at the index matches the pattern. The last item is at -1.</summary>
    public static Matcher HasItemAt(int index, object? pattern) =>
        OnItems(
            () => $"a collection with {Printer.Print(pattern)} at index {Printer.Print(index)}",
            (items, context) =>
            {
                var position = index < 0 ? items.Count + index : index;
                return position >= 0 && items.Has(position) && context.Matches(items[position], pattern, position);
            }
        );

    /// <summary>A collection whose every item matches the pattern. An empty one does.</summary>
    public static Matcher AllItems(object? pattern) =>
        OnItems(
            () => "a collection with every item " + Printer.Print(pattern),
            (items, context) => ForEach(items.Has, index => context.Matches(items[index], pattern, index), context)
        );

    /// <summary>A collection in which no two items are equivalent: in every member, or as the rules say.</summary>
    public static Matcher HasUniqueItems(params MatchRules[] rules)
    {
        var all = MatchRules.Combine(rules);
        var scope = all.ScopeFor(Leniency.None);
        return OnItems(
            () => "a collection of unique items" + all.AsSuffix(),
            (items, context) => Duplicates.AreAbsent(items, scope, context)
        );
    }

    /// <summary>An object, dictionary or JSON object that has these members, and may have more.</summary>
    public static MembersMatcher HasMembers(object pattern) => new(pattern, allowsMore: true);

    /// <summary>
    /// A typed pattern: <c>HasMembers(() =&gt; new Order { Customer = "Ann" })</c>. It matches an object of that type,
    /// or JSON. Only the members that are named count, at every level. A constructor's arguments count for the members
    /// of those names. A matcher goes in with <see cref="Matcher.As{T}"/>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An object in the pattern names no member, or an argument has none.
    /// </exception>
    public static MembersMatcher HasMembers<T>(Expression<Func<T>> pattern) =>
        TypedPatternReader.Read(Require.NotNull(pattern));

    /// <summary>An object, dictionary or JSON object that has these members and no others.</summary>
    public static MembersMatcher HasOnlyMembers(object pattern) => new(pattern, allowsMore: false);

    /// <summary>
    /// A dictionary, JSON object or object in which each pattern finds a key or member name of its own.
    /// </summary>
    public static Matcher HasKeys(params object[] patterns)
    {
        var keys = Require.Some(patterns);
        return new ValueMatcher(() => "the keys " + Printer.PrintAll(keys), Test);

        bool Test(object? actual, MatchContext context)
        {
            if (actual is null || Shape.Of(actual).Kind is not (Kind.Dictionary or Kind.Object or Kind.Anonymous))
                return false;

            var entries = MembersMatcher.EntriesOf(actual, context)!;
            var partners = Dictionaries.PairKeys(entries, [.. keys], Scope.Plain, context);
            var missing = keys.Where((_, index) => partners[index] < 0).ToList();
            foreach (var key in missing)
                Fail.Because(entries.Keys, "a key " + Printer.Print(key), note: null, context);

            return missing.Count == 0;
        }
    }

    internal static Matcher OnItems(Func<string> describe, Func<Items, MatchContext, bool> test) =>
        new ValueMatcher(describe, (actual, context) =>
            actual is not JsonMembers && ItemsOf(actual, context) is { } items && test(items, context)
        );

    private static Items? ItemsOf(object? actual, MatchContext context) =>
        actual is not null && Shape.Of(actual).IsCollection ? context.ItemsOf(actual) : null;

    private static bool Includes(Items items, object?[] patterns, MatchContext context) =>
        new UnorderedMatch(items, Items.Of(patterns), context.PatternScope, context).Match(allowsMore: true);

    // Past the first failure it goes on only to explain.
    private static bool ForEach(Func<int, bool> exists, Func<int, bool> holds, MatchContext context)
    {
        var all = true;
        for (var index = 0; (all || context.Explains) && exists(index); index++)
            all &= holds(index);

        return all;
    }
}
