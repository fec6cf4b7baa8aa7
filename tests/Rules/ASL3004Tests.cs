namespace AssertLint.Tests.Rules;

/// <summary>An assertion spells out a check that a matcher has.</summary>
public class ASL3004Tests() : RuleTests("ASL3004")
{
    private const string Message = "A failure of this condition cannot show the value; a matcher does";

    // StyleTests and NativeVerdictTests have the fixes in a library's own words.
    protected override string Style => "matchers";

    [Fact]
    public Task Flags_a_range() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var x = Get.A<int>();
                [|Assert.True(x > 0 && x < 20)|];
                """
            ),
            Message
        );

    [Fact]
    public Task Flags_a_range_in_a_pattern() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var x = Get.A<int>();
                [|Assert.True(x is > 0 and < 20)|];
                """
            ),
            Message
        );

    [Fact]
    public Task Flags_a_test_that_a_text_is_a_Guid() =>
        Flags(Body(Library.Xunit2, "[|Assert.True(Guid.TryParse(Get.A<string>(), out _))|];"), Message);

    [Fact]
    public Task Flags_a_search_by_a_member() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var x = Get.A<int>();
                [|Assert.True(Get.A<Plain[]>().Any(p => p.Id == x))|];
                """
            ),
            Message
        );

    [Fact]
    public Task Stays_silent_on_a_pattern_that_tests_the_type_too() =>
        Ignores(Body(Library.Xunit2, "Assert.True(Get.A<object>() is > 0);"));

    [Fact]
    public Task Stays_silent_on_a_choice_between_two_ranges() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var x = Get.A<int>();
                Assert.True(x is < 0 or > 9);
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_two_calls_which_may_give_two_values() =>
        Ignores(Body(Library.Xunit2, "Assert.True(Get.A<int>() > 0 && Get.A<int>() < 9);"));

    [Fact]
    public Task Stays_silent_on_a_float_against_a_double() =>
        Ignores(Body(Library.Xunit2, "Assert.True(Get.A<float>() < 0.1);"));

    [Fact]
    public Task Stays_silent_when_the_parsed_Guid_is_kept() =>
        Ignores(Body(Library.Xunit2, """Assert.True(Guid.TryParse("", out var id));"""));

    [Fact]
    public Task Stays_silent_on_a_lambda_that_no_matcher_has() =>
        Ignores(Body(Library.Xunit2, "Assert.True(Get.A<int[]>().All(n => n % 2 == 0));"));

    [Fact]
    public Task Stays_silent_on_the_order_of_times_which_a_matcher_reads_by_their_kind() =>
        Ignores(Body(Library.Xunit2, "Assert.True(Get.A<DateTime>() > DateTime.MinValue);"));

    [Fact]
    public Task The_fix_joins_the_two_ends_of_a_range() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            Assert.True(0 < p.Id && p.Id < 20);
            """,
            "Expect.That(p.Id, IsGreaterThan(0) & IsLessThan(20));"
        );

    [Fact]
    public Task The_fix_turns_a_lambda_over_members_into_a_pattern() =>
        FixWrites(
            Library.Shouldly,
            """Get.A<Plain[]>().Any(x => x.Name == "a" && x.Next.Id > 1).ShouldBeTrue();""",
            """HasItem(new { Name = "a", Next = new { Id = IsGreaterThan(1) } })"""
        );

    // VerdictTests runs this fix in every library.
    [Fact]
    public Task The_fix_keeps_both_ends_of_a_range() =>
        FixDecides(
            new("int", "Assert.True(x > 0 && x <= 20);"),
            StillFails("0"),
            StillPasses("1"),
            StillPasses("20"),
            StillFails("21")
        );

    [Theory]
    [InlineData(nameof(Library.Xunit2), """Assert.True(id > 0, $"The id was {id}.");""")]
    [InlineData(nameof(Library.Xunit2), """Assert.True(id > 0, "The id was " + id);""")]
    [InlineData(nameof(Library.NUnit3), """Assert.IsTrue(id > 0, "The id was {0}.", id);""")]
    public Task Stays_silent_when_the_message_shows_the_value(string library, string check) =>
        Ignores(Body(Library.Named(library), "var id = Get.A<int>();\n" + check));

    [Fact]
    public Task Flags_a_message_that_only_names_the_value() =>
        Flags(
            Body(Library.Xunit2, """var id = Get.A<int>(); [|Assert.True(id > 0, $"Bad {nameof(id)}.")|];"""),
            "A failure of this condition cannot show the value; a matcher does"
        );
}
