using System.Text.RegularExpressions;

namespace AssertLint.Tests.Runtime;

/// <summary>Rules and matchers print what they check, so that the rows of a theory get different names.</summary>
public class DescriptionTests
{
    [Fact]
    public void Rules_print_much_as_they_were_written()
    {
        var rules = MatchRules.Combine(
            MatchRules
                .For<Order>()
                .Ignore(o => o.Note, o => o.Address!.Zip)
                .Check(o => o.Id, IsLessThan(20))
                .InAnyOrder(o => o.Lines),
            MatchRules
                .For<Line>()
                .Within(l => l.Weight, 0.5)
                .CompareBy(l => l.Sku, (a, e) => a == e)
                .AllowingSubtypes(),
            MatchRules.For<Address>().UsingEquals()
        );

        Assert.Equal(
            "For<Order>().Ignore(Note, Address.Zip).Check(Id, less than 20).InAnyOrder(Lines), "
                + "For<Line>().Within(Weight, 0.5).CompareBy(Sku, (a, e) => a == e).AllowingSubtypes(), "
                + "For<Address>().Using(Equals)",
            rules.ToString()
        );
        Assert.Equal("no rules", MatchRules.Combine().ToString());
    }

    [Fact]
    public void A_typed_pattern_prints_the_members_that_it_names() =>
        Assert.Equal(
            "Order with { Id = less than 20, Address = Address with { Street = \"a\", Zip = null } }",
            HasMembers(() => new Order { Id = IsLessThan(20).As<int>(), Address = new Address("a", null) }).ToString()
        );

    [Fact]
    public void Matchers_that_check_different_things_print_differently()
    {
        var below = (int limit) => MatchRules.For<Order>().Check(order => order.Id, IsLessThan(limit));
        object[] all =
        [
            IsLike(new Order()),
            IsLike(new Order(), below(10)),
            IsLike(new Order(), below(20)),
            IsEquivalentTo(new Order(), below(20)),
            below(10).ToComparer(),
            below(20).ToComparer(),
            HasMembers(new { A = 1 }),
            HasMembers(new { A = 1 }).IgnoringKeys("B"),
            HasMembers(new { A = 1 }).IgnoringValues("B"),
            IsString("a"),
            IsString("a", RegexOptions.IgnoreCase),
            IsFalseLike(),
            IsFalseLike(allowStrings: true),
            HasTypeName("A"),
            HasTypeName("A", allowInstances: false),
            IsSorted(),
            IsSorted(descending: true),
            IsSorted(comparer: StringComparer.Ordinal),
            IsSortedBy<Line>(line => line.Sku),
            IsSortedBy<Line>(line => line.Price),
            HasUniqueItems(),
            HasUniqueItems(below(10)),
            new MultipleOf(2),
            new MultipleOf(3),
        ];

        Assert.Distinct(all.Select(matcher => matcher.ToString()));
        Assert.Equal("MultipleOf { factor = 2 }", new MultipleOf(2).ToString());
    }

    [Fact]
    public void A_matcher_that_holds_itself_prints_one_level() =>
        Assert.Equal("Nested { items = a collection with every item Nested }", new Nested().ToString());

    private sealed class Nested : Matcher
    {
        private readonly Matcher items;

        public Nested() => items = AllItems(this);

        protected override bool Test(object? actual, MatchContext context) => context.Matches(actual, items);
    }

    private sealed class MultipleOf(int factor) : Matcher
    {
        protected override bool Test(object? actual, MatchContext context) =>
            actual is int number && number % factor == 0;
    }
}
