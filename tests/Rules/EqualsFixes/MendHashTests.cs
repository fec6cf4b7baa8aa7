namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>The fix of ASL1007 makes equal objects hash alike, and keeps what the hash could do.</summary>
public class MendHashTests() : EqualsFixTests("ASL1007")
{
    [Fact]
    public Task A_null_guard_stays_whatever_the_annotation() =>
        Mends(
            """
            #nullable enable
            public readonly struct Code(string text)
            {
                private readonly string _text = text;

                public override bool Equals(object? obj) =>
                    obj is Code o && string.Equals(_text, o._text, StringComparison.OrdinalIgnoreCase);

                public override int GetHashCode() => _text?.GetHashCode() ?? 0;
            }
            """,
            StillPasses("new HashSet<Code> { default, default }.Count == 1"),
            NowPasses("""new HashSet<Code> { new("a"), new("A") }.Count == 1""")
        );

    [Fact]
    public Task The_case_is_dropped_as_Equals_drops_it() =>
        Mends(
            """
            public class Dto
            {
                public string Name { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && Name.ToLowerInvariant() == o.Name.ToLowerInvariant();

                public override int GetHashCode() => Name.GetHashCode();
            }
            """,
            NowPasses("""new HashSet<Dto> { new() { Name = "k" }, new() { Name = "\u212A" } }.Count == 1""")
        );

    [Fact]
    public Task An_object_stays_in_its_set_when_its_list_grows() =>
        Mends(
            """
            public class Group
            {
                public int X { get; set; }
                public List<int> Items { get; } = [];

                public override bool Equals(object obj) =>
                    obj is Group o && X == o.X && Items.SequenceEqual(o.Items);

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
    public Task Arrays_that_are_compared_as_sets_do_not_hash_their_length() =>
        Mends(
            """
            public class Bag
            {
                public int[] Items { get; set; }

                public override bool Equals(object obj) =>
                    obj is Bag o && new HashSet<int>(Items).SetEquals(o.Items);

                public override int GetHashCode() => Items.GetHashCode();
            }
            """,
            NowPasses("new HashSet<Bag> { new() { Items = [1] }, new() { Items = [1, 1] } }.Count == 1")
        );

    [Fact]
    public Task The_only_member_of_an_anonymous_object_can_go() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }
                public int Y { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X;

                public override int GetHashCode() => new { Y }.GetHashCode();
            }
            """,
            NowPasses("new HashSet<Dto> { new(), new() { Y = 1 } }.Count == 1")
        );

    [Fact]
    public Task The_hash_of_a_reference_gives_way_to_members_that_cannot_change() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; init; }
                public int Y { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X && Y == o.Y;

                public override int GetHashCode() => base.GetHashCode();
            }
            """,
            NowPasses("new Dto().GetHashCode() == new Dto { Y = 1 }.GetHashCode()")
        );

    [Theory]
    [InlineData("var at = 1; foreach (var tag in Tags) hash = hash * 31 + tag * at++;")]
    [InlineData("foreach (var tag in Tags) hash = hash * 31 + tag + tag / 2;")]
    public Task A_loop_that_cannot_be_freed_of_its_order_is_left(string fold) =>
        Leaves(
            $$"""
            public class Dto
            {
                public System.Collections.Generic.HashSet<int> Tags { get; } = new();

                public override bool Equals(object obj) => obj is Dto o && Tags.SetEquals(o.Tags);

                public override int GetHashCode()
                {
                    var hash = 17;
                    {{fold}}
                    return hash;
                }
            }
            """,
            because: "which members should count"
        );

    [Fact]
    public Task A_hash_over_members_that_can_change_is_a_judgement() =>
        IsJudgement(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X;

                public override int GetHashCode() => base.GetHashCode();
            }
            """
        );

    [Fact]
    public Task An_Equals_by_hashes_is_left_where_the_hash_disregards_a_part_of_a_member() =>
        Leaves(
            """
            public class Dto
            {
                public string Name { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && GetHashCode() == o.GetHashCode();

                public override int GetHashCode() => Name.ToLower().GetHashCode();
            }
            """,
            because: "which members should count"
        );

    [Fact]
    public Task An_Equals_by_hashes_is_left_where_a_subclass_has_a_hash_of_its_own() =>
        Leaves(
            """
            public class Dto
            {
                public int X { get; set; }
                public int Z { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && GetHashCode() == o.GetHashCode();

                public override int GetHashCode() => X ^ Z;
            }

            public class Child : Dto
            {
                public int Y { get; set; }

                public override int GetHashCode() => X + Y;
            }
            """,
            because: "which members should count"
        );
}
