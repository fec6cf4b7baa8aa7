namespace AssertLint.Tests.Rules;

/// <summary>Null skips an assertion.</summary>
public class ASL5002Tests() : CheckRuleTests("ASL5002")
{
    private const string Result = "var x = Get.A<Plain>();\n";

    [Theory]
    [InlineData("""[|x?.Name.Should().Be("a")|];""", "x")]
    [InlineData("[|x?.Should().NotBeNull()|];", "x")]
    [InlineData("[|x.Next?.Ok.Should().BeTrue()|];", "x.Next")]
    [InlineData("[|x?.Ok.Should().BeFalse()|];", "x")]
    [InlineData("[|x?.Name.Length.Should().BeGreaterThan(0)|];", "x")]
    [InlineData("""[|x?.Name.StartsWith("a").Should().BeTrue()|];""", "x")]
    [InlineData("""Console.WriteLine($"id {x?.Id}"); Console.WriteLine(x); [|x?.Id.Should().Be(1)|];""", "x")]
    [InlineData("x.Should().NotBeNull(); [|x?.Next?.Id.Should().Be(1)|];", "x?.Next")]
    [InlineData("var next = x?.Next; [|x?.Id.Should().Be(1)|]; next?.Name.Should().BeNull();", "x")]
    [InlineData("var y = Get.A<object>() as Plain; [|y?.Id.Should().Be(1)|];", "y")]
    [InlineData("var all = Get.A<int[][]>(); [|all.FirstOrDefault()?[0].Should().Be(1)|];", "all.FirstOrDefault()")]
    public Task Flags_an_assertion_that_null_leaves_out(string body, string receiver) =>
        Flags(Fluent(body), MessageOf(receiver));

    [Fact]
    public Task One_skipped_assertion_does_not_excuse_another() =>
        Flags(Fluent("[|x?.Id.Should().Be(1)|]; [|x?.Ok.Should().BeTrue()|];"), MessageOf("x"), MessageOf("x"));

    [Theory]
    [InlineData("x?.Name.Should().BeNull();")]
    [InlineData("x?.Name.Should().Be(string.Empty);")]
    [InlineData("var none = new List<char>(); x?.Name.ToList().Should().BeEquivalentTo(none);")]
    [InlineData("x.Next?.Ok.Should().BeFalse();")]
    [InlineData("x.Next?.Id.Should().Be(0);")]
    [InlineData("x.Next?.Id.Should().Be(default);")]
    [InlineData("x.Next?.Id.Should().Be((byte)0);")]
    [InlineData("x.Next?.Id.Should().Be(new int());")]
    [InlineData("x?.Name.Should().Be(null);")]
    [InlineData("x?.Name.Should().BeNullOrEmpty();")]
    [InlineData("""x?.Name.Should().NotContain("a");""")]
    [InlineData("x?.Name.Length.Should().Be(0);")]
    [InlineData("x?.Name.Any().Should().BeFalse();")]
    [InlineData("""x?.Name.StartsWith("a").Should().BeFalse();""")]
    [InlineData("x?.Name.All(char.IsLetter).Should().BeTrue();")]
    [InlineData("x?.Name.Length.Should().BeLessThan(10);")]
    [InlineData("x?.Name.ToList().Should().HaveCountLessThanOrEqualTo(10);")]
    [InlineData("x?.Name.ToList().Should().OnlyHaveUniqueItems();")]
    [InlineData("x?.Name.ToList().Should().BeEquivalentTo(new List<char>());")]
    public Task Stays_silent_on_an_assertion_that_null_meets_in_spirit(string body) => Ignores(Fluent(body));

