using System.Numerics;

namespace AssertLint.Values.Scalars;

/// <summary>How far apart two numbers or two times may lie.</summary>
internal sealed class Tolerance
{
    public Tolerance(IComparable delta, bool isExclusive, string parameter)
    {
        Delta = delta ?? throw new ArgumentNullException(parameter);
        IsExclusive = isExclusive;
        var isDuration = delta is TimeSpan { Ticks: >= 0 };
        var isAmount = Numbers.IsNumber(delta) && Numbers.Compare(delta, 0) >= 0;
        Require.That(
            isDuration || isAmount,
            "A tolerance must be a number or a TimeSpan, and not negative.",
            parameter
        );
    }

    public IComparable Delta { get; }

    public bool IsExclusive { get; }

    public bool Suits(Type type) => Delta is TimeSpan ? Times.IsTime(type) : Numbers.IsNumber(type);

    public bool Covers(object actual, object expected) =>
        CompareDistance(actual, expected) is { } order && (IsExclusive ? order < 0 : order <= 0);

    public override string ToString() =>
        (IsExclusive ? "less than " : "") + (Delta is TimeSpan ? Delta.ToString() : Numbers.Text(Delta));

    /// <summary>How the distance of two values compares with the delta. Null if they have no distance.</summary>
    private int? CompareDistance(object actual, object expected)
    {
        if (Delta is TimeSpan duration)
            return Times.Difference(actual, expected) is { } ticks ? Math.Abs(ticks).CompareTo(duration.Ticks) : null;
        if (!Numbers.IsNumber(actual) || !Numbers.IsFinite(actual) || !Numbers.IsFinite(expected))
            return null;

        // Binary numbers are subtracted as C# would, so that a rewritten Math.Abs(a - b) keeps its verdict
        // at the limit.
        if (actual is float first && expected is float second)
            return ((double)Math.Abs(first - second)).CompareTo(Widened(Delta));
        if (Numbers.IsInteger(actual.GetType()) && Numbers.IsInteger(expected.GetType()))
            return Numbers.Compare(BigInteger.Abs(Numbers.ToInteger(actual) - Numbers.ToInteger(expected)), Delta);
        if (Subtractable(actual) is { } left && Subtractable(expected) is { } right)
            return Numbers.Compare(Math.Abs(left - right), Delta);

        return Math.Abs(Widened(actual) - Widened(expected)).CompareTo(Widened(Delta));
    }

    private static double Widened(object number) => Numbers.Binary(number) ?? Numbers.ToDouble(number);

    // The difference of larger ones could overflow.
    private static decimal? Subtractable(object number) =>
        Numbers.AsDecimal(number) is { } value && Math.Abs(value) < decimal.MaxValue / 4 ? value : null;
}
