using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Tests.Rules;

/// <summary>JSON is compared as text.</summary>
public class ASL3007Tests() : RuleTests("ASL3007")
{
    [Fact]
    public Task Flags_the_text_of_an_object() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                [|Assert.Equal("{\"a\":1}", s)|];
                """
            ),
            "JSON is compared as text, so spacing and the order of keys count, and a failure names no property"
        );

    [Fact]
    public Task Stays_silent_when_the_local_may_hold_another_text_by_now() =>
        Ignores(
            Body(Library.Xunit2, """var text = "[1,2]"; text = Get.A<string>(); Assert.Equal(text, Get.A<string>());""")
        );

    [Fact]
    public Task Flags_a_text_whose_escape_has_only_one_spelling() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                [|Assert.Equal(@"[""a\nb""]", s)|];
                """
            ),
            "JSON is compared as text, so spacing and the order of keys count, and a failure names no property"
        );

    [Theory]
    [InlineData("Assert.Equal(\"[1,2]\", System.Text.Json.JsonSerializer.Serialize(new[] { 1, 2 }));")]
    [InlineData("var text = Get.A<Plain>().ToString(); Assert.Equal(\"[1,2]\", text);")]
    [InlineData("const string Sent = \"[1,2]\"; Assert.Equal(Sent, string.Intern(Sent));")]
    public Task Stays_silent_when_the_very_characters_are_the_result(string code) =>
        Ignores(Body(Library.Xunit2, code));

    [Fact]
    public Task Stays_silent_in_a_test_of_a_serializer() =>
        Ignores(Body(Library.Xunit2, """Assert.Equal("[1,2]", Get.A<string>());""").Named("Serializes_a_list"));

    [Fact]
    public Task Stays_silent_on_braces_that_are_not_JSON() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                Assert.Equal("{a}", s);
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_lone_string_which_has_no_spacing_or_order() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                Assert.Equal("\"a\"", s);
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_negated_assertion() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                Assert.NotEqual("[1,2]", s);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_spelling_of_a_Unicode_escape_is_the_point() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                Assert.Equal(@"[""\u00e9""]", s);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_spelling_of_a_slash_is_the_point() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var s = Get.A<string>();
                Assert.Equal(@"[""a\/b""]", s);
                """
            )
        );

    [Fact]
    public Task The_fix_compares_the_values_and_keeps_the_reason() =>
        FixWrites(
            Library.FluentAssertions5,
            """
            var p = Get.A<Plain>();
            p.Name.Should().Be("[1,2]", "of {0}", 1);
            """,
            """Expect.That(p.Name, IsJsonEquivalentTo("[1,2]"), string.Format("of {0}", 1));"""
        );

    [Theory]
    [MemberData(nameof(EqualityAssertion.Libraries), MemberType = typeof(EqualityAssertion))]
    public Task After_the_fix_only_the_spacing_may_differ(string library) =>
        OnePatternDecides(
            EqualityAssertion.TrialOf(library, "string", (Literal("""{"a":[1,2]}"""), "x")),
            StillPasses(Literal("""{"a":""") + " + " + Literal("[1,2]}")),
            NowPasses(Literal("""{ "a": [1, 2] }""")),
            StillFails(Literal("""{"a":[2,1]}""")),
            StillFails(Literal("""{"a":[1,2],"b":null}""")),
            StillFails(Literal("{")),
            StillFails("null")
        );

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
