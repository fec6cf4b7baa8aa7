using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.CodeFixes;

/// <summary>Each kind of place where a rewrite could check less, check more or fail in another way.</summary>
public class RewriteLimitTests
{
    private const string Production =
        Usings
        + """
            public class Dto
            {
                public int Id { get; set; }
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is Dto other && Id == other.Id && Name == other.Name;
                public override int GetHashCode() => Id;
            }

            public class Reading
            {
                public double A { get; set; }
                public double B { get; set; }
                public double C { get; set; }
            }

            public class Reply
            {
                public int Code { get; set; }
                public bool Ok { get; set; }
                public string Text { get; set; }
            }

            public class HidingReply : Reply { public new string Text { get; set; } }
            public record Node
            {
                public int Id { get; set; }
                public string Name { get; set; }
                public Node Next { get; set; }
            }

            public class Token(string secret) { public bool IsEmpty => secret.Length == 0; }

            public interface IStore
            {
                int Price(Dto dto);
                void Move(Dto from, Dto to);
                void Stamp(Dto dto, int time);
                void SaveList(List<Dto> dtos);
                void Publish(object message);
                int Time { get; }
            }

            public static class Get
            {
                public static T A<T>() => default;
                public static T Same<T>(T value) => value;
                public static void Run(Action action) => action();
            }
            """;

    [Theory]
    [InlineData("Get.Run(() => Assert.True(Get.A<int>() == 1));")]
    [InlineData("System.Linq.Expressions.Expression<Action> step = () => Assert.True(Get.A<int>() == 1);")]
    [InlineData("void Check() => Assert.True(Get.A<int>() == 1); Get.Run(Check);")]
    [InlineData("Assert.True(Get.A<double>() != Get.A<double>());")]
    [InlineData("Assert.True(userMessage: Get.A<string>(), condition: Get.A<int>() == 1);")]
    [InlineData("var expected = Get.A<string>(); Assert.False(expected.Equals(Get.A<string>()));")]
    public Task A_hidden_equality_stays_where_a_pattern_would_differ_or_read_worse(string body) =>
        OffersNoFix("ASL3003", Test(Library.Xunit2, body), Library.Xunit2);

    [Theory]
    [InlineData("[Test, Retry(3)] public void Run() => Assert.That(Get.A<int>() == 1);")]
    [InlineData("[Test, Retry(3)] public void Run() => Check(1); void Check(int n) => Assert.That(n == 1);")]
    [InlineData("public void Run() { try { Check(1); } catch { } } void Check(int n) => Assert.That(n == 1);")]
    public Task A_hidden_equality_stays_where_the_kind_of_its_failure_may_matter(string members) =>
        OffersNoFix("ASL3003", Class(Library.NUnit4, members), Library.NUnit4);

