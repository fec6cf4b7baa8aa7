namespace AssertLint.Tests.Rules;

/// <summary>Equals leaves a member out.</summary>
public class ASL1010Tests() : RuleTests("ASL1010")
{
    [Fact]
    public Task Flags_an_Equals_that_compares_all_members_but_one() =>
        Flags(
            Dto(
                """
                public override bool [|Equals|](object obj) =>
                    obj is Dto o && X == o.X && Name == o.Name && Size == o.Size;
                """
            ),
            "Equals compares most members of 'Dto' but not 'Tags', so no test that relies on it checks that member"
        );

    [Fact]
    public Task Flags_a_subclass_that_adds_members_and_inherits_Equals() =>
        Flags(
            Usings
                + Sample.CommonTypes
                + "class [|[|Order|]|] : Dto { public string Note { get; set; } public int Total { get; set; } }",
            "'Order' adds 'Note' but inherits the Equals of 'Dto', so no test that relies on it checks that member",
            "'Order' adds 'Total' but inherits the Equals of 'Dto', so no test that relies on it checks that member"
        );

    [Theory]
    [InlineData("class Order : Dto { public int Twice => Id * 2; }")]
    [InlineData("class Order : Dto { public int Total { get; set; } public void Pay() { } }")]
    [InlineData("class Order : Plain { public int Total { get; set; } }")]
    [InlineData("class Order : Entity { public int Total { get; set; } }")]
    [InlineData("class Order : Serialized { public int Total { get; set; } }")]
    public Task Stays_silent_on_a_subclass_whose_Equals_has_missed_nothing(string subclass) =>
        Ignores(
            Usings
                + Sample.CommonTypes
                + subclass
                + """
                class Entity
                {
                    public int Id { get; set; }
                    public override bool Equals(object obj) => obj is Entity o && Id == o.Id;
                }
                class Serialized
                {
                    public int X { get; set; }
                    public override bool Equals(object obj) => Json(this) == Json(obj);
                    static string Json(object value) => System.Text.Json.JsonSerializer.Serialize(value);
                }
                """
        );

    [Fact]
    public Task No_fix_is_offered_where_a_subclass_would_need_an_Equals_of_its_own() =>
        Verify.NoFix(
            "ASL1010",
            Usings + Sample.CommonTypes + "class [|Order|] : Dto { public int Total { get; set; } }"
        );

    [Fact]
    public Task Stays_silent_when_only_a_computed_member_is_left_out() =>
        Ignores(
            Dto(
                """
                public int Twice => X * 2;

                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X && Name == o.Name && Size == o.Size && Tags.SequenceEqual(o.Tags);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_so_few_members_are_compared_that_it_must_be_meant() =>
        Ignores(Dto("public override bool Equals(object obj) => obj is Dto o && X == o.X;"));

    [Fact]
    public Task The_fix_compares_the_member_too() =>
        Fixes(
            Dto(
                """
                public override bool [|Equals|](object obj) =>
                    obj is Dto o && X == o.X && Size == o.Size && Tags.SequenceEqual(o.Tags);
                """
            ),
            Dto(
                """
                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X && Size == o.Size && Tags.SequenceEqual(o.Tags) && Name == o.Name;
                """
            )
        );

    [Fact]
    public Task After_the_fix_the_member_counts() =>
        FixDecides(
            new("Dto", "Assert.Equal(new Dto { Tags = [] }, x);")
            {
                Production = Equality("X == o.X && Size == o.Size && Tags.SequenceEqual(o.Tags)"),
            },
            StillPasses("new Dto { Tags = [] }"),
            NowFails("""new Dto { Tags = [], Name = "a" }"""),
            StillFails("new Dto { Tags = [1] }")
        );
}
