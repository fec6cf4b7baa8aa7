using Xunit;

namespace Routing.Tests;

public class SolverTests
{
    private static readonly int[,] Town =
    {
        { 0, 2, 5, 4 },
        { 2, 0, 4, 6 },
        { 5, 4, 0, 3 },
        { 4, 6, 3, 0 },
    };

    [Fact]
    public void One_vehicle_visits_every_stop()
    {
        var expected = new RoutePlan { Routes = [[0, 1, 2, 3, 0]] };

        var actual = Solver.Solve(Town, stopsPerVehicle: 3);

        Assert.True(expected == actual, "one round trip is enough");
    }

    [Fact]
    public void A_full_vehicle_returns_to_the_depot()
    {
        var expected = new RoutePlan { RouteLengths = [11, 8], Routes = [[0, 1, 2, 0], [0, 3, 0]] };

        var actual = Solver.Solve(Town, stopsPerVehicle: 2);

        Assert.Equal(expected, actual);
    }

    [Theory]
    [InlineData(1, 22)]
    [InlineData(2, 19)]
    [InlineData(3, 13)]
    public void Larger_vehicles_drive_less(int stopsPerVehicle, int total)
    {
        // "Any total under 20" cannot be said this way.
        Assert.True(new RoutePlan { TotalTravelTime = total } == Solver.Solve(Town, stopsPerVehicle), $"with {stopsPerVehicle} stops each");
    }
}
