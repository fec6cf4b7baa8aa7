using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>A mock's argument is rewritten if it is shown to be a value, and needs no Equals if it is a matcher.</summary>
public class MockArgumentRewriteTests
{
    private const string Store = """
        public interface IStore
        {
            void Save(Item item);
            void Swap(Item old, Item fresh);
            void SaveAll(IEnumerable<Item> items);
            int Price(Item item);
        }
        """;

    private const string Substitute = "var s = Substitute.For<IStore>(); s.Save(Item.Of(\"a\"));";
    private const string Mock = "var m = new Mock<IStore>(); m.Object.Save(Item.Of(\"a\"));";
    private const string Fake = "var s = A.Fake<IStore>(); s.Save(Item.Of(\"a\"));";

    [Theory]
    [InlineData("var like = Arg.Is<Item>(i => i.Sku == SKU); s.Received().Save(like);", "")]
    [InlineData("s.Received().Save(Like(SKU));", "static Item Like(string sku) => Arg.Is<Item>(i => i.Sku == sku);")]
    [InlineData(
        "Item Like() { var like = Arg.Is<Item>(i => i.Sku == SKU); return like; } s.Received().Save(Like());",
        ""
    )]
    public Task A_matcher_of_NSubstitute_behind_a_local_or_a_helper_stays(string check, string members) =>
        StaysAndNeedsNoEqualsAsync(Library.NSubstitute, Substitute + check, members);

    [Theory]
    [InlineData("Like(SKU)", "static Item Like(string sku) => It.Is<Item>(i => i.Sku == sku);")]
    [InlineData("new Like(SKU).Any", "record Like(string Sku) { public Item Any => It.Is<Item>(i => i.Sku == Sku); }")]
    public Task A_matcher_of_Moq_behind_a_helper_or_a_property_stays(string argument, string members) =>
        StaysAndNeedsNoEqualsAsync(Library.Moq, $"{Mock} m.Verify(s => s.Save({argument}));", members);

    [Fact]
    public Task A_matcher_of_FakeItEasy_behind_a_helper_stays() =>
        StaysAndNeedsNoEqualsAsync(
            Library.FakeItEasy,
            Fake + "A.CallTo(() => s.Save(Like(SKU))).MustHaveHappened();",
            "static Item Like(string sku) => A<Item>.That.Matches(i => i.Sku == sku);"
        );

    [Theory]
    [InlineData("only ?? Arg.Any<Item>()", "null")]
    [InlineData("only is null ? Arg.Any<Item>() : only", "null")]
    [InlineData("only", "Arg.Any<Item>()")]
    public async Task An_argument_that_may_be_either_stays_and_keeps_Equals(string argument, string any)
    {
        var after = await KeepsVerdictsAsync(
            Item + Store,
            [$"{Substitute} Check(s, Item.Of(\"a\"));", $"{Substitute} Check(s, {any});"],
            [$"{Substitute} Check(s, Item.Of(\"b\"));"],
            $"static void Check(IStore s, Item only) => s.Received().Save({argument});",
            Library.NSubstitute
        );

        AssertEqualsStays(after);
    }

    [Fact]
    public async Task A_value_stays_beside_a_matcher_that_was_queued_before_it()
    {
        const string Check = """
            var s = Substitute.For<IStore>();
            s.Swap(Item.Of("a"), Item.Of("b"));
            var any = Arg.Any<Item>();
            s.Received().Swap(new Item { Sku = SKU, Qty = 1 }, any);
            """;

        AssertEqualsStays(await WithEachSkuAsync(Library.NSubstitute, Check));
    }

