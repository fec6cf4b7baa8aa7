using System.Text.Json;
using System.Text.Json.Serialization;
using FakeItEasy;
using Moq;
using NSubstitute;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime;

public class TypedPatternTests
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);

    private static readonly Sale Sold = new()
    {
        Id = 7,
        Customer = "Ann",
        Total = 13,
        IsPaid = true,
        Placed = new DateTime(2024, 5, 17),
        Address = new("High Street", "2000"),
        Lines = [new() { Sku = "pen", Count = 2 }, new() { Sku = "ink", Count = 1 }],
        Tags = ["a", "b"],
        BySku =
        {
            ["pen"] = new() { Sku = "pen", Count = 2 },
        },
        Figure = new Circle(1),
    };

    public interface ITill
    {
        int Book(Sale sale);
    }

    public static TheoryData<Matcher, bool> Rows =>
        new()
        {
            { HasMembers(() => new Sale { Total = IsLessThan(20).As<decimal>() }), true },
            { HasMembers(() => new Sale { Total = IsLessThan(10).As<decimal>() }), false },
        };

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_row_of_a_theory_can_hold_one(Matcher expected, bool matches) =>
        Assert.Equal(matches, expected.Matches(Sold));

    [Fact]
    public void Only_the_named_members_count_even_if_they_are_set_to_a_default() =>
        HoldAmongMany(
            Yes(Sold, HasMembers(() => new Sale { Customer = "Ann" })),
            No(Sold, HasMembers(() => new Sale { Customer = "Bob" })),
            No(Sold, HasMembers(() => new Sale { Customer = "Ann", IsPaid = false })),
            No(Sold, HasMembers(() => new Sale { Id = 0 })),
            No(Sold, HasMembers(() => new Sale { Address = null })),
            No(null, HasMembers(() => new Sale { Id = 7 }))
        );

    [Fact]
    public void Matchers_go_in_with_As_through_any_conversion()
    {
        var positive = IsPositive().Capture(out var id);
        Hold(
            Yes(Sold, HasMembers(() => new Sale { Total = IsLessThan(20).As<int>() })),
            No(Sold, HasMembers(() => new Sale { Total = (IsPositive() & !IsAtMost(13)).As<decimal>() })),
            Yes(Sold, HasMembers(() => new Sale { Placed = IsDate().As<DateTime>(), Id = positive.As<int>() })),
            Yes(Sold, HasMembers(() => new Sale { Lines = HasLength(2).As<List<Item>>() })),
            Yes(Sold, HasMembers(() => new Sale { Id = Satisfies<int>(n => new[] { 7, 8 }.Contains(n)).As<int>() })),
            Yes(
                Sold,
                HasMembers(() =>
                    new Sale
                    {
                        Lines = HasItem(HasMembers(() => new Item { Count = IsOneOf(1, 3).As<int>() }))
                            .As<List<Item>>(),
                    }
                )
            )
        );
        Assert.Equal(7, id.Value);
    }

    [Fact]
    public void Objects_and_collections_inside_are_partial_too() =>
        HoldAmongMany(
            Yes(
                Sold,
                HasMembers(() =>
                    new Sale
                    {
                        Lines = new List<Item>
                        {
                            new() { Sku = "pen" },
                            new() { Count = 1 },
                        },
                    }
                )
            ),
            No(Sold, HasMembers(() => new Sale { Lines = new List<Item> { new() { Sku = "pen" } } })),
            No(
                Sold,
                HasMembers(() =>
                    new Sale
                    {
                        Lines =
                        {
                            new Item { Sku = "ink" },
                            new Item { Sku = "pen" },
                        },
                    }
                )
            ),
            Yes(
                Sold,
                HasMembers(() =>
                    new Sale
                    {
                        Lines = new[]
                        {
                            new Item { Sku = "pen" },
                            IsNotNull().As<Item>(),
                        }.ToList(),
                    }
                )
            ),
            No(Sold, HasMembers(() => new Sale { Lines = new List<Item>() })),
            Yes(Sold, HasMembers(() => new Sale { Tags = { "b", "a" } })),
            Yes(
                Sold,
                HasMembers(() =>
                    new Sale
                    {
                        BySku =
                        {
                            {
                                "pen",
                                new Item { Count = 2 }
                            },
                        },
                    }
                )
            ),
            No(
                Sold,
                HasMembers(() =>
                    new Sale
                    {
                        BySku =
                        {
                            {
                                "ink",
                                new Item { Count = 2 }
                            },
                        },
                    }
                )
            ),
            Yes(Sold, HasMembers(() => new Sale { Gift = { Count = 0 } })),
            No(Sold, HasMembers(() => new Sale { Gift = { Count = 1 } }))
        );

    [Fact]
    public void The_arguments_of_a_constructor_count_for_the_members_of_their_names() =>
        HoldAmongMany(
            Yes(Sold, HasMembers(() => new Sale { Address = new Address(IsAnything().As<string>(), "2000") })),
            No(Sold, HasMembers(() => new Sale { Address = new Address("High Street", "3000") })),
            Yes(Sold.Address, HasMembers(() => new Address("High Street", "1") { Zip = "2000" })),
            Yes(new Box<Weight>(new(2000)), HasMembers(() => new Box<Weight>(new Weight(2000)))),
            No(new Box<Weight>(new(2000)), HasMembers(() => new Box<Weight>(new Weight(2001))))
        );

    [Fact]
    public void Any_other_expression_is_a_value_that_is_taken_when_the_pattern_is_made()
    {
        var name = "Ann";
        int? id = 6;
        var pattern = HasMembers(() =>
            new Sale
            {
                Customer = name.Trim(),
                Id = id.Value + 1,
                Placed = new DateTime(2024, 5, 16).AddDays(1),
                Address = name == "Ann" ? Sold.Address : null,
            }
        );
        name = "Bob";

        Hold(Yes(Sold, pattern));
    }

    [Fact]
    public void The_value_must_be_of_the_type_or_of_a_subtype() =>
        HoldAmongMany(
            Yes(new RushOrder(), HasMembers(() => new Order { Id = 1 })),
            No(new Order(), HasMembers(() => new RushOrder { Id = 1 })),
            No(new Order(), HasMembers(() => new Sale { Id = 1 })),
            Yes(Sold, HasMembers(() => new Sale { Figure = new Circle(1) })),
            No(Sold, HasMembers(() => new Sale { Figure = new Square(1) }))
        );

    [Fact]
    public void JSON_is_read_by_the_contract_of_the_type()
    {
        var json = JsonSerializer.Serialize(Sold, Web);
        var pen = Sold.Lines[0];
        Hold(
            Yes(json, IsJson(HasMembers(() => new Sale { Customer = "Ann", Placed = new DateTime(2024, 5, 17) }))),
            No(json, IsJson(HasMembers(() => new Sale { Customer = "Bob" }))),
            Yes(json, IsJson(HasMembers(() => new Sale { Address = Sold.Address, Note = null }))),
            No(json, IsJson(HasMembers(() => new Sale { Note = "late" }))),
            Yes(
                json,
                IsJson(
                    HasMembers(() =>
                        new Sale
                        {
                            Lines =
                            {
                                pen,
                                new Item { Sku = "ink" },
                            },
                        }
                    )
                )
            ),
            No(
                json,
                IsJson(
                    HasMembers(() =>
                        new Sale
                        {
                            Lines =
                            {
                                pen,
                                new Item { Sku = "pen" },
                            },
                        }
                    )
                )
            )
        );
    }

    [Fact]
    public void The_options_of_HasMembers_apply() =>
        Hold(
            Yes(Sold, HasMembers(() => new Sale { Id = 1, Customer = "Ann" }).IgnoringKeys("Id")),
            No(Sold, HasMembers(() => new Sale { Customer = "Ann", Id = 7 }).InOrder()),
            No(new Order { Id = 7 }, HasMembers(() => new Sale { Id = 7 }).InOrder())
        );

    [Fact]
    public void Many_patterns_pair_with_their_items_in_any_order()
    {
        var items = Enumerable.Range(0, 300).Select(n => new Item { Sku = $"sku {n}", Count = n }).Reverse().ToList();

        Hold(Yes(items, HasItemsOf(Patterns(shift: 0))), No(items, HasItemsOf(Patterns(shift: 1))));

        static IEnumerable<Matcher> Patterns(int shift) =>
            Enumerable
                .Range(shift, 300)
                .Select(n => HasMembers(() => new Item { Sku = IsString().As<string>(), Count = n }));
    }

    [Fact]
    public void A_mismatch_is_reported_at_its_path() =>
        Assert.Equal(
            "The value has 2 mismatches:\n"
                + "  Total does not match: expected less than 10, got 13\n"
                + "  Lines[1].Count does not match: expected 3, got 1",
            HasMembers(() =>
                    new Sale
                    {
                        Total = IsLessThan(10).As<decimal>(),
                        Lines =
                        {
                            new Item { Count = 2 },
                            new Item { Count = 3 },
                        },
                    }
                )
                .Match(Sold)
                .Message
        );

    [Fact]
    public void A_pattern_that_would_leave_something_unchecked_is_refused()
    {
        Refused("is empty", () => HasMembers(() => new Sale()));
        Refused("is empty", () => HasMembers(() => new Sale { Gift = new Item() }));
        Refused("must name members", () => HasMembers(() => Sold));
        Refused("'grams'", () => HasMembers(() => new Weight(IsPositive().As<int>())));

        static void Refused(string words, Func<Matcher> make) =>
            Assert.Contains(words, Assert.Throws<ArgumentException>(make).Message);
    }

    [Fact]
    public void As_throws_wherever_it_is_run()
    {
        Assert.Contains(
            "typed pattern",
            Assert.Throws<InvalidOperationException>(() => IsPositive().As<int>()).Message
        );
        Assert.Throws<InvalidOperationException>(() => HasMembers(() => new Sale { Id = IsPositive().As<int>() + 1 }));
    }

    [Fact]
    public void An_exception_from_the_expression_is_thrown_as_it_is() =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            HasMembers(() => new Sale { Placed = new DateTime(2024, 13, 1) })
        );

    [Fact]
    public void It_is_an_argument_for_each_mock_library()
    {
        var mock = new Mock<ITill>();
        var substitute = Substitute.For<ITill>();
        var fake = A.Fake<ITill>();
        mock.Setup(till =>
                till.Book(MoqArg.Is<Sale>(HasMembers(() => new Sale { Total = IsPositive().As<decimal>() })))
            )
            .Returns(1);
        substitute
            .Book(SubstituteArg.Is<Sale>(HasMembers(() => new Sale { Total = IsPositive().As<decimal>() })))
            .Returns(1);
        A.CallTo(() => fake.Book(FakeArg.Is<Sale>(HasMembers(() => new Sale { Total = IsPositive().As<decimal>() }))))
            .Returns(1);

        Assert.All([mock.Object, substitute, fake], till =>
            Assert.Equal((1, 0), (till.Book(Sold), till.Book(new Sale())))
        );
    }

    [Fact]
    public void A_failed_verification_names_the_member()
    {
        var mock = new Mock<ITill>();
        var limit = 10;
        mock.Object.Book(Sold);

        var failure = Assert.Throws<MockException>(() =>
            mock.Verify(till =>
                till.Book(MoqArg.Is<Sale>(HasMembers(() => new Sale { Total = IsLessThan(limit).As<decimal>() })))
            )
        );

        Assert.Contains("Total does not match: expected less than 10, got 13", failure.Message);
    }

    public sealed class Sale
    {
        public int Id { get; init; }

        [JsonPropertyName("buyer")]
        public string Customer { get; init; } = "";

        public decimal Total { get; init; }

        public bool IsPaid { get; init; }

        public DateTime? Placed { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public string? Note { get; init; }

        public Address? Address { get; init; }

        public Item Gift { get; init; } = new();

        public List<Item> Lines { get; init; } = [];

        public HashSet<string> Tags { get; init; } = [];

        public Dictionary<string, Item> BySku { get; } = [];

        public Figure? Figure { get; init; }
    }

    public sealed class Item
    {
        public string Sku { get; set; } = "";

        public int Count { get; set; }
    }

    private sealed class Weight(int grams)
    {
        public double Kilograms => grams / 1000.0;
    }
}
