using AssertLint.Tests.Rules.EqualsFixes;

namespace AssertLint.Tests.Rules;

/// <summary>Equals compares only part of a collection.</summary>
public class ASL1012Tests() : EqualsFixTests("ASL1012")
{
    private const string Collections = """
        public HashSet<int> Set { get; set; }
        public Dictionary<int, int> Map { get; set; }
        """;

    private const string Loop = """
        for (var i = 0; i < Tags.Count; i++)
        {
            if (Tags[i] != o.Tags[i])
                return false;
        }
        return true;
        """;

    [Theory]
    [InlineData("return [|Tags.Zip(o.Tags, (a, b) => a == b).All(same => same)|];")]
    [InlineData("return ![|Tags.Zip(o.Tags).Any(pair => pair.First != pair.Second)|];")]
    [InlineData("for (var i = 0; [|i < Tags.Count|]; i++) { if (Tags[i] != o.Tags[i]) return false; } return true;")]
    [InlineData(
        "var same = true; for (var i = 0; [|i < o.Tags.Count|]; i++) same &= Tags[i] == o.Tags[i]; return same;"
    )]
    public Task Flags_items_that_are_paired_without_the_lengths(string body) =>
        Flags(
            WithBody(body),
            "Equals pairs the items of 'Tags' and never compares the lengths, so collections that differ count as equal"
        );

    [Theory]
    [InlineData("Tags", "return [|Tags.All(tag => o.Tags.Contains(tag))|];")]
    [InlineData("Tags", "return [|Tags.All(o.Tags.Contains)|];")]
    [InlineData("Tags", "return ![|o.Tags.Except(Tags).Any()|];")]
    [InlineData("Tags", "return [|Tags.All(a => o.Tags.Any(b => a == b))|];")]
    [InlineData("Tags", "foreach (var tag in [|Tags|]) if (!o.Tags.Contains(tag)) return false; return true;")]
    [InlineData("Set", "return [|Set.IsSubsetOf(o.Set)|];")]
    [InlineData("Map", "return [|Map.All(e => o.Map.TryGetValue(e.Key, out var v) && v == e.Value)|];")]
    public Task Flags_a_search_in_one_direction(string member, string body) =>
        Flags(
            WithBody(body),
            $"Equals looks for the items of '{member}' in one direction only, so collections that differ count as equal"
        );

    [Theory]
    [InlineData("if (Tags[i] == o.Tags[i]) [|return true;|] else return false;")]
    [InlineData("if (Tags[i] != o.Tags[i]) return false; [|return true;|]")]
    [InlineData("[|return Tags[i] == o.Tags[i];|]")]
    public Task Flags_a_return_of_true_inside_the_loop(string turn) =>
        Flags(
            Counted(turn),
            "Equals returns true before it has seen all items of 'Tags', so collections that differ count as equal"
        );

    [Fact]
    public Task Flags_a_helper_at_its_call() =>
        Flags(
            Equality("[|Same(o)|]", $"bool Same(Dto o) {{ {Loop} }}"),
            "Equals pairs the items of 'Tags' and never compares the lengths, so collections that differ count as equal"
        );

    [Fact]
    public async Task Flags_a_helper_once_for_all_the_overloads_that_call_it() =>
        Assert.Single(
            await Verify.Messages(
                "ASL1012",
                Equality("Same(o)", $"public bool Equals(Dto o) => Same(o); bool Same(Dto o) {{ {Loop} }}")
            )
        );

    [Fact]
    public Task Flags_an_array_that_a_constructor_takes_at_any_length() =>
        Flags(
            Row("public Row(int[] given) { cells = given; }", "[|i < cells.Length|]"),
            "Equals pairs the items of 'cells' and never compares the lengths, "
                + "so collections that differ count as equal"
        );

    [Theory]
    [InlineData("return Tags.Count == o.Tags.Count && Tags.Zip(o.Tags, (a, b) => a == b).All(same => same);")]
    [InlineData("return Tags.Count() - o.Tags.Count() == 0 && Tags.Zip(o.Tags).All(p => p.First == p.Second);")]
    [InlineData("return Tags.Count == o.Tags.Count && Tags.All(o.Tags.Contains);")]
    [InlineData("return Tags.All(o.Tags.Contains) && o.Tags.All(Tags.Contains);")]
    [InlineData("return !Tags.Except(o.Tags).Any() && !o.Tags.Except(Tags).Any();")]
    [InlineData("return Tags.All(a => o.Tags.Any(b => a == b)) && o.Tags.All(a => Tags.Any(b => a == b));")]
    [InlineData("return Set.IsSubsetOf(o.Set) && Set.IsSupersetOf(o.Set);")]
    [InlineData("return Tags.All(o.Tags.Contains) && Tags.Intersect(o.Tags).Count() == o.Tags.Count;")]
    [InlineData("return Tags.SequenceEqual(o.Tags);")]
    public Task Stays_silent_when_the_rest_is_compared_too(string body) => Ignores(WithBody(body));

