using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>A catch swallows an assertion's failure.</summary>
public class ASL5006Tests() : RuleTests("ASL5006")
{
    private const string Tried = "try { Assert.Equal(1, Get.N); } ";

    public static TheoryData<string> ThatOnlyThrow =>
        [.. Names.Where(name => !name.StartsWith("NUnit", StringComparison.Ordinal))];

    [Theory]
    [InlineData("catch { }")]
    [InlineData("catch (Exception) { return; }")]
    [InlineData("catch (Exception e) { Console.WriteLine(e.Message); }")]
    [InlineData("catch (Exception e) { Assert.NotNull(e); }")]
    [InlineData("catch (Exception) { Assert.True(true); }")]
    [InlineData("catch (FormatException) { throw; } catch { }")]
    public Task Flags_an_assertion_under_a_catch_that_ignores_it(string handler) =>
        Flags(Body(Library.Xunit2, "try { [|Assert.Equal(1, Get.N)|]; } " + handler), Swallows("Equal"));

    [Fact]
    public Task Flags_each_assertion_under_the_catch() =>
        Flags(
            Body(Library.Xunit2, "try { [|Assert.Equal(1, Get.N)|]; [|Assert.NotEqual(2, Get.N)|]; } catch { }"),
            Swallows("Equal"),
            Swallows("NotEqual")
        );

    [Fact]
    public Task Flags_a_helper_that_asserts() =>
        Flags(
            Body(Library.Xunit2, "try { [|AssertOne()|]; } catch { } void AssertOne() => Assert.Equal(1, Get.N);"),
            Swallows("AssertOne")
        );

    [Theory]
    [InlineData(Tried + "catch (FormatException) { }")]
    [InlineData(Tried + "catch (Exception e) when (e is FormatException) { }")]
    [InlineData(Tried + "catch (Xunit.Sdk.XunitException) { throw; } catch { }")]
    [InlineData(Tried + "catch (Xunit.Sdk.EqualException) { }")]
    [InlineData(Tried + "catch { Console.WriteLine(); throw; }")]
    [InlineData(Tried + "catch (Exception e) { Assert.Fail(e.Message); }")]
    [InlineData(Tried + "catch (Exception e) { Assert.IsType<FormatException>(e); }")]
    [InlineData("var seen = new List<Exception>(); " + Tried + "catch (Exception e) { seen.Add(e); }")]
    [InlineData("Exception seen = null; " + Tried + "catch (Exception e) { seen = e; }")]
    [InlineData(Tried + "catch { return; } Assert.Fail();")]
    [InlineData("try { Action later = () => Assert.Equal(1, Get.N); } catch { }")]
    public Task Stays_silent_where_the_failure_is_not_lost(string body) => Ignores(Body(Library.Xunit2, body));

    [Theory]
    [InlineData("for (var i = 0; i < 3; i++) { " + Tried + "catch { } }")]
    [InlineData("foreach (var i in new[] { 1 }) { try { Assert.Equal(i, Get.N); break; } catch { } }")]
    [InlineData("try { Assert.Equal(1, Get.N); return; } catch { } Assert.Equal(2, Get.N);")]
    [InlineData("var ok = false; try { Assert.Equal(1, Get.N); ok = true; } catch { } Assert.True(ok);")]
    [InlineData("try { Delete(); } catch { } void Delete() => Assert.Equal(1, Get.Next());")]
    public Task Stays_silent_on_a_retry_a_probe_and_tidying_up(string body) => Ignores(Body(Library.Xunit2, body));

    [Fact]
    public Task Stays_silent_inside_a_scope_that_collects_failures() =>
        Ignores(
            Body(
                Library.AwesomeAssertions,
                """
                using var scope = new AwesomeAssertions.Execution.AssertionScope();
                try { Get.N.Should().Be(1); } catch { }
                """
            )
        );

    [Theory]
    [InlineData(nameof(Library.NUnit3))]
    [InlineData(nameof(Library.NUnit4))]
    [InlineData(nameof(Library.NUnit5))]
    public async Task Stays_silent_on_a_failure_that_the_library_has_recorded(string library)
    {
        var sample = Body(
            Library.Named(library),
            """
            try { Assert.That(Get.N, Is.EqualTo(-1)); } catch { }
            if (TestContext.CurrentContext.Result.Assertions.Count() != 1)
                throw new InvalidOperationException("The failure is not on record.");
            """
        );

        await Ignores(sample);
        Assert.True(await (await Sandbox.OfAsync(sample.Source, sample.Setup)).PassesAsync());
    }

