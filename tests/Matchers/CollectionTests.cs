using System.Collections;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime;

/// <summary>What counts in a collection beside its items: its class, its order and its keys.</summary>
public class CollectionTests
{
    [Fact]
    public void Two_collection_classes_of_the_user_must_be_of_one_type() =>
        HoldAmongMany(
            No(new AndFilter { "a" }, new OrFilter { "a" }),
            No(new AndFilter { "a" }, new Filter { "a" }),
            Yes(new AndFilter { "a" }, new AndFilter { "a" }),
            Yes(new AndFilter { "a" }, IsEquivalentTo(new OrFilter { "a" }).IgnoringTypes()),
            Yes(new AndFilter { "a" }, IsEquivalentTo(new Filter { "a" }, MatchRules.For<Filter>().AllowingSubtypes())),
            Yes(new AndFilter { "a" }, new List<string> { "a" }),
            Yes(new[] { "a" }, new AndFilter { "a" })
        );

    [Fact]
    public void Collections_that_the_compiler_or_LINQ_makes_go_by_their_items()
    {
        IEnumerable<string> written = ["a"];
        Hold(
            Yes(Yielded(), written),
            Yes(written, new AndFilter { "a" }),
            Yes(Yielded().Select(term => term), new OrFilter { "a" }),
            Yes(new[] { new Line("a") }, new List<Line> { new("a") })
        );

        static IEnumerable<string> Yielded()
        {
            yield return "a";
        }
    }

    [Fact]
    public void Order_counts_when_both_sides_have_one()
    {
        var descending = Comparer<int>.Create((x, y) => y.CompareTo(x));
        var sorted = new SortedDictionary<int, int> { [1] = 0, [2] = 0 };
        HoldAmongMany(
            No(new SortedSet<int> { 1, 2 }, new[] { 2, 1 }),
            Yes(new SortedSet<int> { 2, 1 }, new[] { 1, 2 }),
            Yes(new SortedSet<int> { 1, 2 }, IsEquivalentTo(new[] { 2, 1 }).InAnyOrder()),
            Yes(new SortedSet<int> { 1, 2 }, new HashSet<int> { 2, 1 }),
            No(ImmutableSortedSet.Create(1, 2), ImmutableSortedSet.Create(descending, 1, 2)),
            No(new SortedList<int, int>(sorted, descending), sorted),
            No(new ReadOnlyDictionary<int, int>(new SortedList<int, int>(sorted, descending)), sorted),
            Yes(new ReadOnlyDictionary<int, int>(new Dictionary<int, int> { [2] = 0, [1] = 0 }), sorted),
            Yes(new Dictionary<int, int> { [2] = 0, [1] = 0 }, sorted),
            No(new OrderedDictionary { ["a"] = 1, ["b"] = 2 }, new OrderedDictionary { ["b"] = 2, ["a"] = 1 }),
            Yes(new OrderedDictionary { ["a"] = 1, ["b"] = 2 }, new { b = 2, a = 1 }),
            Yes("""{"2":0,"1":0}""", IsJson(sorted))
        );
    }

    [Fact]
    public void Bytes_are_one_value_unless_a_rule_names_them()
    {
        var actual = new Box<byte[]>([1, 2]);
        var expected = new Box<byte[]>([2, 1]);
        Hold(
            No(actual, IsEquivalentTo(expected).InAnyOrder()),
            No(actual.Value.AsMemory(), IsEquivalentTo(expected.Value.AsMemory()).InAnyOrder()),
            Yes(actual, IsEquivalentTo(expected, MatchRules.For<Box<byte[]>>().InAnyOrder(box => box.Value))),
            Yes(new[] { actual.Value, [] }, IsEquivalentTo(new[] { [], actual.Value }).InAnyOrder())
        );
    }

