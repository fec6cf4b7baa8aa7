using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>An assertion that a value is exactly equal to a new reading of the platform's clock.</summary>
/// <param name="Clock">The operand that reads the clock.</param>
/// <param name="Value">The other operand.</param>
/// <param name="IsDay">Whether only the day is read.</param>
internal sealed record ClockComparison(IOperation Clock, IOperation Value, bool IsDay)
{
    private enum Reading
    {
        /// <summary>The clock is not read, or only a coarse part of it such as the year.</summary>
        None,
        Instant,
        Day,
    }

    /// <summary>Null unless exactly one operand reads the clock.</summary>
    public static ClockComparison? Of(Assertion assertion)
    {
        var inner = assertion.Hidden ?? assertion;
        if (inner is not { Kind: AssertionKind.Equal, IsPlain: true, Expected: { } expected, Actual: var actual })
            return null;

        return (ReadingOf(expected.AsWritten()), ReadingOf(actual.AsWritten())) switch
        {
            (Reading.None, Reading.None) => null,
            (var reading, Reading.None) => new(expected.AsWritten(), actual, reading == Reading.Day),
            (Reading.None, var reading) => new(actual.AsWritten(), expected, reading == Reading.Day),
            _ => null,
        };
    }

    private static Reading ReadingOf(IOperation value)
    {
        if (Chain.SymbolOf(value) is not { ContainingType: { } type } member)
            return Reading.None;

        if (type.Name is not (nameof(DateTime) or nameof(DateTimeOffset)) || !type.IsPlatformType())
            return Reading.None;

        return member.Name switch
        {
            "Now" or "UtcNow" => Reading.Instant,
            "Today" => Reading.Day,
            "Date" when ReadingOf(Chain.Previous(value)!) != Reading.None => Reading.Day,
            var name when OnlyShifts(name) => ReadingOf(Chain.Previous(value)!),
            _ => Reading.None,
        };
    }

    private static bool OnlyShifts(string method) =>
        method
            is "AddSeconds"
                or "AddMinutes"
                or "AddHours"
                or "AddDays"
                or "AddMonths"
                or "AddYears"
                or "ToUniversalTime"
                or "ToLocalTime";
}