    [Fact]
    public async Task A_helper_that_is_called_in_a_collecting_scope_keeps_the_failure_of_its_library()
    {
        const string Members = """
            [Test] public void Run() => Assert.Multiple(() => Check(1));
            void Check(int n) => Assert.That(n == 1);
            """;
        var before = await Sandbox.OfAsync(Production, Class(Library.NUnit4, Members), InMatchers(Library.NUnit4));

        var after = await before.FixAllAsync("ASL3003");

        Verify.Holds("Assert.That(Compare.All(n, 1).Message, Is.Empty)", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("""(Get.A<int>() == 1).Should().BeTrue("{0} of {1}", 1);""")]
    [InlineData("""(Get.A<int>() == 1).Should().BeTrue("{0}", Get.A<Dto>());""")]
    public Task A_message_that_may_throw_is_not_formatted_before_a_failure(string body) =>
        OffersNoFix("ASL3003", Test(Library.FluentAssertions7, body), Library.FluentAssertions7);

    [Theory]
    [InlineData("var s = Get.A<string>(); if (s != \"\") { Assert.True(s == \"a\"); } else { return; } _ = s.Length;")]
    [InlineData("Assert.True(Get.A<Dictionary<int, Uri>?>()?.TryGetValue(1, out var uri) == true); _ = uri.Host;")]
    public Task An_assertion_stays_if_the_compiler_learns_from_it_that_a_value_is_not_null(string body)
    {
        var source = "#nullable enable\n" + Test(Library.Xunit2, body.Replace("<string>", "<string?>"));
        return OffersNoFix("ASL3003", source, Library.Xunit2);
    }

    [Fact]
    public Task A_run_stays_if_a_subclass_hides_one_of_its_members()
    {
        const string Body = "var r = Get.A<Reply>(); Assert.Equal(1, r.Code); Assert.True(r.Ok); Assert.Null(r.Text);";
        return OffersNoFix("ASL3006", Test(Library.Xunit2, Body), Library.Xunit2);
    }

    [Fact]
    public Task A_run_of_doubles_stays_under_a_default_tolerance()
    {
        const string Members = """
            [Test, DefaultFloatingPointTolerance(0.1)]
            public void Run()
            {
                var reading = Get.A<Reading>();
                Assert.That(reading.A, Is.EqualTo(1.0));
                Assert.That(reading.B, Is.EqualTo(2.0));
                Assert.That(reading.C, Is.EqualTo(3.0));
            }
            """;
        return OffersNoFix("ASL3006", Class(Library.NUnit4, Members), Library.NUnit4);
    }

    [Fact]
    public Task A_copy_stays_if_a_rule_would_ignore_the_member_further_inside()
    {
        const string Body = "var actual = Get.A<Node>(); Assert.Equal(new Node { Id = actual.Id }, actual);";
        return OffersNoFix("ASL3008", Test(Library.Xunit2, Body), Library.Xunit2);
    }

    [Theory]
    [InlineData("ASL3008", "var a = Get.A<Dto>(); var e = new Dto { Id = a.Id }; Get.Same(a); Assert.Equal(e, a);")]
    [InlineData("ASL3004", "var all = Get.A<List<Dto>>(); Assert.True(all.All(dto => dto.Id == all[0].Id));")]
    [InlineData("ASL3004", "var x = Get.A<int>(); var d = Get.A<Dto>(); Assert.False(x > 0 && x < d.Id);")]
    [InlineData("ASL3004", """Assert.True(System.Text.RegularExpressions.Regex.IsMatch(Get.A<string>(), @"\d+$"));""")]
    public async Task Nothing_is_reported_where_the_code_says_more_than_a_pattern_would(string id, string body)
    {
        var sandbox = await Sandbox.OfAsync(Production, Test(Library.Xunit2, body), Library.Xunit2);
        Assert.Empty(await sandbox.DiagnosticsAsync(id));
    }

    [Theory]
    [InlineData("Assert.True(new List<int>().Any());", "Expect.That(new List<int>(), !IsEmpty());")]
    [InlineData("Assert.True(Get.A<int[]>().Any());", "Expect.That(Get.A<int[]>(), IsNotNull() & !IsEmpty());")]
    [InlineData(
        """Assert.True(System.Text.RegularExpressions.Regex.IsMatch(Get.A<string>(), "ab"));""",
        """HasSubstring("ab")"""
    )]
    [InlineData(
        "var watch = Get.A<System.Diagnostics.Stopwatch>();\nAssert.True(watch.Elapsed < TimeSpan.FromMinutes(5));",
        "Expect.That(watch.Elapsed, IsLessThan(TimeSpan.FromMinutes(5)));"
    )]
    public async Task A_check_by_hand_becomes_what_a_person_would_write(string body, string written)
    {
        var before = await Sandbox.OfAsync(Production, Test(Library.Xunit2, body), InMatchers(Library.Xunit2));
        Verify.Holds(written, (await before.FixFirstAsync("ASL3004"))["Tests.cs"]);
    }

    [Theory]
    [InlineData("ASL3002", """Assert.Equal(new Token("a"), Get.A<Token>());""", "judgement")]
    [InlineData("ASL3002", "Assert.Equal(new Reading(), Get.A<Reading>());", "judgement")]
    [InlineData("ASL3004", "Assert.True(Get.A<Dto[]>().Any(dto => dto.Id == 1));", "judgement")]
    [InlineData("ASL3004", "Assert.True(Get.A<Dto[]>().All(dto => dto.Id == 1));", "exact")]
    [InlineData("ASL3004", "Assert.True(Guid.TryParse(Get.A<string>(), out _));", "judgement")]
    [InlineData("ASL3005", "Assert.Equal(DateTime.Today, Get.A<DateTime>());", "judgement")]
    [InlineData("ASL3005", "Assert.Equal(DateTime.Now, Get.A<DateTime>());", "judgement")]
    [InlineData("ASL3009", "var a = Get.A<int>(); var b = Get.A<int>(); Assert.Equal(a, a);", "judgement")]
    public async Task An_action_says_what_it_promises_in_this_place(string id, string body, string kind)
    {
        var sandbox = await Sandbox.OfAsync(Production, Test(Library.Xunit2, body), InMatchers(Library.Xunit2));

        var actions = await sandbox.ActionsAsync((await sandbox.DiagnosticsAsync(id))[0]);

        Assert.Contains($"({kind}", Assert.Single(actions).Title, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        nameof(Library.Xunit2),
        "Assert.Equal(new[] { new Dto() }, Get.A<IEnumerable<Dto>>());",
        "Expect.That(Get.A<IEnumerable<Dto>>(), IsEquivalentTo(new[] { new Dto() }));"
    )]
    [InlineData(nameof(Library.Xunit2), "Get.Run(() => Assert.Equal(new Dto(), Get.A<Dto>()));", ".ToComparer()));")]
    [InlineData(
        nameof(Library.NUnit4),
        "Assert.That(Get.A<ICloneable>(), Is.EqualTo(new Dto()));",
        "Is.EqualTo(new Dto()).Using(MatchRules.For<Dto>().ToComparer())"
    )]
    [InlineData(
        nameof(Library.Shouldly),
        "Get.Run(() => Get.A<IEnumerable<Dto>>().ShouldBe(new[] { new Dto() }));",
        "ShouldBe(new[] { new Dto() }, MatchRules.For<Dto>().ToComparer()));"
    )]
    [InlineData(
        nameof(Library.NUnit3),
        "Assert.AreEqual(new[] { new Dto() }, Get.A<ICollection<Dto>>());",
        "Expect.That(Get.A<ICollection<Dto>>()?.ToList(), IsEquivalentTo(new[] { new Dto() }));"
    )]
    [InlineData(
        nameof(Library.Moq),
        "new Mock<IStore>().Verify(s => s.Price(new Dto()));",
        "s.Price(MoqArg.Is<Dto>(IsEquivalentTo(new Dto())))"
    )]
    public async Task The_move_writes_the_form_that_is_exact(string name, string body, string written) =>
        Verify.Holds(written, (await MovedAsync(name, body)).After["Tests.cs"]);

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.Contains(new Dto(), Get.A<ICollection<Dto>>());")]
    [InlineData(nameof(Library.FluentAssertions7), "Get.A<ICloneable>().Should().Be(new Dto());")]
    [InlineData(
        nameof(Library.FluentAssertions7),
        "Get.A<List<List<Dto>>>().Should().BeEquivalentTo(new List<List<Dto>>());"
    )]
    [InlineData(
        nameof(Library.FluentAssertions7),
        "AssertionOptions.AssertEquivalencyUsing(options => options); Get.A<Dto>().Should().BeEquivalentTo(new Dto());"
    )]
    [InlineData(
        nameof(Library.Moq),
        "var all = new Queue<Dto>(); new Mock<IStore>().Setup(s => s.Price(all.Dequeue()));"
    )]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<IStore>(); var d = new Dto(); m.Setup(s => s.Price(d)); d = new Dto { Id = 1 };"
    )]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<IStore>(); for (var i = 0; i < 2; i++) m.Setup(s => s.Price(new Dto { Id = i }));"
    )]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<IStore>(); m.Setup(s => s.SaveList(new List<Dto>())); "
            + "m.Setup(s => s.SaveList(new List<Dto>()));"
    )]
    [InlineData(
        nameof(Library.NSubstitute),
        "Substitute.For<IStore>().Received().Move(to: new Dto(), from: new Dto());"
    )]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IStore>().Received().Move(null, new Dto());")]
    [InlineData(
        nameof(Library.NSubstitute),
        "var s = Substitute.For<IStore>(); s.Received().Stamp(new Dto(), s.Time);"
    )]
    public async Task The_move_leaves_a_comparison_that_no_form_keeps_and_its_Equals(string name, string body)
    {
        var (_, after) = await MovedAsync(name, body + "\nXunit.Assert.Equal(new Dto(), Get.A<Dto>());");

        Verify.Holds(body, after["Tests.cs"]);
        Verify.Holds("override bool Equals", after["Lib.cs"]);
    }

    [Theory]
    [InlineData(
        nameof(Library.Xunit2),
        "Get.Run(() => Assert.Equal(new[] { new Dto() }, Get.A<IEnumerable<Dto?>>()));"
    )]
    [InlineData(
        nameof(Library.Xunit2),
        "var all = Get.A<ICollection<Dto>>(); Assert.Equal(new[] { new Dto() }, all); _ = all.Count;"
    )]
    [InlineData(nameof(Library.Xunit2), "Get.Run(() => Assert.Equal(new Dto(), Get.A<Dto?>()));")]
    [InlineData(nameof(Library.Xunit2), "Get.Run(() => Assert.Contains(new Dto(), Get.A<List<Dto>>()));")]
    [InlineData(
        nameof(Library.NUnit4),
        "var all = Get.A<ICollection<Dto?>>(); Assert.That(all, Is.EqualTo(new[] { new Dto() })); _ = all.Count;"
    )]
    public async Task A_comparer_adds_no_warning_of_null(string name, string body)
    {
        // Applying a fix fails on any new warning.
        var (_, after) = await MovedAsync(name, $"\n#nullable enable\n{body}");
        Verify.Holds("ToComparer", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("new Dto { Id = 1 }", true)]
    [InlineData("new Dto { Id = 2 }", false)]
    public async Task A_setup_overrides_another_after_the_move_just_where_it_did_before(string second, bool passes)
    {
        var body = $$"""
            var store = new Mock<IStore>();
            void Prepare() => store.Setup(s => s.Price(new Dto { Id = 1 })).Returns(1);
            Prepare();
            store.Setup(s => s.Price({{second}})).Returns(2);
            store.Object.Price({{second}});
            store.VerifyAll();
            """;

        var (before, after) = await MovedAsync(nameof(Library.Moq), body);

        Verify.Counts(2, "MoqArg.Is", after["Tests.cs"]);
        Assert.Equal(passes, await before.PassesAsync());
        Assert.Equal(passes, await after.PassesAsync());
    }

    [Theory]
    [InlineData(nameof(Library.Moq), "new Mock<IStore>().Verify(s => s.Price(new Dto()));")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IStore>().Received().Price(new Dto());")]
    [InlineData(nameof(Library.FakeItEasy), "var s = A.Fake<IStore>(); A.CallTo(() => s.Price(new Dto())).Returns(1);")]
    public async Task An_argument_is_rewritten_once_where_Equals_stays(string name, string body)
    {
        var (_, after) = await MovedAsync(
            name,
            body + "\n_ = new[] { new Dto() }.Distinct();",
            MoveToTestsFix.KeepTitle
        );

        Verify.Counts(1, "Arg.Is<Dto>", after["Tests.cs"]);
        Verify.Holds("override bool Equals", after["Lib.cs"]);
    }

    [Theory]
    [InlineData("Assert.Equal(expected, actual);", true)]
    [InlineData("Assert.Equal(actual, expected);", false)]
    [InlineData("Get.Run(() => Assert.Equal(actual, expected));", false)]
    [InlineData("Assert.Equal(Get.A<Plan>(), new Plan { Total = 1 });", false)]
    public async Task A_wildcard_is_not_taken_from_a_side_that_seems_to_be_the_result(string check, bool moves)
    {
        const string Plan = """
            public class Plan
            {
                public int? Total { get; set; }
                public override bool Equals(object obj) =>
                    obj is Plan other && (Total == null || other.Total == null || Total == other.Total);
                public override int GetHashCode() => 0;
            }
            """;
        var body = $"""
            var expected = new Plan();
            var actual = Get.A<Plan>();
            Assert.NotEqual(new Plan(), actual);
            {check}
            """;
        var before = await Sandbox.OfAsync(Production + Plan, Test(Library.Xunit2, body), Library.Xunit2);

        var after = await before.FixAllAsync("ASL1002", MoveToTestsFix.RetireTitle);

        Assert.Equal(moves, !after["Tests.cs"].Contains(check, StringComparison.Ordinal));
        Assert.Equal(moves, !after["Lib.cs"].Contains("obj is Plan", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Types_whose_rules_say_the_same_share_one_field_that_is_named_for_what_it_says()
    {
        static string Dated(string name) =>
            $$"""
                public class {{name}}
                {
                    public int Id { get; set; }
                    public DateTime At { get; set; }
                    public override bool Equals(object obj) => obj is {{name}} o && Id == o.Id && At == o.At;
                    public override int GetHashCode() => Id;
                }
                """;
        var body = "Assert.Equal(new Order(), Get.A<Order>()); Assert.Equal(new Visit(), Get.A<Visit>());";
        var before = await Sandbox.OfAsync(
            Production + Dated("Order") + Dated("Visit"),
            Test(Library.Xunit2, body),
            Library.Xunit2
        );

        var after = await before.FixAllAsync("ASL3003");

        Verify.Counts(1, "UsingEquals", after["Tests.cs"]);
        Verify.Counts(3, "IgnoringDateTimeKind", after["Tests.cs"]);
    }

    private static Setup InMatchers(Library library) => new Setup(library).InStyle("matchers");

    private static string Class(Library library, string members) =>
        $"{Usings}{library.Usings}\npublic class Tests\n{{\n{members}\n}}\n";

    private static async Task OffersNoFix(string id, string source, Library library) =>
        await (await Sandbox.OfAsync(Production, source, library)).AssertNoFixAsync(id);

    private static async Task<(Sandbox Before, Sandbox After)> MovedAsync(
        string name,
        string body,
        string title = MoveToTestsFix.RetireTitle
    )
    {
        var library = Library.Named(name);
        var before = await Sandbox.OfAsync(Production, Test(library, body), new Setup(library, Library.Xunit2));
        return (before, await before.FixAllAsync("ASL1009", title));
    }
}
