namespace Routing;

/// <summary>What the solver found.</summary>
public class RoutePlan
{
    private int? totalTravelTime;

    public TimeSpan? SolverTime { get; set; }

    /// <summary>The sum of the route lengths, unless it is given.</summary>
    public int? TotalTravelTime
    {
        get => totalTravelTime ?? RouteLengths?.Sum();
        set => totalTravelTime = value;
    }

    public List<int>? RouteLengths { get; set; }

    /// <summary>For each vehicle, its stops in order.</summary>
    public List<List<int>>? Routes { get; set; }

    public static bool operator ==(RoutePlan? left, RoutePlan? right) => Equals(left, right);

    public static bool operator !=(RoutePlan? left, RoutePlan? right) => !(left == right);

    // Whatever a test leaves null is not compared.
    public override bool Equals(object? obj)
    {
        if (obj is not RoutePlan other)
            throw new ArgumentException("Only plans can be compared.", nameof(obj));

        if (SolverTime != null && other.SolverTime != null && SolverTime != other.SolverTime)
            return false;

        if (TotalTravelTime != null && other.TotalTravelTime != null && TotalTravelTime != other.TotalTravelTime)
            return false;

        if (RouteLengths != null && other.RouteLengths != null && !RouteLengths.SequenceEqual(other.RouteLengths))
            return false;

        return Routes == null || other.Routes == null || SameRoutes(Routes, other.Routes);
    }

    public override int GetHashCode() => 0;

    private static bool SameRoutes(List<List<int>> left, List<List<int>> right)
    {
        if (left.Count != right.Count)
            return false;

        for (var i = 0; i < left.Count; i++)
        {
            if (!left[i].SequenceEqual(right[i]))
                return false;
        }

        return true;
    }
}
