namespace AssertLint.Tests.CodeFixes;

/// <summary>Each test moves an Equals, reads what was written, and runs both on every pair of some values.</summary>
public class ExactRuleTests
{
    private const string Function = ".Using((actual, expected) =>";

    private const string Texts = """null; ""; " "; "k"; "K"; "\u212A"; "\u00E9"; "e\u0301" """;
    private const string Doubles = "0.0; 0.5; 1.0; double.NaN; double.PositiveInfinity";
    private const string Lists = "[]; [1]; [1, 2]; [2, 1]; [1, 2, 2]; [1, 3]; [3, 2]";
    private const string Times =
        "new DateTime(5, DateTimeKind.Utc); new DateTime(5, DateTimeKind.Local); new DateTime(9)";
    private const string Spans = "TimeSpan.Zero; TimeSpan.MinValue; TimeSpan.FromHours(1)";

    private const string Headers = """
        new() { ["a"] = 1 }; new() { ["A"] = 1 }; new() { ["a"] = 2 };
        new(StringComparer.OrdinalIgnoreCase) { ["a"] = 1 }
        """;

    [Theory]
    [InlineData("TimeSpan", Spans, "M == TimeSpan.MinValue || M == o.M", "expected == TimeSpan.MinValue ||")]
    [InlineData("string", Texts, "string.IsNullOrEmpty(M) || M == o.M", "string.IsNullOrEmpty(expected) ||")]
    [InlineData("string", Texts, "M?.ToLower() == o.M?.ToLower()", "actual?.ToLower() == expected?.ToLower()")]
    [InlineData("string", Texts, "string.Equals(M, o.M, (StringComparison)5)", "StringComparer.OrdinalIgnoreCase")]
    [InlineData("string", Texts, "string.Equals(M, o.M, StringComparison.CurrentCulture)", "Comparison.CurrentCulture")]
    [InlineData("double", Doubles, "M == o.M", "RefusingNaN = MatchRules.For<double>()")]
    [InlineData("float?", "null; 0f; -0f; float.NaN", "M == o.M", "RefusingNaN = MatchRules.For<float>()")]
    [InlineData("double", Doubles, "Math.Abs(M - o.M) <= 0.5", ".Within(d => d.M, 0.5)")]
    [InlineData("double", Doubles, "!(Math.Abs(M - o.M) > 0.5)", "!(Math.Abs(actual - expected) > 0.5)")]
    [InlineData("double", Doubles, "Near(M, o.M)", ".Within(d => d.M, 0.75, exclusive: true)")]
    [InlineData("float", "0f; 0.1f; 0.05f", "Math.Abs(M - o.M) < 0.1", ".Within(d => d.M, 0.1, exclusive: true)")]
    [InlineData("DateTime", Times, "(M - o.M).Duration() < TimeSpan.FromTicks(2)", "(actual - expected).Duration() <")]
    [InlineData("DateTime", Times, "M == o.M", "IgnoringDateTimeKind = MatchRules.For<DateTime>()")]
    [InlineData("object", "1; 1L; null", "Equals(M, o.M)", "(actual, expected) => Equals(expected, actual)")]
    [InlineData("List<int>", Lists, "M.Order().SequenceEqual(o.M.OrderBy(n => n))", ".InAnyOrder(d => d.M)")]
    [InlineData("byte[]", "[1, 2]; [2, 1]; [1, 1]", "M.Order().SequenceEqual(o.M.Order())", ".InAnyOrder(d => d.M)")]
    [InlineData("IEnumerable<int>", Lists, "M.SequenceEqual(o.M)", "IsEquivalentTo(expected))")]
    [InlineData("List<int>", "null; [1]; [2]", "M == null || M == o.M", "ReferenceEquals(actual, expected)")]
    public async Task A_rule_on_the_member_says_just_what_Equals_did(
        string type,
        string values,
        string comparison,
        string written
    )
    {
        var moved = await MoveAsync(DtoWith(type, values, $"return {comparison};"));

        Verify.Holds(written, moved.Text);
        Verify.Lacks("DtoEquals", moved.Text);
    }

