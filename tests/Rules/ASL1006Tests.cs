namespace AssertLint.Tests.Rules;

/// <summary>Equals compares the wrong thing.</summary>
public class ASL1006Tests() : RuleTests("ASL1006")
{
    [Fact]
    public Task Flags_a_member_that_is_compared_with_another() =>
        Flags(WithY("[|X == o.Y|] && Y == o.Y"), "The equality compares 'X' with 'Y', which is another member");

    [Fact]
    public Task Flags_a_member_that_is_compared_with_itself() =>
        Flags(
            WithY("[|X == X|] && Y == o.Y"),
            "The equality compares 'X' with itself, so that member is never checked"
        );

    [Fact]
    public Task Flags_a_member_that_is_handed_to_its_own_Equals() =>
        Flags(
            WithY("[|Name.Equals(Name)|]"),
            "The equality compares 'Name' with itself, so that member is never checked"
        );

    [Fact]
    public Task Flags_missing_brackets_that_leave_the_first_member_unchecked() =>
        Flags(
            WithY("[|X == o.X && Name == null && o.Name == null || Name.Equals(o.Name)|]"),
            "The equality lacks brackets around '||', so 'X' can go unchecked"
        );

    [Fact]
    public Task Flags_missing_brackets_that_leave_the_last_member_unchecked() =>
        Flags(
            WithY("[|Name == o.Name || Name != null && Name.Equals(o.Name) && X == o.X|]"),
            "The equality lacks brackets around '||', so 'X' can go unchecked"
        );

    [Fact]
    public Task Flags_brackets_around_the_wrong_parts() =>
        Flags(
            WithY("[|X == o.X && (Name is null && o.Name is null) || (Name != null && Name.Equals(o.Name))|]"),
            "The equality lacks brackets around '||', so 'X' can go unchecked"
        );

    [Fact]
    public Task Flags_an_inequality_that_needs_every_member_to_differ() =>
        Flags(
            WithY(
                "X == o.X",
                """
                public static bool operator ==(Dto a, Dto b) => a.X == b.X && a.Y == b.Y;

                public static bool operator !=(Dto a, Dto b) => [|a.X != b.X && a.Y != b.Y|];
                """
            ),
            "The equality of 'Dto' has a '!=' that is not the negation of its '=='"
        );

    [Fact]
    public Task Flags_an_inequality_that_is_not_negated() =>
        Flags(
            WithY(
                "X == o.X",
                """
                public static bool operator ==(Dto a, Dto b) => Equals(a, b);

                public static bool operator !=(Dto a, Dto b) => [|Equals(a, b)|];
                """
            ),
            "The equality of 'Dto' has a '!=' that is not the negation of its '=='"
        );

