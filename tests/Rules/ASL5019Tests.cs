namespace AssertLint.Tests.Rules;

/// <summary>A mock verifies a member that it cannot intercept.</summary>
public class ASL5019Tests() : CheckRuleTests("ASL5019", Code)
{
    private const string Arrange = "var mailer = Substitute.For<Mailer>();\n";

    private const string Code = """
        public class Sender { public virtual void Close() { } }

        public class Mailer : Sender
        {
            public event Action Sent { add { } remove { } }
            public string Host { get; set; }
            public virtual string Name { get; set; }
            public void Send(string to) { }
            public virtual void Write(string line) { }
            public void Greet(string to) => Write(to);
            public sealed override void Close() { }
        }

        public static class Mailers
        {
            public static void Log(this Mailer mailer) => Console.WriteLine(mailer.Host);
            public static void Thank(this Mailer mailer) => mailer.Write("thanks");
        }
        """;

    [Theory]
    [InlineData("""[|mailer.Received().Send("a")|];""", "Send", "it is not virtual")]
    [InlineData("""mailer.Send("a"); [|mailer.DidNotReceiveWithAnyArgs().Send(null)|];""", "Send", "it is not virtual")]
    [InlineData("""[|mailer.Received(2).Host|] = "a";""", "Host", "it is not virtual")]
    [InlineData("[|mailer.Received().Sent|] += null;", "Sent", "it is not virtual")]
    [InlineData("[|mailer.Received().Close()|];", "Close", "it is not virtual")]
    [InlineData("[|mailer.Received().Log()|];", "Log", "it is an extension method")]
    public async Task Flags_a_check_that_passes_though_it_should_fail(string body, string member, string reason)
    {
        var sample = Fact(Arrange + body, Library.NSubstitute);

        await Flags(
            sample,
            $"The mock cannot see calls of '{member}', as {reason}, so this runs it and does not verify it"
        );
        Assert.True(await PassesAsync(sample));
    }

    [Theory]
    [InlineData("""mailer.Received().Write("a");""")]
    [InlineData("""mailer.Received().Name = "a";""")]
    [InlineData("""mailer.Received().Greet("a");""")]
    [InlineData("mailer.Received().Thank();")]
    [InlineData("Substitute.For<IDisposable>().Received().Dispose();")]
    [InlineData("Substitute.For<System.IO.Stream>().Received().Dispose();")]
    [InlineData("Substitute.For<Action>().Received().Invoke();")]
    [InlineData("Substitute.For<IEnumerable<int>>().Received().Any();")]
    public async Task Stays_silent_on_a_check_that_does_fail(string body)
    {
        var sample = Fact(Arrange + body, Library.NSubstitute);

        await Ignores(sample);
        Assert.False(await PassesAsync(sample));
    }

    [Theory]
    [InlineData(nameof(Library.Moq), """new Mock<Mailer>().Verify(m => m.Send("a"), Times.Never);""")]
    [InlineData(
        nameof(Library.FakeItEasy),
        """var m = A.Fake<Mailer>(); A.CallTo(() => m.Send("a")).MustNotHaveHappened();"""
    )]
    public async Task Stays_silent_where_the_library_itself_refuses_the_member(string library, string body)
    {
        var sample = Fact(body, Library.Named(library));

        await Ignores(sample);
        Assert.False(await PassesAsync(sample));
    }

    [Theory]
    [InlineData("public virtual void Close() { }", 1)]
    [InlineData("public virtual void Send(int times) { }", 0)]
    [InlineData("protected virtual void Deliver() { }", 0)]
    public async Task Goes_by_the_signatures_of_a_class_in_another_project(string other, int findings)
    {
        var production = $"public class Mailer {{ public void Send() {{ }} {other} }}";

        var sandbox = await Sandbox.OfAsync(
            production,
            Test(Library.NSubstitute, Arrange + "mailer.Received().Send();"),
            Library.NSubstitute
        );

        await sandbox.AssertCompilesAsync();
        Assert.Equal(findings, (await sandbox.DiagnosticsAsync(RuleId)).Length);
    }

    private async Task<bool> PassesAsync(Sample sample) =>
        await (await Sandbox.OfAsync(Markup.Parse(sample.Source, RuleId).Code, sample.Setup)).PassesAsync();
}
