using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using AssertLint.Engine;
using AssertLint.Engine.Policies;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint;

/// <summary>
/// The matchers. Add <c>using static AssertLint.Matchers;</c> to call them by name. A parameter named "pattern" takes
/// a matcher, a plain value, an anonymous object, a collection or a dictionary.
/// </summary>
[RequiresUnreferencedCode(Trimming.Warning)]
public static partial class Matchers
{
    /// <summary>Any value, null too.</summary>
    public static Matcher IsAnything() => new ValueMatcher("anything", _ => true);

    /// <summary>Null, or JSON's null.</summary>
    public static Matcher IsNull() => new ValueMatcher("null", actual => actual is null);

    /// <summary>Any value but null.</summary>
    public static Matcher IsNotNull() => new ValueMatcher("not null", actual => actual is not null);

    /// <summary>A value that is equal by the type's own Equals. That is asked even of the very same object.</summary>
    public static Matcher IsEqualTo(object? expected)
    {
        var expectsJson = expected is not null && Shape.Of(expected).Kind == Kind.Json;
        return new ValueMatcher(() => Printer.Print(expected), Test, opensJson: !expectsJson);

        bool Test(object? actual, MatchContext context)
        {
            if (expected is null || actual is null ? expected == actual : expected.Equals(actual))
                return true;

            // Two objects may print alike, so the message says who told them apart.
            var areObjectsOfOneType = actual?.GetType() == expected?.GetType() && !Leaves.IsPlain(actual!.GetType());
            return areObjectsOfOneType
                ? Fail.Function(actual, expected, "Equals", context)
                : Fail.Value(actual, expected, context);
        }
    }

    /// <summary>That very object.</summary>
    public static Matcher IsSameAs(object? expected) =>
        new ValueMatcher(
            () => "the same object as " + Printer.Print(expected),
            (actual, _) => ReferenceEquals(actual, expected),
            opensJson: false
        );

    /// <summary>A value that matches one of the patterns.</summary>
    public static Matcher IsOneOf(params object?[]? patterns) => IsIn(Require.Some(patterns));

    /// <summary>A value that matches one of the patterns in a collection.</summary>
    public static Matcher IsIn<T>(IEnumerable<T> patterns)
    {
        object?[] choices = [.. Require.NotNull(patterns).Cast<object?>()];
        return new ValueMatcher(
            () => "one of " + Printer.PrintAll(choices),
            (actual, context) => Array.Exists(choices, choice => context.Try(actual, choice)),
            opensJson: false
        );
    }

    /// <summary>Any value that is not <see cref="IsFalseLike"/>.</summary>
    public static Matcher IsTrueLike() =>
        new ValueMatcher("a true-like value", (actual, context) => !IsFalse(actual, allowStrings: false, context));

    /// <summary>Null, false, zero, or an empty string or collection.</summary>
    /// <param name="allowStrings">Whether "false" in any case, and any spelling of zero, count too.</param>
    public static Matcher IsFalseLike(bool allowStrings = false) =>
        new ValueMatcher(allowStrings ? "a false-like value or text" : "a false-like value", (actual, context) =>
            IsFalse(actual, allowStrings, context)
        );

    /// <summary>A <typeparamref name="T"/> of which the predicate holds. The predicate is never given null.</summary>
    public static Matcher Satisfies<T>(
        Func<T, bool> predicate,
        [CallerArgumentExpression(nameof(predicate))] string? description = null
    )
    {
        Require.NotNull(predicate);
        return new ValueMatcher(
            Printer.Satisfying(description),
            (actual, context) => actual is T value ? predicate(value) : ValueMatcher.Opened(actual, context, Holds),
            opensJson: false
        );

        bool Holds(object? actual, MatchContext context)
        {
            var read = context.InJson ? JsonScalars.As(typeof(T).WithoutNullable(), actual) : actual;
            if (read is T value)
                return predicate(value);

            var note = actual is null ? null : $"{TypeNames.Of(actual.GetType())}, not {TypeNames.Of(typeof(T))}";
            return Fail.Because(actual, Printer.Satisfying(description), note, context);
        }
    }

    /// <summary>
    /// An object graph that matches <paramref name="expected"/> in every member, as <see cref="Compare.All"/> does.
    /// </summary>
    public static EquivalenceMatcher IsEquivalentTo(object? expected, params MatchRules[] rules) =>
        new(expected, MatchRules.Combine(rules), Leniency.None);

    /// <summary>
    /// An object graph that matches the members of <paramref name="expected"/> that are not null, as
    /// <see cref="Compare.Specified"/> does.
    /// </summary>
    public static EquivalenceMatcher IsLike(object expected, params MatchRules[] rules) =>
        new(Require.NotNull(expected), MatchRules.Combine(rules), Leniency.SkipsNulls);

    private static bool IsFalse(object? actual, bool allowStrings, MatchContext context) =>
        actual switch
        {
            null or false or "" => true,
            string text => allowStrings && SpellsFalse(text),
            _ when Numbers.IsNumber(actual) => Numbers.AreEqual(actual, 0),
            _ => Shape.Of(actual).IsCollection && !context.ItemsOf(actual).Has(0),
        };

    private static bool SpellsFalse(string text) =>
        text.Equals("false", StringComparison.OrdinalIgnoreCase)
        || Regex.IsMatch(text, @"\A[+-]?(0+(\.0*)?|\.0+)([eE][+-]?[0-9]+)?\z");
}
