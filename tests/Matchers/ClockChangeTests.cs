namespace AssertLint.Tests.Runtime;

/// <summary>It changes the time zone of the process, so nothing runs beside it.</summary>
[CollectionDefinition(nameof(ClockChangeTests), DisableParallelization = true)]
[Collection(nameof(ClockChangeTests))]
public sealed class ClockChangeTests : IDisposable
{
    private readonly string? zone = Environment.GetEnvironmentVariable("TZ");

    public ClockChangeTests() => Use("America/St_Johns");

    [Theory]
    [InlineData("2024-03-10T05:30:00Z")]
    [InlineData("2024-11-03T04:30:00Z")]
    public void Local_times_across_a_clock_change_go_by_their_instants(string moment)
    {
        var change = DateTimeOffset.Parse(moment, null);
        var (before, after) = (change.AddSeconds(-1).LocalDateTime, change.AddSeconds(1).LocalDateTime);

        Expect.That(before, IsCloseTo(after, TimeSpan.FromSeconds(2)) & IsLessThan(after) & IsNow(clock: () => change));
        Expect.That(after, IsNow(clock: () => change) & !IsNow(clock: () => change.AddHours(-1)));
    }

    public void Dispose() => Use(zone);

    private static void Use(string? name)
    {
        Environment.SetEnvironmentVariable("TZ", name);
        TimeZoneInfo.ClearCachedData();
    }
}
