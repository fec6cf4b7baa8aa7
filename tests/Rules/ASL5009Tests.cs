using AssertLint.CodeFixes.Editing;

namespace AssertLint.Tests.Rules;

/// <summary>A mock's argument can never match.</summary>
public class ASL5009Tests() : CheckRuleTests("ASL5009", Code)
{
    private const string Fresh = "A 'Plain' equals only itself and is made anew here, so no call can match it and ";

    private const string Code = """
        public interface IStore
        {
            int Save(Plain item);
            int Save(Dto item);
            int Move(Plain from, Plain to);
            int Find(Guid key);
            int Find(string key);
            int Sum(int[] numbers);
            int Add(params int[] numbers);
            int Take(out Plain item);
        }

        public class Note { public string Text { get; set; } }
        public class Moved : EventArgs { public int To { get; set; } }
        public record Parcel(Plain Content);

        public class Placed(int order)
        {
            public Guid EventId { get; } = Guid.NewGuid();
            public int Order { get; } = order;
        }

        public static class Shop
        {
            public static int Save(IStore store, int id) => store.Save(new Plain { Id = id, Next = new() { Id = id } });
        }
        """;

    [Theory]
    [InlineData(nameof(Library.Moq), "mock.Verify(m => m.Save(VALUE), Times.Never);", "this checks nothing")]
    [InlineData(nameof(Library.Moq), "mock.Verify(m => m.Save(VALUE), Times.Exactly(0));", "this checks nothing")]
    [InlineData(nameof(Library.Moq), "mock.Verify(m => m.Save(VALUE));", "the check never sees one")]
    [InlineData(nameof(Library.Moq), "mock.Setup(m => m.Save(VALUE)).Returns(1);", "the setup never answers")]
    [InlineData(nameof(Library.NSubstitute), "store.DidNotReceive().Save(VALUE);", "this checks nothing")]
    [InlineData(nameof(Library.NSubstitute), "store.Received(1).Save(VALUE);", "the check never sees one")]
    [InlineData(nameof(Library.NSubstitute), "store.Save(VALUE).Returns(1);", "the setup never answers")]
    [InlineData(
        nameof(Library.FakeItEasy),
        "A.CallTo(() => store.Save(VALUE)).MustNotHaveHappened();",
        "this checks nothing"
    )]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => store.Save(VALUE)).Returns(1);", "the setup never answers")]
    public Task Flags_a_new_object_without_Equals(string library, string body, string outcome) =>
        Flags(With(library, body.Replace("VALUE", "[|new Plain()|]", StringComparison.Ordinal)), Fresh + outcome);

    [Theory]
    [InlineData(
        "var kept = new Plain(); kept.Id = 1; store.DidNotReceive().Save([|kept|]);",
        "A 'Plain' equals only itself and is made anew here"
    )]
    [InlineData("store.DidNotReceive().Sum([|new[] { 1 }|]);", "A 'int[]' equals only itself and is made anew here")]
    [InlineData("store.DidNotReceive().Find([|Guid.NewGuid()|]);", "No other code knows this new Guid")]
    [InlineData("store.DidNotReceive().Find([|Guid.NewGuid().ToString()|]);", "No other code knows this new Guid")]
    [InlineData("var key = Guid.NewGuid(); store.DidNotReceive().Find([|key|]);", "No other code knows this new Guid")]
    public Task Flags_a_value_that_no_other_code_has(string body, string cause) =>
        Flags(With(nameof(Library.NSubstitute), body), cause + ", so no call can match it and this checks nothing");

    [Theory]
    [InlineData(nameof(Library.Moq), "var item = new Plain(); store.Save(item); mock.Verify(m => m.Save(item));")]
    [InlineData(nameof(Library.Moq), "var key = Guid.NewGuid(); store.Find(key); mock.Verify(m => m.Find(key));")]
    [InlineData(nameof(Library.Moq), "mock.Verify(m => m.Save(new Dto { Id = 1 }));")]
    [InlineData(nameof(Library.Moq), "mock.Verify(m => m.Sum(new[] { 1 }));")]
    [InlineData(nameof(Library.Moq), "var item = new Plain(); mock.Setup(m => m.Take(out item));")]
    [InlineData(nameof(Library.Moq), "mock.Object.Save(new Plain());")]
    [InlineData(nameof(Library.NSubstitute), "store.Received().Add(1, 2);")]
    [InlineData(nameof(Library.NSubstitute), "store.Received().Add(new[] { 1 });")]
    [InlineData(nameof(Library.NSubstitute), "store.Received().Sum([]);")]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => store.Sum(new[] { 1 })).MustHaveHappened();")]
    public Task Stays_silent_on_a_value_that_a_call_can_have(string library, string body) =>
        Ignores(With(library, body));

    [Theory]
    [InlineData(nameof(Library.NSubstitute), "store.DidNotReceiveWithAnyArgs().Save(new Plain());")]
    [InlineData(nameof(Library.NSubstitute), "store.Save(new Plain()).ReturnsForAnyArgs(1);")]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => store.Save(new Plain())).WithAnyArguments().Returns(1);")]
    [InlineData(
        nameof(Library.FakeItEasy),
        "A.CallTo(() => Get.A<Func<Plain, IStore>>()(new Plain()).Add()).Returns(1);"
    )]
    public Task Stays_silent_where_the_value_is_not_compared(string library, string body) =>
        Ignores(With(library, body));

    [Fact]
    public Task Stays_silent_where_the_project_has_a_comparer_for_arguments() =>
        Ignores(
            Class(
                """
                class ById : ArgumentEqualityComparer<Plain>
                {
                    protected override bool AreEqual(Plain expected, Plain actual) => expected.Id == actual.Id;
                }

                void Run(IStore store) => A.CallTo(() => store.Save(new Plain())).MustHaveHappened();
                """,
                Library.FakeItEasy
            )
        );

    [Theory]
    [InlineData(nameof(Library.Moq), "mock.Verify(m => m.Save(VALUE), Times.Never);")]
    [InlineData(nameof(Library.NSubstitute), "store.DidNotReceive().Save(VALUE);")]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => store.Save(VALUE)).MustNotHaveHappened();")]
    public async Task After_the_fix_an_unwanted_call_fails(string library, string check)
    {
        // A predicate stands for the first, and a matcher for the second.
        string[] values = ["new Plain { Id = 1 }", "new Plain { Id = 1, Next = new Plain { Id = 1 } }"];
        foreach (var value in values)
        {
            var body =
                $"{Arrange(library)} Shop.Save(store, CODE); {check.Replace("VALUE", value, StringComparison.Ordinal)}";
            await FindsBrokenCode(body, right: "2", broken: "1", Library.Named(library));
        }
    }

    [Theory]
    [InlineData(nameof(Library.Moq), "mock.Setup(m => m.Save(new Plain { Id = 1 })).Returns(7);")]
    [InlineData(nameof(Library.NSubstitute), "store.Save(new Plain { Id = 1 }).Returns(7);")]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => store.Save(new Plain { Id = 1 })).Returns(7);")]
    public Task After_the_fix_a_setup_answers_the_call_that_it_describes(string library, string setup) =>
        FindsBrokenCode(
            $"{Arrange(library)} {setup} Xunit.Assert.Equal(0, Shop.Save(store, CODE));",
            right: "2",
            broken: "1",
            Library.Named(library)
        );

    [Theory]
    [InlineData(
        nameof(Library.Moq),
        """mock.Verify(m => m.Save(new Plain { Id = -1, Name = "a" }), Times.Never);""",
        """m.Save(It.Is<Plain>(actual => actual != null && actual.Id == -1 && actual.Name == "a"))"""
    )]
    [InlineData(nameof(Library.Moq), "mock.Setup(m => m.Find(Guid.NewGuid()));", "m.Find(It.IsAny<Guid>())")]
    [InlineData(nameof(Library.NSubstitute), "store.Received().Save(new Plain());", "Save(Arg.Any<Plain>())")]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => store.Save(new Plain())).Returns(1);", "Save(A<Plain>._)")]
    public Task The_fix_needs_no_package_where_the_library_has_the_words(string library, string body, string written) =>
        Writes(With(library, body), written);

    [Theory]
    [InlineData(nameof(Library.Moq), "mock.Setup(m => m.Save(new Plain { Id = It.IsAny<int>() }));")]
    [InlineData(nameof(Library.Moq), "mock.Setup(m => m.Save(new Plain { Next = new Plain() }));")]
    [InlineData(nameof(Library.NSubstitute), "store.Received().Move(new Plain { Id = 1 }, Get.A<Plain>());")]
    public Task There_is_no_fix_where_no_matcher_can_stand_or_is_at_hand(string library, string body) =>
        Leaves(With(library, body));

    [Theory]
    [InlineData("Moved", "new Moved { To = 1 }", "Moved")]
    [InlineData("Parcel", "new Parcel(new Plain())", "Plain")]
    public Task Flags_an_event_and_a_record_with_a_part_that_has_no_Equals(string type, string value, string part) =>
        Flags(
            Fact($"new Mock<IObserver<{type}>>().Verify(o => o.OnNext([|{value}|]), Times.Never);", Library.Moq),
            $"A '{part}' equals only itself and is made anew here, so no call can match it and this checks nothing"
        );

    [Fact]
    public Task Flags_a_setup_that_throws() =>
        Flags(
            With(nameof(Library.Moq), "mock.Setup(m => m.Save([|new Plain()|])).Throws(new Exception());"),
            Fresh + "the setup never answers"
        );

    [Theory]
    [InlineData("""Verify(o => o.OnNext(new Note { Text = "a" }), Times.Never)""", "mending")]
    [InlineData("""Verify(o => o.OnNext(new Note { Text = "a" }))""", "judgement")]
    [InlineData("""Setup(o => o.OnNext(new Note { Text = "a" }))""", "judgement")]
    [InlineData("Verify(o => o.OnNext(new Plain { Id = 1 }), Times.Never)", "judgement")]
    public Task The_fix_mends_unasked_only_a_check_of_no_call_that_names_every_member(string call, string kind) =>
        FixIs(Fact($"new Mock<IObserver<object>>().{call};", Library.Moq), kind);

    [Theory]
    [InlineData("new Placed(7)")]
    [InlineData("new Plain { Id = 1, Key = Guid.NewGuid() }")]
    [InlineData("new Plain { Name = DateTime.Now.ToString() }")]
    [InlineData("kept")]
    public Task There_is_no_fix_where_a_matcher_could_never_match_either(string value)
    {
        var sample = Fact(
            $"""
            var kept = new Plain();
            kept.Key = Guid.NewGuid();
            new Mock<IObserver<object>>().Verify(o => o.OnNext({value}), Times.Never);
            """,
            Library.Moq
        );
        return Leaves(sample with { Setup = sample.Setup! with { Runtime = true } });
    }

    private static string Arrange(string library) =>
        library switch
        {
            nameof(Library.Moq) => "var mock = new Mock<IStore>(); var store = mock.Object;",
            nameof(Library.NSubstitute) => "var store = Substitute.For<IStore>();",
            _ => "var store = A.Fake<IStore>();",
        };

    private Sample With(string library, string body) => Fact($"{Arrange(library)}\n{body}", Library.Named(library));

    [Fact]
    public async Task Planning_four_times_the_setups_takes_about_four_times_the_work() =>
        Assert.InRange(await BytesToPlanAsync(setups: 80) / await BytesToPlanAsync(setups: 20), 2, 6);

    /// <summary>Memory stands for work, as it does not depend on the machine.</summary>
    private async Task<double> BytesToPlanAsync(int setups)
    {
        const string Test = "new Mock<IStore>().Setup(m => m.Save(new Plain { Id = Count })).Returns(1);";
        var tests = Enumerable
            .Range(0, setups)
            .Select(number => $"[Xunit.Fact] public void Run{number}() {{ {Test} }}");
        var sample = Class("int Count { get; set; }" + string.Concat(tests), Library.Moq);
        var sandbox = await Sandbox.OfAsync(sample.Source, sample.Setup);
        var diagnostics = await sandbox.DiagnosticsAsync(RuleId);
        var findings = diagnostics.Select(found => new Finding(
            sandbox.Solution.GetDocument(found.Location.SourceTree)!,
            found
        ));
        var fix = (Fix)Product.FixesOf(RuleId).Single();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var planning = fix.PlanAllAsync(new Sources(sandbox.Solution, default), findings);
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.True(planning.IsCompleted, "The work went to another thread, and was not counted.");
        Assert.Equal(setups, (await planning).Length);
        return bytes;
    }
}
