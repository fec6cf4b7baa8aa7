namespace AssertLint.Tests.Rules;

/// <summary>Equals and the hash code disagree.</summary>
public class ASL1007Tests() : RuleTests("ASL1007")
{
    [Fact]
    public Task Flags_a_hash_over_a_member_that_Equals_ignores() =>
        Flags(
            Hashed("X == o.X", "HashCode.Combine(X, [|Name|])"),
            "In 'Dto', the hash uses 'Name', which Equals ignores, so equal objects can hash differently"
        );

    [Fact]
    public Task Flags_a_hash_over_the_reference_of_a_list_whose_items_are_compared() =>
        Flags(
            Hashed("Tags.SequenceEqual(o.Tags)", "[|Tags|]?.GetHashCode() ?? 0"),
            "In 'Dto', the hash uses the reference of 'Tags', whose items Equals compares, "
                + "so equal objects hash differently"
        );

    [Fact]
    public Task Flags_a_hash_over_the_case_that_Equals_ignores() =>
        Flags(
            Hashed("string.Equals(Name, o.Name, StringComparison.OrdinalIgnoreCase)", "[|Name|].GetHashCode()"),
            "In 'Dto', the hash uses the case of 'Name', which Equals ignores, so equal objects can hash differently"
        );

    [Fact]
    public Task Flags_a_hash_over_the_reference_of_the_object() =>
        Flags(
            Hashed("X == o.X", "[|base.GetHashCode()|]"),
            "In 'Dto', the hash is that of a reference, while Equals compares members, "
                + "so equal objects hash differently"
        );

    [Fact]
    public Task Flags_an_Equals_that_only_compares_hash_codes() =>
        Flags(
            Hashed("[|GetHashCode() == o.GetHashCode()|]", "(X, Name).GetHashCode()"),
            "In 'Dto', Equals is decided by hash codes, so different objects whose hashes collide are equal"
        );

    [Fact]
    public Task A_comparer_is_held_to_the_rules_that_make_sense_for_it() =>
        Flags(
            Dto("")
                + """
                class C : IEqualityComparer<Dto>
                {
                    public bool Equals(Dto a, Dto b) => {|ASL1004:a.Tags == b.Tags|};
                    public int GetHashCode(Dto d) => [|d.X|];
                }
                """,
            "In 'C', the hash uses 'X', which Equals ignores, so equal objects can hash differently"
        );

    [Theory]
    [InlineData("HashCode.Combine([|X|], Y)")]
    [InlineData("([|X|], Y).GetHashCode()")]
    [InlineData("([|X|] * 397) ^ Y")]
    public Task Flags_a_hash_in_order_of_two_members_that_Equals_takes_in_either(string hash) =>
        Flags(
            Edge(hash),
            "In 'Dto', the hash uses the order of 'X' and 'Y', which Equals takes either way round, "
                + "so equal objects can hash differently"
        );

    [Theory]
    [InlineData("X ^ Y")]
    [InlineData("X * 31 + Y * 31")]
    [InlineData("HashCode.Combine(Math.Min(X, Y), Math.Max(X, Y))")]
    [InlineData("HashCode.Combine(X, Y) ^ HashCode.Combine(Y, X)")]
    [InlineData("HashCode.Combine(X + Y, 1)")]
    public Task Stays_silent_when_the_hash_takes_them_in_either_order_too(string hash) => Ignores(Edge(hash));

    [Theory]
    [InlineData("System.Text.StringBuilder", "G.ToString() == o.G.ToString()")]
    [InlineData("string", "G.Trim() == o.G.Trim()")]
    [InlineData("DateTime", "G.Date == o.G.Date")]
    public Task Flags_a_hash_over_a_member_of_which_Equals_compares_less(string type, string comparison) =>
        Flags(
            Equality(
                comparison,
                $"public {type} G {{ get; set; }} public override int GetHashCode() => [|G|].GetHashCode();"
            ),
            "In 'Dto', the hash uses 'G' itself, while Equals compares what is made from it, "
                + "so equal objects can hash differently"
        );

    [Theory]
    [InlineData("Size.ToString() == o.Size.ToString()", "Size.GetHashCode()")]
    [InlineData("Name.Trim() == o.Name.Trim()", "Name.Trim().GetHashCode()")]
    public Task Stays_silent_when_the_hash_may_follow_what_Equals_compares(string comparison, string hash) =>
        Ignores(Hashed(comparison, hash));

