using System.Globalization;
using AssertLint.Engine;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>A <c>DateTime</c> or a <c>DateTimeOffset</c>. In JSON, an ISO 8601 string with a time.</summary>
    public static Matcher IsDateTime() => OnMoment("a date and time", (_, _) => true);

    /// <summary>A <c>DateOnly</c>, or a <c>DateTime</c> at midnight. In JSON, a string like "2024-05-17".</summary>
    public static Matcher IsDate() =>
        new ValueMatcher("a date", (actual, context) =>
            DateOf(actual, context) is not null || actual is DateTime { TimeOfDay.Ticks: 0 }
        );

    /// <summary>A moment near the clock's reading at the time of the match.</summary>
    /// <param name="within">The largest difference either way. The default is 2 seconds.</param>
    /// <param name="clock">The clock, such as <c>timeProvider.GetUtcNow</c>.</param>
    public static Matcher IsNow(TimeSpan? within = null, Func<DateTimeOffset>? clock = null)
    {
        var tolerance = new Tolerance(within ?? TimeSpan.FromSeconds(2), isExclusive: false, nameof(within));
        var description = "now ± " + Printer.Print(tolerance.Delta);
        return OnMoment(description, (moment, context) =>
        {
            var now = clock?.Invoke() ?? DateTimeOffset.UtcNow;
            return tolerance.Covers(moment, now)
                || Fail.Because(moment, description, $"now is {Printer.Print(now)}{KindNote(moment)}", context);
        });
    }

    /// <summary>A date or a moment on the clock's current day.</summary>
    /// <param name="clock">
    /// The clock, whose offset says where the day begins. Pass <c>timeProvider.GetLocalNow</c>.
    /// </param>
    public static Matcher IsToday(Func<DateTimeOffset>? clock = null)
    {
        return new ValueMatcher("today", Test);

        bool Test(object? actual, MatchContext context)
        {
            var now = clock?.Invoke() ?? DateTimeOffset.Now;
            if ((DateOf(actual, context) ?? TicksOnClock(MomentOf(actual, context), now.Offset)) is not { } ticks)
                return false;

            var isSameDay = ticks / TimeSpan.TicksPerDay == now.Ticks / TimeSpan.TicksPerDay;
            return isSameDay
                || Fail.Because(actual, "today", $"now is {Printer.Print(now)}{KindNote(actual)}", context);
        }

        long? TicksOnClock(object? moment, TimeSpan offset) =>
            moment switch
            {
                // A midnight of no kind is a date, which is the same in every zone.
                DateTime { Kind: DateTimeKind.Unspecified, TimeOfDay.Ticks: 0 } day => day.Ticks,
                DateTime { Kind: not DateTimeKind.Utc } local when clock is null => local.Ticks,
                _ => Times.Instant(moment) + offset.Ticks,
            };
    }

    /// <summary>A moment near the expected one.</summary>
    public static Matcher IsCloseTo(DateTime expected, TimeSpan within) => IsNear(expected, within, nameof(within));

    /// <summary>A moment near the expected one.</summary>
    public static Matcher IsCloseTo(DateTimeOffset expected, TimeSpan within) =>
        IsNear(expected, within, nameof(within));

    /// <summary>A duration near the expected one.</summary>
    public static Matcher IsCloseTo(TimeSpan expected, TimeSpan within) => IsNear(expected, within, nameof(within));

    /// <summary>A <c>DateTime</c> of kind Utc, or a <c>DateTimeOffset</c> with no offset.</summary>
    public static Matcher IsUtc() =>
        OnMoment("a time in UTC", (moment, _) =>
            moment is DateTime { Kind: DateTimeKind.Utc } or DateTimeOffset { Offset.Ticks: 0 }
        );

    /// <summary>
    /// A moment that matches the pattern, where one of no kind is taken as UTC and not as local. A database gives such
    /// times back: <c>AssumingUtc(IsNow())</c>. In JSON it is a string with no offset.
    /// </summary>
    public static Matcher AssumingUtc(object pattern)
    {
        Require.NotNull(pattern);
        return new ValueMatcher(() => "a time that, in UTC, is " + Printer.Print(pattern), Test);

        bool Test(object? actual, MatchContext context)
        {
            var moment = MomentOf(actual, context);
            if (moment is DateTime { Kind: DateTimeKind.Unspecified } time)
                moment = DateTime.SpecifyKind(time, DateTimeKind.Utc);

            // A plain time in the pattern is held against the instant, whatever its own type and kind.
            if (moment is DateTime known && pattern is DateTime or DateTimeOffset)
                moment = new DateTimeOffset(known);

            return moment is not null && context.Matches(Times.Like(pattern, moment), pattern);
        }
    }

    /// <summary>A moment with this offset from UTC.</summary>
    public static Matcher HasOffset(TimeSpan offset)
    {
        Require.That(offset.Duration() <= TimeSpan.FromHours(14), "An offset is at most 14 hours.", nameof(offset));
        var description = "a time with the offset " + Printer.Print(offset);
        return OnMoment(description, Test);

        bool Test(object moment, MatchContext context) =>
            HasIt(moment, context)
            || (Times.HasNoKind(moment) && Fail.Because(moment, description, Hints.NoKind, context));

        bool HasIt(object moment, MatchContext context) =>
            moment switch
            {
                DateTimeOffset zoned => zoned.Offset == offset,

                // JSON that names no offset has none, whatever the zone of this machine.
                DateTime time when !context.InJson => time.Ticks - Times.Instant(time) == offset.Ticks,
                _ => false,
            };
    }

    /// <summary>
    /// An ISO 8601 calendar date and time, in the extended or the basic format, whose moment matches the pattern if one
    /// is given. With a pattern, a date alone will do, and stands for its midnight.
    /// </summary>
    public static Matcher IsIsoDateTime(object? pattern = null)
    {
        return Encoded("an ISO 8601 date and time", pattern, Read);

        object? Read(object? actual) =>
            actual is string text ? Times.ParseIso(text, allowDate: pattern is not null) : null;
    }

    /// <summary>
    /// A string in this .NET format, read in the invariant culture, whose moment matches the pattern if one is given.
    /// </summary>
    public static Matcher IsFormattedDateTime(string format, object? pattern = null)
    {
        Require.That(IsFormat(Require.NotNull(format)), "This is not a date and time format.", nameof(format));
        return Encoded("a date in the format " + Printer.Print(format), pattern, Read);

        object? Read(object? actual) => actual is string text ? Times.ParseExact(text, format) : null;
    }

    /// <summary>A number of seconds since 1970, whose moment matches the pattern if one is given.</summary>
    public static Matcher IsUnixSeconds(object? pattern = null) =>
        Encoded("a Unix time in seconds", pattern, actual => SinceEpoch(actual, TimeSpan.TicksPerSecond));

    /// <summary>A number of milliseconds since 1970, whose moment matches the pattern if one is given.</summary>
    public static Matcher IsUnixMilliseconds(object? pattern = null) =>
        Encoded("a Unix time in milliseconds", pattern, actual => SinceEpoch(actual, TimeSpan.TicksPerMillisecond));

    private static ValueMatcher OnMoment(string description, Func<object, MatchContext, bool> test) =>
        new(description, (actual, context) => MomentOf(actual, context) is { } moment && test(moment, context));

    private static object? MomentOf(object? actual, MatchContext context) =>
        actual switch
        {
            DateTime or DateTimeOffset => actual,
            string text when context.InJson => Times.ParseIso(text),
            _ => null,
        };

    private static long? DateOf(object? actual, MatchContext context) =>
        actual switch
        {
            string text when context.InJson => Times.ParseDate(text)?.Ticks,
            not null when Times.IsDateOnly(actual.GetType()) => Times.Ticks(actual),
            _ => null,
        };

    private static string KindNote(object? moment) => Times.HasNoKind(moment) ? "; " + Hints.NoKind : "";

    /// <summary>Matches a value that can be read as a moment, and that moment against the pattern.</summary>
    private static ValueMatcher Encoded(string what, object? pattern, Func<object?, object?> read)
    {
        return new ValueMatcher(() => pattern is null ? what : $"{what} that is {Printer.Print(pattern)}", Test);

        bool Test(object? actual, MatchContext context)
        {
            if (read(actual) is not { } moment)
                return false;

            return pattern is null || context.Matches(Times.Like(pattern, moment), pattern);
        }
    }

    private static DateTimeOffset? SinceEpoch(object? actual, long ticksPerUnit)
    {
        // A larger number, or NaN, is no time, and would overflow a decimal.
        var isInRange = Numbers.IsNumber(actual) && Math.Abs(Numbers.ToDouble(actual!)) < 1e16;
        if (!isInRange)
            return null;

        var units = decimal.Parse(Numbers.Text(actual!), NumberStyles.Float, CultureInfo.InvariantCulture);
        var ticks = DateTimeOffset.FromUnixTimeSeconds(0).Ticks + (units * ticksPerUnit);
        if (ticks < 0 || ticks > DateTimeOffset.MaxValue.Ticks)
            return null;

        return new DateTimeOffset((long)Math.Round(ticks), TimeSpan.Zero);
    }

    private static bool IsFormat(string format)
    {
        try
        {
            return format.Length > 0 && DateTime.UtcNow.ToString(format, CultureInfo.InvariantCulture).Length > 0;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
