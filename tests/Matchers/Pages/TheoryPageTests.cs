using AssertLint.Tests.Runtime.Pages.Routes;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace AssertLint.Tests.Runtime.Pages;

/// <summary>The page on theories. Its theories for xunit run with the other tests.</summary>
public class TheoryPageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "theories.md"));

    [Fact]
    public void NUnit_passes_each_row_under_the_name_that_the_page_shows()
    {
        var runner = new NUnitTestAssemblyRunner(new DefaultTestAssemblyBuilder());
        var settings = new Dictionary<string, object> { ["LOAD"] = new[] { typeof(PlannerTestCases).FullName! } };
        runner.Load(typeof(PlannerTestCases).Assembly, settings);

        var rows = CasesIn(runner.Run(TestListener.NULL, TestFilter.Empty)).ToList();

        Assert.Equal(
            [TestStatus.Passed, TestStatus.Passed, TestStatus.Passed],
            rows.Select(row => row.ResultState.Status)
        );
        Assert.All(rows, row => Assert.Contains(row.Name, Page));
    }

    [Fact]
    public void The_rules_print_as_the_page_shows() =>
        Assert.All(PlannerTheories.CasesWithRules.Cast<object[]>(), row => Assert.Contains($"{row[2]}", Page));

    private static IEnumerable<ITestResult> CasesIn(ITestResult result) =>
        result.Test.IsSuite ? result.Children.SelectMany(CasesIn) : [result];
}
