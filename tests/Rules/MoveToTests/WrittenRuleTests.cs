using AssertLint.CodeFixes.Fixes.MoveToTests;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>The rules that the fix writes say what Equals did.</summary>
public class WrittenRuleTests
{
    [Fact]
    public Task Members_that_Equals_left_out_are_ignored() =>
        Writes("ASL1009", "X == o.X && Name == o.Name", ".Ignore(d => d.Size, d => d.Tags)");

    [Fact]
    public Task An_Equals_over_all_members_needs_no_rules() =>
        Writes(
            "ASL1009",
            "X == o.X && Name == o.Name && Size.Equals(o.Size) && Tags.SequenceEqual(o.Tags)",
            "IsEquivalentTo(new Dto { X = 1 }))"
        );

    [Fact]
    public Task Sorted_items_may_come_in_any_order() =>
        Writes("ASL1009", "X == o.X && Tags.Order().SequenceEqual(o.Tags.Order())", ".InAnyOrder(d => d.Tags)");

    [Fact]
    public Task An_Equals_that_no_rule_can_say_is_carried_over_as_a_function() =>
        Writes(
            "ASL1009",
            "X == o.X && Name?.Trim() == o.Name?.Trim()",
            "private static bool DtoEquals(Dto self, object obj) => obj is Dto o && "
                + "(self.X == o.X && self.Name?.Trim() == o.Name?.Trim());"
        );

    [Fact]
    public Task A_wildcard_on_every_member_that_can_be_null_becomes_IsLike() =>
        Writes("ASL1002", "X == o.X && (Name == null || Name == o.Name)", "IsLike(new Dto { X = 1 }, DtoRules)");

    [Fact]
    public Task A_wildcard_on_some_of_those_members_becomes_a_rule_for_each() =>
        Writes(
            "ASL1002",
            "X == o.X && (Name == null || Name == o.Name) && Tags == o.Tags",
            ".IgnoreWhenExpectedNull(d => d.Name)"
        );

    [Fact]
    public Task A_wildcard_for_actual_alone_is_dropped() =>
        Writes(
            "ASL1002",
            "X == o.X && (o.Name == null || Name == o.Name)",
            "IsEquivalentTo(new Dto { X = 1 }, DtoRules)"
        );

    [Fact]
    public Task Zero_as_a_wildcard_becomes_a_comparison_of_its_own() =>
        Writes(
            "ASL1002",
            "(X == 0 || X == o.X) && Name == o.Name",
            ".CompareBy(d => d.X, (actual, expected) => expected == 0 || actual == expected)"
        );

    [Fact]
    public async Task A_carried_function_loses_its_wildcard_for_actual()
    {
        var before = await SandboxOf(
            Equality("X % 2 == o.X % 2 && (Name == null || o.Name == null || Name == o.Name)"),
            """Assert.Equal(new Dto { X = 3, Name = "a" }, Make());"""
        );

        var after = await before.FixFirstAsync("ASL1002", MoveToTestsFix.RetireTitle);

        Assert.True(await before.PassesAsync());
        Assert.False(await after.PassesAsync());
    }

    [Fact]
    public async Task A_test_that_passed_only_through_the_wildcard_fails_and_names_the_member()
    {
        var before = await SandboxOf(
            Equality("Name == null || o.Name == null || Name == o.Name"),
            """Assert.True(new Dto { Name = "a" }.Equals(Make()), "why");"""
        );

        var after = await before.FixFirstAsync("ASL1002");

        const string Message = """
            why
            Make() has 1 mismatch:
              Name does not match: expected "a", got null
            """;
        Assert.True(await before.PassesAsync());
        Assert.Equal(Message, (await after.RunAsync())["Run"]?.Message);
    }

    [Theory]
    [InlineData("", ", ComparisonRules.ForDto")]
    [InlineData("internal class Record { }", ", ASpace.ComparisonRules.ForDto")]
    [InlineData(
        """
            static class More
            {
                public static int Twice(this int n) => n * 2;
            }
            """,
        ", ASpace.ComparisonRules.ForDto"
    )]
    public async Task Rules_that_two_classes_share_go_into_a_static_class_beside_the_first(
        string neighbour,
        string spelling
    )
    {
        var before = await SandboxOfFiles(("A.cs", TestFile("A") + neighbour), ("B.cs", TestFile("B")));

        var after = await before.FixFirstAsync("ASL1009");

        const string SharedClass = """
            }

            /// <summary>How tests compare the types that several of them check.</summary>
            internal static class ComparisonRules
            {
                public static readonly MatchRules<Dto> ForDto
            """;
        Verify.Holds(SharedClass, after["A.cs"]);
        Verify.Holds(spelling, after["B.cs"]);
        Assert.All((await after.VerdictsAsync()).Values, Assert.True);
    }

    private static string TestFile(string name) =>
        $$"""
            using Xunit;

            namespace {{name}}Space;

            public class {{name}}Tests
            {
                public void {{name}}() => Assert.Equal(new Dto(), new Dto { Size = nameof(Record).Length });
            }

            """;

    private static async Task Writes(string id, string comparison, string written)
    {
        var before = await SandboxOf(Equality(comparison, Hash));

        var after = await before.FixFirstAsync(id, MoveToTestsFix.RetireTitle);

        Verify.Holds(written, after["Tests.cs"]);
        Verify.Lacks("Equals", after["Lib.cs"]);
    }
}