    [Theory]
    [InlineData(nameof(Library.Moq), "new Mock<IDisposable>()", "m.Object.Dispose()", "m.Verify(d => d.Dispose())")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IDisposable>()", "m.Dispose()", "m.Received().Dispose()")]
    [InlineData(
        nameof(Library.FakeItEasy),
        "A.Fake<IDisposable>()",
        "m.Dispose()",
        "A.CallTo(() => m.Dispose()).MustHaveHappened()"
    )]
    public Task After_the_fix_a_mock_fails_the_test(string library, string mock, string call, string verify) =>
        FixDecides(
            new Trial("bool", $"var m = {mock};\nif (x) {call};\ntry {{ {verify}; }} catch {{ }}")
            {
                Library = Library.Named(library),
            },
            NowFails("false"),
            StillPasses("true")
        );

    [Fact]
    public Task The_fix_leaves_the_other_statements_in_the_try() =>
        FixWrites(
            Library.Xunit2,
            """
            try
            {
                Get.Next();
                var n = Get.N;
                Assert.Equal(1, n); // Once.
            }
            catch (Exception e)
            {
                Console.WriteLine(e);
            }
            """,
            """
            try
            {
                Get.Next();
            }
            catch (Exception e)
            {
                Console.WriteLine(e);
            }

            var n = Get.N;
            Assert.Equal(1, n); // Once.
            """
        );

    [Theory]
    [InlineData("try { Assert.Equal(1, Get.N); } catch { }", "mending")]
    [InlineData("try { Assert.Equal(1, Get.Next()); } catch { }", "judgement")]
    [InlineData("try { Assert.InRange(Get.Next(), 0, 9); } catch { }", "judgement")]
    [InlineData("try { Assert.Equal(Get.Next(), Get.N); } catch { }", "judgement")]
    [InlineData("var p = Get.A<Plain>(); try { Assert.Equal(1, p.Id); } catch { }", "judgement")]
    [InlineData("var all = Get.A<IEnumerable<int>>(); try { Assert.Empty(all); } catch { }", "judgement")]
    [InlineData("try { Get.Next(); Assert.Equal(1, Get.N); } catch { }", "judgement")]
    [InlineData("try { Assert.Equal(1, Get.N); } catch (Exception e) { Console.WriteLine(e); }", "judgement")]
    [InlineData("try { Assert.Equal(1, Get.N); } catch { /* Slow machines miss it. */ }", "judgement")]
    public Task The_fix_is_a_judgement_where_the_catch_may_have_a_purpose(string body, string kind) =>
        FixIs(MarkedBody(Library.Xunit2, body), kind);

    [Fact]
    public Task The_fix_keeps_the_comments_of_a_Fail() =>
        FixWrites(
            Library.Xunit2,
            """
            try
            {
                Get.Next();
                // Above.
                Assert.Fail(); // Beside.
            }
            catch (Exception)
            {
            }
            """,
            """
            // Above.
            // Beside.
            Assert.ThrowsAny<Exception>(() => Get.Next());
            """
        );

    [Theory]
    [InlineData("try { [|Assert.Equal(1, Get.N)|]; Get.A<IDisposable>().Dispose(); } catch { }")]
    [InlineData("try { [|Assert.Equal(1, Get.N)|]; System.IO.File.Delete(\"a\"); } catch { }")]
    [InlineData(
        "try { [|Assert.Equal(1, Get.N)|]; } catch (Exception e) { Note(e); } Assert.Equal(2, Get.N); "
            + "void Note(Exception seen) => Console.Error.WriteLine(seen);"
    )]
    public Task Tidying_up_and_a_helper_that_prints_do_not_excuse_it(string body) =>
        Flags(MarkedBody(Library.Xunit2, body), Swallows("Equal"));

    [Theory]
    [InlineData("catch (Exception e) { Log(e); } Assert.Empty(seen); void Log(Exception kept) => seen.Add(kept);")]
    [InlineData("catch (Exception e) { log.WriteLine(e); } Assert.Empty(log.ToString());")]
    public Task Stays_silent_on_a_log_that_the_test_reads(string handler) =>
        Ignores(
            Body(
                Library.Xunit2,
                "var seen = new List<Exception>(); var log = new System.IO.StringWriter(); " + Tried + handler
            )
        );

    [Fact]
    public Task Stays_silent_where_the_failure_of_a_mock_is_rethrown() =>
        Ignores(
            Body(
                Library.Moq,
                "try { new Mock<IDisposable>().Verify(d => d.Dispose()); } catch (MockException) { throw; } catch { }"
            )
        );

    [Fact]
    public Task No_fix_is_offered_where_a_finally_would_run_too_early() =>
        OffersNoFix(Library.Xunit2, Tried + "catch { } finally { Get.Next(); }");

    [Theory]
    [MemberData(nameof(ThatOnlyThrow))]
    public Task After_the_fix_a_wrong_value_fails_the_test(string library)
    {
        var dialect = Named(library);
        var body = $"try {{ {Say(dialect.Equal, "x", "1")} }} catch {{ }}";
        return FixDecides(dialect.Trial("int", body), NowFails("2"), StillPasses("1"));
    }

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.True(false);")]
    [InlineData(nameof(Library.Xunit3), "Assert.Fail();")]
    [InlineData(nameof(Library.MSTest3), "Assert.Fail();")]
    [InlineData(nameof(Library.MSTest4), "Assert.Fail();")]
    [InlineData(nameof(Library.Shouldly), "true.ShouldBeFalse();")]
    [InlineData(nameof(Library.FluentAssertions7), "true.Should().BeFalse();")]
    [InlineData(nameof(Library.AwesomeAssertions), "false.Should().BeTrue();")]
    [InlineData(nameof(Library.TUnit), "Assert.Fail(\"no\");")]
    public Task After_the_fix_of_a_swallowed_Fail_the_code_must_throw(string library, string fail) =>
        FixDecides(
            Named(library).Trial("string", $"try {{ int.Parse(x); {fail} }} catch (Exception) {{ }}"),
            NowFails("\"1\""),
            StillPasses("\"a\"")
        );

    [Fact]
    public async Task Flags_a_check_of_time_whose_failure_is_a_timeout()
    {
        var sample = Body(
            Library.Shouldly,
            """
            try { Get.N.ShouldBe(0); } catch (TimeoutException) { }
            try { [|Should.CompleteIn(() => System.Threading.Thread.Sleep(500), TimeSpan.Zero)|]; } catch (TimeoutException) { }
            """
        );

        await Flags(sample, Swallows("CompleteIn"));
        Assert.True(
            await (await Sandbox.OfAsync(Markup.Parse(sample.Source, RuleId).Code, sample.Setup)).PassesAsync()
        );
    }

    private static string Swallows(string call) =>
        $"A catch swallows the failure of '{call}', so the test passes whatever it finds";
}
