namespace AssertLint.Tests.Rules;

/// <summary>A comparison's result is thrown away.</summary>
public class ASL5003Tests() : CheckRuleTests("ASL5003")
{
    private const string Values = """
        var text = Get.A<string>();
        var items = Get.A<List<int>>();
        var dto = Get.A<Dto>();

        """;

    [Theory]
    [InlineData("""[|text.StartsWith("a")|];""", "StartsWith")]
    [InlineData("""[|text?.Contains("a")|];""", "Contains")]
    [InlineData("[|dto.Equals(new Dto())|];", "Equals")]
    [InlineData("[|dto.Id.Equals(1)|]; Assert.NotNull(text);", "Equals")]
    [InlineData("[|items.Any(item => item > 1)|];", "Any")]
    [InlineData("Assert.NotNull(items); [|items.Contains(1)|]; Assert.Single(items);", "Contains")]
    [InlineData("""[|Assert.Throws<Exception>(() => items.Clear()).Message.Contains("a")|];""", "Contains")]
    [InlineData("Assert.All(items, item => [|item.Equals(1)|]);", "Equals")]
    [InlineData("Assert.Collection(items, item => [|int.IsEvenInteger(item)|]);", "IsEvenInteger")]
    public Task Flags_an_answer_that_nothing_reads(string body, string method) =>
        Flags(WithValues(body), $"The result of '{method}' is thrown away, so this checks nothing");

    [Theory]
    [InlineData("[|items.Select(item => Assert.IsType<int>(item))|];")]
    [InlineData("_ = [|items.Select(item => { Assert.Equal(1, item); return item; }).Take(2)|];")]
    public Task Flags_assertions_in_a_query_that_never_runs(string body) =>
        Flags(WithValues(body), "Nothing enumerates this query, and its assertions never run, so this checks nothing");

    [Theory]
    [InlineData("items.Remove(1);")]
    [InlineData("int.TryParse(text, out _);")]
    [InlineData("var seen = new HashSet<int>(); Assert.All(items, item => seen.Add(item));")]
    [InlineData("items.All(item => { Assert.Equal(1, item); return true; });")]
    [InlineData("items.Select(item => Assert.IsType<int>(item)).ToList();")]
    [InlineData("Get.A<IEnumerable<int>>().Any();")]
    [InlineData("Get.A<IQueryable<int>>().Any(item => item > 1);")]
    [InlineData("bool IsValid(int item) => true; Assert.All(items, item => IsValid(item));")]
    public Task Stays_silent_on_a_call_that_may_have_an_effect(string body) => Ignores(WithValues(body));

    [Theory]
    [InlineData("""_ = text.Contains("a");""")]
    [InlineData("Assert.Throws<ArgumentNullException>(() => { text.Contains(null); });")]
    [InlineData("""Action act = () => text.Contains("a");""")]
    [InlineData("dto.Equals(null);")]
    [InlineData("dto.Equals(dto); // must not throw")]
    [InlineData("for (var round = 0; round < 9; round++) dto.Equals(dto);")]
    [InlineData("dto.Equals(dto); Assert.Equal(1, Get.N);")]
    [InlineData("Assert.Equal(0, Get.N); dto.Equals(dto); Assert.Equal(1, Get.N);")]
    [InlineData("Assert.NotNull(dto); Get.A<IEnumerable<int>>().All(n => n < 2); Assert.Equal(2, Get.N);")]
    [InlineData(
        """var watch = new System.Diagnostics.Stopwatch(); text.Contains("a"); Assert.True(watch.IsRunning);"""
    )]
    [InlineData("_ = items.Select(item => { Assert.Fail(); return item; });")]
    public Task Stays_silent_on_a_call_that_is_only_meant_to_run(string body) => Ignores(WithValues(body));

    [Theory]
    [InlineData("Comparing_does_not_throw")]
    [InlineData("Equality_of_cycles")]
    [InlineData("Cycles_DontOverflow")]
    public Task Stays_silent_where_the_name_of_the_test_says_so(string name) =>
        Ignores(WithValues("dto.Equals(new Dto());").Named(name));

    [Fact]
    public Task Stays_silent_outside_tests() =>
        Ignores(Class("""void Measure(string text) => text.Contains("a");""", Library.Xunit2));

    [Theory]
    [InlineData("PerformSearch_finds_Ann")]
    [InlineData("Covers_are_listed")]
    [InlineData("Exceptional_orders_are_listed")]
    public Task A_word_in_the_name_of_the_test_does_not_excuse_it(string name) =>
        Flags(
            WithValues("[|items.Contains(1)|];").Named(name),
            "The result of 'Contains' is thrown away, so this checks nothing"
        );