    [Theory]
    [InlineData("x.Should().NotBeNull(); x?.Id.Should().Be(1);")]
    [InlineData("x?.Id.Should().Be(1); x.Ok.Should().BeTrue();")]
    [InlineData("(x?.Ok).Should().BeTrue(); x?.Id.Should().Be(1);")]
    [InlineData("x!.Next.Should().NotBeNull(); x?.Next?.Id.Should().Be(1);")]
    [InlineData("var next = x?.Next; next.Should().NotBeNull(); x?.Id.Should().Be(1);")]
    [InlineData("var made = new Plain(); made?.Id.Should().Be(1);")]
    [InlineData("var o = Get.A<object>(); o.Should().BeOfType<Plain>(); var y = o as Plain; y?.Id.Should().Be(1);")]
    [InlineData("var all = Get.A<Plain[]>(); all.Should().HaveCount(1); all.FirstOrDefault()?.Id.Should().Be(1);")]
    [InlineData("x.Should().BeOfType<Plain>().Which?.Id.Should().Be(1);")]
    [InlineData("var y = x.Should().BeOfType<Plain>().Subject; y?.Id.Should().Be(1);")]
    public Task Stays_silent_where_a_null_is_ruled_out_or_would_be_noticed(string body) => Ignores(Fluent(body));

    [Theory]
    [InlineData("Whole(x); x.Next?.Id.Should().Be(1); void Whole(Plain p) => p.Next.Should().NotBeNull();")]
    [InlineData("x.Should().BeEquivalentTo(Get.A<Plain>()); x.Next?.Id.Should().Be(1);")]
    [InlineData(
        "var all = Get.A<List<Plain>>(); all.Should().Contain(p => p.Ok); all.Find(p => p.Ok)?.Id.Should().Be(1);"
    )]
    [InlineData("var map = Get.A<Dictionary<int, Plain>>(); map.Should().ContainKey(1); map[1]?.Id.Should().Be(1);")]
    public Task Stays_silent_where_a_check_of_its_owner_may_notice_a_null(string body) => Ignores(Fluent(body));

    [Fact]
    public Task Stays_silent_where_its_owner_is_compared_whole_as_an_untyped_part() =>
        Ignores(
            Fluent(
                """
                var view = Get.A<Lazy<object>>();
                view.Value.Should().BeEquivalentTo(x);
                view.As<Lazy<Plain>>().Value.Next?.Id.Should().Be(1);
                """
            )
        );

    [Theory]
    [InlineData("""x.Name.Should().Be("a"); [|x.Next?.Id.Should().Be(1)|];""", "x.Next")]
    [InlineData("Fill(x); [|x.Next?.Id.Should().Be(1)|]; void Fill(Plain p) => p.Id = 1;", "x.Next")]
    [InlineData("x.Should().NotBeNull(); [|x.Next?.Id.Should().Be(1)|];", "x.Next")]
    [InlineData(
        "var a = Get.A<List<Plain>>(); a.Should().Contain(x); [|a.Find(p => p.Ok)?.Id.Should().Be(1)|];",
        "a.Find(p => p.Ok)"
    )]
    public Task Another_use_of_its_owner_does_not_excuse_it(string body, string receiver) =>
        Flags(Fluent(body), MessageOf(receiver));

    [Fact]
    public Task Stays_silent_where_a_helper_checks_the_field_that_owns_the_value() =>
        Ignores(
            Class(
                """
                Plain state = new();

                void AssertLinked() => state.Next.Should().NotBeNull();

                void Run()
                {
                    state.Next?.Id.Should().Be(1);
                    AssertLinked();
                }
                """,
                Library.FluentAssertions7
            )
        );

    [Theory]
    [InlineData("(x?.Id).Should().Be(1);")]
    [InlineData("Get.A<int>().Should().Be(x?.Id);")]
    [InlineData("x?.Name.Trim();")]
    public Task Stays_silent_where_no_assertion_is_skipped(string body) => Ignores(Fluent(body));

    [Fact]
    public Task Goes_by_nullable_annotations() =>
        Flags(
            WithNullable(
                Class(
                    """
                    Plain Sure() => new();
                    Plain? Unsure() => null;

                    void Run()
                    {
                        var sure = Sure();
                        var unsure = Unsure();
                        sure?.Id.Should().Be(1);
                        sure?.Ok.Should().BeTrue();
                        [|unsure?.Id.Should().Be(1)|];
                    }
                    """,
                    Library.FluentAssertions7
                )
            ),
            MessageOf("unsure")
        );

