namespace AssertLint.Tests.Rules;

/// <summary>An async assertion is not awaited.</summary>
public class ASL5001Tests() : CheckRuleTests("ASL5001", Code)
{
    private const string Message = "Nothing awaits this assertion, so the test can pass whatever it finds";

    private const string Code = """
        public static class Jobs
        {
            public static Func<Task> Refusing => () => Task.FromException(new ArgumentException("no"));
            public static Func<Task> Accepting => () => Task.CompletedTask;
        }
        """;

    [Theory]
    [InlineData("[|Jobs.Refusing.Should().ThrowAsync<Exception>()|];")]
    [InlineData("""[|Jobs.Refusing.Should().ThrowAsync<Exception>().WithMessage("no")|];""")]
    [InlineData("[|Jobs.Refusing.Should().NotThrowAsync().ConfigureAwait(false)|];")]
    [InlineData("_ = [|Jobs.Refusing.Should().NotThrowAsync()|];")]
    [InlineData("await Task.Yield(); _ = [|Jobs.Refusing.Should().NotThrowAsync()|];")]
    [InlineData("var unread = [|Jobs.Refusing.Should().ThrowAsync<Exception>()|];")]
    [InlineData("await Task.Yield(); Get.A<List<Func<Task>>>().ForEach(job => [|job.Should().NotThrowAsync()|]);")]
    public Task Flags_a_task_that_nothing_takes(string body) => Flags(Fact(body, Library.FluentAssertions7), Message);

    [Fact]
    public Task Flags_a_helper_that_returns_the_task_of_an_assertion() =>
        Flags(
            Class(
                """
                static Task Refuses(Func<Task> job) => Assert.ThrowsAsync<Exception>(job);

                static Task Start() => Task.Run(() => Assert.Equal(0, Get.N));

                void Run()
                {
                    Start();
                    [|Refuses(Jobs.Refusing)|];
                }
                """,
                Library.Xunit2
            ),
            Message
        );

    [Theory]
    [InlineData("await Assert.ThrowsAsync<Exception>(Jobs.Refusing);")]
    [InlineData("Assert.ThrowsAsync<Exception>(Jobs.Refusing).Wait();")]
    [InlineData("Assert.ThrowsAsync<Exception>(Jobs.Refusing).GetAwaiter().GetResult();")]
    [InlineData("var check = Assert.ThrowsAsync<Exception>(Jobs.Refusing); await check;")]
    [InlineData("Func<Task> check = () => Assert.ThrowsAsync<Exception>(Jobs.Refusing);")]
    [InlineData("Get.A<List<Task>>().Add(Assert.ThrowsAsync<Exception>(Jobs.Refusing));")]
    public Task Stays_silent_on_a_task_that_is_returned_stored_or_waited_for(string body) =>
        Ignores(Fact(body, Library.Xunit2));

    [Theory]
    [InlineData("Assert.IsType<Task<int>>(Get.A<object>());")]
    [InlineData("Assert.Single(Get.A<List<Task>>());")]
    [InlineData("Jobs.Refusing();")]
    public Task Stays_silent_on_a_task_that_is_no_assertion(string body) => Ignores(Fact(body, Library.Xunit2));

