using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Rules that several test classes use have one class, and a file if the host can add one.</summary>
public class SharedRuleTests
{
    private const string Production = """
        namespace Shop;

        public class Order
        {
            public int Id { get; set; }
            public string Customer { get; set; }
            public string Note { get; set; }
            public override bool Equals(object obj) => obj is Order o && Customer == o.Customer && Note == o.Note;
            public override int GetHashCode() => 0;
        }

        public class Visit
        {
            public string Customer { get; set; }
            public System.DateTime At { get; set; }
            public override bool Equals(object obj) => obj is Visit o && Customer == o.Customer && At == o.At;
            public override int GetHashCode() => 0;
        }
        """;

    [Fact]
    public async Task The_file_has_the_folder_the_namespace_and_the_layout_of_a_test_class()
    {
        var before = await SandboxAsync(file => file.Replace("    ", "\t").ReplaceLineEndings("\r\n"));

        var after = await MoveAsync(before, mayAddFiles: true);

        const string Written = """
            using System;
            using AssertLint;
            using Shop;

            namespace Checks
            {
                /// <summary>How tests compare the types that several of them check.</summary>
                internal static class ComparisonRules
                {
                    public static readonly MatchRules<Order> ForOrder = MatchRules.For<Order>().Ignore(o => o.Id);

                    // Times are equal if their ticks are, whatever their Kind.
                    public static readonly MatchRules<DateTime> IgnoringDateTimeKind = MatchRules.For<DateTime>().UsingEquals();
                }
            }

            """;
        Assert.Equal(Written.Replace("    ", "\t").ReplaceLineEndings("\r\n"), after["ComparisonRules.cs"]);
        Assert.Equal("/ComparisonRules.cs", after.DocumentNamed("ComparisonRules.cs").FilePath!.Replace('\\', '/'));
        Verify.Holds(", ComparisonRules.ForOrder)", after["Deep/A.cs"]);
        Assert.All((await after.VerdictsAsync()).Values, Assert.True);
    }

    [Fact]
    public async Task A_later_fix_adds_to_the_class_that_an_earlier_one_wrote()
    {
        var before = await SandboxAsync(file => file);

        var after = await MoveAsync(await before.FixFirstAsync("ASL1009"), mayAddFiles: true);

        Assert.Equal(2, after.ProjectNamed("Tests").DocumentIds.Count);
        Verify.Counts(1, "static class", after["Deep/A.cs"] + after["B.cs"]);
        Verify.Holds("ComparisonRules.IgnoringDateTimeKind", after["B.cs"]);
        AssertEqualsIsGone(after);
    }

    [Fact]
    public async Task A_file_of_that_name_is_left_alone()
    {
        var sandbox = await SandboxAsync(file => file);
        var before = await sandbox.AddAsync("Other", null, [], ("ComparisonRules.cs", "// Mine."));

        var after = await MoveAsync(before, mayAddFiles: true);

        Assert.Equal(2, after.ProjectNamed("Tests").DocumentIds.Count);
        Assert.Equal("// Mine.", after["ComparisonRules.cs"]);
        AssertEqualsIsGone(after);
    }

    private static async Task<Sandbox> SandboxAsync(Func<string, string> layOut)
    {
        var production = await Sandbox.Empty.AddAsync("Lib", null, [], ("Lib.cs", Production));
        (string, string)[] files =
        [
            ("Deep/A.cs", layOut(TestFile("A", "Checks.Deep"))),
            ("B.cs", layOut(TestFile("B", "Checks"))),
        ];
        return await production.AddAsync("Tests", Library.Xunit2, ["Lib"], files);
    }

    private static string TestFile(string name, string space) =>
        $$"""
            using Shop;
            using Xunit;

            namespace {{space}}
            {
                public class {{name}}Tests
                {
                    public void {{name}}()
                    {
                        Assert.Equal(new Order(), new Order { Id = 1 });
                        Assert.Equal(new Visit(), new Visit { Customer = null });
                    }
                }
            }

            """;
}
