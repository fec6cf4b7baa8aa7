using System.Diagnostics;

namespace Routing;

/// <summary>Plans round trips from the depot, which is stop 0. Each vehicle drives to the nearest open stop until it is full.</summary>
public static class Solver
{
    public static RoutePlan Solve(int[,] travelTimes, int stopsPerVehicle)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stopsPerVehicle);
        var clock = Stopwatch.StartNew();
        var open = Enumerable.Range(1, travelTimes.GetLength(0) - 1).ToList();
        var routes = new List<List<int>>();
        while (open.Count > 0)
        {
            List<int> route = [0];
            while (open.Count > 0 && route.Count <= stopsPerVehicle)
            {
                route.Add(open.MinBy(stop => travelTimes[route[^1], stop]));
                open.Remove(route[^1]);
            }

            routes.Add([.. route, 0]);
        }

        var lengths = routes.ConvertAll(route => route.Zip(route.Skip(1), (from, to) => travelTimes[from, to]).Sum());
        return new RoutePlan { SolverTime = clock.Elapsed, RouteLengths = lengths, Routes = routes };
    }
}
