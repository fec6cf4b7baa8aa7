namespace AssertLint.Tests.Rules;

/// <summary>A pattern names a member that the type lacks.</summary>
public class ASL4001Tests() : RuleTests("ASL4001")
{
    [Fact]
    public Task Flags_a_misspelt_member() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p, new { [|Nmae|] = "a" });
                """
            ),
            "'Plain' has no public member 'Nmae', so this pattern can never match; did you mean 'Name'?"
        );

    [Fact]
    public Task Flags_a_missing_member_in_a_nested_and_negated_pattern() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(p, new { Next = !HasMembers(new { [|Other|] = 1 }) });
                """
            ),
            "'Plain' has no public member 'Other', so this pattern can never match"
        );

    [Fact]
    public Task Flags_a_misspelt_member_of_an_item() =>
        Flags(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That(new[] { p }, HasItem(new { [|Idd|] = 1 }));
                """
            ),
            "'Plain' has no public member 'Idd', so this pattern can never match; did you mean 'Id'?"
        );

    [Fact]
    public Task Stays_silent_on_an_object_which_may_have_any_member() =>
        Ignores(
            WithMatchers(
                """
                var p = Get.A<Plain>();
                Expect.That((object)p, new { Any = 1 });
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_dictionary_whose_keys_are_its_members() =>
        Ignores(WithMatchers("Expect.That(Get.A<Dictionary<string, int>>(), new { Any = 1 });"));

    [Fact]
    public Task Stays_silent_on_a_member_that_a_subclass_has() =>
        Ignores(WithMatchers("""Expect.That(Get.A<Exception>(), new { ParamName = "a" });"""));

    [Fact]
    public Task Stays_silent_on_a_span_and_on_an_explicit_interface_member() =>
        Ignores(
            WithMatchers(
                """
                Expect.That(Get.A<System.Text.UTF8Encoding>(), new { Preamble = IsEmpty() });
                Expect.That(Get.A<List<int>>(), new { IsReadOnly = false });
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_the_properties_of_JSON() =>
        Ignores(WithMatchers("""Expect.That("{}", IsJson(new { a = 1 }));"""));

    [Fact]
    public Task The_fix_takes_the_nearest_name() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            AssertLint.Expect.That(p, new { Nmae = "a" });
            """,
            """new { Name = "a" }"""
        );

    [Fact]
    public Task After_the_fix_the_member_is_checked() =>
        FixDecides(
            new("Plain", """AssertLint.Expect.That(x, new { Nmae = "a" });"""),
            NowPasses("""new Plain { Name = "a" }"""),
            StillFails("new Plain()")
        );

    [Theory]
    [InlineData("name", "mending")]
    [InlineData("Nane", "judgement")]
    public Task The_nearest_name_is_a_guess_unless_only_its_case_differs(string name, string kind) =>
        FixIs(WithMatchers($"Expect.That(Get.A<Plain>(), new {{ {name} = \"a\" }});"), kind);
}
