using AssertLint.Engine;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>A number, time or other comparable value below the limit.</summary>
    public static Matcher IsLessThan(IComparable limit) => InOrderWith(limit, "less than", order => order < 0);

    /// <summary>The limit, or a value below it.</summary>
    public static Matcher IsAtMost(IComparable limit) => InOrderWith(limit, "at most", order => order <= 0);

    /// <summary>A value above the limit.</summary>
    public static Matcher IsGreaterThan(IComparable limit) => InOrderWith(limit, "greater than", order => order > 0);

    /// <summary>The limit, or a value above it.</summary>
    public static Matcher IsAtLeast(IComparable limit) => InOrderWith(limit, "at least", order => order >= 0);

    /// <summary>A value from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public static Matcher IsBetween(IComparable min, IComparable max)
    {
        Require.That(
            Ordering.Compare(Require.NotNull(min), Require.NotNull(max)) <= 0,
            "The two ends must be comparable, and min must not be above max.",
            nameof(min)
        );
        return OnLimit(
            min,
            () => $"between {Printer.Print(min)} and {Printer.Print(max)}",
            (actual, context) =>
                Ordering.Compare(ReadLike(min, actual, context), min) >= 0
                && Ordering.Compare(ReadLike(max, actual, context), max) <= 0
        );
    }

    private static ValueMatcher InOrderWith(IComparable limit, string relation, Func<int, bool> holds)
    {
        Require.NotNull(limit);
        return OnLimit(
            limit,
            () => $"{relation} {Printer.Print(limit)}",
            (actual, context) => Ordering.Compare(ReadLike(limit, actual, context), limit) is { } order && holds(order)
        );
    }

    /// <summary>
    /// A matcher that holds a value against a limit, and says so if this machine's time zone had a say.
    /// </summary>
    private static ValueMatcher OnLimit(
        IComparable limit,
        Func<string> describe,
        Func<object?, MatchContext, bool> test
    ) => new(describe, (actual, context) =>
        {
            if (test(actual, context))
                return true;

            var hint = Hints.ForZones(ReadLike(limit, actual, context), limit);
            return hint is not null && Fail.Because(actual, describe(), hint, context);
        });

    // An offset in the text must survive, whatever the kind of the DateTime that it is held against.
    private static object? ReadLike(object model, object? actual, MatchContext context)
    {
        if (!context.InJson || actual is not string text)
            return actual;

        return JsonScalars.ReadLike(model is DateTime ? DateTimeOffset.MinValue : model, text);
    }
}
