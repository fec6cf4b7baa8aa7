using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>A collection is compared by its items alone, whatever stands behind its static type.</summary>
public class CollectionRewriteTests
{
    private const string Paged = """
        public class Paged<T> : List<T> { public int Total { get; set; } }

        public static class Pages
        {
            public static List<T> Of<T>(int total, T item) { var page = new Paged<T> { item }; page.Total = total; return page; }
        }
        """;

    [Theory]
    [InlineData(nameof(Library.MSTest2))]
    [InlineData(nameof(Library.MSTest3))]
    [InlineData(nameof(Library.MSTest4))]
    public async Task A_check_that_pairs_by_hash_never_needed_the_Equals_of_a_type_without_one(string library)
    {
        const string Check =
            "var one = Item.Of(\"a\"); CollectionAssert.AreEquivalent(new[] { one }, new[] { OTHER });";
        var unhashed = Item.Replace("public override int GetHashCode() => Qty;", "", StringComparison.Ordinal);

        var after = await KeepsVerdictsAsync(
            unhashed,
            [Check.Replace("OTHER", "one", StringComparison.Ordinal)],
            [Check.Replace("OTHER", "Item.Of(\"a\")", StringComparison.Ordinal)],
            library: Library.Named(library)
        );

        AssertEqualsIsGone(after);
        Verify.Lacks("Expect.That", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("IReadOnlyList")]
    [InlineData("IList")]
    [InlineData("IReadOnlyCollection")]
    [InlineData("IEnumerable")]
    public async Task Checks_of_an_interface_are_written_as_those_of_a_list(string type)
    {
        var after = await KeepsVerdictsAsync(
            Item,
            [
                "Assert.Contains(Item.Of(\"a\"), Load(\"a\", \"b\"));",
                "Assert.Equal(Load(\"a\", \"b\"), Load(\"a\", \"b\"));",
            ],
            [
                "Assert.Contains(Item.Of(\"c\"), Load(\"a\", \"b\"));",
                "Assert.Equal(Load(\"b\", \"a\"), Load(\"a\", \"b\"));",
            ],
            $"static {type}<Item> Load(params string[] skus) => skus.Select(Item.Of).ToList();"
        );

        Verify.Counts(4, "Expect.That(", after["Tests.cs"]);
        Verify.Counts(1, "ToList", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    [Theory]
    [InlineData("IEnumerable", "new SortedSet<Item>(items, ByQty)")]
    [InlineData("IEnumerable", "Sorted(items, ByQty)")]
    [InlineData("IReadOnlyList", "System.Collections.Immutable.ImmutableSortedSet.Create(ByQty, items)")]
    public async Task A_search_stays_where_the_solution_has_a_set_that_could_answer_it(string type, string set)
    {
        var members = $$"""
            static readonly Comparer<Item> ByQty = Comparer<Item>.Create((x, y) => x.Qty - y.Qty);
            static {{type}}<Item> Load(params Item[] items) => {{set}};
            static IEnumerable<T> Sorted<T>(T[] items, IComparer<T> order) => new SortedSet<T>(items, order);
            """;

        var after = await KeepsVerdictsAsync(
            Item,
            ["Assert.Contains(Item.Of(\"c\"), Load(Item.Of(\"a\")));"],
            ["Assert.DoesNotContain(Item.Of(\"c\"), Load(Item.Of(\"a\")));"],
            members
        );

        Verify.Lacks("Expect.That", after["Tests.cs"]);
    }

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.Equal(expected, actual);")]
    [InlineData(nameof(Library.NUnit3), "CollectionAssert.AreEquivalent(expected, actual);")]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<Action<List<Item>>>(); m.Object(actual); m.Verify(save => save(expected));"
    )]
    public Task The_members_of_a_subclass_of_List_do_not_count(string library, string check)
    {
        string With(string sku) =>
            $"var expected = Pages.Of(1, Item.Of(\"a\"));\nvar actual = Pages.Of(9, Item.Of(\"{sku}\"));\n{check}";

        return KeepsVerdictsAsync(Item + Paged, [With("a")], [With("b")], library: Library.Named(library));
    }

    [Theory]
    [InlineData("Pages.Of(1, 5)", true)]
    [InlineData("[5]", false)]
    public async Task A_member_is_carried_over_only_if_it_may_hold_such_a_subclass(string numbers, bool isCarried)
    {
        const string Dto = """
            public class Dto
            {
                public int N { get; set; }
                public List<int> V { get; set; }
                public override bool Equals(object obj) => obj is Dto o && N == o.N && V.SequenceEqual(o.V);
                public override int GetHashCode() => N;
            }
            """;

        var after = await KeepsVerdictsAsync(
            Dto + Paged,
            [$"Assert.Equal(new Dto {{ V = {numbers} }}, new Dto {{ V = [5] }});"],
            [$"Assert.Equal(new Dto {{ V = {numbers} }}, new Dto {{ V = [6] }});"]
        );

        Assert.Equal(isCarried, after["Tests.cs"].Contains("DtoEquals", StringComparison.Ordinal));
        AssertEqualsIsGone(after);
    }
}
