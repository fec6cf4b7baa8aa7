namespace AssertLint.Tests.Runtime;

/// <summary>A mismatch that another way to write the test would cure says so.</summary>
public class HintTests
{
    private static readonly DateTime NoKind = new(2000, 1, 1, 12, 0, 0);

    [Fact]
    public void A_message_names_the_cure()
    {
        Says("IgnoringTypes()", new Circle(1), new Square(1));
        Says("IgnoringTypes()", """{"radius":1}""", IsJson(new Circle(1)));
        Says("AtEveryLevel()", """{"a":{"b":1,"c":2}}""", IsJson(HasMembers(new { a = new { b = 1 } })));
        Says("IsResponse(", new HttpResponseMessage(), new { id = 1 });
        Says("IsResponse(", new HttpResponseMessage(), IsJson());
        Says("IsJson(", """{"id":1}""", new { id = 1 });
        Says("the whole text, and matches only \"12 placed\"", "order 12 placed", IsString(@"\d+ placed"));
        Says("a lambda is no pattern", new Order(), () => new Order { Id = 1 });
        Says("HasToString(", new Uri("http://example.com"), "http://example.com");
        Says("AssumingUtc(", NoKind, IsNow());
        Says("AssumingUtc(", NoKind, IsGreaterThan(DateTimeOffset.UtcNow));
        Says("AssumingUtc(", NoKind, IsCloseTo(DateTime.UtcNow, TimeSpan.Zero));
        Says("AssumingUtc(", NoKind, new DateTimeOffset(NoKind, TimeSpan.Zero));
    }

    [Fact]
    public void No_cure_is_named_where_it_would_not_help()
    {
        Assert.DoesNotContain("whole text", IsString(@"\d+").Match("none").Message);
        Assert.DoesNotContain("HasMembers", IsLike(new Line("a", 2)).Match(new Line("a", 1)).Message);
        Assert.DoesNotContain("HasMembers", IsEquivalentTo(new Line("a", 0)).Match(new Line("a", 1)).Message);
        Assert.DoesNotContain("HasMembers", IsJson(new { a = 2 }).Match("""{"a":1,"b":1}""").Message);
        Assert.DoesNotContain("HasMembers", IsJson(HasOnlyMembers(new { a = 1 })).Match("""{"a":1,"b":1}""").Message);
    }

    [Fact]
    public void Defaults_that_IsLike_compared_lead_to_one_hint_at_the_typed_pattern()
    {
        var result = IsLike(new Line("pen", 0, 0)).Match(new Line("pen", 2, 3));

        Assert.Equal(2, result.Mismatches.Count);
        Assert.Single(result.Message.Split('\n'), line => line.Contains("HasMembers(() => new T"));
    }

    [Fact]
    public void The_nearest_item_is_the_one_with_the_right_name_or_id()
    {
        Line[] lines = [new("pen", 2), new("ink", 1)];
        Numbered<Order>[] orders = [new(2, new() { Id = 1 }), new(1, new() { Id = 2 })];

        Says("[1].Price", lines, HasItem(new { Sku = "ink", Price = 2 }));
        Says("[1].Price", lines, HasItem(new { Price = 2, Sku = "ink" }));
        Says("[1].Index", orders, HasItem(new { Index = 2, Value = new { Id = 2 } }));
    }

    [Fact]
    public void A_long_text_that_lacks_a_part_is_shown_where_it_comes_nearest() =>
        Says(
            "the total is 21",
            new string('.', 500) + "the total is 21" + new string('.', 500),
            HasSubstring("total is 20")
        );

    [Fact]
    public void A_collection_that_lacks_several_items_is_shown_once() =>
        Assert.Equal(
            "The value has 2 mismatches:\n  The value lacks an item: expected 7, got [1, 2]\n"
                + "  The value lacks an item: expected 8",
            HasItems(7, 8).Match(new byte[] { 1, 2 }).Message
        );

    private static void Says(string words, object actual, object pattern) =>
        Assert.Contains(words, Compare.All(actual, pattern).Message);
}
