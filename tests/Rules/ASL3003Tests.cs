using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Tests.Rules;

/// <summary>An assertion hides what it compares.</summary>
public class ASL3003Tests() : RuleTests("ASL3003")
{
    private const string HiddenEquality = "Assert.True(Environment.TickCount == 1);";

    // StyleTests and NativeVerdictTests have the fixes in a library's own words.
    protected override string Style => "matchers";

    [Fact]
    public Task Flags_an_assertion_that_leans_on_the_Equals_of_a_DTO() =>
        Flags(
            Body(Library.Xunit2, "[|Assert.Equal(new Dto(), Get.A<Dto>())|];"),
            "This assertion leans on the hand-written Equals of 'Dto', "
                + "so neither the test nor a failure says which members count"
        );

    [Fact]
    public Task Flags_an_operator_inside_a_bool() =>
        Flags(
            Body(Library.Xunit2, "[|Assert.True(Get.A<int>() == 1)|];"),
            "This assertion hides an equality in a bool, so a failure cannot show the values"
        );

    [Fact]
    public Task Flags_a_comparison_of_sequences_inside_a_bool() =>
        Flags(
            Body(Library.Xunit2, "[|Assert.False(Get.A<int[]>().SequenceEqual(new[] { 1 }))|];"),
            "This assertion hides an equality in a bool, so a failure cannot show the values"
        );

    [Fact]
    public Task Flags_a_search_for_a_DTO_in_a_list() =>
        Flags(
            Body(Library.Shouldly, "[|Get.A<List<Dto>>().ShouldContain(new Dto())|];"),
            "This assertion leans on the hand-written Equals of 'Dto', "
                + "so neither the test nor a failure says which members count"
        );

    [Fact]
    public Task Flags_an_awaited_assertion_on_a_DTO() =>
        Flags(
            Body(Library.TUnit, "await [|Assert.That(Get.A<Dto>()).IsEqualTo(new Dto())|];"),
            "This assertion leans on the hand-written Equals of 'Dto', "
                + "so neither the test nor a failure says which members count"
        );

    [Fact]
    public async Task Stays_silent_on_a_production_type_that_is_made_for_sets()
    {
        var production = Dto(
            """
            public bool Equals(Dto o) => o != null && X == o.X && Name == o.Name;
            public override int GetHashCode() => X;
            """,
            header: "class Dto : IEquatable<Dto>"
        );
        var tests = Test(Library.Xunit2, "Assert.Equal(new Dto(), new Dto());");

        var sandbox = await Sandbox.OfAsync(production, tests, Library.Xunit2);

        Assert.Empty(await sandbox.DiagnosticsAsync("ASL3003"));
    }

    [Theory]
    [InlineData("Own : Attribute", "")]
    [InlineData("Own", "public void MoveBy(int step) => Id += step;")]
    [InlineData(
        "Own",
        """
            public static bool operator ==(Own a, Own b) => Equals(a, b);
            public static bool operator !=(Own a, Own b) => !(a == b);
            """
    )]
    public Task Stays_silent_on_a_type_that_means_its_Equals(string header, string members)
    {
        var type = $$"""
            public class {{header}}
            {
                public int Id { get; set; }
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is Own o && Id == o.Id;
                {{members}}
            }
            """;
        return Ignores(new(Test(Library.Xunit2, "Assert.Equal(new Own(), new Own());", type), Library.Xunit2));
    }

    [Theory]
    [InlineData("Assert.True(Get.A<Dto>().GetHashCode() == Get.A<Dto>().GetHashCode());")]
    [InlineData("Assert.True(Get.A<Plain>() == Get.A<Plain>());")]
    [InlineData("var p = Get.A<Plain>(); Assert.True(p.Id == 1, $\"was {p.Id}\");")]
    [InlineData("var left = Get.A<int[]>(); Assert.True(left.Length == 0, $\"left: {string.Join(' ', left)}\");")]
    [InlineData("Assert.True((Get.A<int>() & 4) == 4);")]
    [InlineData("Assert.True(Get.A<bool>() == false);")]
    [InlineData("Assert.True(new System.Text.StringBuilder().Equals(Get.A<System.Text.StringBuilder>()));")]
    public Task Stays_silent_when_a_failure_would_show_no_more(string code) => Ignores(Body(Library.Xunit2, code));

    [Fact]
    public Task Stays_silent_on_numbers_which_a_failure_shows() =>
        Ignores(Body(Library.Xunit2, "Assert.Equal(1, Get.A<int>());"));

    [Fact]
    public Task Stays_silent_on_a_test_for_null() =>
        Ignores(Body(Library.Xunit2, "Assert.True(Get.A<Dto>() != null);"));