    [Theory]
    [InlineData(nameof(Library.NUnit3))]
    [InlineData(nameof(Library.NUnit4))]
    public Task Stays_silent_on_an_assertion_that_blocks(string library) =>
        Ignores(Fact("Assert.ThrowsAsync<Exception>(() => Jobs.Refusing());", Library.Named(library)));

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.ThrowsAsync<ArgumentException>(CODE);")]
    [InlineData(nameof(Library.Xunit2), "var thrown = Assert.ThrowsAsync<ArgumentException>(CODE);")]
    [InlineData(nameof(Library.MSTest3), "Assert.ThrowsExceptionAsync<ArgumentException>(CODE);")]
    [InlineData(nameof(Library.MSTest4), "_ = Assert.ThrowsAsync<ArgumentException>(CODE);")]
    [InlineData(nameof(Library.Shouldly), "Should.ThrowAsync<ArgumentException>(CODE);")]
    [InlineData(nameof(Library.FluentAssertions6), "CODE.Should().ThrowAsync<ArgumentException>();")]
    [InlineData(nameof(Library.AwesomeAssertions), "CODE.Should().ThrowAsync<ArgumentException>();")]
    [InlineData(nameof(Library.NUnit5), "_ = Assert.ThrowsAsync<ArgumentException>(() => CODE());")]
    [InlineData(nameof(Library.TUnit), "Assert.ThrowsAsync<ArgumentException>(CODE);")]
    [InlineData(nameof(Library.TUnit), "Assert.That(CODE).Throws<ArgumentException>();")]
    [InlineData(nameof(Library.NUnit4), "Assert.ThatAsync(() => CODE(), Throws.ArgumentException);")]
    [InlineData(nameof(Library.NUnit5), "Assert.ThrowsAsync<ArgumentException>(() => CODE());")]
    public Task After_the_fix_broken_code_fails(string library, string body) =>
        FindsBrokenCode(body, right: "Jobs.Refusing", broken: "Jobs.Accepting", Library.Named(library));

    [Fact]
    public Task Fix_All_makes_a_test_async_once() =>
        Writes(
            Fact(
                """
                Jobs.Refusing.Should().ThrowAsync<Exception>();
                _ = Jobs.Accepting.Should().NotThrowAsync();
                """,
                Library.FluentAssertions7
            ),
            """
                public async Task Run()
                {
                    await Jobs.Refusing.Should().ThrowAsync<Exception>();
                    await Jobs.Accepting.Should().NotThrowAsync();
                }
            """
        );

    [Fact]
    public async Task Where_the_compiler_warns_the_fix_is_offered_on_its_warning_of_an_assertion()
    {
        var sample = Fact(
            """
            await Task.Yield();
            Jobs.Refusing.Should().NotThrowAsync();
            Jobs.Accepting();
            """,
            Library.FluentAssertions7
        );
        var before = await Sandbox.OfAsync(sample.Source, sample.Setup);

        var after = await before.FixAllAsync("CS4014");

        await Ignores(sample);
        Verify.Holds("await Jobs.Refusing.Should()", after.Text);
        Verify.Lacks("await Jobs.Accepting", after.Text);
    }

    [Fact]
    public async Task A_rule_that_is_switched_off_offers_no_fix_on_the_warning_of_the_compiler()
    {
        var sample = Fact("await Task.Yield(); Jobs.Refusing.Should().NotThrowAsync();", Library.FluentAssertions7);
        var setup = sample.Setup! with { Config = "dotnet_diagnostic.ASL5001.severity = none" };

        await (await Sandbox.OfAsync(sample.Source, setup)).AssertNoFixAsync("CS4014");
    }

    [Theory]
    [InlineData("void Helper() { CHECK; }")]
    [InlineData("[Fact] public void Run() { CHECK; } void Again() => Run();")]
    [InlineData("[Fact] public virtual void Run() { CHECK; }")]
    [InlineData("[Fact] public void Run() { lock (this) { CHECK; } }")]
    [InlineData("[Fact] public void Run() { Span<int> span = default; CHECK; span.Clear(); }")]
    [InlineData("[Fact] public void Run() => Assert.All(Get.A<int[]>(), n => CHECK);")]
    [InlineData(
        "[Fact] public void Run() => Assert.All(Get.A<int[]>(), async n => { await Task.Yield(); _ = CHECK; });"
    )]
    [InlineData("[Fact] public void Run() { Task<ArgumentException> unread = CHECK; }")]
    public Task There_is_no_fix_where_a_failure_would_not_reach_the_runner_or_nothing_can_be_awaited(string members) =>
        Leaves(Class(WithCheck(members), Library.Xunit2));