    [Theory]
    [InlineData("string", Texts, "string.IsNullOrWhiteSpace(M) || M == o.M")]
    [InlineData("string", Texts, "M?.ToLower() == o.M?.ToUpper()")]
    [InlineData("string", Texts, "ReferenceEquals(M, o.M) || M == o.M")]
    [InlineData("int", "0; 256; 1", "(byte)M == (byte)o.M")]
    [InlineData("DayOfWeek", "0; (DayOfWeek)256", "(byte)M == (byte)o.M")]
    [InlineData("uint", "1; 2", "Math.Abs(M - o.M) <= 1")]
    [InlineData("double", Doubles, "M.Equals(o.M) || Math.Abs(M - o.M) < 0.75")]
    [InlineData("double", Doubles, "Math.Abs(M - o.M) < double.Epsilon")]
    [InlineData("double", Doubles, "Math.Abs(M - o.M) < Limit")]
    [InlineData("decimal", "1m; 1.0m", "M == o.M && M.ToString() == o.M.ToString()")]
    [InlineData("DateTime", Times, "M == o.M && M.Kind == o.M.Kind")]
    [InlineData("byte[]", "null; []; [1]", "M.AsSpan().SequenceEqual(o.M)")]
    [InlineData("byte[]", "null; []; [1]", "M == o.M || M != null && M.AsSpan().SequenceEqual(o.M)")]
    [InlineData("List<int>", Lists, "M.OrderBy(n => n).SequenceEqual(o.M.OrderByDescending(n => n))")]
    [InlineData("List<int>", Lists, "M.Count == o.M.Count && M.All(a => o.M.All(b => a == b))")]
    [InlineData(
        "List<string>",
        """["\u00E9", "e\u0301"]; ["e\u0301", "\u00E9"]""",
        "M.Order().SequenceEqual(o.M.Order())"
    )]
    [InlineData("ICollection<int>", "[1, 2]; [2, 1]; new SortedSet<int> { 1, 2 }", "M.SequenceEqual(o.M)")]
    [InlineData("HashSet<string>", """["a"]; new(StringComparer.OrdinalIgnoreCase) { "A" }""", "M.SetEquals(o.M)")]
    [InlineData("IEnumerable<int>", "[1, 2]; [2, 1]; new SortedSet<int> { 1, 2 }", "M.SequenceEqual(o.M)")]
    [InlineData("List<object>", "[1]; [1L]", "M.SequenceEqual(o.M)")]
    [InlineData("System.Text.StringBuilder", """new("a"); new("b")""", "M.Equals(o.M)")]
    [InlineData(
        "List<KeyValuePair<int, int>>",
        "[new(1, 1)]; [new(2, 1)]",
        "M.Count == o.M.Count && M.Zip(o.M).All(p => p.First.Value == p.Second.Value)"
    )]
    [InlineData(
        "Dictionary<string, int>",
        Headers,
        "M.Count == o.M.Count && o.M.All(p => M.TryGetValue(p.Key, out var v) && v == p.Value)"
    )]
    public async Task An_operation_that_only_resembles_a_rule_is_carried_over(
        string type,
        string values,
        string comparison
    )
    {
        var moved = await MoveAsync(DtoWith(type, values, $"return {comparison};"));

        Verify.Holds(Function, moved.Text);
    }