    [Fact]
    public Task Stays_silent_when_the_assertion_is_about_references() =>
        Ignores(Body(Library.Shouldly, "Get.A<Dto>().ShouldBeSameAs(null);"));

    [Fact]
    public Task Stays_silent_on_strings_which_a_failure_shows() =>
        Ignores(Body(Library.Shouldly, """Get.A<string>().ShouldBe("a");"""));

    [Fact]
    public Task Stays_silent_in_a_test_of_Equals_itself() =>
        Ignores(
            Body(
                    Library.Xunit2,
                    """
                    var a = new Dto();
                    Assert.Equal(a, a);
                    Assert.True(a.Equals(new Dto()));
                    """
                )
                .Named("Equals_is_reflexive")
        );

    [Fact]
    public Task The_fix_reads_named_arguments_and_formats_the_message() =>
        FixWrites(
            Library.NUnit3,
            """
            var p = Get.A<Plain>();
            Assert.IsTrue(args: new object[] { 1 }, message: "{0}", condition: p.Id == 1);
            """,
            """Expect.That(p.Id, 1, string.Format("{0}", new object[] { 1 }));"""
        );

    [Fact]
    public Task The_fix_keeps_a_comment_between_the_arguments() =>
        FixWrites(
            Library.MSTest3,
            "Assert.AreEqual(actual: Get.A<Dto>(), /* stays */ expected: new Dto());",
            """
            /* stays */
            Expect.That(Get.A<Dto>(), IsEquivalentTo(new Dto()));
            """
        );

    [Fact]
    public Task The_fix_puts_expected_in_a_local_to_keep_the_order_of_effects() =>
        FixWrites(
            Library.Xunit2,
            "Assert.Equal(new Dto { Id = Get.Next() }, Get.A<Dto>());",
            """
            var expected = new Dto { Id = Get.Next() };
            Expect.That(Get.A<Dto>(), IsEquivalentTo(expected));
            """
        );

    [Fact]
    public Task The_fix_names_its_arguments_to_keep_their_order_where_no_local_fits() =>
        FixWrites(
            Library.Xunit2,
            "Action a = () => Assert.Equal(new Dto { Id = Get.N }, Get.A<Dto>());",
            "() => Expect.That(pattern: IsEquivalentTo(new Dto { Id = Get.N }), actual: Get.A<Dto>());"
        );

    [Fact]
    public Task The_fix_gives_a_collection_expression_a_type() =>
        FixWrites(
            Library.Xunit3,
            "Assert.Equal([new Dto()], Get.A<List<Dto>>());",
            "Expect.That(Get.A<List<Dto>>(), IsEquivalentTo(new Dto[] { new Dto() }));"
        );