    [Fact]
    public Task After_the_fix_a_set_finds_a_text_that_differs_in_spaces() =>
        FixDecides(
            new(
                "string",
                """Assert.True(new HashSet<Dto> { new Dto { Name = "a" } }.Contains(new Dto { Name = x }));"""
            )
            {
                Production = Hashed("X == o.X && Name.Trim() == o.Name.Trim()", "HashCode.Combine(X, Name)"),
            },
            StillPasses("\"a\""),
            NowPasses("\" a\""),
            StillFails("\"b\"")
        );

    [Fact]
    public Task Flags_a_hash_over_the_case_that_Compare_is_told_to_ignore() =>
        Flags(
            Hashed("string.Compare(Name, o.Name, true) == 0", "[|Name|].GetHashCode()"),
            "In 'Dto', the hash uses the case of 'Name', which Equals ignores, so equal objects can hash differently"
        );

    [Theory]
    [InlineData("foreach (var entry in [|Map|]) hash = hash * 31 + entry.Key;")]
    [InlineData("foreach (var key in [|Map|].Keys) hash = HashCode.Combine(hash, key);")]
    [InlineData("hash = [|Map|].Aggregate(17, (sum, entry) => sum * 31 + entry.Key);")]
    public Task Flags_a_hash_that_folds_a_dictionary_in_order(string fold) =>
        Flags(
            Mapped(fold),
            "In 'Dto', the hash uses the order of 'Map', which Equals ignores, so equal objects can hash differently"
        );

    [Theory]
    [InlineData("foreach (var entry in Map) hash ^= HashCode.Combine(entry.Key, entry.Value);")]
    [InlineData("foreach (var entry in Map) hash += entry.Key * 31;")]
    [InlineData("foreach (var key in Map.Keys.Order()) hash = hash * 31 + key;")]
    public Task Stays_silent_when_the_order_of_the_entries_does_not_count(string fold) => Ignores(Mapped(fold));

    [Fact]
    public Task After_the_fix_a_set_finds_a_dictionary_in_another_order() =>
        FixDecides(
            new(
                "Dictionary<int, int>",
                """
                var all = new HashSet<Dto> { new Dto { Map = new() { [1] = 0, [2] = 0 } } };
                Assert.True(all.Contains(new Dto { Map = x }));
                """
            )
            {
                Production = Mapped("foreach (var entry in Map) hash = hash * 31 + entry.Key;"),
            },
            StillPasses("new() { [1] = 0, [2] = 0 }"),
            NowPasses("new() { [2] = 0, [1] = 0 }"),
            StillFails("new() { [1] = 0 }")
        );

    [Theory]
    [InlineData("foreach (var entry in Map) hash = hash * 31 + entry.Key;")]
    [InlineData("foreach (var key in Map.Keys) hash = HashCode.Combine(hash, key);")]
    [InlineData("foreach (var entry in Map) { int term; term = entry.Key; hash = (hash * 397) ^ term; }")]
    public Task After_the_fix_the_items_still_count_in_the_hash(string fold) =>
        FixDecides(
            new(
                "Dictionary<int, int>",
                """
                var known = new Dto { Map = new() { [1] = 0, [2] = 0 } };
                Assert.Equal(known.GetHashCode(), new Dto { Map = x }.GetHashCode());
                """
            )
            {
                Production = Mapped(fold),
            },
            StillPasses("new() { [1] = 0, [2] = 0 }"),
            NowPasses("new() { [2] = 0, [1] = 0 }"),
            StillFails("new() { [1] = 0, [4] = 0 }")
        );

    [Fact]
    public Task Flags_the_hash_of_the_reference_beside_an_Equals_that_is_not_understood() =>
        Flags(
            Hashed("Name.StartsWith(o.Name) && o.Name.StartsWith(Name)", "[|base.GetHashCode()|]"),
            "In 'Dto', the hash is that of a reference, while Equals compares members, "
                + "so equal objects hash differently"
        );

    [Fact]
    public Task Flags_the_hash_of_the_reference_beside_an_overload_that_sets_ask() =>
        Flags(
            Overloaded("class Dto : IEquatable<Dto>", "[|base.GetHashCode()|]"),
            "In 'Dto', the hash is that of a reference, while Equals compares members, "
                + "so equal objects hash differently"
        );

    [Fact]
    public Task Stays_silent_on_an_overload_that_no_set_asks() =>
        Ignores(Overloaded("class Dto", "base.GetHashCode()"));

