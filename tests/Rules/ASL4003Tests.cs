namespace AssertLint.Tests.Rules;

/// <summary>The result of a match is thrown away.</summary>
public class ASL4003Tests() : RuleTests("ASL4003")
{
    [Fact]
    public Task Flags_a_verdict_that_nothing_reads() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                [|IsNull().Matches(p)|];
                """
            ),
            "The result of 'Matches' is thrown away, so a mismatch does not fail the test"
        );

    [Fact]
    public Task Flags_a_comparison_that_nothing_reads() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                [|Compare.All(p, p)|];
                """
            ),
            "The result of 'All' is thrown away, so a mismatch does not fail the test"
        );

    [Fact]
    public Task Flags_a_rule_that_is_not_kept() =>
        Flags(
            WithMatchers(
                """
                var r = MatchRules.For<Plain>();
                [|r.Ignore(x => x.Id)|];
                """
            ),
            "The result of 'Ignore' is thrown away, so the rule is lost: rules are immutable, "
                + "and each call returns new ones"
        );

    [Fact]
    public Task Stays_silent_when_a_discard_says_that_it_is_meant() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                _ = IsNull().Match(p);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_call_is_expected_to_throw() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Assert.Throws<Exception>(() =>
                {
                    Compare.All(p, p);
                });
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_match_fills_a_capture() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                IsNull().Capture(out var captured).Matches(p);
                """
            )
        );

    [Fact]
    public Task The_fix_turns_a_comparison_into_an_assertion() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            AssertLint.Compare.Specified(p, p.Next);
            """,
            "Expect.That(p, IsLike(p.Next));"
        );

    [Fact]
    public Task The_fix_assigns_a_rule_to_the_local_that_it_came_from() =>
        FixWrites(
            Library.Xunit2,
            """
            var r = AssertLint.MatchRules.For<Plain>();
            r.Ignore(x => x.Id);
            """,
            "r = r.Ignore(x => x.Id);"
        );

    [Fact]
    public Task After_the_fix_a_mismatch_fails() =>
        FixDecides(
            new("Plain", "AssertLint.Compare.All(x, new Plain { Id = 1 });"),
            StillPasses("new Plain { Id = 1 }"),
            NowFails("new Plain { Id = 2 }")
        );

    [Fact]
    public Task There_is_no_fix_that_assigns_through_a_ref_local() =>
        OffersNoFix(
            Library.Xunit2,
            """
            var shared = AssertLint.MatchRules.For<Plain>();
            ref readonly var rules = ref shared;
            rules.Ignore(plain => plain.Id);
            """
        );

    [Fact]
    public Task The_other_action_asserts_a_mismatch() =>
        ActionWrites(
            WithMatchers("IsNull().Matches(Get.N);"),
            "Assert that it does not match",
            "That(Get.N, !IsNull());"
        );
}
