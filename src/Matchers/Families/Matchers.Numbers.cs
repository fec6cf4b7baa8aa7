using AssertLint.Engine;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>A number of any type. A <c>bool</c>, a <c>char</c>, an enum or a string is none.</summary>
    public static Matcher IsNumber() => OnNumber("a number", _ => true);

    /// <summary>A number of an integer type, so not <c>1.0</c>. A JSON number goes by how it is written.</summary>
    public static Matcher IsInteger() => OfNumberType("an integer", Numbers.IsInteger);

    /// <summary>
    /// A <c>double</c>, <c>float</c>, <c>decimal</c> or <c>Half</c>. A JSON number goes by how it is written.
    /// </summary>
    public static Matcher IsFloatingPoint() => OfNumberType("a floating-point number", Numbers.IsFloatingPoint);

    /// <summary>A number above zero.</summary>
    public static Matcher IsPositive() => OnNumber("a positive number", number => Numbers.Compare(number, 0) > 0);

    /// <summary>A number below zero.</summary>
    public static Matcher IsNegative() => OnNumber("a negative number", number => Numbers.Compare(number, 0) < 0);

    /// <summary>Zero, or a number above it.</summary>
    public static Matcher IsNonNegative() =>
        OnNumber("a non-negative number", number => Numbers.Compare(number, 0) >= 0);

    /// <summary>Zero, or a number below it.</summary>
    public static Matcher IsNonPositive() =>
        OnNumber("a non-positive number", number => Numbers.Compare(number, 0) <= 0);

    /// <summary>A number or time near the expected one. NaN and infinity are near nothing.</summary>
    /// <param name="expected">A number, or a time.</param>
    /// <param name="delta">
    /// The largest difference. For numbers the default is 1% of the actual value; times need a <c>TimeSpan</c>.
    /// </param>
    public static Matcher IsApproximately(IComparable expected, IComparable? delta = null)
    {
        var type = Require.NotNull(expected).GetType();
        if (delta is null)
        {
            Require.That(Numbers.IsNumber(type), "Without a delta, expected must be a number.", nameof(expected));
            return OnNumber($"{Printer.Print(expected)} ± 1%", number =>
                Numbers.IsFinite(number)
                && new Tolerance(Hundredth(number), false, nameof(delta)).Covers(number, expected)
            );
        }

        return IsNear(expected, delta, nameof(delta));
    }

    /// <summary>
    /// A number or time near the expected one, where a difference of exactly <paramref name="delta"/> is too much if
    /// <paramref name="exclusive"/>.
    /// </summary>
    public static Matcher IsApproximately(IComparable expected, IComparable delta, bool exclusive) =>
        IsNear(Require.NotNull(expected), delta, nameof(delta), exclusive);

    /// <summary>NaN.</summary>
    public static Matcher IsNaN() => OnNumber("NaN", Numbers.IsNaN);

    /// <summary>Positive or negative infinity.</summary>
    public static Matcher IsInfinity() =>
        OnNumber("an infinity", number => !Numbers.IsFinite(number) && !Numbers.IsNaN(number));

    /// <summary>A number that is neither NaN nor infinite.</summary>
    public static Matcher IsFinite() => OnNumber("a finite number", Numbers.IsFinite);

    private static ValueMatcher IsNear(
        IComparable expected,
        IComparable delta,
        string parameter,
        bool exclusive = false
    )
    {
        var tolerance = new Tolerance(delta, exclusive, parameter);
        Require.That(
            tolerance.Suits(expected.GetType()),
            "A number takes a number as its delta, and a time takes a TimeSpan.",
            parameter
        );
        return OnLimit(
            expected,
            () => $"{Printer.Print(expected)} ± {tolerance}",
            (actual, context) => ReadLike(expected, actual, context) is { } value && tolerance.Covers(value, expected)
        );
    }

    private static IComparable Hundredth(object number) =>
        Numbers.AsDecimal(number) is { } exact ? Math.Abs(exact) / 100 : Math.Abs(Numbers.ToDouble(number)) / 100;

    private static ValueMatcher OnNumber(string description, Func<object, bool> test) =>
        new(description, actual => Numbers.IsNumber(actual) && test(actual!));

    // The number 1.0 prints as 1, so the message needs its type.
    private static ValueMatcher OfNumberType(string description, Func<Type, bool> test) =>
        new(description, (actual, context) =>
        {
            if (!Numbers.IsNumber(actual))
                return false;

            var type = actual!.GetType();
            return test(type) || Fail.Because(actual, description, context.InJson ? null : TypeNames.Of(type), context);
        });
}
