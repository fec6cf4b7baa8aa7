namespace AssertLint.Tests.Rules;

/// <summary>An assertion compares types that are never equal.</summary>
public class ASL3001Tests() : RuleTests("ASL3001", Types)
{
    private const string Types = """
        public struct Wrapper : IEquatable<string>
        {
            public bool Equals(string s) => true;
        }
        """;

    [Fact]
    public Task Flags_a_boxed_int_against_a_long() =>
        Flags(
            Body(Library.Xunit2, "[|Assert.Equal<object>(1, Get.A<long>())|];"),
            "A value of type 'long' never equals one of type 'int', so this assertion always fails"
        );

    [Fact]
    public Task Flags_a_negated_assertion_which_checks_nothing() =>
        Flags(
            Body(Library.NUnit3, """[|Assert.AreNotEqual("1", Get.A<int>())|];"""),
            "A value of type 'int' never equals one of type 'string', so this assertion checks nothing"
        );

    [Fact]
    public Task Flags_a_task_that_is_not_awaited() =>
        Flags(
            Body(Library.NUnit3, "[|Assert.That(Get.A<Task<int>>(), Is.EqualTo(1))|];"),
            "A value of type 'Task<int>' never equals one of type 'int', so this assertion always fails; "
                + "an await is missing"
        );

    [Fact]
    public Task Flags_a_Guid_against_a_string() =>
        Flags(
            Body(Library.MSTest2, "[|Assert.AreEqual(Guid.Empty, Get.A<string>())|];"),
            "A value of type 'string' never equals one of type 'Guid', so this assertion always fails"
        );

    [Fact]
    public Task Flags_an_item_of_another_type_than_the_collection_holds() =>
        Flags(
            Body(Library.MSTest2, "[|CollectionAssert.Contains(Get.A<List<long>>(), 1)|];"),
            "A value of type 'long' never equals one of type 'int', so this assertion always fails"
        );

    [Fact]
    public Task Flags_a_class_against_a_string() =>
        Flags(
            Body(Library.FluentAssertions6, """[|Get.A<Plain>().Should().Be("a")|];"""),
            "A value of type 'Plain' never equals one of type 'string', so this assertion always fails"
        );

    [Fact]
    public Task Stays_silent_when_the_compiler_widens_the_number() =>
        Ignores(Body(Library.Xunit2, "Assert.Equal(1, Get.A<long>());"));

    [Fact]
    public Task Stays_silent_when_the_type_is_equatable_with_the_other() =>
        Ignores(Body(Library.Xunit2, """Assert.Equal<object>("a", Get.A<Wrapper>());"""));

    [Fact]
    public Task Stays_silent_when_the_library_widens_numbers() =>
        Ignores(Body(Library.NUnit3, "Assert.AreEqual(1, Get.A<double>());"));

    [Fact]
    public Task Stays_silent_when_the_library_compares_collections_by_their_items() =>
        Ignores(Body(Library.NUnit3, "Assert.AreEqual(new[] { 1 }, Get.A<List<int>>());"));

    [Fact]
    public Task Stays_silent_when_a_comparer_decides() =>
        Ignores(
            Body(
                Library.NUnit4,
                """Assert.That(Get.A<int>(), Is.EqualTo((object)"1").Using<int, string>((a, b) => true));"""
            )
        );

    [Fact]
    public Task Stays_silent_when_a_test_shows_that_an_Equals_refuses_another_type() =>
        Ignores(Body(Library.NUnit4, """Assert.That(Get.A<Dto>(), Is.Not.EqualTo("other"));"""));

    [Fact]
    public Task Stays_silent_on_an_object_because_it_may_hold_the_type() =>
        Ignores(Body(Library.FluentAssertions6, "Get.A<object>().Should().Be(1);"));

    [Fact]
    public Task Stays_silent_when_the_constant_takes_the_type_of_the_subject() =>
        Ignores(Body(Library.FluentAssertions6, "Get.A<long>().Should().Be(1);"));

    [Fact]
    public Task The_fix_parses_the_text_of_a_Guid() =>
        FixWrites(
            Library.MSTest2,
            """
            var p = Get.A<Plain>();
            Assert.AreEqual("00000000-0000-0000-0000-000000000000", p.Key);
            """,
            """Assert.AreEqual(Guid.Parse("00000000-0000-0000-0000-000000000000"), p.Key);"""
        );

    [Fact]
    public Task The_fix_awaits_the_task() =>
        FixWrites(
            Library.NUnit3,
            """
            await Task.Yield();
            Assert.AreEqual(1, Get.A<Task<int>>());
            """,
            "Assert.AreEqual(1, await Get.A<Task<int>>());"
        );

    [Fact]
    public Task After_the_fix_the_result_of_the_task_is_compared() =>
        FixDecides(
            new(
                "Task<int>",
                """
                await Task.Yield();
                Assert.AreEqual(1, x);
                """
            )
            {
                Library = Library.NUnit3,
            },
            NowPasses("Task.FromResult(1)"),
            StillFails("Task.FromResult(2)")
        );

    [Theory]
    [InlineData("AreEquivalent", "fails")]
    [InlineData("AreNotEquivalent", "passes")]
    public Task Allows_for_two_empty_collections(string method, string verdict) =>
        Flags(
            Body(Library.MSTest3, $"[|CollectionAssert.{method}(Get.A<List<string>>(), Get.A<List<int>>())|];"),
            $"A value of type 'int' never equals one of type 'string', so this assertion {verdict} unless both collections are empty"
        );

    [Fact]
    public Task Flags_an_item_that_a_collection_cannot_hold() =>
        Flags(
            Body(Library.NUnit4, """[|Assert.That(Get.A<List<int>>(), Has.No.Member("a"))|];"""),
            "A value of type 'int' never equals one of type 'string', so this assertion checks nothing"
        );

    [Theory]
    [InlineData(nameof(Library.FluentAssertions5), true)]
    [InlineData(nameof(Library.FluentAssertions6), false)]
    public async Task Knows_which_versions_take_an_enum_for_its_number(string library, bool passes)
    {
        var sandbox = await SandboxOf(
            Library.Named(library),
            "var day = DayOfWeek.Monday;\nAssertionExtensions.Should(actualValue: day).Be(1);"
        );

        Assert.Equal(passes, Assert.Single(await sandbox.VerdictsAsync()).Value);
        Assert.Equal(passes, (await sandbox.DiagnosticsAsync(RuleId)).IsEmpty);
    }

    [Fact]
    public Task The_fix_is_a_judgement_as_it_can_turn_a_test_green() =>
        FixIs(MarkedBody(Library.NUnit3, "Assert.That(Get.A<Task<int>>(), Is.EqualTo(1));"), "judgement");
}
