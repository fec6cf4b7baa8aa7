using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>What stands in for an order's Equals must treat the values inside it as that Equals did.</summary>
public class InnerEqualsTests
{
    /// <summary>No rule on a member says this, so an Equals that has it becomes a function.</summary>
    private const string Trimmed = " && Name?.Trim() == other.Name?.Trim()";

    private const string Part = "Equals(Part, other.Part)";

    [Theory]
    [InlineData("public struct Part(Item item) { public int Qty => item.Qty; }", "new Part(New())", Part)]
    [InlineData("public abstract record Part; public record Added(Item Item) : Part;", "new Added(New())", Part)]
    [InlineData("public interface Part; public record Added(Item Item) : Part;", "new Added(New())", Part)]
    [InlineData("public record Part(object Value);", "new Part(New())", "Part == other.Part")]
    [InlineData("public record Part(Item Item);", "new Part(New())", "Part == other.Part" + Trimmed)]
    [InlineData("public record Part(Item Item);", "new Part(New())", "Part.Equals(other.Part)" + Trimmed)]
    [InlineData("public record Part(Item Item);", "new Part(New())", "new[] { Part.Item }.Any(other.Part.Item.Equals)")]
    [InlineData(
        "public record Part(Item Item);",
        "new Part(New())",
        "Name == other.Name && Part != null && GetHashCode() == other.GetHashCode()" + Trimmed
    )]
    [InlineData(
        """
            public class Part
            {
                public Item Item { get; set; }
                public override bool Equals(object obj) => obj is Part other && Equals(Item, other.Item);
                public override int GetHashCode() => 0;
            }
            """,
        "new Part { Item = New() }",
        "Part.Equals(other.Part)" + Trimmed
    )]
    [InlineData(
        """
            public class Part
            {
                public int Id { get; set; }
                public override bool Equals(object obj) => obj is Part other && Id == other.Id && Id > 0;
                public override int GetHashCode() => 0;
            }
            public class AnyPart : Part
            {
                public override bool Equals(object obj) => obj is AnyPart other && Id == other.Id;
                public override int GetHashCode() => 0;
            }
            """,
        "new AnyPart()",
        "Part.Equals(other.Part)" + Trimmed
    )]
    public Task An_Equals_that_the_new_code_still_reaches_stays(string types, string part, string comparison) =>
        KeepsVerdictsAsync(
            Item + types + Order("Part", comparison),
            [$"Assert.Equal(new Order {{ Part = {part} }}, new Order {{ Part = {part} }});"],
            [],
            """static Item New() => Item.Of("a");"""
        );

    [Theory]
    [InlineData("char", "\"ab\"", "new[] { 'a', 'b' }")]
    [InlineData("int", "new[] { 1 }.GroupBy(number => 'a').First()", "new[] { 1 }")]
    [InlineData("int", "(from number in new[] { 1 } group number by 'a').First()", "new[] { 1 }")]
    [InlineData(
        "int",
        "new[] { 1 }.GroupJoin(new[] { 1 }, one => one, one => one, (_, all) => all).First()",
        "new[] { 1 }"
    )]
    public Task A_text_or_a_group_is_only_its_items(string item, string expected, string actual) =>
        AssertEqualPartsAsync($"IEnumerable<{item}>", "Part.SequenceEqual(other.Part)", expected, actual);

    [Fact]
    public Task The_order_of_a_dictionary_does_not_count() =>
        AssertEqualPartsAsync(
            "IDictionary<int, int>",
            "Part.Count == other.Part.Count && Part.All(entry => other.Part.TryGetValue(entry.Key, out var value) && value == entry.Value)",
            "new SortedList<int, int> { [1] = 1, [2] = 2 }",
            "new SortedList<int, int>(Comparer<int>.Create((left, right) => right - left)) { [1] = 1, [2] = 2 }"
        );

    [Theory]
    [InlineData("(new Item(), new Item())")]
    [InlineData("new Memory<Item>([new(), new()])")]
    [InlineData("(new Item(), (object)new Item())")]
    [InlineData("new[] { new Item() }.Zip(new[] { new Item() }).First()")]
    public Task An_object_that_only_the_matchers_take_for_a_list_still_fails(string actual) =>
        KeepsVerdictsAsync(Item, [], [$"object got = {actual}; Assert.Equal(new List<Item> {{ new(), new() }}, got);"]);

    [Fact]
    public Task A_set_of_objects_behind_an_object_keeps_its_order() =>
        KeepsVerdictsAsync(
            Item,
            [],
            [
                """
                object got = new HashSet<object>(ReferenceEqualityComparer.Instance) { Item.Of("b"), Item.Of("a") };
                Assert.Equal(new List<Item> { Item.Of("a"), Item.Of("b") }, got);
                """,
            ]
        );

    [Fact]
    public Task A_list_behind_an_object_is_no_tuple() =>
        KeepsVerdictsAsync(
            Item,
            [],
            ["object got = new Item[] { new(), new() }; Assert.Equal((new Item(), new Item()), got);"]
        );

    [Fact]
    public Task An_IEquatable_of_another_type_still_decides() =>
        KeepsVerdictsAsync(
            Item.Replace("class Item", "class Item : IEquatable<string>", StringComparison.Ordinal)
                .Replace(
                    "public static",
                    "public bool Equals(string sku) => sku == Sku;\npublic static",
                    StringComparison.Ordinal
                ),
            ["""Assert.Equal<object>(Item.Of("a"), "a");"""],
            []
        );

    [Theory]
    [InlineData("Item", false)]
    [InlineData("object", true)]
    public async Task What_a_generic_type_holds_moves_with_it_if_its_type_argument_shows_it(string argument, bool stays)
    {
        const string Reply = """
            public class Reply<T>
            {
                public int Status { get; set; }
                public T Body { get; set; }
                public override bool Equals(object obj) =>
                    obj is Reply<T> other && Status == other.Status
                    && EqualityComparer<T>.Default.Equals(Body, other.Body);
                public override int GetHashCode() => HashCode.Combine(Status, Body);
            }
            """;
        string Of(string sku) => $"new Reply<{argument}> {{ Body = Item.Of(\"{sku}\") }}";

        var after = await KeepsVerdictsAsync(
            Item + Reply,
            [$"Assert.Equal({Of("a")}, {Of("a")});"],
            [$"Assert.Equal({Of("a")}, {Of("b")});"]
        );

        Assert.Equal(stays, after["Lib.cs"].Contains("obj is Item", StringComparison.Ordinal));
    }

    private static async Task AssertEqualPartsAsync(string type, string comparison, string expected, string actual)
    {
        var test = $"Assert.Equal(new Order {{ Part = {expected} }}, new Order {{ Part = {actual} }});";

        AssertEqualsIsGone(await KeepsVerdictsAsync(Order(type, comparison), [test], []));
    }

    private static string Order(string part, string comparison) =>
        $$"""
            public class Order
            {
                public {{part}} Part { get; set; }
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is Order other && {{comparison}};
                public override int GetHashCode() => HashCode.Combine(Part);
            }
            """;
}
