namespace AssertLint.Tests.Rules;

/// <summary>A pattern can never match the type.</summary>
public class ASL4002Tests() : RuleTests("ASL4002")
{
    [Fact]
    public Task Flags_a_negated_matcher_for_numbers_on_a_string() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p.Name, ![|IsPositive()|]);
                """
            ),
            "This pattern can never match a value of type 'string': IsPositive is for numbers"
        );

    [Fact]
    public Task Flags_a_string_for_a_number() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p, new { Id = [|"7"|] });
                """
            ),
            "This pattern can never match a value of type 'int': the pattern is a 'string'"
        );

    [Fact]
    public Task Flags_null_for_a_bool() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p, new { Ok = [|(object)null|] });
                """
            ),
            "This pattern can never match a value of type 'bool': it is never null"
        );

    [Fact]
    public Task Flags_an_array_as_the_only_choice_for_a_number() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p.Id, [|IsOneOf|](new[] { 1, 2 }));
                """
            ),
            "This pattern can never match a value of type 'int': IsOneOf takes this collection as one choice, "
                + "and IsIn takes its items"
        );

    [Fact]
    public Task Flags_a_matcher_for_times_in_a_rule_on_a_number() =>
        Flags(
            WithMatchers("MatchRules.For<Plain>().Check(x => x.Id, [|IsNow()|]);"),
            "This pattern can never match a value of type 'int': IsNow is for DateTime and DateTimeOffset"
        );

    [Theory]
    [InlineData(
        "Expect.That(p, HasMembers(() => new Plain { Name = [|IsPositive()|].As<string>() }));",
        "'string': IsPositive is for numbers"
    )]
    [InlineData(
        "Expect.That(p, HasMembers(() => new Plain { Name = [|IsNow(null, null)|].As<string>() }));",
        "'string': IsNow is for DateTime and DateTimeOffset"
    )]
    [InlineData(
        "Expect.That(new[] { p }, HasItem(HasMembers(() => new Plain { Id = [|IsString()|].As<int>() })));",
        "'int': IsString is for strings"
    )]
    [InlineData(
        "object[] row = { HasMembers(() => new Plain { Name = [|IsPositive()|].As<string>() }) };",
        "'string': IsPositive is for numbers"
    )]
    [InlineData(
        "MoqArg.Is<Plain>(HasMembers(() => new Plain { Name = [|IsNow(null, null)|].As<string>() }));",
        "'string': IsNow is for DateTime and DateTimeOffset"
    )]
    [InlineData(
        "MoqArg.Is<string>([|HasMembers(() => new Plain { Id = 1 })|]);",
        "'string': the pattern is for a 'Plain'"
    )]
    [InlineData("FakeArg.Is<Plain>(new { Id = [|IsString()|] });", "'int': IsString is for strings")]
    [InlineData(
        "Expect.That(new[] { p }, [|HasMembers(() => new Plain { Id = 1 })|]);",
        "'Plain[]': the pattern is for a 'Plain'"
    )]
    [InlineData("Expect.That(p, [|IsSorted()|]);", "'Plain': IsSorted is for collections")]
    [InlineData("Expect.That(new[] { p }, [|IsSortedBy<string>(s => s)|]);", "'Plain': it is never a 'string'")]
    public Task Flags_a_typed_pattern_a_mock_argument_or_an_order_that_does_not_fit(string statement, string reason) =>
        Flags(
            WithMatchers("var p = Get.A<Plain>();\n" + statement),
            "This pattern can never match a value of type " + reason
        );

    [Theory]
    [InlineData("Expect.That(p, HasMembers(() => new Plain { Id = IsPositive().As<int>(), Name = null }));")]
    [InlineData("Expect.That((object)p, HasMembers(() => new Plain { Id = 1 }));")]
    [InlineData("Expect.That(p.Name, IsJson(HasMembers(() => new Plain { Name = IsNow(null, null).As<string>() })));")]
    [InlineData("object[] row = { HasMembers(() => new Plain { Name = IsNow(null, null).As<string>() }) };")]
    [InlineData("MoqArg.Is<Plain>(HasMembers(() => new Plain { Id = 1 }));")]
    [InlineData("MoqArg.Is<Plain>(null);")]
    [InlineData("Expect.That(new[] { p }, IsSortedBy<Plain>(x => x.Id) & HasUniqueItems());")]
    public Task Stays_silent_on_a_typed_pattern_that_fits_or_may_meet_JSON(string statement) =>
        Ignores(WithMatchers("var p = Get.A<Plain>();\n" + statement));

    [Fact]
    public Task Stays_silent_when_one_branch_of_a_choice_can_match() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p.Id, IsString() | 1.5);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_both_matchers_take_a_string() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p.Name, HasLength(1) & IsUuid());
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_an_object_which_may_hold_a_number() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That((object)p, IsPositive());
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_null_for_a_nullable_number() =>
        Ignores(WithMatchers("Expect.That(Get.A<int?>(), null);"));

    [Fact]
    public Task Stays_silent_on_items_that_are_numbers_of_another_width() =>
        Ignores(WithMatchers("Expect.That(Get.A<long[]>(), new[] { 1 });"));

    [Fact]
    public Task The_fix_takes_the_items_of_the_array_as_the_choices() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            AssertLint.Expect.That(p.Id, AssertLint.Matchers.IsOneOf(new[] { 1 }));
            """,
            "Matchers.IsIn(new[] { 1 })"
        );

    [Fact]
    public Task After_the_fix_each_item_is_a_choice() =>
        FixDecides(
            new("int", "AssertLint.Expect.That(x, AssertLint.Matchers.IsOneOf(new[] { 1, 2 }));"),
            NowPasses("2"),
            StillFails("3")
        );
}