    [Fact]
    public Task Flags_members_that_are_hidden_from_the_editor() =>
        Flags(
            """
            using System;
            using System.ComponentModel;
            public readonly struct Kind(string value) : IEquatable<Kind>
            {
                readonly string text = value;
                [EditorBrowsable(EditorBrowsableState.Never)]
                public override bool Equals(object obj) => obj is Kind o && Equals(o);
                public bool Equals(Kind o) => string.Equals(text, o.text, StringComparison.OrdinalIgnoreCase);
                [EditorBrowsable(EditorBrowsableState.Never)]
                public override int GetHashCode() => [|text|]?.GetHashCode() ?? 0;
            }
            """,
            "In 'Kind', the hash uses the case of 'text', which Equals ignores, so equal objects can hash differently"
        );

    [Theory]
    [InlineData("public int Y { get; } = y;", "Y")]
    [InlineData("public int Y => y;", "y")]
    public Task Flags_a_member_that_comes_from_a_primary_constructor(string member, string hashed) =>
        Flags(
            Cell(member, $"[|{hashed}|]"),
            "In 'Cell', the hash uses 'Y', which Equals ignores, so equal objects can hash differently"
        );

    [Fact]
    public Task Stays_silent_when_such_a_member_follows_from_a_compared_one() =>
        Ignores(Cell("public int Y { get; } = x;", "Y"));

    [Fact]
    public Task Stays_silent_on_a_hash_over_fewer_members() => Ignores(Hashed("X == o.X && Name == o.Name", "X"));

    [Fact]
    public Task Stays_silent_when_the_hash_test_is_only_an_early_exit() =>
        Ignores(Hashed("GetHashCode() == o.GetHashCode() && X == o.X && Name == o.Name", "(X, Name).GetHashCode()"));

    [Fact]
    public Task Stays_silent_on_a_hash_over_the_items_of_a_list() =>
        Ignores(Hashed("Tags.SequenceEqual(o.Tags)", "Tags == null ? 0 : Tags.Sum()"));

    [Fact]
    public Task Stays_silent_when_the_hash_drops_the_case_too() =>
        Ignores(Hashed("Name.ToLower() == o.Name.ToLower()", "Name.ToLower().GetHashCode()"));

    [Fact]
    public Task Stays_silent_on_a_tolerance_which_has_a_rule_of_its_own() =>
        Ignores(Hashed("Math.Abs(Size - o.Size) < 1", "Name.GetHashCode()"));

    [Fact]
    public Task Stays_silent_when_only_a_value_that_equals_no_other_is_hashed_by_reference() =>
        Ignores(Hashed("X != 0 && X == o.X", "X == 0 ? base.GetHashCode() : X"));

