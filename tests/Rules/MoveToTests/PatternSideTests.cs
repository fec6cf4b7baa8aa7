using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Which side becomes the pattern. One may be an <c>object</c>, as the value of a controller's result is.</summary>
public class PatternSideTests
{
    /// <summary>
    /// A compiled class whose <c>Value</c> gives what its constructor was handed, as the results of MVC do.
    /// </summary>
    private const string Wrapper = "System.ComponentModel.DefaultValueAttribute";

    private const string Opaque = "static object Opaque(object value) => value;";

    private const string Other = """
        public class Other
        {
            public int Id { get; set; }
            public override bool Equals(object obj) => obj is Other other && Id == other.Id;
            public override int GetHashCode() => Id;
        }
        """;

    private const string Label = """
        public class Label(string sku)
        {
            public override bool Equals(object obj) => obj is Item item && item.Sku == sku;
            public override int GetHashCode() => 0;
        }
        """;

    [Theory]
    [InlineData(nameof(Library.MSTest3), "Assert.AreEqual(value, Item.Of(\"a\"));")]
    [InlineData(nameof(Library.Xunit2), "Assert.Equal(value, Item.Of(\"a\"));")]
    [InlineData(nameof(Library.Xunit2), "Assert.True(value.Equals(Item.Of(\"a\")));")]
    [InlineData(nameof(Library.NUnit3), "Assert.AreEqual(value, Item.Of(\"a\"));")]
    [InlineData(nameof(Library.NUnit3), "Assert.AreEqual(Item.Of(\"a\"), value);")]
    [InlineData(nameof(Library.FluentAssertions7), "value.Should().Be(Item.Of(\"a\"));")]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<IBus>(); m.Object.Send(value); var item = Item.Of(\"a\"); m.Verify(bus => bus.Send(item));"
    )]
    public async Task The_side_that_has_a_type_becomes_the_pattern(string library, string check)
    {
        string[] others = ["Item.Of(\"b\")", "new { Sku = \"a\", Qty = 1 }", "new Other()", "null"];

        var after = await KeepsVerdictsAsync(
            Item + Other + "public interface IBus { void Send(object message); }",
            [With("Item.Of(\"a\")", check)],
            [.. others.Select(value => With(value, check))],
            library: Library.Named(library)
        );

        Verify.Lacks("obj is Item", after["Lib.cs"]);
    }

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.Equal(new List<Item> { Item.Of(\"a\"), Item.Of(\"b\") }, value);")]
    [InlineData(nameof(Library.NUnit3), "Assert.AreEqual(value, new[] { Item.Of(\"a\"), Item.Of(\"b\") });")]
    public async Task So_does_a_list(string library, string check)
    {
        var after = await KeepsVerdictsAsync(
            Item,
            [With("new[] { Item.Of(\"a\"), Item.Of(\"b\") }", check)],
            [With("new[] { Item.Of(\"b\"), Item.Of(\"a\") }", check), With("\"ab\"", check)],
            library: Library.Named(library)
        );

        AssertEqualsIsGone(after);
    }

    [Theory]
    [InlineData(nameof(Library.MSTest3), "Assert.AreEqual(value, Item.Of(\"a\"));")]
    [InlineData(nameof(Library.FluentAssertions7), "value.Should().Be(Item.Of(\"a\"));")]
    public async Task The_check_stays_if_another_type_s_Equals_may_accept_the_value(string library, string check)
    {
        var after = await KeepsVerdictsAsync(
            Item + Label,
            [With("new Label(\"a\")", check)],
            [With("new Label(\"b\")", check)],
            library: Library.Named(library)
        );

        Verify.Lacks("Expect.That", after["Tests.cs"]);
    }

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.Equal(actual, expected);", "actual, IsEquivalentTo(expected")]
    [InlineData(nameof(Library.FluentAssertions7), "expected.Should().Be(actual);", "actual, IsEquivalentTo(expected")]
    [InlineData(
        nameof(Library.MSTest3),
        "Assert.AreEqual(actual, new Limit { Most = 2 });",
        "actual, IsEquivalentTo(new"
    )]
    public async Task Sides_that_were_swapped_are_put_right_and_the_same_Equals_is_asked(
        string library,
        string check,
        string written
    )
    {
        const string Limit = """
            public class Limit
            {
                public int Most { get; set; }
                public override bool Equals(object obj) => obj is Limit other && Most % 10 <= other.Most % 10;
                public override int GetHashCode() => 0;
            }
            """;
        string Of(int most) => $"var expected = new Limit {{ Most = 2 }};\nvar actual = Load({most});\n{check}";
        var asksActual = library != nameof(Library.FluentAssertions7);

        var after = await KeepsVerdictsAsync(
            Limit,
            [Of(2), Of(asksActual ? 1 : 3)],
            [Of(asksActual ? 3 : 1)],
            "static Limit Load(int most) => new Limit { Most = most };",
            Library.Named(library)
        );

        Verify.Holds($"Expect.That({written}", after["Tests.cs"]);
    }

    [Theory]
    [InlineData(nameof(Library.MSTest3), "var made = new Result(Item.Of(\"a\")); Assert.AreEqual(made.Value, value);")]
    [InlineData(nameof(Library.MSTest3), "var made = new Result(Item.Of(\"a\")); Assert.AreEqual(value, made.Value);")]
    [InlineData(
        nameof(Library.Xunit2),
        "object made = new Result(Item.Of(\"a\")); Assert.Equal(((Result)made).Value, value);"
    )]
    [InlineData(nameof(Library.NUnit3), "object made = Item.Of(\"a\"); Assert.AreEqual(made, value);")]
    [InlineData(nameof(Library.FluentAssertions7), "value.Should().Be((object)Item.Of(\"a\"));")]
    public async Task Of_two_objects_the_one_that_the_test_has_made_becomes_the_pattern(string library, string check)
    {
        check = check.Replace("Result", Wrapper, StringComparison.Ordinal);
        string[] others = ["Item.Of(\"b\")", "new { Sku = \"a\", Qty = 1 }", "new Other()", "null"];

        var after = await KeepsVerdictsAsync(
            Item + Other,
            [With("Opaque(Item.Of(\"a\"))", check)],
            [.. others.Select(value => With($"Opaque({value})", check))],
            Opaque,
            Library.Named(library)
        );

        Verify.Lacks("obj is Item", after["Lib.cs"]);
        Verify.Holds("IsEquivalentTo((Item)", after["Tests.cs"]);
    }

    [Fact]
    public async Task A_wrapper_that_is_given_another_value_later_tells_nothing()
    {
        const string Check = """
            var result = new System.Collections.DictionaryEntry(1, Item.Of("a"));
            result.Value = new object[0];
            Assert.AreEqual(result.Value, Opaque(new object[0]));
            """;

        var after = await KeepsVerdictsAsync(Item, [], [Check], Opaque, Library.MSTest3);

        Verify.Lacks("Expect.That", after["Tests.cs"]);
    }

    private static string With(string value, string check) => $"object value = {value};\n{check}";
}
