using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Checks that are joined by <c>And</c>, and <c>BeEquivalentTo</c> with options.</summary>
public class FluentRewriteTests
{
    private const string Makers = """
        static Item A => Item.Of("a");
        static Item B => Item.Of("b");
        static List<Item> All(string skus) => skus?.Select(sku => Item.Of($"{sku}")).ToList();
        """;

    [Theory]
    [InlineData("item.Should().NotBeNull().And.Be(A);")]
    [InlineData("item.Should().Be(A).And.BeOfType<Item>();")]
    [InlineData(
        "item.Should().NotBeNull()\n    .And.BeEquivalentTo(new Item { Sku = \"a\", Qty = 1 })\n    .And.NotBeSameAs(B);"
    )]
    [InlineData("item.Should().NotBe(B).And.Be(A);")]
    [InlineData("using (new FluentAssertions.Execution.AssertionScope()) { item.Should().NotBeNull().And.Be(A); }")]
    public async Task A_check_of_a_value_leaves_its_chain(string check)
    {
        string With(string value) => $"Item item = {value};\n{check}";

        AssertEqualsIsGone(await KeepsFluentVerdictsAsync([With("A")], [With("B"), With("null")]));
    }

    [Fact]
    public async Task The_checks_around_it_stay_and_keep_their_order()
    {
        static string With(string skus) =>
            $"var items = All({skus});\n"
            + "items.Should().NotBeEmpty().And.HaveCount(2).And.Contain(A).And.Contain(B).And.NotBeNullOrEmpty();";

        var after = await KeepsFluentVerdictsAsync([With("\"ba\"")], [With("\"aa\""), With("\"abb\""), With("null")]);

        AssertEqualsIsGone(after);
        Assert.Matches(
            @"items.Should\(\).NotBeEmpty\(\).And.HaveCount\(2\);\s+"
                + @"Expect.That\(items, HasItem\(IsEquivalentTo\(A\)\)\);\s+"
                + @"Expect.That\(items, HasItem\(IsEquivalentTo\(B\)\)\);\s+"
                + @"items.Should\(\).NotBeNullOrEmpty\(\);",
            after["Tests.cs"]
        );
    }

    [Theory]
    [InlineData("var all = new Queue<Item>(All(\"ab\")); all.Dequeue().Should().NotBeNull().And.Be(A);")]
    [InlineData("var item = A; item.Should().NotBeSameAs(item = B).And.Be(A);")]
    [InlineData("var items = All(\"ab\"); items.Should().Contain(A).Which.Sku.Should().Be(\"a\");")]
    [InlineData("var item = A; if (item.Qty == 0) item.Should().NotBeNull().And.Be(B);")]
    [InlineData("var item = A; item.Should().NotBeNull() /* and so */ .And.Be(A);")]
    public async Task A_chain_that_cannot_be_split_stays(string test) =>
        AssertEqualsStays(await KeepsFluentVerdictsAsync([test], []));

    [Theory]
    [InlineData("Be(new Dto { Name = \"a\" })", true)]
    [InlineData("NotBeNull().And.Be(new Dto { Name = \"a\" })", false)]
    public async Task The_plain_fix_splits_no_chain(string checks, bool isRewritten)
    {
        var wildcard = Equality("X == o.X && (Name == null || o.Name == null || Name == o.Name)", Moving.Hash);
        var test = Test(Library.FluentAssertions7, $"var dto = new Dto {{ Name = \"a\" }};\ndto.Should().{checks};");
        var before = await Sandbox.OfAsync(wildcard, test, Library.FluentAssertions7);

        var after = await before.FixAllAsync("ASL1002");

        Assert.Equal(isRewritten, after["Tests.cs"].Contains("Expect.That", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(nameof(Library.FluentAssertions5))]
    [InlineData(nameof(Library.FluentAssertions7))]
    [InlineData(nameof(Library.AwesomeAssertions))]
    public async Task A_strict_order_counts(string library)
    {
        static string With(string skus) =>
            $"All(\"{skus}\").Should().BeEquivalentTo(All(\"ab\"), options => options.WithStrictOrdering());";

        AssertEqualsIsGone(await KeepsFluentVerdictsAsync([With("ab")], [With("ba"), With("abb")], library));
    }

    [Theory]
    [InlineData(nameof(Library.FluentAssertions5), "Excluding(item => item.Sku)")]
    [InlineData(nameof(Library.FluentAssertions7), "Excluding(item => item.Sku)")]
    [InlineData(nameof(Library.FluentAssertions7), "Including(item => item.Qty).IgnoringCyclicReferences()")]
    [InlineData(nameof(Library.FluentAssertions6), "ExcludingMissingMembers().AllowingInfiniteRecursion()")]
    public async Task A_choice_of_members_had_no_effect_beside_an_Equals(string library, string options)
    {
        string With(string actual, string expected) =>
            $"{actual}.Should().BeEquivalentTo({expected}, o => o.{options});";

        var after = await KeepsFluentVerdictsAsync(
            [With("A", "A"), With("All(\"ba\")", "All(\"ab\")")],
            [With("B", "A"), With("All(\"bb\")", "All(\"ab\")")],
            library
        );

        AssertEqualsIsGone(after);
    }

    [Fact]
    public async Task A_check_that_compares_by_members_anyway_stays_and_needs_no_Equals()
    {
        static string With(string actual) =>
            $"{actual}.Should().BeEquivalentTo(A, o => o.ComparingByMembers<Item>().Excluding(item => item.Sku));";

        var after = await KeepsFluentVerdictsAsync([With("B")], [With("new Item()")]);

        AssertEqualsIsGone(after);
        Verify.Lacks("Expect.That", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("o => o.Using<Item>(pair => { }).WhenTypeIs<Item>()")]
    [InlineData("o => { o.ComparingByMembers<Item>(); return o.Excluding(item => item.Sku); }")]
    public async Task Options_that_may_mean_more_keep_the_check_and_Equals(string options) =>
        AssertEqualsStays(await KeepsFluentVerdictsAsync([$"B.Should().BeEquivalentTo(A, {options});"], []));

    private static Task<Sandbox> KeepsFluentVerdictsAsync(
        string[] passing,
        string[] failing,
        string library = nameof(Library.FluentAssertions7)
    ) => KeepsVerdictsAsync(Item, passing, failing, Makers, Library.Named(library));
}
