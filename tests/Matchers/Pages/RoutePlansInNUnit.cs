using NUnit.Framework;

namespace AssertLint.Tests.Runtime.Pages.Routes;

// The code of docs/theories.md. TheoryPageTests runs it with NUnit's own runner.
public class PlannerTestCases
{
    private static IEnumerable<TestCaseData> Cases()
    {
        yield return Case([], HasMembers(() => new Plan { Minutes = 0, Kilometres = 0 }));
        yield return Case([4, 1], HasMembers(() => new Plan { Minutes = IsLessThan(20).As<int>() }));
        yield return Case([9, 2, 5], HasMembers(() => new Plan { Minutes = IsBetween(20, 30).As<int>() }));

        static TestCaseData Case(int[] customers, Matcher expected) => new(customers, expected);
    }

    [TestCaseSource(nameof(Cases))]
    public static void The_plan_is_good_enough(int[] customers, Matcher expected) =>
        Expect.That(Planner.Solve(customers), expected);
}