    [Fact]
    public Task The_fix_qualifies_names_that_locals_hide() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            var Expect = 1;
            var IsEqualTo = 2;
            Assert.True(p.Id != Expect + IsEqualTo);
            """,
            "AssertLint.Expect.That(p.Id, !Matchers.IsEqualTo(Expect + IsEqualTo));"
        );

    [Fact]
    public Task The_fix_lists_a_sequence_that_may_be_a_set_to_keep_its_order() =>
        FixWrites(
            Library.Xunit2,
            "Assert.True(Get.A<IEnumerable<int>>().SequenceEqual(new[] { 1 }));",
            "Expect.That(Get.A<IEnumerable<int>>().ToList(), IsEquivalentTo(new[] { 1 }));"
        );

    [Fact]
    public Task No_fix_is_offered_for_spans_which_cannot_be_boxed() =>
        OffersNoFix(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            Assert.True(p.Name.AsSpan() == "a".AsSpan());
            """
        );

    [Fact]
    public Task No_fix_is_offered_for_a_negated_comparison_of_a_sequence_that_may_be_a_set() =>
        OffersNoFix(Library.Xunit2, "Assert.False(Get.A<IEnumerable<int>>().SequenceEqual(new[] { 1 }));");

    [Fact]
    public Task No_fix_is_offered_where_the_operator_converts_a_side() =>
        OffersNoFix(Library.Xunit2, "Assert.True(Get.A<float>() == Get.A<long>());");

    [Fact]
    public Task No_fix_is_offered_where_the_test_expects_the_exception_of_its_library() =>
        OffersNoFix(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            Assert.Throws<Xunit.Sdk.TrueException>(() => Assert.True(p.Id == 1));
            """
        );

    [Fact]
    public Task No_fix_is_offered_for_a_dynamic_value_or_an_Equals_that_takes_an_object() =>
        OffersNoFix(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            Assert.Equal<object>(Get.A<dynamic>() as Dto ?? Get.A<dynamic>(), new Dto());
            Assert.True(p.Next.Equals((object)p));
            """
        );

    [Fact]
    public Task No_fix_is_offered_where_the_chain_goes_on() =>
        OffersNoFix(Library.FluentAssertions6, "Get.A<Dto>().Should().Be(new Dto()).And.NotBeNull();");

    [Fact]
    public Task No_fix_is_offered_for_a_message_that_is_only_made_on_failure() =>
        OffersNoFix(
            Library.NUnit3,
            """
            var p = Get.A<Plain>();
            Assert.That(p.Id == 1, () => p.Next.Name);
            """
        );

    [Fact]
    public Task No_fix_is_offered_where_later_code_needs_the_assertion_for_its_null_checks() =>
        OffersNoFix(
            Library.Xunit2,
            """
            #nullable enable
            var name = Get.A<string?>();
            Assert.True(name == "a");
            _ = name.Length;
            """
        );

    // VerdictTests runs this fix in every library.
    [Fact]
    public Task The_fix_keeps_each_verdict() =>
        FixDecides(new("int?", "Assert.True(x == 1);"), StillPasses("1"), StillFails("2"), StillFails("null"));

    [Fact]
    public async Task Line_ends_and_tabs_stay_and_old_C_sharp_gets_old_code()
    {
        const string Source = """
            using Xunit;

            class Tests
            {
                void Run(int n)
                {
            #if DEBUG
                    Assert.True(n == 1);
            #endif
                }
            }
            """;
        var source = Source.Replace("    ", "\t").ReplaceLineEndings("\r\n");
        var setup = new Setup(Library.Xunit2) { Language = LanguageVersion.CSharp7_3, Symbols = ["DEBUG"] };
        var before = await Sandbox.OfAsync(source, setup.InStyle(Style));

        var after = await before.FixAllAsync("ASL3003");

        var expected = source
            .Replace("using Xunit;", "using AssertLint;\r\nusing Xunit;")
            .Replace("Assert.True(n == 1)", "Expect.That(n, 1)");
        Assert.Equal(expected, after.Text);
    }

    [Fact]
    public async Task A_test_keeps_its_last_await_where_the_compiler_would_miss_it()
    {
        var source = Test(Library.TUnit, "await Assert.That(Environment.TickCount == 1).IsTrue();");
        var setup = new Setup(Library.TUnit).InStyle(Style);
        var old = await Sandbox.OfAsync(source, setup with { Language = LanguageVersion.CSharp12 });
        var latest = await Sandbox.OfAsync(source, setup);
        var withoutAwait = await Sandbox.OfAsync("class C { async void M() { } }");
        var compilerWarns = (await withoutAwait.ProblemsAsync()).Count > 0;

        var oldFixed = await old.FixAllAsync("ASL3003");
        var latestFixed = await latest.FixAllAsync("ASL3003");

        Verify.Holds("await Assert.That(Compare.All(", oldFixed.Text);
        Assert.Equal(compilerWarns, latestFixed.Text.Contains("await", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_fix_that_needs_the_runtime_is_not_offered_without_it()
    {
        var setup = new Setup(Library.Xunit2) { Runtime = false };
        var sandbox = await Sandbox.OfAsync(Test(Library.Xunit2, HiddenEquality), setup.InStyle(Style));

        await sandbox.AssertNoFixAsync("ASL3003");
    }

    [Fact]
    public async Task A_file_linked_into_two_projects_gets_one_edit()
    {
        var file = ("Tests.cs", Test(Library.Xunit2, HiddenEquality));
        var one = await Sandbox.Empty.AddAsync("A", Library.Xunit2, [], file);
        var both = await one.AddAsync("B", Library.Xunit2, [], file);

        var after = await both.FixAllAsync("ASL3003");

        var texts = after.Solution.Projects.Select(project => Sandbox.TextOf(project.Documents.Single()));
        Verify.Holds("Assert.Equal(1, Environment.TickCount);", Assert.Single(texts.Distinct()));
    }

    [Fact]
    public Task Stays_silent_on_a_value_that_is_asked_whether_it_equals_itself() =>
        Ignores(Body(Library.Xunit2, "var lane = Get.A<Dto>(); Assert.True(lane.Equals(lane));"));

    [Fact]
    public async Task The_fix_gives_a_lambda_no_result_that_it_did_not_have()
    {
        var body = "var jobs = Get.A<List<Task>>();\nTask.Run(() => Assert.True(jobs.Count == 1)).Wait();";
        var before = await Sandbox.OfAsync(Test(Library.Xunit2, body, DeclaredTypes), Library.Xunit2);

        Verify.Holds("() => Expect.That(jobs.Count, 1)", (await before.FixFirstAsync(RuleId)).Text);
    }
}
