using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.Rules;

/// <summary>Equals treats null as a wildcard.</summary>
public class ASL1002Tests() : RuleTests("ASL1002")
{
    [Fact]
    public Task Flags_a_wildcard_on_both_sides() =>
        Flags(
            Equality("[|Name == null|] || o.Name == null || Name == o.Name"),
            "Equals skips 'Name' when it is null on either side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_wildcard_on_the_other_side() =>
        Flags(
            Equality("[|o.Name is null|] || Name == o.Name"),
            "Equals skips 'Name' when it is null on the other side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_null_that_falls_back_to_the_value_it_is_compared_with() =>
        Flags(
            Equality("Name == ([|o.Name|] ?? Name)"),
            "Equals skips 'Name' when it is null on the other side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_conditional_call_that_falls_back_to_true() =>
        Flags(
            Equality("[|Name|]?.Equals(o.Name) ?? true"),
            "Equals skips 'Name' when it is null on this side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_zero_as_the_wildcard() =>
        Flags(
            Equality("[|o.X == 0|] || X == o.X"),
            "Equals skips 'X' when it is default on the other side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_an_empty_string_as_the_wildcard() =>
        Flags(
            Equality("[|string.IsNullOrEmpty(Name)|] || Name == o.Name"),
            "Equals skips 'Name' when it is null or empty on this side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_wildcard_in_a_loop_over_reflection() =>
        Flags(
            Equality(
                """
                GetType()
                    .GetProperties()
                    .All(p => [|p.GetValue(o) == null|] || Equals(p.GetValue(this), p.GetValue(o)))
                """
            ),
            "Equals skips each property when it is null on the other side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_wildcard_behind_a_computed_flag_for_another_member() =>
        Flags(
            Equality("Has == o.Has && ([|Name == null|] || Name == o.Name)", "bool Has => Tags != null;"),
            "Equals skips 'Name' when it is null on this side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_wildcard_behind_a_computed_member_that_is_itself_skipped_for_null() =>
        Flags(
            Equality(
                "([|Length == null|] || Length == o.Length) && ([|Name == null|] || Name == o.Name)",
                "int? Length => Name?.Length;"
            ),
            "Equals skips 'Length' when it is null on this side, "
                + "so a 'Dto' that lacks it equals one with any value there",
            "Equals skips 'Name' when it is null on this side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_wildcard_behind_a_computed_member_that_is_itself_skipped_for_zero() =>
        Flags(
            Equality(
                "([|Length == 0|] || Length == o.Length) && ([|Name == null|] || Name == o.Name)",
                "int Length => Name?.Length ?? 0;"
            ),
            "Equals skips 'Length' when it is default on this side, "
                + "so a 'Dto' that lacks it equals one with any value there",
            "Equals skips 'Name' when it is null on this side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_private_field_that_the_constructor_is_given() =>
        Flags(
            Equality(
                "([|known == null|] || o.known == null || known == o.known) && X == o.X",
                """
                int? known;

                public Dto(int? given) => known = given;
                """
            ),
            "Equals skips 'known' when it is null on either side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Flags_a_private_field_that_looks_like_a_cache_but_can_be_set() =>
        Flags(
            Equality(
                "([|known == null|] || o.known == null || known == o.known) && X == o.X",
                """
                int? known;

                public void Set(int? given) => known = given;

                public int Get() => known ??= 0;
                """
            ),
            "Equals skips 'known' when it is null on either side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task A_defect_of_a_base_class_is_reported_there_alone() =>
        Flags(
            Equality("[|Name == null|] || Name == o.Name")
                + """
                public class More : Dto
                {
                    public int Z { get; set; }

                    public override bool Equals(object obj) => base.Equals(obj) && obj is More m && Z == m.Z;
                }
                """,
            "Equals skips 'Name' when it is null on this side, "
                + "so a 'Dto' that lacks it equals one with any value there"
        );

    [Theory]
    [InlineData("[|Name == \"\"|] || Name == o.Name", "'Name' when it is empty")]
    [InlineData("[|Tags.Count == 0|] || Tags.SequenceEqual(o.Tags)", "'Tags' when it is empty")]
    public Task Says_when_an_empty_value_is_skipped(string comparison, string skipped) =>
        Flags(
            Equality(comparison),
            $"Equals skips {skipped} on this side, so a 'Dto' that lacks it equals one with any value there"
        );

    [Fact]
    public Task Stays_silent_when_both_sides_must_be_null() =>
        Ignores(Equality("Name == null && o.Name == null || Name == o.Name"));

    [Fact]
    public Task Stays_silent_when_a_null_asks_for_a_null_on_the_other_side() =>
        Ignores(Equality("Name == null ? o.Name == null : Name.Equals(o.Name)"));

    [Fact]
    public Task Stays_silent_when_the_null_tests_of_both_sides_must_agree() =>
        Ignores(Equality("(Name == null) == (o.Name == null) && (Name == null || Name.Equals(o.Name))"));

    [Fact]
    public Task Stays_silent_when_a_conditional_call_falls_back_to_a_null_test_of_the_other_side() =>
        Ignores(Equality("Name?.Equals(o.Name) ?? o.Name is null"));

    [Fact]
    public Task Stays_silent_when_null_only_stands_for_the_empty_string() =>
        Ignores(Equality("""(Name ?? "") == (o.Name ?? "")"""));

    [Fact]
    public Task Stays_silent_when_equal_counts_rule_out_a_single_null() =>
        Ignores(Equality("Tags?.Count == o.Tags?.Count && (Tags == null || Tags.SequenceEqual(o.Tags))"));

    [Fact]
    public Task Stays_silent_when_another_member_stands_in_for_a_missing_one() =>
        Ignores(Equality("X != 0 && o.X != 0 ? X == o.X : Name == o.Name"));

    [Fact]
    public Task Stays_silent_when_a_switch_makes_a_single_null_unequal() =>
        Ignores(
            Equality(
                """
                (Name, o.Name) switch
                {
                    (null, null) => true,
                    (null, _) or (_, null) => false,
                    var (a, b) => Name == o.Name,
                }
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_a_computed_flag_that_is_compared_says_whether_the_member_is_there() =>
        Ignores(Equality("Has == o.Has && (!Has || Name.Equals(o.Name))", "bool Has => Name?.Length > 0;"));

    [Fact]
    public Task Stays_silent_when_a_computed_length_that_is_compared_tells_null_apart() =>
        Ignores(
            Equality("Length == o.Length && (Name == null || Name == o.Name)", "int Length => Name?.Length ?? -1;")
        );

    [Fact]
    public Task Stays_silent_when_a_nullable_computed_length_is_compared_null_for_null() =>
        Ignores(
            Equality(
                "(Length == null ? o.Length == null : Length == o.Length) && (Name == null || Name == o.Name)",
                "int? Length => Name?.Length;"
            )
        );

    [Fact]
    public Task Stays_silent_on_a_cache_of_the_hash_code_that_is_not_filled_yet() =>
        Ignores(
            Equality(
                "(known == null || o.known == null || known == o.known) && X == o.X",
                """
                int? known;

                public override int GetHashCode() => known ??= X;
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_cache_that_a_getter_fills_and_a_setter_clears() =>
        Ignores(
            Equality(
                "(known == null || o.known == null || known == o.known) && X == o.X",
                """
                int? known;
                public int Length
                {
                    get
                    {
                        if (known == null)
                            this.known = Name.Length;
                        return known.Value;
                    }
                }

                public void Set(string name)
                {
                    Name = name;
                    known = null;
                }
                """
            )
        );

    [Fact]
    public Task After_the_fix_a_null_is_a_wildcard_in_expected_only() =>
        FixDecides(
            new("Dto", """Assert.Equal(new Dto { X = 1, Name = "a" }, x);""")
            {
                Production = Equality("X == o.X && (Name == null || o.Name == null || Name == o.Name)"),
                Action = MoveToTestsFix.RetireTitle,
            },
            StillPasses("""new Dto { X = 1, Name = "a" }"""),
            StillFails("""new Dto { X = 1, Name = "b" }"""),
            NowFails("new Dto { X = 1 }")
        );
}