    [Fact]
    public void Keys_are_compared_as_values_are()
    {
        var byId = MatchRules.For<Entity>().Only(entity => entity.Id);
        var token = new object();
        HoldAmongMany(
            No(Map(new Entity(1, "a")), Map(new Entity(1, "b"))),
            Yes(Map(new Entity(1, "a")), IsEquivalentTo(Map(new Entity(1, "b")), byId)),
            Yes(Map(new Node { Value = 1 }), Map(new Node { Value = 1 })),
            No(Map(new Node { Value = 1 }), Map(new Node { Value = 2 })),
            No(Map(new DateTime(0, DateTimeKind.Utc)), Map(new DateTime(0, DateTimeKind.Local))),
            Yes(Map(token), Map(token)),
            No(Map(token), Map(new object())),
            Yes(Map(new Node()), HasKeys(new Node()))
        );
    }

    [Fact]
    public void Among_keys_that_match_alike_the_values_decide() =>
        Hold(Yes(Twins(1, 2), Twins(2, 1)), No(Twins(1, 2), Twins(2, 2)));

    [Fact]
    public void A_key_that_differs_is_seen_once_the_comparison_is_compiled()
    {
        Hold(Yes(Many("a"), Many("a")), No(Many("a"), Many("b")));

        static List<Box<Dictionary<Entity, int>>> Many(string last) =>
            [
                .. Enumerable
                    .Range(1, 600)
                    .Select(n => new Box<Dictionary<Entity, int>>(Map(new Entity(1, n == 600 ? last : "a")))),
            ];
    }

    [Fact]
    public void The_items_of_a_dictionary_are_its_own_pairs() =>
        HoldAmongMany(
            Yes(Map("a"), HasItem(new KeyValuePair<string, int>("a", 1))),
            No(Map("a"), HasNoItem(new KeyValuePair<string, int>("a", 1))),
            Yes(Map("a"), HasNoItem(new KeyValuePair<string, int>("a", 2))),
            Yes(Map("a"), HasItem(new KeyValuePair<object, object>("a", IsPositive()))),
            Yes(Map("a"), AllItems(Satisfies<KeyValuePair<string, int>>(pair => pair.Value == 1))),
            No(new Hashtable { ["a"] = 1 }, HasNoItem(new DictionaryEntry("a", 1))),
            Yes(new Hashtable { ["a"] = 1 }, HasItem(new KeyValuePair<string, int>("a", 1))),
            Yes(Map("a"), Map("a").ToList())
        );

    [Fact]
    public void A_list_of_pairs_matches_a_dictionary_when_types_are_ignored() =>
        HoldAmongMany(
            Yes(Map("a").ToList(), IsEquivalentTo(Map("a")).IgnoringTypes().InAnyOrder()),
            No(Map("b").ToList(), IsEquivalentTo(Map("a")).IgnoringTypes().InAnyOrder()),
            No(Map("a").ToList(), Map("a"))
        );

    [Fact]
    public void A_pattern_that_is_written_empty_is_an_error_at_any_depth()
    {
        (object Actual, object Pattern)[] vacuous =
        [
            (new { Errors = Map("a") }, HasMembers(new { Errors = new Dictionary<string, int>() }).AtEveryLevel()),
            (new { A = 5, B = 1 }, new { A = new { }, B = 1 }),
            (new[] { new Address() }, HasItem(new { })),
            (new Address(), !HasMembers(new { })),
            ("""{"a":{"b":1}}""", IsJson(HasMembers(new { a = new { } }).AtEveryLevel())),
        ];

        Assert.All(vacuous, row =>
            Assert.Contains(
                "is empty",
                Assert.Throws<InvalidOperationException>(() => Expect.That(row.Actual, row.Pattern)).Message
            )
        );
    }

    [Fact]
    public void An_empty_pattern_that_is_exact_checks_that_there_is_nothing() =>
        Hold(
            Yes("""{"a":{}}""", IsJson(new { a = new { } })),
            No("""{"a":{"b":1}}""", IsJson(new { a = new { } })),
            No(Map("a"), HasOnlyMembers(new { }))
        );

    private static Dictionary<T, int> Map<T>(T key)
        where T : notnull => new() { [key] = 1 };

    private static Dictionary<Node, int> Twins(int first, int second) => new() { [new()] = first, [new()] = second };

    private class Filter : List<string>;

    private sealed class AndFilter : Filter;

    private sealed class OrFilter : Filter;

    private sealed record Entity(int Id, string Name)
    {
        public bool Equals(Entity? other) => Id == other?.Id;

        public override int GetHashCode() => Id;
    }
}
