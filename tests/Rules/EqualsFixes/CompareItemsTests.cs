namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>The fix of ASL1004 makes equal what has the same items, and changes nothing else.</summary>
public class CompareItemsTests() : EqualsFixTests("ASL1004")
{
    [Fact]
    public Task An_object_stays_in_its_set_when_its_list_grows() =>
        Mends(
            """
            public class Group
            {
                public int X { get; set; }
                public List<int> Items { get; } = [];

                public override bool Equals(object obj) =>
                    obj is Group o && X == o.X && Equals(Items, o.Items);

                public override int GetHashCode() => HashCode.Combine(X, Items);

                public bool StaysInSet()
                {
                    var set = new HashSet<Group> { this };
                    Items.Add(1);
                    return set.Contains(this);
                }
            }
            """,
            StillPasses("new Group().StaysInSet()"),
            NowPasses("new HashSet<Group> { new(), new() }.Count == 1")
        );

    [Fact]
    public Task A_list_that_is_declared_not_null_may_still_be_unset() =>
        Mends(
            """
            #nullable enable
            public class Route
            {
                public List<int> Stops { get; set; } = null!;

                public override bool Equals(object? obj) => obj is Route o && Equals(Stops, o.Stops);

                public override int GetHashCode() => HashCode.Combine(Stops);
            }
            """,
            StillPasses("new HashSet<Route> { new(), new() }.Count == 1"),
            StillPasses("!new Route().Equals(new Route { Stops = [] })"),
            NowPasses("new Route { Stops = [1] }.Equals(new Route { Stops = [1] })")
        );

    [Fact]
    public async Task A_list_that_can_never_be_null_gets_no_guard()
    {
        var after = await Mends(
            """
            public class Bag
            {
                public List<int> Items { get; } = [];

                public override bool Equals(object obj) =>
                    obj is Bag o && Items == o.Items;
            }
            """,
            NowPasses("new Bag().Equals(new Bag())")
        );

        Verify.Holds("obj is Bag o && Items.SequenceEqual(o.Items);", after);
    }

    [Fact]
    public Task The_length_of_an_array_stands_in_for_it_and_takes_a_null() =>
        Mends(
            """
            #nullable enable
            public class Bag
            {
                public int[] Items { get; set; } = null!;

                public override bool Equals(object? obj) => obj is Bag o && Items == o.Items;

                public override int GetHashCode() => Items?.GetHashCode() ?? 0;
            }
            """,
            StillPasses("new Bag().GetHashCode() == 0"),
            NowPasses("new HashSet<Bag> { new() { Items = [1] }, new() { Items = [1] } }.Count == 1")
        );

    [Fact]
    public Task Items_that_compare_their_owner_are_left() =>
        Leaves(
            """
            public class Invoice
            {
                public List<Line> Lines { get; set; }

                public override bool Equals(object obj) =>
                    obj is Invoice o && Equals(Lines, o.Lines);
            }

            public class Line
            {
                public Invoice Invoice { get; set; }

                public override bool Equals(object obj) =>
                    obj is Line o && Equals(Invoice, o.Invoice);
            }
            """,
            because: "can lead back"
        );

    [Fact]
    public Task Records_that_hold_their_owner_are_left() =>
        Leaves(
            """
            public class Invoice
            {
                public List<Line> Lines { get; set; }

                public override bool Equals(object obj) =>
                    obj is Invoice o && Equals(Lines, o.Lines);
            }

            public record Line(int Count, Invoice Invoice);
            """,
            because: "can lead back"
        );

    [Fact]
    public Task Items_whose_subclass_compares_their_owner_are_left() =>
        Leaves(
            """
            public class Invoice
            {
                public List<Line> Lines { get; set; }

                public override bool Equals(object obj) =>
                    obj is Invoice o && Equals(Lines, o.Lines);
            }

            public abstract record Line;

            public record Fee(Invoice Invoice) : Line;
            """,
            because: "can lead back"
        );

    [Fact]
    public Task Two_lists_that_would_close_a_circle_together_are_both_left() =>
        Leaves(
            """
            public class Invoice
            {
                public List<Line> Lines { get; set; }

                public override bool Equals(object obj) =>
                    obj is Invoice o && Equals(Lines, o.Lines);
            }

            public class Line
            {
                public List<Invoice> Invoices { get; set; }

                public override bool Equals(object obj) =>
                    obj is Line o && Equals(Invoices, o.Invoices);
            }
            """,
            because: "can lead back"
        );

    [Fact]
    public Task Items_that_point_back_without_comparing_their_owner_are_compared() =>
        Mends(
            """
            public class Invoice
            {
                public List<Line> Lines { get; set; }

                public override bool Equals(object obj) =>
                    obj is Invoice o && Equals(Lines, o.Lines);
            }

            public class Line
            {
                public int X { get; set; }
                public Invoice Invoice { get; set; }

                public override bool Equals(object obj) =>
                    obj is Line o && X == o.X;
            }
            """,
            NowPasses("new Invoice { Lines = [new()] }.Equals(new Invoice { Lines = [new()] })")
        );
}
