using System.Globalization;
using System.Text.RegularExpressions;

namespace AssertLint.Values.Scalars;

/// <summary>
/// Dates, times and durations. <c>DateOnly</c> and <c>TimeOnly</c> go by name, as .NET Standard lacks them.
/// </summary>
internal static class Times
{
    public const string IsoFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK";

    public static bool IsTime(Type type) =>
        type == typeof(DateTime)
        || type == typeof(DateTimeOffset)
        || type == typeof(TimeSpan)
        || IsDateOnly(type)
        || IsTimeOnly(type);

    public static bool IsDateOnly(Type type) => type.IsValueType && type.Name == "DateOnly" && type.IsPlatform();

    public static bool IsTimeOnly(Type type) => type.IsValueType && type.Name == "TimeOnly" && type.IsPlatform();

    /// <summary>How many ticks the first lies after the second, or null if they are not of one family.</summary>
    public static decimal? Difference(object left, object right)
    {
        if (Instant(left) is { } first)
            return Instant(right) is { } second ? first - second : null;

        return left.GetType() == right.GetType() && Ticks(left) is { } ticks ? (decimal)ticks - Ticks(right) : null;
    }

    /// <summary>The ticks of a moment in UTC. A <c>DateTime</c> of no kind counts as local.</summary>
    public static long? Instant(object? value) =>
        value switch
        {
            DateTimeOffset moment => moment.UtcTicks,
            DateTime { Kind: DateTimeKind.Utc } time => time.Ticks,
            DateTime time => time.Ticks - TimeZoneInfo.Local.GetUtcOffset(time).Ticks,
            _ => null,
        };

    /// <summary>The ticks of a duration, a time of day or a date.</summary>
    public static long? Ticks(object value) =>
        value switch
        {
            TimeSpan duration => duration.Ticks,
            _ when IsTimeOnly(value.GetType()) => (long)value.ValueOf("Ticks")!,
            _ when IsDateOnly(value.GetType()) => (int)value.ValueOf("DayNumber")! * TimeSpan.TicksPerDay,
            _ => null,
        };

    /// <summary>
    /// A <c>DateTimeOffset</c> if the text has an offset, else a <c>DateTime</c>; null if it is not ISO 8601.
    /// </summary>
    public static object? ParseIso(string text, bool allowDate = false)
    {
        var iso = Iso.Extended.Match(text) is { Success: true } extended ? extended : Iso.Basic.Match(text);
        if (!iso.Success || !(allowDate || iso.Groups["hour"].Success))
            return null;

        // The platform reads only the extended format, and only a point before the fraction.
        var date = $"{Part("year")}-{Part("month")}-{Part("day")}";
        var clock = $"{Part("hour")}:{Part("minute")}:{Part("second")}.{Part("fraction")}";
        var normal = $"{date}T{clock}{iso.Groups["zone"].Value}";
        var culture = CultureInfo.InvariantCulture;
        if (iso.Groups["zone"].Success)
            return DateTimeOffset.TryParse(normal, culture, DateTimeStyles.None, out var moment) ? moment : null;

        return DateTime.TryParse(normal, culture, DateTimeStyles.None, out var time) ? time : null;

        string Part(string name) => iso.Groups[name].Success ? iso.Groups[name].Value : "00";
    }

    /// <summary>
    /// A moment as a value of the model's type: a <c>DateTime</c> of its kind, or a date if it is a midnight.
    /// </summary>
    public static object Like(object? model, object moment)
    {
        if (model is DateTime time)
            return InKindOf(time, moment);

        var clock = moment is DateTimeOffset zoned ? zoned.DateTime : (DateTime)moment;
        var isDate = model is not null && IsDateOnly(model.GetType()) && clock.TimeOfDay == TimeSpan.Zero;
        return isDate ? Activator.CreateInstance(model!.GetType(), clock.Year, clock.Month, clock.Day)! : moment;
    }

    /// <summary>
    /// Whether this machine's time zone decides how the two lie to each other: just one of them has no kind.
    /// </summary>
    public static bool DependOnZone(object? left, object? right)
    {
        var areMoments = left is DateTime or DateTimeOffset && right is DateTime or DateTimeOffset;
        return areMoments && HasNoKind(left) != HasNoKind(right);
    }

    public static bool HasNoKind(object? value) => value is DateTime { Kind: DateTimeKind.Unspecified };

    /// <summary>As <see cref="ParseIso"/>, for text in a .NET format.</summary>
    public static object? ParseExact(string text, string format)
    {
        var culture = CultureInfo.InvariantCulture;
        if (!DateTime.TryParseExact(text, format, culture, DateTimeStyles.RoundtripKind, out var time))
            return null;
        if (time.Kind == DateTimeKind.Unspecified)
            return time;

        return DateTimeOffset.TryParseExact(text, format, culture, DateTimeStyles.None, out var zoned)
            ? zoned
            : (object)time;
    }

    /// <summary>Reads a JSON string as a value of the same type as the model, or gives null.</summary>
    public static object? ParseLike(object model, string text)
    {
        var type = model.GetType();
        if (model is TimeSpan)
            return ParseDuration(text);
        if (IsDateOnly(type))
            return ParseDate(text) is { } day ? Activator.CreateInstance(type, day.Year, day.Month, day.Day) : null;
        if (IsTimeOnly(type))
        {
            var clock = ParseDuration(text);
            return clock is { Days: 0, Ticks: >= 0 } ? Activator.CreateInstance(type, clock.Value.Ticks) : null;
        }

        var moment = ParseIso(text, allowDate: true);
        return model is DateTime time && moment is not null ? InKindOf(time, moment) : moment;
    }

    /// <summary>A moment that has an offset, as a <c>DateTime</c> of the model's kind.</summary>
    private static object InKindOf(DateTime model, object moment) =>
        moment is not DateTimeOffset zoned
            ? moment
            : model.Kind switch
            {
                DateTimeKind.Local => zoned.LocalDateTime,
                DateTimeKind.Utc => zoned.UtcDateTime,
                _ => zoned.DateTime,
            };

    public static DateTime? ParseDate(string text) =>
        DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    // The platform would read "5" as five days.
    private static TimeSpan? ParseDuration(string text) =>
        text.Contains(":") && TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out var duration)
            ? duration
            : null;

    // A class of its own, so that a comparison without such text never loads the regex engine.
    private static class Iso
    {
        public static readonly Regex Extended = Format(dash: "-", colon: ":");
        public static readonly Regex Basic = Format(dash: "", colon: "");

        private static Regex Format(string dash, string colon)
        {
            var date = $"(?<year>[0-9]{{4}}){dash}{TwoDigits("month")}{dash}{TwoDigits("day")}";
            var seconds = $"{colon}{TwoDigits("second")}([.,](?<fraction>[0-9]+))?";
            var clock = $"{TwoDigits("hour")}{colon}{TwoDigits("minute")}({seconds})?";
            var zone = "(?<zone>Z|[+-][0-9]{2}(:?[0-9]{2})?)";
            return new Regex($@"\A{date}([T ]{clock}{zone}?)?\z");
        }

        private static string TwoDigits(string name) => $"(?<{name}>[0-9]{{2}})";
    }
}
