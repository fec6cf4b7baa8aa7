namespace AssertLint.Tests.Runtime.Pages.Routes;

// The code of docs/theories.md.
public class Plan
{
    public string Depot { get; set; } = "";

    public List<int> Stops { get; set; } = [];

    public int Minutes { get; set; }

    public double Kilometres { get; set; }
}

/// <summary>Visits the customers along one road, nearest first, and returns to the depot at its start.</summary>
public static class Planner
{
    private const int MinutesAtStop = 3;
    private const double KilometresBetweenHouses = 0.35;

    public static Plan Solve(int[] customers)
    {
        var blocks = 2 * customers.DefaultIfEmpty().Max();
        return new Plan
        {
            Depot = "North",
            Stops = [0, .. customers.Order(), 0],
            Minutes = blocks + (MinutesAtStop * customers.Length),
            Kilometres = blocks * KilometresBetweenHouses,
        };
    }
}

public class PlannerTheories
{
    private static readonly MatchRules<Plan> Route = MatchRules.For<Plan>().Only(plan => plan.Stops);

    public static TheoryData<int[], Matcher> Cases =>
        new()
        {
            { [], HasMembers(() => new Plan { Minutes = 0, Kilometres = 0 }) },
            { [4, 1], HasMembers(() => new Plan { Stops = { 0, 1, 4, 0 }, Minutes = IsLessThan(20).As<int>() }) },
            { [9, 2, 5], HasMembers(() => new Plan { Kilometres = IsApproximately(6, 0.5).As<double>() }) },
        };

    public static TheoryData<int[], Plan, MatchRules> CasesWithRules =>
        new()
        {
            {
                [4, 1],
                new() { Stops = [0, 1, 4, 0] },
                Route.Check(plan => plan.Minutes, IsLessThan(20))
            },
            {
                [9],
                new() { Stops = [0, 9, 0], Kilometres = 6 },
                Route.Within(plan => plan.Kilometres, 0.5)
            },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_plan_is_good_enough(int[] customers, Matcher expected) =>
        Expect.That(Planner.Solve(customers), expected);

    [Theory]
    [MemberData(nameof(CasesWithRules))]
    public void The_plan_is_as_expected(int[] customers, Plan expected, MatchRules rules) =>
        Expect.That(Planner.Solve(customers), IsEquivalentTo(expected, rules));
}