    [Theory]
    [InlineData("for (var i = 0; i < M.Count; i++) { if (M[i] != o.M[i]) return false; i += 1; }")]
    [InlineData("for (var i = 0; i < M.Count; i++) { if (M[i] != o.M[i]) same = !same; }")]
    [InlineData("for (var i = 0; i < M.Count; i++) { if (M[i] != o.M[i]) same = false; else same = true; }")]
    [InlineData("for (var i = 0; i < M.Count; i++) { if (M[i] != o.M[i]) return false; if (Y != o.Y) return false; }")]
    [InlineData("same = Y == o.Y; for (var i = 0; i < M.Count && same; i++) same = M[i] == o.M[i];")]
    [InlineData("var go = Y == 0; for (var i = 0; i < M.Count && go; i++) same &= M[i] == o.M[i];")]
    public async Task A_loop_for_which_one_turn_cannot_stand_is_carried_over(string loop)
    {
        var body = $"if (M.Count != o.M.Count) return false; var same = true; {loop} return same;";
        var dto = DtoWith("List<int>", $"{Lists}; [], Y = 1; [1], Y = 1; [3], Y = 1", body);

        var moved = await MoveAsync(dto);

        Verify.Holds(Function, moved.Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Keys_are_looked_up_with_the_comparer_that_Equals_used(bool asksActual)
    {
        const string HasAll = "M.All(p => o.M.TryGetValue(p.Key, out var v) && v == p.Value)";
        var dto = DtoWith("Dictionary<string, int>", Headers, $"return M.Count == o.M.Count && {HasAll};");

        var moved = await MoveAsync(dto, asksActual);

        Verify.Holds("Expect.That", moved.Text);
        Assert.Equal(asksActual, moved.Text.Contains(Function, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(false, "Equals(M, o.M)")]
    [InlineData(true, "Equals(M, o.M)")]
    [InlineData(false, "Equals(o.M, M)")]
    public async Task A_member_with_a_one_sided_Equals_is_asked_on_the_same_side(bool asksActual, string comparison)
    {
        const string Prefix = """
            public class Prefix(string text)
            {
                public string Text { get; } = text;
                public override bool Equals(object obj) => obj is Prefix o && o.Text.StartsWith(Text);
                public override int GetHashCode() => 0;
            }
            """;
        var dto = DtoWith("Prefix", """new("a"); new("ab")""", $"return {comparison};");

        var moved = await MoveAsync(dto with { Source = dto.Source + Prefix }, asksActual);

        Verify.Holds("Expect.That", moved.Text);
    }

    [Theory]
    [InlineData("obj is Dto o", "class A : Dto;", ".AllowingSubtypes()")]
    [InlineData("obj is Dto o", "class A : Dto; public class B : Dto;", Function)]
    [InlineData("obj is Dto o && GetType() == o.GetType()", "class A : Dto; public class B : Dto;", ".Only(")]
    [InlineData("obj is Dto o && o.GetType() == typeof(Dto)", "class A : Dto;", Function)]
    [InlineData("obj is Dto o && (GetType() == o.GetType() || Y == 0)", "class A : Dto;", Function)]
    [InlineData("obj is Dto o && Fits(o)", "class A : Dto { public override bool Fits(Dto o) => Y == 1; }", Function)]
    public async Task Subclasses_are_compared_as_Equals_compared_them(
        string typeTest,
        string subclasses,
        string written
    )
    {
        var moved = await MoveAsync(FamilyWith(typeTest, subclasses));

        Verify.Holds(written, moved.Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task One_function_picks_the_Equals_where_a_subclass_and_its_base_may_answer_differently(
        bool asksActual
    )
    {
        const string Stricter = """
            class A : Dto
            {
                public override bool Equals(object obj) => obj is A && base.Equals(obj);
                public override int GetHashCode() => 0;
            }
            """;

        var moved = await MoveAsync(FamilyWith("obj is Dto o", Stricter), asksActual);

        Verify.Holds(asksActual ? "actual is A ?" : "expected is A ?", moved.Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_subclass_that_adds_a_member_has_rules_only_where_expected_alone_is_asked(bool asksActual)
    {
        const string Stricter = """
            class A : Dto
            {
                public int Z { get; set; }
                public override bool Equals(object obj) => obj is A o && base.Equals(obj) && Z == o.Z;
                public override int GetHashCode() => 0;
            }
            """;

        var moved = await MoveAsync(FamilyWith("obj is Dto o", Stricter), asksActual);

        Assert.False(moved.ChangedNothing);
        Assert.Equal(asksActual, moved.Text.Contains(" is A ?", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_assertion_stays_where_the_overloads_of_Equals_differ()
    {
        const string Source = """
            public class Dto : IEquatable<Dto>
            {
                public string Name { get; set; }
                public bool Equals(Dto o) => o != null && Name?.ToLower() == o.Name?.ToUpper();
                public override bool Equals(object obj) => obj is Dto o && Name?.ToLower() == o.Name?.ToLower();
                public override int GetHashCode() => 0;
            }
            """;

        var moved = await MoveAsync(new ComparedType("Dto", Source, ["""new Dto { Name = "a" }"""]));

        Assert.True(moved.ChangedNothing);
    }

    [Fact]
    public async Task Types_that_need_the_same_rules_share_one_field()
    {
        var first = DtoWith("DateTime", Times, "return Y == o.Y && M == o.M;");
        var second = new ComparedType("Other", first.Source.Replace("Dto", "Other"), ["new Other()"]);

        var moved = await MovedEquality.OfAsync([first, second], Library.Xunit2, "Assert.Equal(expected, actual);");

        Verify.Counts(1, "MatchRules.For", moved.Text);
        Verify.Counts(2, "IsEquivalentTo(expected, IgnoringDateTimeKind)", moved.Text);
    }

    /// <summary>
    /// A DTO whose Equals compares X and then runs the body. The values are those of M, with semicolons.
    /// </summary>
    private static ComparedType DtoWith(string type, string values, string body)
    {
        var readsY =
            body.Contains("o.Y", StringComparison.Ordinal) || values.Contains("Y = ", StringComparison.Ordinal);
        var source = $$"""
            public class Dto
            {
                public static double Limit = 0.75;
                public int X { get; set; }
                {{(readsY ? "public int Y { get; set; }" : "")}}
                public {{type}} M { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is not Dto o || X != o.X)
                        return false;
                    {{body}}
                }

                public override int GetHashCode() => 0;
                public static bool Near(double a, double b, double limit = 0.75) => Math.Abs(a - b) < limit;
            }

            """;
        return new ComparedType("Dto", source, [.. values.Split(';').Select(value => $"new Dto {{ M = {value} }}")]);
    }

    private static ComparedType FamilyWith(string typeTest, string subclasses)
    {
        var source = $$"""
            public class Dto
            {
                public int X { get; set; }
                public int Y { get; set; }
                public virtual bool Fits(Dto o) => true;
                public override bool Equals(object obj) => {{typeTest}} && X == o.X && Y == o.Y;
                public override int GetHashCode() => 0;
            }

            public {{subclasses}}
            """;
        string[] types = subclasses.Contains("class B", StringComparison.Ordinal) ? ["Dto", "A", "B"] : ["Dto", "A"];
        var values = types.SelectMany(type => new[] { $"new {type}()", $"new {type} {{ Y = 1 }}" });
        return new ComparedType("Dto", source, [.. values]);
    }

    /// <summary>Moves the comparison, and fails if a pair of the values gets another verdict.</summary>
    private static async Task<MovedEquality> MoveAsync(ComparedType type, bool asksActual = false)
    {
        var moved = asksActual
            ? await MovedEquality.OfAsync([type], Library.FluentAssertions7, "actual.Should().Be(expected);")
            : await MovedEquality.OfAsync([type], Library.Xunit2, "Assert.Equal(expected, actual);");
        Assert.Equal("", Lines(moved.ChangedVerdicts(type)));
        return moved;
    }
}