    [Fact]
    public Task Tells_a_field_that_is_set_up_from_one_that_holds_a_result() =>
        Flags(
            Class(
                """
                Plain subject;
                Plain result;

                void SetUp() => subject = new Plain();
                void Act() => result = subject.Next;

                void Run()
                {
                    subject?.Id.Should().Be(1);
                    [|result?.Id.Should().Be(1)|];
                }
                """,
                Library.FluentAssertions7
            ),
            MessageOf("result")
        );

    [Theory]
    [InlineData(nameof(Library.FluentAssertions5), """x?.Name.Should().Be("a");""")]
    [InlineData(nameof(Library.FluentAssertions6), "x?.Id.Should().Be(1);")]
    [InlineData(nameof(Library.FluentAssertions7), "x?.Should().NotBeNull();")]
    [InlineData(nameof(Library.AwesomeAssertions), "x?.Ok.Should().BeFalse();")]
    [InlineData(nameof(Library.AwesomeAssertions), "x?.Name?.Should().NotBeEmpty();")]
    [InlineData(nameof(Library.Shouldly), "x?.Id.ShouldBe(1);")]
    [InlineData(nameof(Library.Shouldly), "x?.Id.ShouldBeGreaterThan(0);")]
    [InlineData(nameof(Library.Shouldly), "x?.Size.ShouldBe(0, 0.1);")]
    public Task After_the_fix_a_null_fails(string library, string check) =>
        FindsBrokenCode(
            "var x = new Func<Plain>(() => CODE)();\n" + check,
            right: """new Plain { Id = 1, Name = "a" }""",
            broken: "null",
            Library.Named(library)
        );

    [Theory]
    [InlineData("""x?.Name.Should().Be("a");""", """(x?.Name).Should().Be("a");""")]
    [InlineData("""x?.Name?.Should().Be("a");""", """(x?.Name).Should().Be("a");""")]
    [InlineData("x?.Should().NotBeNull();", "x.Should().NotBeNull();")]
    [InlineData("x?.Next?.Id.Should().BePositive();", "x!.Next!.Id.Should().BePositive();")]
    [InlineData("Get.A<DateTime?>()?.Year.Should().BePositive();", "Get.A<DateTime?>()!.Value.Year.Should()")]
    public Task The_fix_hands_the_null_to_an_equality_and_else_lets_it_throw(string body, string written) =>
        Writes(WithNullable(Fact("var x = Get.A<Plain?>();\n" + body, Library.FluentAssertions7)), written);

    [Fact]
    public async Task After_the_fix_a_null_that_is_expected_still_passes()
    {
        var sample = Class(
            """
            static void Check(Plain x, string name) => x?.Name.Should().Be(name);

            public void Run() => Check(null, null);
            """,
            Library.FluentAssertions7
        );

        var after = await (await Sandbox.OfAsync(sample.Source, sample.Setup)).FixFirstAsync(RuleId);

        Assert.True(await after.PassesAsync());
    }

    [Theory]
    [InlineData("foreach (var item in Get.A<Plain[]>()) item.Next?.Id.Should().BePositive();")]
    [InlineData("Get.A<Plain[]>().Should().AllSatisfy(item => item.Next?.Id.Should().Be(1));")]
    [InlineData("x.Next?.Id.Should().Be(1); // The link is optional.")]
    public Task Stays_silent_on_a_member_that_is_optional(string body) => Ignores(Fluent(body));

    [Theory]
    [InlineData("[Xunit.Fact] public void Run() => Get.A<Plain>()?.Id.Should().Be(1);", "mending")]
    [InlineData("[Xunit.Fact] public void Run() => Get.A<Plain>()?.Id.Should().BePositive();", "judgement")]
    [InlineData("[Xunit.Theory] public void Run(int id) => Get.A<Plain>()?.Id.Should().Be(id);", "judgement")]
    [InlineData("void Check(Plain x) => x?.Id.Should().Be(1);", "judgement")]
    public Task To_fail_on_null_is_a_judgement_unless_one_value_is_expected_once(string member, string kind) =>
        FixIs(Class(member, Library.FluentAssertions7), kind);

    private static string MessageOf(string receiver) =>
        $"When '{receiver}' is null, '?.' skips this assertion and the test passes";

    private Sample Fluent(string body) => Fact(Result + body, Library.FluentAssertions7);
}