    [Theory]
    [InlineData("s.Received().Save(Item.Of(SKU));")]
    [InlineData("var wanted = Item.Of(SKU); s.Received().Save(wanted);")]
    [InlineData("Check(Item.Of(SKU)); void Check(Item wanted) => s.Received().Save(wanted);")]
    [InlineData("s.Received().Save(Arg.Any<Item>()); s.Received().Save(new[] { Item.Of(SKU) }[0]);")]
    public async Task A_value_behind_a_local_or_a_helper_is_rewritten(string check)
    {
        var after = await WithEachSkuAsync(Library.NSubstitute, Substitute + check);

        Verify.Holds("SubstituteArg.Is<Item>", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    [Theory]
    [InlineData("var wanted = Item.Of(SKU);\ns.Received().Save(wanted);", "IsEquivalentTo(wanted)")]
    [InlineData("s.Received().Save(Item.Of(SKU));", "IsEquivalentTo(expected)")]
    [InlineData(
        "var wanted = Item.Of(SKU);\ns.Price(wanted).Returns(5);\nwanted = null;\nXunit.Assert.Equal(5, s.Price(Item.Of(\"a\")));",
        "IsEquivalentTo(expected)"
    )]
    public async Task NSubstitute_3_gets_a_predicate(string check, string matcher)
    {
        var after = await WithEachSkuAsync(Library.NSubstitute3, $"{Substitute}\n{check}");

        Verify.Holds($"Arg.Is<Item>(argument => {matcher}.Matches(argument))", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    [Fact]
    public async Task A_call_that_Moq_makes_anew_for_each_argument_is_still_made_then()
    {
        const string Check = """
            var m = new Mock<IStore>();
            var form = new Form { Sku = "c" };
            m.Setup(s => s.Price(form.ToItem())).Returns(5);
            form.Sku = SKU;
            Xunit.Assert.Equal(5, m.Object.Price(Item.Of("a")));
            """;
        const string Form = """
            class Form
            {
                public string Sku;
                public Item ToItem() { var item = new Item { Sku = Sku.Trim() }; item.Qty = 1; return item; }
            }
            """;

        var after = await WithEachSkuAsync(Library.Moq, Check, Form);

        Verify.Holds("It.Is<Item>(argument => IsEquivalentTo(form.ToItem()).Matches(argument))", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    [Theory]
    [InlineData("int calls; Item Next(string sku) { calls++; return Item.Of(sku); }")]
    [InlineData(
        "List<string> log = []; Item Next(string sku) => Log(sku); Item Log(string sku) { log.Add(sku); return Item.Of(sku); }"
    )]
    public async Task A_call_that_changes_something_stays(string members) =>
        AssertEqualsStays(await WithEachSkuAsync(Library.Moq, Mock + "m.Verify(s => s.Save(Next(SKU)));", members));

    [Fact]
    public async Task A_sequence_is_a_pattern_too_where_no_set_can_be_passed()
    {
        const string Check = """
            var m = new Mock<IStore>();
            m.Object.SaveAll([Item.Of("a")]);
            m.Verify(s => s.SaveAll(new[] { new Item { Sku = SKU, Qty = 1 } }));
            """;

        var after = await WithEachSkuAsync(Library.Moq, Check);

        Verify.Holds("MoqArg.Is<IEnumerable<Item>>(IsEquivalentTo(", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    [Fact]
    public async Task A_call_that_grows_too_long_gets_a_line_for_each_argument()
    {
        const string Check = """
            var store = new Mock<IStore>();
            var before = Item.Of("a");
            var afterwards = Item.Of(SKU);
            store.Object.Swap(Item.Of("a"), Item.Of("a"));
            store.Verify(store => store.Swap(before, afterwards));
            """;

        var after = await WithEachSkuAsync(Library.Moq, Check);

        const string Written = """
                    store.Verify(store => store.Swap(
                        MoqArg.Is<Item>(IsEquivalentTo(before)),
                        MoqArg.Is<Item>(IsEquivalentTo(afterwards))));
            """;
        Verify.Holds(Written, after["Tests.cs"]);
    }

    private static async Task StaysAndNeedsNoEqualsAsync(Library library, string check, string members)
    {
        var after = await WithEachSkuAsync(library, check, members);

        Verify.Lacks("IsEquivalentTo", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    /// <summary>The check passes where SKU stands for "a", and fails where it stands for "b".</summary>
    private static Task<Sandbox> WithEachSkuAsync(Library library, string check, string members = "") =>
        KeepsVerdictsAsync(
            Item + Store,
            [check.Replace("SKU", "\"a\"")],
            [check.Replace("SKU", "\"b\"")],
            members,
            library
        );
}