    [Theory]
    [InlineData("if (Tags[i] == o.Tags[i]) continue; return false;")]
    [InlineData("if (Tags[i] != o.Tags[i]) return false; if (i == Tags.Count - 1) return true;")]
    [InlineData("if (Tags[i] != o.Tags[i]) return false; if (Tags[i] == -1) return true;")]
    public Task Stays_silent_when_the_loop_ends_only_where_the_items_do(string turn) => Ignores(Counted(turn));

    [Fact]
    public Task Stays_silent_on_a_helper_that_returns_true_for_a_difference() =>
        Ignores(
            Equality(
                "Tags.Count == o.Tags.Count && !Differs(o)",
                """
                bool Differs(Dto o)
                {
                    for (var i = 0; i < Tags.Count; i++)
                        if (Tags[i] != o.Tags[i])
                            return true;
                    return false;
                }
                """
            )
        );

    [Theory]
    [InlineData("public Row() { cells = new int[3]; }")]
    [InlineData("public Row(int a, int b) { cells = [a, b]; }")]
    [InlineData("public Row(int[] given) { cells = given.Length == 3 ? given : throw new System.Exception(); }")]
    [InlineData("Row(int[] given) { cells = given; }")]
    public Task Stays_silent_when_the_length_is_fixed_by_construction(string constructor) =>
        Ignores(Row(constructor, "i < cells.Length"));

    [Theory]
    [InlineData("public int Length { get; set; }", "Length")]
    [InlineData("int Many => Tags.Count;", "Many")]
    public Task Stays_silent_when_another_member_tells_the_length(string member, string name) =>
        Ignores(Equality($"{name} == o.{name} && Same(o)", $"{member} bool Same(Dto o) {{ {Loop} }}"));

    [Fact]
    public Task The_fix_compares_the_lengths_before_the_loop() =>
        Fixes(
            WithBody(Loop.Replace("i < Tags.Count", "[|i < Tags.Count|]")),
            WithBody("if (Tags.Count != o.Tags?.Count)\n    return false;\n\n" + Loop)
        );

    [Fact]
    public Task Fix_All_mends_each_collection() =>
        MendsOnRequest(
            Equality("Tags.All(o.Tags.Contains) && Set.IsSubsetOf(o.Set)", Collections).Replace(Usings, ""),
            NowFails("new Dto { Tags = [], Set = [] }.Equals(new Dto { Tags = [1], Set = [] })"),
            NowFails("new Dto { Tags = [], Set = [] }.Equals(new Dto { Tags = [], Set = [1] })"),
            StillPasses("new Dto { Tags = [1], Set = [2] }.Equals(new Dto { Tags = [1], Set = [2] })")
        );

    [Theory]
    [InlineData("for (var i = 0; i < Tags.Count; i++) { if (Tags[i] != o.Tags[i]) return false; } return true;")]
    [InlineData("return Tags.Zip(o.Tags, (a, b) => a == b).All(same => same);")]
    [InlineData("return !Tags.Zip(o.Tags).Any(pair => pair.First != pair.Second);")]
    [InlineData("if (Tags.Zip(o.Tags).Any(pair => pair.First != pair.Second)) return false; return true;")]
    [InlineData("var same = true; for (var i = 0; i < Tags.Count; i++) same &= Tags[i] == o.Tags[i]; return same;")]
    public Task After_the_fix_a_longer_list_is_unequal(string body) =>
        FixDecides(
            AgainstOneAndTwo(WithBody(body)),
            StillPasses("[1, 2]"),
            NowFails("[1, 2, 3]"),
            StillFails("[2, 1]"),
            StillFails("null")
        );

    [Theory]
    [InlineData("return Tags.All(o.Tags.Contains);")]
    [InlineData("return Tags.All(tag => o.Tags.Contains(tag));")]
    [InlineData("return Tags.Except(o.Tags).Count() == 0;")]
    [InlineData("return !Tags.Except(o.Tags).Any();")]
    [InlineData("foreach (var tag in Tags) if (!o.Tags.Contains(tag)) return false; return true;")]
    public Task After_the_fix_a_list_with_a_further_item_is_unequal_and_the_order_stays_free(string body) =>
        FixDecides(
            AgainstOneAndTwo(WithBody(body)),
            StillPasses("[2, 1]"),
            StillPasses("[1, 2, 2]"),
            NowFails("[1, 2, 3]"),
            StillFails("[1]")
        );

