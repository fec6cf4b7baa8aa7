namespace AssertLint.Tests.Rules;

/// <summary>A value does not equal itself.</summary>
public class ASL1011Tests() : RuleTests("ASL1011")
{
    [Fact]
    public Task Flags_false_for_the_same_reference() =>
        Flags(
            Dto(
                """
                public bool Equals(Dto o)
                {
                    if (o is null)
                        return false;
                    if (ReferenceEquals(this, o))
                        return [|false|];
                    return X == o.X;
                }
                """
            ),
            "The equality of 'Dto' is false for an object and itself"
        );

    [Fact]
    public Task Flags_an_operator_that_is_false_for_two_nulls() =>
        Flags(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b)
                {
                    if (a is null || b is null)
                        return [|false|];
                    return a.X == b.X;
                }

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            ),
            "The equality of 'Dto' is false for two nulls"
        );

    [Fact]
    public Task Flags_an_operator_that_calls_itself_to_test_for_null() =>
        Flags(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) => [|a == null|] ? b is null : a.X == b?.X;

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            ),
            "The equality of 'Dto' calls itself for ever, and overflows the stack"
        );

    [Fact]
    public Task Flags_a_member_whose_two_nulls_are_unequal() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X && Name != null && [|Name.Equals(o.Name)|];
                """
            ),
            "The equality of 'Dto' is false for an object and itself when 'Name' is null"
        );

    [Fact]
    public async Task Equals_and_the_operator_that_call_each_other_are_reported_once()
    {
        var source = Dto(
            """
            public override bool Equals(object obj) => this == obj as Dto;

            public static bool operator ==(Dto a, Dto b) => a?.Equals(b) ?? b is null;

            public static bool operator !=(Dto a, Dto b) => !(a == b);
            """
        );

        Assert.Single(await Verify.Messages("ASL1011", source));
    }

    [Fact]
    public Task Stays_silent_on_an_entity_that_has_no_key_yet() =>
        Ignores(
            Dto(
                """
                public int? Id { get; set; }

                public override bool Equals(object obj) => obj is Dto o && Id != null && Id == o.Id;
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_check_for_NaN() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj) => obj is Dto o && !double.IsNaN(Size) && Size == o.Size;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_call_of_the_operator_to_itself_comes_to_an_end() =>
        Ignores(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) =>
                    ReferenceEquals(a, b) || (b is not null && a != null && a.X == b.X);

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            )
        );

    [Fact]
    public Task The_fix_returns_true_for_the_same_reference() =>
        Fixes(
            Dto(
                """
                public bool Equals(Dto o)
                {
                    if (ReferenceEquals(this, o))
                        return [|false|];
                    return X == o?.X;
                }
                """
            ),
            Dto(
                """
                public bool Equals(Dto o)
                {
                    if (ReferenceEquals(this, o))
                        return true;
                    return X == o?.X;
                }
                """
            )
        );

    [Fact]
    public Task The_fix_makes_two_null_operands_equal() =>
        Fixes(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b)
                {
                    if (a is null || b is null)
                        return [|false|];
                    return a.X == b.X;
                }

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            ),
            Dto(
                """
                public static bool operator ==(Dto a, Dto b)
                {
                    if (a is null || b is null)
                        return ReferenceEquals(a, b);
                    return a.X == b.X;
                }

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            )
        );

    [Fact]
    public Task The_fix_tests_for_null_without_the_operator() =>
        Fixes(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) =>
                    [|a == null|] ? b is null : a.X == b?.X;
                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            ),
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) =>
                    ReferenceEquals(a, null) ? b is null : a.X == b?.X;
                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            )
        );

    [Fact]
    public Task The_fix_makes_two_null_members_equal() =>
        Fixes(
            Equality("X == o.X && Name != null && [|Name.Equals(o.Name)|]"),
            Equality("X == o.X && string.Equals(Name, o.Name)")
        );

    [Fact]
    public Task After_the_fix_a_value_with_a_null_member_equals_its_like() =>
        FixDecides(
            new("Dto", "Assert.True(new Dto().Equals(x));")
            {
                Production = Equality("X == o.X && Name != null && Name.Equals(o.Name)"),
            },
            NowPasses("new Dto()"),
            StillFails("new Dto { X = 1 }"),
            StillFails("""new Dto { Name = "a" }""")
        );

    [Fact]
    public Task The_fix_calls_the_overload_that_was_meant() =>
        Fixes(
            Equality("[|Equals(this, o)|]", "public bool Equals(Dto o) => X == o?.X;"),
            Equality("Equals(o)", "public bool Equals(Dto o) => X == o?.X;")
        );

    [Fact]
    public Task No_fix_is_offered_where_the_overload_would_call_back() =>
        Verify.NoFix("ASL1011", Equality("[|Equals(this, o)|]", "public bool Equals(Dto o) => Equals((object)o);"));

    [Theory]
    [InlineData("struct Dto", "this")]
    [InlineData("class Dto", "new Dto { Size = Size * X }")]
    public Task Flags_an_Equals_that_converts_both_sides_and_asks_itself(string header, string converted) =>
        Flags(
            Dto(Converting(converted, "[|ToMetres().Equals(o.ToMetres())|]"), header),
            "The equality of 'Dto' calls itself for ever, and overflows the stack"
        );

    [Theory]
    [InlineData("new Dto { Size = Size * X }", "X == 1 && o.X == 1 ? Size == o.Size : ToMetres().Equals(o.ToMetres())")]
    [InlineData("new Dto { Size = Size * X }", "ToMetres().Size.Equals(o.ToMetres().Size)")]
    [InlineData("Known[X]", "ReferenceEquals(this, o) || ToMetres().Equals(o.ToMetres())")]
    public Task Stays_silent_when_the_converted_values_may_end_it(string converted, string result) =>
        Ignores(Dto(Converting(converted, result)));

    private static string Converting(string converted, string result) =>
        $"""
            static Dto[] Known;
            public Dto ToMetres() => {converted};
            public bool Equals(Dto o) => {result};
            """;
}