    [Fact]
    public Task Stays_silent_on_the_field_that_caches_the_hash() =>
        Ignores(
            Equality(
                "X == o.X",
                """
                int? cached;

                public override int GetHashCode() => cached ??= X;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_Equals_reads_the_member_through_ToString() =>
        Ignores(
            Equality(
                "ToString() == o.ToString()",
                """
                public override int GetHashCode() => Name.GetHashCode();

                public override string ToString() => $"{Name}";
                """
            )
        );

    [Fact]
    public Task The_fix_drops_an_argument_of_Combine() =>
        Fixes(Hashed("X == o.X", "HashCode.Combine([|Name|], X)"), Hashed("X == o.X", "HashCode.Combine(X)"));

    [Fact]
    public Task The_fix_drops_a_term_with_its_null_test() =>
        Fixes(
            Hashed("X == o.X", "(X * 397) ^ (Name != null ? [|Name|].GetHashCode() : 0)"),
            Hashed("X == o.X", "(X * 397)")
        );

    [Fact]
    public Task The_fix_drops_the_reference_of_a_list() =>
        Fixes(
            Hashed("X == o.X && Tags.SequenceEqual(o.Tags)", "X ^ ([|Tags|]?.GetHashCode() ?? 0)"),
            Hashed("X == o.X && Tags.SequenceEqual(o.Tags)", "X")
        );

    [Fact]
    public Task The_fix_hashes_a_text_without_its_case() =>
        Fixes(
            Hashed("Name?.ToUpper() == o.Name?.ToUpper()", "new { [|Name|] }.GetHashCode()"),
            Hashed(
                "Name?.ToUpper() == o.Name?.ToUpper()",
                """new { Name = (Name ?? "").ToUpper().GetHashCode() }.GetHashCode()"""
            )
        );

    [Fact]
    public Task The_fix_hashes_the_compared_members_in_place_of_the_reference() =>
        Fixes(
            Hashed("X == o.X && Name == o.Name", "[|base.GetHashCode()|]"),
            Hashed("X == o.X && Name == o.Name", "new { X, Name }.GetHashCode()")
        );

    [Fact]
    public Task An_Equals_decided_by_hashes_compares_the_members() =>
        Fixes(
            Hashed("[|GetHashCode() == o.GetHashCode()|]", "(X, Name).GetHashCode()"),
            Hashed("X == o.X && Name == o.Name", "(X, Name).GetHashCode()")
        );

    [Fact]
    public Task After_the_fix_a_set_finds_an_equal_value() =>
        FixDecides(
            new("Dto", "Assert.True(new HashSet<Dto> { new Dto { X = 1 } }.Contains(x));")
            {
                Production = Hashed("X == o.X", "X ^ Size.GetHashCode()"),
            },
            StillPasses("new Dto { X = 1 }"),
            NowPasses("new Dto { X = 1, Size = 2 }"),
            StillFails("new Dto { X = 2 }")
        );

    [Theory]
    [InlineData("Texts.Equals(Name, o.Name)", "[|Name|].GetHashCode()")]
    [InlineData("Texts.Equals(Name, o.Name)", "[|ToString()|].GetHashCode()")]
    [InlineData("string.Equals(Name, o.Name, How)", """$"{X}/{[|Name|]}".GetHashCode()""")]
    [InlineData("Name.ToLower() == o.Name.ToLower()", "HashCode.Combine(X + [|Name|])")]
    public Task Flags_a_hash_over_the_case_however_either_is_spelled(string comparison, string hash) =>
        Flags(
            Caseless(comparison, hash),
            "In 'Dto', the hash uses the case of 'Name', which Equals ignores, so equal objects can hash differently"
        );

    [Theory]
    [InlineData("Texts.GetHashCode(Name)")]
    [InlineData("Texts.GetHashCode(ToString())")]
    [InlineData("ToString().ToUpperInvariant().GetHashCode()")]
    [InlineData("ToString().GetHashCode(How)")]
    [InlineData("""$"{X}/{Name.ToUpper()}".GetHashCode()""")]
    public Task Stays_silent_when_the_hash_drops_the_case_in_any_way(string hash) =>
        Ignores(Caseless("Texts.Equals(Name, o.Name)", hash));

    [Theory]
    [InlineData("PasswordHash")]
    [InlineData("Hashtag")]
    public Task Flags_a_member_that_only_has_the_word_hash_in_its_name(string name) =>
        Flags(
            Equality("X == o.X", $"public int {name}; public override int GetHashCode() => X ^ [|{name}|];"),
            $"In 'Dto', the hash uses '{name}', which Equals ignores, so equal objects can hash differently"
        );

    private static string Caseless(string comparison, string hash) =>
        Equality(
            $"X == o.X && {comparison}",
            $$"""
            const StringComparison How = StringComparison.OrdinalIgnoreCase;
            static readonly StringComparer Texts = StringComparer.OrdinalIgnoreCase;
            public override string ToString() => $"{X}: {Name}";
            public override int GetHashCode() => {{hash}};
            """
        );

    private static string Hashed(string comparison, string hash) =>
        Equality(comparison, $"public override int GetHashCode() => {hash};");

    private static string Edge(string hash) =>
        Equality(
            "X == o.X && Y == o.Y || X == o.Y && Y == o.X",
            $"public int Y {{ get; set; }} public override int GetHashCode() => {hash};"
        );

    private static string Mapped(string fold) =>
        Equality(
            "Map.Count == o.Map.Count && Map.All(e => o.Map.TryGetValue(e.Key, out var v) && v == e.Value)",
            $$"""
            public Dictionary<int, int> Map { get; set; }
            public override int GetHashCode()
            {
                var hash = 17;
                {{fold}}
                return hash;
            }
            """
        );

    private static string Overloaded(string header, string hash) =>
        Dto(
            $$"""
            public bool Equals(Dto o) => o != null && X == o.X;
            public override bool Equals(object obj) => base.Equals(obj);
            public override int GetHashCode() => {{hash}};
            """,
            header
        );

    private static string Cell(string member, string hashed) =>
        $$"""
            class Cell(int x, int y)
            {
                public int X { get; } = x;
                {{member}}
                public override bool Equals(object obj) => obj is Cell o && X == o.X;
                public override int GetHashCode() => System.HashCode.Combine(X, {{hashed}});
            }
            """;
}
