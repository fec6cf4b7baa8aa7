namespace AssertLint.Tests.Rules;

/// <summary>An assertion cannot fail.</summary>
public class ASL3009Tests() : RuleTests("ASL3009")
{
    [Fact]
    public Task Flags_a_member_that_is_compared_with_itself() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var p = Get.A<Plain>();
                [|Assert.Equal(p.Id, p.Id)|];
                """
            ),
            "'p.Id' is compared with itself, so this checks nothing"
        );

    [Fact]
    public Task Flags_a_local_that_is_the_same_as_itself() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var p = Get.A<Plain>();
                [|Assert.Same(p, p)|];
                """
            ),
            "'p' is compared with itself, so this checks nothing"
        );

    [Fact]
    public Task Flags_the_Equals_of_object_after_Should() =>
        Flags(
            Body(Library.AwesomeAssertions, "[|Get.A<int>().Should().Equals(1)|];"),
            "'Equals' is a method of object and not an assertion, so this checks nothing"
        );

    [Fact]
    public Task Flags_the_Equals_of_object_on_Assert() =>
        Flags(
            Body(Library.MSTest2, "[|Assert.Equals(1, Get.A<int>())|];"),
            "'Equals' is a method of object and not an assertion, so this checks nothing"
        );

    [Fact]
    public Task Flags_a_local_that_is_another_name_for_the_result() =>
        Flags(
            Body(
                Library.Xunit2,
                "var actual = Get.A<int>(); var expected = actual; [|Assert.Equal(expected, actual)|];"
            ),
            "'expected' is only another name for 'actual', so this checks nothing"
        );

    [Fact]
    public Task Flags_a_text_that_is_equivalent_to_itself() =>
        Flags(
            Body(Library.FluentAssertions6, "var s = Get.A<string>(); [|s.Should().BeEquivalentTo(s)|];"),
            "'s' is compared with itself, so this checks nothing"
        );

    [Fact]
    public Task Flags_a_test_whose_name_has_another_kind_of_inequality() =>
        Flags(
            Body(Library.Xunit2, "var gini = 0.5m; [|Assert.Equal(gini, gini)|];").Named("IncomeInequalityTests"),
            "'gini' is compared with itself, so this checks nothing"
        );

    [Theory]
    [InlineData("var n = Get.A<int>(); var before = n; n += Get.Next(); Assert.Equal(before, n);")]
    [InlineData("var pair = (A: 1, B: 2); var before = pair; pair.A = Get.Next(); Assert.Equal(before, pair);")]
    [InlineData("var before = Get.N; Get.Next(); Assert.Equal(before, Get.N);")]
    public Task Stays_silent_on_a_copy_of_a_value_that_may_have_changed_since(string code) =>
        Ignores(Body(Library.Xunit2, code));

    [Fact]
    public Task Stays_silent_on_two_calls_which_may_give_two_values() =>
        Ignores(Body(Library.Xunit2, "Assert.Equal(Get.A<int>(), Get.A<int>());"));

    [Fact]
    public Task Stays_silent_when_a_test_of_a_cache_reads_a_property_twice() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var p = Get.A<Plain>();
                Assert.Same(p.Next, p.Next);
                """
            )
        );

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
    public Task A_class_that_only_looks_like_a_library_is_none()
    {
        const string OwnAssert = """
            static class Assert
            {
                public static void Equal(int a, int b) { }
            }
            """;
        var source = Test(Library.Moq, "Assert.Equal(1, 1);", OwnAssert);

        return Ignores(new(source, new Setup(Library.Moq, Library.NUnit4)));
    }

    [Fact]
    public Task The_fix_writes_Be_after_Should() =>
        FixWrites(
            Library.FluentAssertions6,
            """
            var p = Get.A<Plain>();
            p.Id.Should().Equals(1);
            """,
            "p.Id.Should().Be(1);"
        );

    [Fact]
    public Task The_fix_writes_AreEqual_on_Assert() =>
        FixWrites(
            Library.MSTest2,
            """
            var p = Get.A<Plain>();
            Assert.Equals(1, p.Id);
            """,
            "Assert.AreEqual(1, p.Id);"
        );

    [Fact]
    public Task The_fix_takes_the_local_that_nothing_reads() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            var expected = 1;
            var actual = p.Id;
            Assert.Equal(expected, expected);
            """,
            "Assert.Equal(expected, actual);"
        );

    [Fact]
    public Task After_the_fix_the_assertion_can_fail() =>
        FixDecides(
            new("int", "x.Should().Equals(1);") { Library = Library.FluentAssertions5 },
            StillPasses("1"),
            NowFails("2")
        );

    [Theory]
    [InlineData("Dto", "wanted")]
    [InlineData("Plain", "wanted")]
    [InlineData("Plain", "wanted.Id")]
    [InlineData("Plain", "wanted.Size")]
    [InlineData("Plain", "wanted.Next")]
    public Task Flags_an_Equals_with_itself_beside_a_value_that_is_left_over(string type, string value) =>
        Flags(
            Body(
                Library.Xunit2,
                $"""
                var wanted = new {type}();
                var found = Get.A<{type}>();
                Assert.NotNull(found);
                [|Assert.True({value}.Equals({value}))|];
                """
            ),
            $"'{value}' is compared with itself, so this checks nothing"
        );

    [Theory]
    [InlineData("var a = new Dto(); Assert.True(a.Equals(a));")]
    [InlineData("var a = new Dto(); var b = new Dto(); Assert.True(a.Equals(a)); Assert.Equal(a, b);")]
    public Task Stays_silent_on_an_Equals_that_may_be_on_trial(string body) => Ignores(Body(Library.Xunit2, body));

    [Theory]
    [InlineData("""Get.A<string>().Should().Equals("a");""", "mending")]
    [InlineData("Get.A<double>().Should().Equals(0.3);", "judgement")]
    [InlineData("Get.A<Dto>().Should().Equals(new Dto());", "judgement")]
    [InlineData("Get.A<List<int>>().Should().Equals(new List<int> { 1 });", "judgement")]
    public Task The_real_assertion_is_a_judgement_where_two_could_be_meant(string body, string kind) =>
        FixIs(Body(Library.FluentAssertions7, body), kind);

    [Theory]
    [InlineData("Assert.Equals(Get.A<Plain>(), Get.A<Plain>());")]
    [InlineData("CollectionAssert.Equals(Get.A<List<Plain>>(), Get.A<List<Plain>>());")]
    public Task There_is_no_fix_that_would_compare_references(string body) => OffersNoFix(Library.MSTest2, body);
}
