namespace AssertLint.Tests.Rules;

/// <summary>A matcher is given an invalid constant.</summary>
public class ASL4004Tests() : RuleTests("ASL4004")
{
    [Fact]
    public Task Flags_a_regex_with_an_open_bracket() =>
        Flags(
            WithMatchers("""IsString([|"("|]);"""),
            "'IsString' will throw, because this is not a valid regular expression"
        );

    [Fact]
    public Task Flags_As_outside_a_typed_pattern() =>
        Flags(
            WithMatchers("Expect.That(Get.A<Plain>(), IsLike(new Plain { Id = [|IsPositive().As<int>()|] }));"),
            "'As' will throw, because it is not inside HasMembers(() => new T { ... })"
        );

    [Fact]
    public Task Stays_silent_on_As_in_a_typed_pattern_that_is_kept_for_later() =>
        Ignores(
            WithMatchers(
                "System.Linq.Expressions.Expression<Func<Plain>> pattern = () => new Plain { Id = IsPositive().As<int>() };"
            )
        );

    [Fact]
    public Task Flags_a_minimum_above_the_maximum() =>
        Flags(WithMatchers("IsBetween([|2|], 1.5);"), "'IsBetween' will throw, because min is above max");

    [Fact]
    public Task Flags_text_that_is_not_JSON() =>
        Flags(
            WithMatchers("""IsJsonEquivalentTo([|"{a:1}"|]);"""),
            "'IsJsonEquivalentTo' will throw, because this is not JSON from index 1 on"
        );

    [Fact]
    public Task Flags_a_version_of_UUID_that_does_not_exist() =>
        Flags(WithMatchers("IsUuid([|9|]);"), "'IsUuid' will throw, because a UUID has a version from 1 to 8");

    [Fact]
    public Task Stays_silent_on_a_regex_whose_brackets_close() => Ignores(WithMatchers("""IsString("a(b)");"""));

    [Fact]
    public Task Stays_silent_on_a_range_of_one_value() => Ignores(WithMatchers("IsBetween(1, 1);"));

    [Fact]
    public Task Stays_silent_on_JSON_with_an_exponent_and_an_empty_object() =>
        Ignores(WithMatchers("""IsJsonEquivalentTo("[1e3, {}]");"""));

    [Fact]
    public Task Stays_silent_when_the_call_is_expected_to_throw() =>
        Ignores(WithMatchers("Assert.Throws<ArgumentException>(() => IsUuid(0));"));

    [Fact]
    public Task No_fix_guesses_what_was_meant() => OffersNoFix(Library.Xunit2, "AssertLint.Matchers.IsUuid(9);");
}