    [Theory]
    [InlineData("string?[]")]
    [InlineData("IEnumerable<string?>")]
    public Task The_reverse_search_compiles_without_a_warning_about_nulls(string type) =>
        Fixes(
            Equality("[|Words.All(word => o.Words.Contains(word))|]", $"public {type} Words {{ get; set; }} = [];"),
            Equality(
                "o.Words != null && o.Words.All(Words.Contains) && Words.All(word => o.Words.Contains(word))",
                $"public {type} Words {{ get; set; }} = [];"
            ),
            new Setup { Nullable = true }
        );

    [Fact]
    public Task After_the_fix_a_dictionary_with_a_further_key_is_unequal() =>
        FixDecides(
            new("Dictionary<int, int>", "Assert.True(new Dto { Map = new() { [1] = 2 } }.Equals(new Dto { Map = x }));")
            {
                Production = WithBody("return Map.All(e => o.Map.TryGetValue(e.Key, out var v) && v == e.Value);"),
            },
            StillPasses("new() { [1] = 2 }"),
            NowFails("new() { [1] = 2, [3] = 4 }"),
            StillFails("new() { [1] = 3 }")
        );

    [Theory]
    [InlineData("if (Tags[i] == o.Tags[i]) return true; else return false;")]
    [InlineData("if (Tags[i] != o.Tags[i]) return false; return true;")]
    public Task After_the_fix_every_item_counts(string turn) =>
        FixDecides(AgainstOneAndTwo(Counted(turn)), StillPasses("[1, 2]"), NowFails("[1, 3]"), StillFails("[2, 2]"));

    [Fact]
    public Task A_return_on_two_null_items_becomes_a_continue_that_does_not_run_past_the_end() =>
        Mends(
            """
            public class Line
            {
                public string[] Words { get; set; }
                public override bool Equals(object obj)
                {
                    if (obj is not Line o)
                        return false;
                    for (var i = 0; i < Words.Length; i++)
                    {
                        if (Words[i] == null && o.Words[i] == null)
                            return true;
                        if (Words[i] != o.Words[i])
                            return false;
                    }
                    return true;
                }
            }
            """,
            NowFails("""new Line { Words = [null, "a"] }.Equals(new Line { Words = [null, "b"] })"""),
            NowPasses("""!new Line { Words = [null, "a"] }.Equals(new Line { Words = [null] })"""),
            NowPasses("!new Line { Words = [] }.Equals(new Line())"),
            StillPasses("""new Line { Words = [null, "a"] }.Equals(new Line { Words = [null, "a"] })""")
        );

    [Theory]
    [InlineData("return Tags.All(a => o.Tags.Any(b => a == b));", "no clear place")]
    [InlineData(
        "for (var i = 0; i < Tags.Count; i++) if (Tags[i] == o.Tags[i]) return true; return false;",
        "last item"
    )]
    public Task No_fix_is_offered_where_the_rest_is_not_plain(string body, string because) =>
        Leaves(WithBody(body), because);

    [Fact]
    public Task No_fix_is_offered_in_a_helper_that_other_code_uses() =>
        Leaves(
            Equality("Same(o)", $"bool Same(Dto o) {{ {Loop} }} public bool Opens(Dto o) => Same(o);"),
            "helper that other code uses"
        );

    [Theory]
    [InlineData("Color")]
    [InlineData("CountryCode")]
    public Task Flags_it_beside_a_number_whose_name_only_begins_like_a_size(string name) =>
        Flags(
            Equality(
                $"{name} == o.{name} && [|Tags.Zip(o.Tags).All(p => p.First == p.Second)|]",
                $"public int {name};"
            ),
            "Equals pairs the items of 'Tags' and never compares the lengths, so collections that differ count as equal"
        );

    private static Trial AgainstOneAndTwo(string production) =>
        new("List<int>", "Assert.True(new Dto { Tags = [1, 2] }.Equals(new Dto { Tags = x }));")
        {
            Production = production,
        };

    private static string WithBody(string statements) =>
        Dto(
            $$"""
            {{Collections}}
            public override bool Equals(object obj)
            {
                if (obj is not Dto o)
                    return false;
                {{Indent(statements, levels: 1)}}
            }
            """
        );

    private static string Counted(string turn) =>
        WithBody(
            $$"""
            if (Tags.Count != o.Tags.Count)
                return false;
            for (var i = 0; i < Tags.Count; i++)
            {
                {{turn}}
            }
            return true;
            """
        );

    private static string Row(string constructor, string condition) =>
        $$"""
            public class Row
            {
                readonly int[] cells;
                {{constructor}}
                public bool Equals(Row o)
                {
                    for (var i = 0; {{condition}}; i++)
                        if (cells[i] != o.cells[i])
                            return false;
                    return true;
                }
            }
            """;
}
