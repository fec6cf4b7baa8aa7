namespace AssertLint.Tests.Rules;

/// <summary>An assertion compares references by accident.</summary>
public class ASL3002Tests() : RuleTests("ASL3002", Types)
{
    private const string Types = "public record Holder(List<int> Items);";

    [Fact]
    public Task Flags_a_new_object_without_Equals() =>
        Flags(
            Body(Library.Xunit3, "[|Assert.Equal(new Plain(), Get.A<Plain>())|];"),
            "A 'Plain' equals only itself and is made anew here, so this assertion always fails"
        );

    [Fact]
    public Task Flags_a_new_list_inside_a_record() =>
        Flags(
            Body(Library.Xunit3, "[|Assert.Equal(new Holder([1]), Get.A<Holder>())|];"),
            "A 'List<int>' equals only itself and is made anew here, so this assertion always fails"
        );

    [Fact]
    public Task Flags_a_local_that_no_other_code_has_seen() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var mine = new Plain();
                var list = new List<Plain> { mine };
                var lone = new Plain();
                lone.Id = 1;
                [|Assert.Contains(lone, list)|];
                """
            ),
            "A 'Plain' equals only itself and is made anew here, so this assertion always fails"
        );

    [Fact]
    public Task Flags_a_new_list_where_the_library_does_not_look_at_items() =>
        Flags(
            Body(Library.MSTest3, "[|Assert.AreEqual(new List<int> { 1 }, Get.A<List<int>>())|];"),
            "A 'List<int>' equals only itself and is made anew here, so this assertion always fails"
        );

    [Theory]
    [InlineData("var set = new HashSet<Plain>(Get.A<IEqualityComparer<Plain>>()); set.Should().Contain(new Plain());")]
    [InlineData("Get.A<ISet<Plain>>().Should().Contain(new Plain());")]
    [InlineData(
        "IEnumerable<Plain> set = new SortedSet<Plain>(Get.A<IComparer<Plain>>()); set.Should().Contain(new Plain());"
    )]
    public Task Stays_silent_on_a_set_that_may_answer_by_its_own_comparer(string code) =>
        Ignores(Body(Library.FluentAssertions6, code));

    [Fact]
    public Task Flags_a_set_that_was_made_without_a_comparer() =>
        Flags(
            Body(Library.FluentAssertions6, "var set = new HashSet<Plain>(); [|set.Should().Contain(new Plain())|];"),
            "A 'Plain' equals only itself and is made anew here, so this assertion always fails"
        );

    [Fact]
    public Task Stays_silent_on_a_class_that_has_Equals() =>
        Ignores(Body(Library.MSTest3, "Assert.AreEqual(new Dto(), Get.A<Dto>());"));

    [Fact]
    public Task Stays_silent_when_the_library_compares_a_list_by_its_items() =>
        Ignores(Body(Library.Xunit3, "Assert.Equal(new List<int> { 1 }, Get.A<List<int>>());"));

    [Fact]
    public Task Stays_silent_when_the_assertion_is_about_references() =>
        Ignores(Body(Library.Xunit3, "Assert.NotSame(new Plain(), Get.A<Plain>());"));

    [Fact]
    public Task Stays_silent_on_an_object_that_the_test_has_handed_on() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var mine = new Plain();
                var list = new List<Plain> { mine };
                Assert.Equal(mine, list[0]);
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_an_array_without_items() =>
        Ignores(Body(Library.Xunit2, "Assert.Equal(new Plain[0], Get.A<Plain[]>());"));

    [Fact]
    public Task Stays_silent_on_a_list_without_items() =>
        Ignores(Body(Library.Xunit2, "Assert.Equal(new List<Plain>(), Get.A<List<Plain>>());"));

    [Fact]
    public Task Stays_silent_on_a_new_array_of_zeros() =>
        Ignores(Body(Library.Xunit2, "Assert.Equal(Get.A<byte[]>(), new byte[4]);"));

    [Fact]
    public Task Stays_silent_on_an_assertion_for_collections() =>
        Ignores(Body(Library.NUnit3, "CollectionAssert.AreEqual(new byte[0], Get.A<byte[]>());"));

    [Fact]
    public Task Stays_silent_on_a_copy_of_a_list_of_numbers() =>
        Ignores(
            Body(Library.NUnit3, "Assert.That(Get.A<List<int>>(), Is.EquivalentTo(new List<int>(Get.A<int[]>())));")
        );

    [Fact]
    public Task Stays_silent_when_the_library_looks_into_tuples() =>
        Ignores(Body(Library.NUnit4, "Assert.That(Get.A<(int, int[])>(), Is.EqualTo((1, new[] { 1 })));"));

    [Fact]
    public Task Stays_silent_when_a_comparer_goes_by_properties() =>
        Ignores(
            Body(Library.NUnit4, "Assert.That(Get.A<Plain>(), Is.EqualTo(new Plain()).UsingPropertiesComparer());")
        );

    [Fact]
    public Task The_fix_compares_by_members_and_names_the_type_of_a_bare_new() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            Assert.Equal(new() { Id = 1 }, p);
            """,
            "Expect.That(p, IsEquivalentTo(new Plain { Id = 1 }));"
        );

    [Theory]
    [MemberData(nameof(EqualityAssertion.Libraries), MemberType = typeof(EqualityAssertion))]
    public Task After_the_fix_an_object_with_the_same_members_passes(string library) =>
        OnePatternDecides(
            EqualityAssertion.TrialOf(library, "Plain", ("new Plain { Id = 1 }", "x")),
            NowPasses("new Plain { Id = 1 }"),
            StillFails("new Plain { Id = 2 }"),
            StillFails("null")
        );

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.Equal<object>((1, new[] { 1 }), ValueTuple.Create(1, new[] { 1 }));")]
    [InlineData(nameof(Library.Xunit3), "Assert.Equal<object>((1, new[] { 1 }), ValueTuple.Create(1, new[] { 1 }));")]
    [InlineData(nameof(Library.Xunit2), "Assert.Equal((1, new[] { 1 }), ValueTuple.Create(1, new[] { 1 }));")]
    [InlineData(
        nameof(Library.Xunit2),
        "Assert.Equal(ImmutableArray.Create(1, 2), Enumerable.Range(1, 2).ToImmutableArray());"
    )]
    [InlineData(
        nameof(Library.Xunit3),
        "Assert.Equal(ImmutableArray.Create(1, 2), Enumerable.Range(1, 2).ToImmutableArray());"
    )]
    [InlineData(
        nameof(Library.Xunit2),
        "Assert.Equal(new[] { 1 }.ToImmutableArray(), Enumerable.Range(1, 1).ToImmutableArray());"
    )]
    [InlineData(
        nameof(Library.Xunit2),
        "Assert.Equal<int>(ImmutableArray.Create(1, 2), Enumerable.Range(1, 2).ToImmutableArray());"
    )]
    [InlineData(
        nameof(Library.Xunit2),
        "Assert.Equal(ImmutableArray.Create<int>(), Enumerable.Range(1, 0).ToImmutableArray());"
    )]
    [InlineData(
        nameof(Library.MSTest3),
        "Assert.AreEqual(ImmutableArray.Create(1), Enumerable.Range(1, 1).ToImmutableArray());"
    )]
    [InlineData(
        nameof(Library.Shouldly),
        """new Dictionary<string, int[]> { ["n"] = [1] }.ShouldContainKeyAndValue("n", new[] { 1 });"""
    )]
    [InlineData(
        nameof(Library.Shouldly),
        """new Dictionary<string, int> { ["n"] = 1 }.ShouldContainKeyAndValue("n", 1);"""
    )]
    public async Task Of_values_that_look_alike_it_reports_those_that_the_library_finds_unequal(
        string library,
        string body
    )
    {
        var named = Library.Named(library);
        var sandbox = await SandboxOf(
            named with
            {
                Usings = named.Usings + "using System.Collections.Immutable;",
            },
            body
        );

        var passes = Assert.Single(await sandbox.VerdictsAsync()).Value;

        Assert.Equal(passes, (await sandbox.DiagnosticsAsync(RuleId)).IsEmpty);
    }

    [Fact]
    public Task Flags_a_new_list_that_is_not_the_value_of_a_key() =>
        Flags(
            Body(
                Library.Shouldly,
                """[|Get.A<Dictionary<string, List<int>>>().ShouldNotContainValueForKey("n", [1, 2])|];"""
            ),
            "A 'List<int>' equals only itself and is made anew here, so this assertion checks only the key"
        );

    [Fact]
    public Task The_fix_frees_only_the_outer_order() =>
        FixDecides(
            new("Holder[]", "Assert.That(x, Is.EquivalentTo(new[] { new Holder([1, 2]), new Holder([3]) }));")
            {
                Library = Library.NUnit4,
            },
            NowPasses("[new([3]), new([1, 2])]"),
            StillFails("[new([3]), new([2, 1])]"),
            StillFails("[new([1, 2])]")
        );
}
