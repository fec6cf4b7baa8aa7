using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime;

/// <summary><c>IsSorted</c>, <c>IsSortedBy</c> and <c>HasUniqueItems</c>.</summary>
public class OrderAndUniquenessTests
{
    private static readonly Line[] Lines = [new("ink", 7), new("pad", 2), new("pen", 2)];

    [Fact]
    public void Items_are_sorted_if_none_is_out_of_order_with_the_one_before() =>
        Hold(
            Yes(new[] { 1, 1, 2 }, IsSorted()),
            No(new[] { 1, 3, 2 }, IsSorted()),
            Yes(new[] { 2, 2, 1 }, IsSorted(descending: true)),
            No(new[] { 1, 2 }, IsSorted(descending: true)),
            Yes(Array.Empty<int>(), IsSorted()),
            Yes(new int?[] { null, 1 }, IsSorted()),
            No(new int?[] { 1, null }, IsSorted()),
            Yes(new object[] { 1, 1.5, 2m }, IsSorted()),
            No(new[] { 1, double.NaN, 0 }, IsSorted()),
            No(new[] { "a", "B" }, IsSorted()),
            Yes(new[] { "a", "B" }, IsSorted(comparer: StringComparer.OrdinalIgnoreCase)),
            Yes(new[] { new Rank(1), new Rank(2) }, IsSorted()),
            No(new[] { new Rank(2), new Rank(1) }, IsSorted()),
            No(Lines, IsSorted()),
            No(null, IsSorted()),
            No("ab", IsSorted())
        );

    [Fact]
    public void JSON_is_sorted_by_what_it_spells() =>
        Hold(
            Yes("[2, 10]", IsJson(IsSorted())),
            Yes("""["2024-05-17T12:00:00+02:00", "2024-05-17T11:00:00Z"]""", IsJson(IsSorted())),
            No("""["2024-05-17T11:00:00Z", "2024-05-17T12:00:00+02:00"]""", IsJson(IsSorted())),
            No("""{"a":1}""", IsJson(IsSorted()))
        );

    [Fact]
    public void A_key_or_a_tuple_of_keys_gives_the_order() =>
        Hold(
            Yes(Lines, IsSortedBy<Line>(line => line.Sku)),
            No(Lines, IsSortedBy<Line>(line => line.Price)),
            Yes(Lines, IsSortedBy<Line>(line => line.Price, descending: true)),
            Yes(Lines, IsSortedBy<Line>(line => (-line.Price, line.Sku))),
            No(Lines, IsSortedBy<Line>(line => (line.Price, line.Sku), descending: true)),
            No(new Line?[] { null }, IsSortedBy<Line>(line => line.Sku)),
            No(Lines, IsSortedBy<Order>(order => order.Id))
        );

    [Fact]
    public void Items_are_unique_by_their_members() =>
        Hold(
            Yes(Lines, HasUniqueItems()),
            No(new[] { new Node(), new Node() }, HasUniqueItems()),
            No(Lines, HasUniqueItems(MatchRules.For<Line>().Only(line => line.Price))),
            No(new object[] { 1, 1L }, HasUniqueItems()),
            No(new string?[] { null, null }, HasUniqueItems()),
            Yes(new object[] { new { A = 1 }, new { A = 1, B = 2 } }, HasUniqueItems()),
            Yes(Array.Empty<int>(), HasUniqueItems()),
            No("""[{"a":1,"b":2},{"b":2,"a":1}]""", IsJson(HasUniqueItems())),
            No(null, HasUniqueItems())
        );

    [Fact]
    public void Uniqueness_agrees_with_Distinct()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var numbers = Enumerable.Range(0, random.Next(40)).Select(_ => random.Next(300)).ToList();

            // A large float has no fingerprint, so it is tried against every other item.
            var items = numbers.ConvertAll(n => n % 5 == 0 ? (object)((n + 1) * 1e9f) : new Line($"{n}"));

            Assert.Equal(numbers.Count - numbers.Distinct().Count(), HasUniqueItems().Match(items).Mismatches.Count);
        }
    }

    [Fact]
    public void Many_unique_items_are_not_compared_with_each_other()
    {
        var comparisons = 0;
        var counting = MatchRules.For<Line>().CompareBy(line => line.Sku, (_, _) => ++comparisons > 0);

        Expect.That(Enumerable.Range(0, 2_000).Select(n => new Line("a", n)), HasUniqueItems(counting));

        Assert.InRange(comparisons, 0, 2_000);
    }

    [Fact]
    public void The_message_names_the_item()
    {
        Says("[2] is out of order: expected at least 3, got 2", new[] { 1, 3, 2 }, IsSorted());
        Says("expected at least 7, got 2 (by line => line.Price)", Lines, IsSortedBy<Line>(line => line.Price));
        Says("strings are compared ordinally", new[] { "a", "B" }, IsSorted());
        Says("the two have no order", Lines, IsSorted());
        Says("[2] is a duplicate of [0]: got 1", new[] { 1, 2, 1 }, HasUniqueItems());

        static void Says(string words, object actual, Matcher matcher) =>
            Assert.Contains(words, matcher.Match(actual).Message);
    }

    private sealed record Rank(int Place) : IComparable<Rank>
    {
        public int CompareTo(Rank? other) => Place.CompareTo(other!.Place);
    }
}
