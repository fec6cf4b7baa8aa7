using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine;

/// <summary>
/// Every way to fail. Each method records a mismatch if the match explains itself, and returns false.
/// </summary>
internal static class Fail
{
    public static bool Value(object? actual, object? pattern, MatchContext context)
    {
        Add(context, printer => Differences.Of(actual, pattern, printer));
        if (context.Explains)
            context.Mismatches[context.MismatchCount - 1].IsOfName = pattern is string or Guid;

        return false;
    }

    public static bool At(PathStep step, object? actual, object? pattern, MatchContext context) =>
        Add(context, printer => Differences.Of(actual, pattern, printer), step);

    public static bool At(PathStep step, object? actual, object? pattern, MatchContext context, string note) =>
        Add(context, printer => new(printer.Show(pattern), printer.Show(actual)) { Note = note }, step);

    public static bool Text(string expected, string actual, MatchContext context) =>
        Add(context, _ => new(expected, actual));

    /// <summary>A mismatch with a matcher, and what the matcher found out on the way.</summary>
    public static bool Because(object? actual, string expected, string? note, MatchContext context) =>
        Add(context, printer => new(expected, printer.Show(actual)) { Note = note });

    public static bool Type(object actual, object pattern, MatchContext context) =>
        Add(context, printer =>
            new(printer.Typed(pattern, actual), printer.Typed(actual, pattern))
            {
                Note = Hints.ForTypes(actual, pattern),
            }
        );

    public static bool NotOfType(object actual, Matcher pattern, MatchContext context) =>
        Add(context, printer =>
            new(printer.Show(pattern), printer.Typed(actual, null)) { Note = Hints.ForContent(actual) }
        );

    public static bool Duplicate(int index, object? item, int original, MatchContext context) =>
        Add(
            context,
            printer => new(null, printer.Show(item)) { Verb = $"is a duplicate of [{original}]" },
            PathStep.Item(index)
        );

    public static bool OutOfOrder(
        int index,
        object? key,
        object? previous,
        bool descending,
        string? note,
        MatchContext context
    )
    {
        return Add(context, Describe, PathStep.Item(index));

        MismatchText Describe(Printer printer) =>
            new($"{(descending ? "at most" : "at least")} {printer.Show(previous)}", printer.Show(key))
            {
                Verb = "is out of order",
                Note = note,
            };
    }

    public static bool Noted(object? actual, object? pattern, string note, MatchContext context) =>
        Add(context, printer => new(printer.Show(pattern), printer.Show(actual)) { Note = note });

    public static bool Tolerance(object actual, object pattern, Tolerance tolerance, MatchContext context) =>
        Add(context, printer =>
            new($"{printer.Show(pattern)} ± {tolerance}", printer.Show(actual))
            {
                Note = Hints.ForZones(actual, pattern),
            }
        );

    public static bool Function(object? actual, object? expected, string? function, MatchContext context) =>
        Noted(actual, expected, $"compared by {FailureMessage.Shorten(function ?? "a function")}", context);

    public static bool NullOnTheWay(MatchRule rule, MatchContext context) =>
        Add(context, _ => new($"a value, as a rule reads its {rule.PathText}", "null"));

    public static bool Missing(PathStep step, object? pattern, MatchContext context) =>
        Add(context, printer => MismatchText.Missing(printer.Show(pattern), note: null), step);

    public static bool Unexpected(PathStep step, object? actual, MatchContext context, string? note = null) =>
        Add(context, printer => new(null, printer.Show(actual)) { Verb = "is unexpected", Note = note }, step);

    public static bool Forbidden(PathStep step, object? actual, object? pattern, MatchContext context) =>
        Add(context, printer => new("no item that is " + printer.Show(pattern), printer.Show(actual)), step);

    public static bool NoPart(
        string description,
        string text,
        string part,
        StringComparison comparison,
        MatchContext context
    ) => Add(context, _ => Differences.OfMissingPart(description, text, part, comparison));

    public static bool Repeated(PathStep step, object? actual, MatchContext context) =>
        Add(context, printer => new(null, printer.Show(actual)) { Verb = "is a duplicate key" }, step);

    public static bool NoMember(object actual, string name, object? pattern, MatchContext context)
    {
        return Add(context, Describe, PathStep.Member(name));

        MismatchText Describe(Printer printer)
        {
            var names = Shape.Of(actual).Readable.Select(member => member.Name);
            var hint = Hints.ForContent(actual) is { } advice ? "; " + advice : Suggestion(name, names);
            return MismatchText.Missing(
                printer.Show(pattern),
                $"{TypeNames.Of(actual.GetType())} has no such member{hint}"
            );
        }
    }

    public static bool NoEntry(Entries actual, object? key, object? pattern, MatchContext context)
    {
        return Add(context, Describe, Dictionaries.StepTo(actual, key));

        MismatchText Describe(Printer printer)
        {
            var hint = key is string name ? Suggestion(name, actual.Keys.OfType<string>()) : "";
            return MismatchText.Missing(printer.Show(pattern), hint.Length > 0 ? "no such key" + hint : null);
        }
    }

    public static bool NoItem(Items? items, object? pattern, MatchContext context, string? note = null) =>
        Add(context, printer =>
            new(printer.Show(pattern), items is null ? null : printer.List(items))
            {
                Verb = "lacks an item",
                Note = note,
            }
        );

    /// <summary>Reports how the item that is nearest to a pattern differs from it.</summary>
    public static void Nearest(List<Mismatch> differences, object? pattern, MatchContext context)
    {
        var position = context.MismatchCount;
        context.Mismatches.AddRange(differences);
        var isInsideItem = differences[0].Place!.Parent != context.Path.Here();
        if (isInsideItem)
            AddDetails(position, printer => [$"in the item nearest to {printer.Show(pattern)}"], context);
    }

    /// <summary>Puts further lines under a mismatch that has been reported.</summary>
    public static void AddDetails(int position, Func<Printer, string[]> details, MatchContext context)
    {
        var plain = context.Mismatches[position];
        context.Mismatches[position] = new Mismatch(plain.Place, Describe)
        {
            IsOfName = plain.IsOfName,
            Advice = plain.Advice,
        };

        MismatchText Describe() =>
            plain.Text with
            {
                Details = [.. plain.Text.Details, .. details(new Printer(context.Reads))],
            };
    }

    public static bool Order(Items items, Items patterns, int first, MatchContext context) =>
        Add(context, printer =>
            new(printer.List(patterns, first), printer.List(items, first))
            {
                Note = $"only the order differs, from index {first} on",
            }
        );

    public static bool KeyOrder(IEnumerable<object?> actual, List<object?> expected, MatchContext context) =>
        Add(context, printer =>
            new("the keys " + printer.Show(expected), printer.Show(actual.ToList())) { Note = "only the order differs" }
        );

    private static string Suggestion(string name, IEnumerable<string> known) =>
        Spelling.Nearest(name, known) is { } nearest ? $"; did you mean {nearest}?" : "";

    private static bool Add(MatchContext context, Func<Printer, MismatchText> describe, PathStep? step = null)
    {
        if (!context.Explains)
            return false;

        var here = context.Path.Here();
        Record(context, describe, step is { } last ? new PathNode(here, last) : here);
        return false;
    }

    private static void Record(MatchContext context, Func<Printer, MismatchText> describe, PathNode? place)
    {
        var inCheck = context.InCheck;
        context.Mismatches.Add(new Mismatch(place, Describe));

        MismatchText Describe()
        {
            var words = describe(new Printer(context.Reads));
            return inCheck ? words.AsFailedCheck() : words;
        }
    }
}
