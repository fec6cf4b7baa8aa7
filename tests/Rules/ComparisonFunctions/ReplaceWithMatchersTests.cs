using static AssertLint.Tests.Rules.ComparisonFunctions.Helpers;

namespace AssertLint.Tests.Rules.ComparisonFunctions;

/// <summary>"Replace with matchers" keeps the verdicts of a test's comparer or helper, and shows what it left out.</summary>
public class ReplaceWithMatchersTests
{
    private const string Title = "Replace with matchers";

    private const string Comparer = $$"""
        class BookComparer : IEqualityComparer<Book>
        {
            public bool Equals(Book x, Book y) => {{Rest}};

            public int GetHashCode(Book book) => book.GetHashCode();
        }

        static void Check(Book one, Book other) => Assert.True(new BookComparer().Equals(one, other));
        """;

    private const string Function = $$"""
        static bool Same(Book x, Book y)
        {
            return {{Rest}};
        }

        static void Check(Book one, Book other) => Assert.True(Same(one, other));
        """;

    private const string Assertion = $$"""
        static void Check(Book expected, Book actual)
        {
            Assert.NotNull(actual);
            {{AssertedRest}}
        }
        """;

    private static readonly string[] Changes =
    [
        "",
        "book.Id = 2;",
        "book.Title = \"b\";",
        "book.Author = null;",
        "book.Year = 2;",
        "book.Price = 1.05;",
        "book.Tags.Reverse();",
    ];

    [Theory]
    [InlineData(Comparer, "IsEquivalentTo(x, BookRules).Matches(y);")]
    [InlineData(Function, "IsEquivalentTo(x, BookRules).Matches(y);")]
    [InlineData(Assertion, "Expect.That(actual, IsEquivalentTo(expected, BookRules));")]
    public async Task Each_member_that_was_left_out_is_an_Ignore_and_no_verdict_changes(string helper, string written)
    {
        var before = await WithTestsAsync(helper);

        var after = await before.FixFirstAsync("ASL1010", Title);

        Verify.Holds(".Ignore(b => b.Id, b => b.Title);", after["Tests.cs"]);
        Verify.Holds(written, after["Tests.cs"]);
        Assert.Empty(await after.DiagnosticsAsync("ASL1007", "ASL1010"));
        Assert.Equal([true, true, true, false, false, false, false], (await before.VerdictsAsync()).Values);
        Assert.Equal(await before.VerdictsAsync(), await after.VerdictsAsync());
        Assert.Equal(before["Tests.cs"], (await before.FormatAsync("ASL1010"))["Tests.cs"]);
    }

    [Fact]
    public async Task A_comparer_then_hashes_equal_values_alike()
    {
        const string Run =
            "Assert.Single(new HashSet<Book>([new() { Tags = [] }, new() { Tags = [] }], new BookComparer()));";
        var before = await WithAsync($"{Comparer}\n\n{TestMethod("Run", Run)}");

        var after = await before.FixFirstAsync("ASL1007", Title);

        Assert.False((await before.VerdictsAsync())["Run"]);
        Assert.True((await after.VerdictsAsync())["Run"]);
    }

    [Fact]
    public async Task A_tolerance_becomes_a_rule_and_a_null_in_actual_stops_matching()
    {
        var before = await WithTestsAsync(
            """
            static void Check(Book expected, Book actual)
            {
                if (expected.Author != null && actual.Author != null)
                    Assert.Equal(expected.Author, actual.Author);
                Assert.Equal(expected.Year, actual.Year);
                Assert.True(Math.Abs(expected.Price - actual.Price) <= 0.1);
            }
            """
        );

        var after = await before.FixFirstAsync("ASL1002", Title);

        Verify.Holds(".IgnoreWhenExpectedNull(b => b.Author)", after["Tests.cs"]);
        Verify.Holds(".Within(b => b.Price, 0.1)", after["Tests.cs"]);
        Assert.Equal([true, true, true, true, false, true, true], (await before.VerdictsAsync()).Values);
        Assert.Equal([true, true, true, false, false, true, true], (await after.VerdictsAsync()).Values);
    }

    [Theory]
    [InlineData("Assert.InRange(actual.Year, 1900, 2100);")]
    [InlineData("// Checked in this order on purpose.\n")]
    public async Task A_helper_that_says_more_than_rules_can_is_left(string more)
    {
        var sandbox = await WithAsync($"static void Check(Book expected, Book actual) {{ {more} {AssertedRest} }}");

        await sandbox.AssertNoFixAsync("ASL1010");
    }

    [Fact]
    public async Task A_slip_in_a_function_is_mended_in_place()
    {
        var before = await WithAsync("static bool Same(Book x, Book y) => x.Year == y.Year && x.Title == x.Title;");

        Verify.Holds("x.Title == y.Title;", (await before.FormatAsync("ASL1006"))["Tests.cs"]);
    }

    private static Task<Sandbox> WithTestsAsync(string helper)
    {
        const string Make =
            """static Book Make() => new() { Title = "a", Author = "a", Price = 1, Tags = ["a", "b"] };""";
        var tests = Changes.Select(
            (change, index) => TestMethod($"Run{index}", $"var book = Make();\n{change}\nCheck(Make(), book);")
        );
        return WithAsync(string.Join("\n\n", [helper, Make, .. tests]));
    }
}