    [Theory]
    [InlineData("list.Received().Contains(1);")]
    [InlineData("list.ReceivedWithAnyArgs().Contains(default);")]
    [InlineData("var never = list.DidNotReceive(); never.Contains(1);")]
    [InlineData("list.Contains(Arg.Do<int>(item => Get.N = item));")]
    public Task Stays_silent_on_a_call_that_is_described_to_a_mock(string body) =>
        Ignores(Fact("var list = Substitute.For<IList<int>>();" + body, Library.NSubstitute));

    [Fact]
    public Task Leaves_the_Equals_of_an_assertion_to_its_own_rule() =>
        Ignores(Fact("Get.A<int>().Should().Equals(1);", Library.FluentAssertions7));

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.NotNull(text);")]
    [InlineData(nameof(Library.NUnit3), "Assert.NotNull(text);")]
    [InlineData(nameof(Library.NUnit4), "Assert.That(text, Is.Not.Null);")]
    [InlineData(nameof(Library.MSTest4), "Assert.IsNotNull(text);")]
    [InlineData(nameof(Library.Shouldly), "text.ShouldNotBeNull();")]
    [InlineData(nameof(Library.AwesomeAssertions), "text.Should().NotBeNull();")]
    [InlineData(nameof(Library.TUnit), "await Assert.That(text).IsNotNull();")]
    public Task After_the_fix_a_wrong_value_fails(string library, string check) =>
        FindsBrokenCode(
            $"""
            var text = CODE;
            {check}
            text.StartsWith("a");
            """,
            right: "\"ab\"",
            broken: "\"ba\"",
            Library.Named(library)
        );

    [Theory]
    [InlineData("Assert.All(items, item => item.Equals(1));")]
    [InlineData("items.Select(item => { Assert.Equal(1, item); return item; });")]
    [InlineData("items.Contains(1);")]
    [InlineData("items.Any(item => item == 1);")]
    public Task After_the_fix_a_wrong_item_fails(string check) =>
        FindsBrokenCode("var items = new List<int> { CODE };\n" + check, right: "1", broken: "2", Library.Xunit2);

    [Theory]
    [InlineData(
        """text.EndsWith("a", StringComparison.Ordinal);""",
        """Assert.EndsWith("a", text, StringComparison.Ordinal);"""
    )]
    [InlineData("text.Contains('a');", "Assert.True(text.Contains('a'));")]
    [InlineData("items.Contains(1);", "Assert.Contains(1, items);")]
    [InlineData("items.Any(item => item > 1);", "Assert.Contains(items, item => item > 1);")]
    [InlineData("""System.Text.RegularExpressions.Regex.IsMatch(text, "a+");""", """Assert.Matches("a+", text);""")]
    public Task The_fix_writes_the_assertion_that_the_library_has_for_it(string body, string written) =>
        Writes(WithValues(body), written);

    [Theory]
    [InlineData("""text?.Contains("a");""")]
    [InlineData("items.Select(async item => { await Task.Yield(); Assert.Equal(1, item); });")]
    public Task There_is_no_fix_that_would_leave_a_hole(string body) => Leaves(WithValues(body));

    [Theory]
    [InlineData("""text.Contains("a");""", "judgement")]
    [InlineData("Assert.All(items, item => item.Equals(1));", "judgement")]
    [InlineData("items.Select(item => Assert.IsType<int>(item));", "mending")]
    [InlineData("items.Select(item => Assert.IsType<int>(item)); Assert.Equal(0, Get.N);", "judgement")]
    public Task To_assert_an_answer_is_a_judgement(string body, string kind) => FixIs(WithValues(body), kind);

    [Theory]
    [InlineData("items.Equals(new List<int> { 1 });")]
    [InlineData("Get.A<DayOfWeek>().Equals(1);")]
    [InlineData("Equals(Get.A<Plain>(), new Plain());")]
    public Task There_is_no_fix_for_an_Equals_that_ignores_the_values(string body) => Leaves(WithValues(body));

    [Theory]
    [InlineData("""text.Contains("a");""", """Assert.DoesNotContain("a", text, StringComparison.Ordinal);""")]
    [InlineData("dto.Equals(new Dto());", "Assert.False(dto.Equals(new Dto()));")]
    public Task The_other_action_asserts_that_the_answer_is_false(string body, string written) =>
        ActionWrites(WithValues(body), "Assert that it is false", written);

    [Fact]
    public Task After_the_fix_a_missing_control_character_fails() =>
        FindsBrokenCode(
            """var line = CODE; line.Contains("\u001b");""",
            right: """ "\u001bstop" """,
            broken: """ "stop" """,
            Library.Xunit2
        );

    [Fact]
    public async Task The_fix_keeps_the_comparer_of_a_collection()
    {
        var sample = Fact(
            """
            var headers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["ETag"] = 1 };
            headers.Keys.Contains("etag");
            """,
            Library.Xunit2
        );

        var after = await (await Sandbox.OfAsync(sample.Source, sample.Setup)).FixAllAsync(RuleId);

        Assert.True(await after.PassesAsync());
    }

    private Sample WithValues(string body) => Fact(Values + body, Library.Xunit2);
}
