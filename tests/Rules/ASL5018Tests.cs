using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>A check may never run.</summary>
public class ASL5018Tests() : CheckRuleTests("ASL5018")
{
    private const string InCallback =
        "Every check of this test is in a callback, so it passes when that is never called";
    private const string Unverified = "This setup is marked 'Verifiable', and nothing calls 'Verify'";
    private const string Source = "var source = new Progress<int>();\n";
    private const string Marked = "mock.Setup(file => file.Dispose()).Verifiable()";

    private const string Production = """
        public class Feed
        {
            public Action<int> OnItem { get; set; }
            public void Subscribe(Action<int> next, Action<Exception> error) { }
            public void Load(Action<int> callback) { }
            public void Match(Action<int> onValue, Action<Exception> onError) { }
            public void Use(Action<int> work) { }
        }
        """;

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task Flags_a_test_whose_only_check_is_in_a_handler_and_does_pass(string library)
    {
        var dialect = Named(library);
        var handler = $"async (_, n) => {{ await Task.Yield(); {Say(dialect.Equal, "n", "1")} }}";
        var sample = MarkedBody(dialect.Library, $"{Source}source.ProgressChanged += {handler}; await Task.Yield();");
        var sandbox = await Sandbox.OfAsync(sample.Source, sample.Setup);

        Assert.Equal(InCallback, Assert.Single(await sandbox.DiagnosticsAsync(RuleId)).GetMessage(null));
        Assert.True(await sandbox.PassesAsync());
    }

    [Theory]
    [InlineData(nameof(Library.Moq), "new Mock<IDisposable>().Setup(f => f.Dispose()).Callback(() => CHECK);")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IDisposable>().When(f => f.Dispose()).Do(_ => CHECK);")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IObserver<int>>().OnNext(Arg.Do<int>(n => CHECK));")]
    [InlineData(nameof(Library.FakeItEasy), "A.CallTo(() => A.Fake<IDisposable>().Dispose()).Invokes(() => CHECK);")]
    public Task Flags_the_callback_of_a_mock(string library, string body) =>
        Flags(
            Fact(
                body.Replace("CHECK", "[|Xunit.Assert.Equal(1, Get.N)|]", StringComparison.Ordinal),
                Library.Named(library)
            ),
            InCallback
        );

    [Theory]
    [InlineData("feed.Subscribe(n => Assert.Equal(1, n), error => Assert.Fail());", 1)]
    [InlineData("feed.Load(n => Assert.Equal(1, n)); feed.Load(n => Assert.Equal(2, n));", 1)]
    [InlineData("feed.OnItem = n => Assert.Equal(1, n);", 1)]
    [InlineData("feed.Match(n => Assert.Equal(1, n), error => Assert.Fail());", 0)]
    [InlineData("feed.Use(n => Assert.Equal(1, n));", 0)]
    public async Task Tells_a_callback_of_the_code_under_test_from_a_lambda_that_is_there_to_be_run(
        string body,
        int findings
    )
    {
        var tests = MarkedAsTests(Test(Library.Xunit2, "var feed = new Feed();\n" + body));

        var sandbox = await Sandbox.OfAsync(Usings + Production, tests, Library.Xunit2);

        await sandbox.AssertCompilesAsync();
        Assert.Equal(findings, (await sandbox.DiagnosticsAsync(RuleId)).Length);
    }

    [Theory]
    [InlineData("source.ProgressChanged += (_, n) => Assert.Equal(1, n); Assert.Equal(1, Get.N);")]
    [InlineData("source.ProgressChanged += (_, n) => Assert.Fail();")]
    [InlineData(
        "var done = new TaskCompletionSource(); source.ProgressChanged += (_, n) => { Assert.Equal(1, n); done.SetResult(); }; await done.Task;"
    )]
    [InlineData("source.ProgressChanged += (_, n) => { Assert.Equal(1, n); Get.N++; };")]
    [InlineData("OnEach(n => Assert.Equal(1, n)); void OnEach(Action<int> check) => check(1);")]
    public Task Stays_silent_where_the_test_can_tell_whether_it_ran(string body) =>
        Ignores(Fact(Source + body, Library.Xunit2));

    [Fact]
    public Task Flags_the_first_mark_that_nothing_verifies() =>
        Flags(Fact($"var mock = new Mock<IDisposable>(); [|{Marked}|]; {Marked};", Library.Moq), Unverified);

    [Theory]
    [InlineData(Marked + "; mock.Verify();", "")]
    [InlineData(Marked + "; Get.A<Action<Mock>>()(mock);", "")]
    [InlineData(Marked + ";", "public void Dispose() => mock.VerifyAll();")]
    [InlineData("mock.Setup(file => file.Dispose()).Verifiable(Times.Never());", "")]
    [InlineData(
        "mock.Setup(file => file.Dispose()).Callback(() => Xunit.Assert.Equal(1, Get.N));",
        "public void Dispose() => mock.VerifyAll();"
    )]
    public Task Stays_silent_on_a_mock_that_may_be_verified(string body, string member) =>
        Ignores(
            Class(
                $"readonly Mock<IDisposable> mock = new(); {member} [Xunit.Fact] public void Run() {{ {body} }}",
                Library.Moq
            )
        );
}