    [Fact]
    public Task Stays_silent_when_the_inequality_is_the_negation_of_the_equality() =>
        Ignores(
            WithY(
                "X == o.X",
                """
                public static bool operator ==(Dto a, Dto b) => a.X == b.X && a.Y == b.Y;

                public static bool operator !=(Dto a, Dto b) => a.X != b.X || a.Y != b.Y;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_members_are_compared_crosswise_both_ways() =>
        Ignores(WithY("X == o.X && Y == o.Y || X == o.Y && Y == o.X"));

    [Fact]
    public Task Stays_silent_when_the_null_case_has_its_brackets() =>
        Ignores(WithY("X == o.X && (Name == null && o.Name == null || Name.Equals(o.Name))"));

    [Fact]
    public Task Stays_silent_on_a_choice_between_different_members() =>
        Ignores(WithY("X == o.X || Y == o.Y && Name == o.Name"));

    [Fact]
    public Task Stays_silent_on_a_test_for_a_difference_behind_a_flag() =>
        Ignores(WithY("!(Has != o.Has || Has && !Name.Equals(o.Name))", "bool Has => Name != null;"));

    [Fact]
    public Task Stays_silent_on_a_test_for_a_difference_behind_null_tests() =>
        Ignores(WithY("!(Name == null && o.Name != null || Name != null && !Name.Equals(o.Name) && X > 0)"));

    [Fact]
    public Task Stays_silent_when_a_flag_chooses_what_is_compared() =>
        Ignores(WithY("!Has && !o.Has || Has && o.Has && X == o.X", "bool Has;"));

    [Fact]
    public Task Stays_silent_when_a_tag_chooses_what_is_compared() =>
        Ignores(WithY("Y == 0 && o.Y == 0 || Y == 1 && o.Y == 1 && X == o.X"));

    [Fact]
    public Task Stays_silent_when_a_second_member_stands_in_for_a_zero() =>
        Ignores(WithY("Y != 0 && Y == o.Y || Y == 0 && X == o.X"));

    [Fact]
    public Task Stays_silent_when_a_second_member_stands_in_for_a_null() =>
        Ignores(WithY("Name != null && Name == o.Name || Name == null && o.Name == null && X == o.X"));

    [Fact]
    public Task Stays_silent_when_a_field_is_compared_with_its_own_property() =>
        Ignores(
            WithY(
                "z == o.Z",
                """
                int z;
                public int Z => z;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_a_member_is_compared_with_itself_to_find_NaN() =>
        Ignores(WithY("Size == o.Size || Size != Size && o.Size != o.Size"));

    [Fact]
    public Task The_fix_takes_the_second_side_from_the_other_object() =>
        Fixes(Equality("[|X == X|]"), Equality("X == o.X"));

    [Fact]
    public Task The_fix_compares_a_member_with_its_namesake() =>
        Fixes(Equality("[|X == o.Size|] && Size == o.Size"), Equality("X == o.X && Size == o.Size"));

    [Fact]
    public Task The_fix_adds_the_missing_brackets() =>
        Fixes(
            Equality("[|X == o.X && (Name == null && o.Name == null) || Name == o.Name && Size == o.Size|]"),
            Equality("X == o.X && ((Name == null && o.Name == null) || Name == o.Name) && Size == o.Size")
        );

    [Fact]
    public Task The_fix_makes_the_inequality_negate_the_equality() =>
        Fixes(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) => Equals(a?.X, b?.X);

                public static bool operator !=(Dto a, Dto b) => [|Equals(a?.X, b?.X)|];
                """
            ),
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) => Equals(a?.X, b?.X);

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            )
        );

    [Fact]
    public Task The_compilers_warning_on_a_field_and_itself_gets_the_fix() =>
        Verify.Fix("CS1718", Equality("{|CS1718:n == n|}", "public int n;"), Equality("n == o.n", "public int n;"));

    [Fact]
    public Task After_the_fix_the_member_counts() =>
        FixDecides(
            new("Dto", "Assert.Equal(new Dto { X = 1 }, x);") { Production = Equality("X == X") },
            StillPasses("new Dto { X = 1 }"),
            NowFails("new Dto { X = 2 }"),
            StillFails("null")
        );

    [Theory]
    [InlineData("class Dto", "obj is Dto other && [|other.Equals(other)|]", "other")]
    [InlineData("struct Dto", "obj is Dto && [|Equals(this)|]", "this")]
    public Task Flags_the_call_that_hands_an_object_to_its_own_Equals(string header, string result, string name) =>
        Flags(
            Dto(PassingOn(result), header),
            $"The equality compares '{name}' with itself, so the other value is never checked"
        );

    [Fact]
    public Task Stays_silent_when_each_object_is_asked_whether_it_equals_itself() =>
        Ignores(Dto(PassingOn("obj is Dto other && (Equals(other) || !Equals(this) && !other.Equals(other))")));

    [Fact]
    public Task Stays_silent_when_a_helper_asks_one_object_whether_it_equals_itself() =>
        Ignores(Dto(PassingOn("obj is Dto other && !IsNaN && Equals(other)") + "bool IsNaN => !Equals(this);"));

    [Fact]
    public Task The_fix_hands_the_other_object_to_the_overload() =>
        Fixes(
            Dto(PassingOn("obj is Dto other && [|other.Equals(other)|]")),
            Dto(PassingOn("obj is Dto other && Equals(other)"))
        );

    private static string PassingOn(string result) =>
        $"""
            public int Y;
            public bool Equals(Dto o) => Y == o.Y;
            public override bool Equals(object obj) => {result};
            """;

    private static string WithY(string comparison, string members = "") =>
        Equality(comparison, "public int Y { get; set; }\n" + members);
}