    [Theory]
    [InlineData("try { [|CHECK|]; } catch (System.IO.IOException) { }")]
    [InlineData("try { [|CHECK|]; } catch (Exception e) { Assert.Fail(e.Message); }")]
    [InlineData("Action act = () => { [|CHECK|]; }; act(); Assert.Throws<Exception>(() => Get.A<int>());")]
    public Task An_exception_that_is_beside_the_point_does_not_excuse_it(string body) =>
        Flags(Fact(WithCheck(body), Library.Xunit2), Message);

    [Fact]
    public Task The_name_of_an_exception_in_a_row_does_not_excuse_it() =>
        Flags(
            Class(
                WithCheck("[Theory, InlineData(typeof(ArgumentException))] public void Run(Type type) => [|CHECK|];"),
                Library.Xunit2
            ),
            Message
        );

    [Theory]
    [InlineData("try { CHECK; Assert.Fail(); } catch (ArgumentNullException) { }")]
    [InlineData("Action act = () => { CHECK; }; Assert.Throws<ArgumentNullException>(act);")]
    public Task Stays_silent_where_the_assertion_itself_is_expected_to_throw(string body) =>
        Ignores(Fact(WithCheck(body), Library.Xunit2));

    [Theory]
    [InlineData("Assert.All(ids, async id => [|Assert.Equal(id, await Task.FromResult(1))|]);")]
    [InlineData("ids.ForEach(async id => { await Task.Yield(); [|Assert.Equal(1, id)|]; Assert.Equal(2, id); });")]
    [InlineData("Assert.Multiple(async () => await [|CHECK|]);")]
    public Task Flags_an_assertion_in_an_async_lambda_that_gives_no_task(string body) =>
        Flags(Fact("var ids = Get.A<List<int>>();" + WithCheck(body), Library.Xunit2), Message);

    [Theory]
    [InlineData("await Assert.AllAsync(ids, async id => Assert.Equal(id, await Task.FromResult(1)));")]
    [InlineData("Get.A<Action<Action>>()(async () => await CHECK);")]
    public Task Stays_silent_on_an_async_lambda_that_may_be_waited_for(string body) =>
        Ignores(Fact("var ids = Get.A<List<int>>();" + WithCheck(body), Library.Xunit2));

    [Theory]
    [InlineData("Get.Next(); CHECK;", "mending")]
    [InlineData("CHECK; void Unused() { }", "mending")]
    [InlineData("CHECK; Get.A<System.Threading.CancellationTokenSource>().Cancel();", "judgement")]
    [InlineData("using var scope = Get.A<IDisposable>(); CHECK;", "judgement")]
    [InlineData("using (Get.A<IDisposable>()) { CHECK; }", "judgement")]
    [InlineData("try { CHECK; } finally { Get.Next(); }", "judgement")]
    [InlineData("foreach (var n in Get.A<int[]>()) CHECK;", "judgement")]
    public Task To_await_is_a_judgement_unless_the_test_ends_there(string body, string kind) =>
        FixIs(Fact(WithCheck(body), Library.Xunit2), kind);

    [Theory]
    [InlineData("""foreach (var letter in "ab".AsSpan()) CHECK;""")]
    [InlineData("using (new Scope()) CHECK;")]
    public Task There_is_no_fix_in_a_scope_that_lives_on_the_stack(string body) =>
        Leaves(
            Class(
                WithCheck($"ref struct Scope {{ public void Dispose() {{ }} }} [Fact] public void Run() {{ {body} }}"),
                Library.Xunit2
            )
        );

    private static string WithCheck(string code) =>
        code.Replace("CHECK", "Assert.ThrowsAsync<ArgumentException>(Jobs.Refusing)", StringComparison.Ordinal);

    [Fact]
    public Task Flags_a_group_of_async_checks_that_is_dropped() =>
        Flags(MarkedBody(Library.Xunit3, "[|Assert.MultipleAsync(Jobs.Accepting)|];"), Message);
}
