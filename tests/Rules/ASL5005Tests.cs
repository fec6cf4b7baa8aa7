using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>Assertions stand only in a catch.</summary>
public class ASL5005Tests() : RuleTests("ASL5005", Helpers)
{
    private const string Message =
        "These assertions run only if something is thrown, and the test passes when nothing is";

    private const string Helpers = """
        public static class Steps
        {
            public static void Throw(Exception e) { if (e != null) throw e; }
            public static async Task ThrowAsync(Exception e) { await Task.Yield(); Throw(e); }
        }
        """;

    private const string Examine = """catch (FormatException e) { Assert.Equal("bad", e.Message); }""";

    [Theory]
    [InlineData("""Assert.Equal("bad", e.Message);""")]
    [InlineData("Assert.NotNull(e);")]
    [InlineData("Assert.True(true);")]
    [InlineData("Assert.IsType<FormatException>(e);")]
    [InlineData("Assert.Null(e.InnerException);")]
    [InlineData("Look(e); void Look(Exception seen) => Assert.Contains(\"bad\", seen.Message);")]
    public Task Flags_a_catch_that_examines_the_exception(string handler) =>
        Flags(MarkedBody(Library.Xunit2, $"try {{ Get.Next(); }} [|catch|] (Exception e) {{ {handler} }}"), Message);

    [Fact]
    public Task Flags_each_of_two_that_follow_each_other() =>
        Flags(
            MarkedBody(
                Library.Xunit2,
                """
                try { Get.Next(); } [|catch|] (FormatException e) { Assert.Equal("a", e.Message); }
                try { Get.Next(); } [|catch|] (FormatException e) { Assert.Equal("b", e.Message); }
                """
            ),
            Message,
            Message
        );

    [Theory]
    [InlineData("try { Get.Next(); Assert.Fail(\"no\"); } " + Examine)]
    [InlineData("try { Get.Next(); throw new InvalidOperationException(); } " + Examine)]
    [InlineData("try { Assert.Equal(1, Get.Next()); } " + Examine)]
    [InlineData("try { Get.Next(); Never(); } " + Examine + " void Never() => Assert.True(false);")]
    [InlineData("try { Get.Next(); } " + Examine + " Assert.Equal(1, Get.N);")]
    [InlineData("try { Get.Next(); } " + Examine + " finally { Assert.Equal(1, Get.N); }")]
    [InlineData("try { Get.Next(); Get.N = 1; } " + Examine)]
    [InlineData(
        "var hit = false; try { Get.Next(); } catch (Exception e) { hit = true; Assert.NotNull(e); } Assert.True(hit);"
    )]
    public Task Stays_silent_where_something_covers_the_path_without_an_exception(string body) =>
        Ignores(MarkedBody(Library.Xunit2, body));

    [Theory]
    [InlineData("Assert.Fail(e.Message);")]
    [InlineData("Assert.True(false, e.Message);")]
    [InlineData("Assert.False(true);")]
    [InlineData("Assert.Equal(1, 0);")]
    [InlineData("Assert.NotNull(null);")]
    [InlineData("Assert.Null(e);")]
    [InlineData("Assert.True(e == null);")]
    [InlineData("Assert.Equal(\"\", e.Message);")]
    [InlineData("Assert.True(string.IsNullOrEmpty(e.Message), e.ToString());")]
    [InlineData("Assert.Equal(0, e.Message.Length);")]
    [InlineData("Assert.Empty(e.StackTrace);")]
    [InlineData("Assert.True(Get.N > 0, e.Message);")]
    [InlineData("Assert.Equal(\"bad\", e.Message); throw;")]
    public Task Stays_silent_on_a_catch_that_fails_or_rethrows(string handler) =>
        Ignores(MarkedBody(Library.Xunit2, $"try {{ Get.Next(); }} catch (Exception e) {{ {handler} }}"));

    [Theory]
    [InlineData("try { Get.Next(); } catch (Exception e) { Assert.IsNotType<FormatException>(e); }")]
    [InlineData("try { Get.Next(); } catch (Exception e) { Assert.True(e is FormatException or OverflowException); }")]
    [InlineData("try { Get.Next(); /* It may throw. */ } " + Examine)]
    [InlineData("try { Get.Next(); /* If it throws, the message is right. */ } " + Examine)]
    [InlineData("try { Get.Next(); } catch (FormatException) { Assert.True(OperatingSystem.IsBrowser()); }")]
    [InlineData("try { Get.Next(); } catch (PlatformNotSupportedException e) { Assert.NotNull(e.Message); }")]
    [InlineData("Assert.Equal(0, Get.N); try { Get.Next(); } " + Examine)]
    [InlineData("for (var i = 0; i < 3; i++) try { Get.Next(); } " + Examine)]
    [InlineData("Action act = () => { try { Get.Next(); } " + Examine + " };")]
    public Task Stays_silent_where_an_exception_is_borne_and_not_expected(string body) =>
        Ignores(MarkedBody(Library.Xunit2, body));

    [Theory]
    [InlineData("Parse_DoesNotThrow")]
    [InlineData("Parse_ShouldntThrow")]
    [InlineData("Parse_ReturnsZeroOrThrows")]
    [InlineData("Parse_HandlesBlanksGracefully")]
    public Task Stays_silent_on_a_test_whose_name_allows_success(string name) =>
        Ignores(MarkedBody(Library.Xunit2, "try { Get.Next(); } " + Examine).Named(name));

    [Theory]
    [InlineData("NegativeAmount_Throws", "")]
    [InlineData("Throws_OrderIsMissing", "")]
    [InlineData("Either_side_is_refused", "")]
    [InlineData("Run", "// Check if the right exception is thrown.")]
    [InlineData("Run", "// The 3rd of May is not allowed.")]
    public Task A_word_in_a_name_or_a_comment_does_not_excuse_it(string name, string comment) =>
        Flags(
            MarkedBody(
                    Library.Xunit2,
                    $"{comment}\ntry {{ Get.Next(); }} [|catch|] (FormatException e) {{ Assert.NotNull(e); }}"
                )
                .Named(name),
            Message
        );

    [Fact]
    public Task Flags_a_check_of_something_else_where_the_name_promises_an_exception() =>
        Flags(
            MarkedBody(Library.Xunit2, "try { Get.Next(); } [|catch|] (FormatException) { Assert.Equal(0, Get.N); }")
                .Named("Throws_and_saves_nothing"),
            Message
        );

    [Theory]
    [InlineData("Approve")]
    [InlineData("Verify")]
    [InlineData("ShouldRetry")]
    public async Task A_method_under_test_is_no_check_whatever_its_name(string name)
    {
        var production = $"public static class Order {{ public static void {name}() {{ }} }}";
        var tests = MarkedAsTests(Test(Library.Xunit2, $"try {{ Order.{name}(); }} " + Examine));

        var sandbox = await Sandbox.OfAsync(production, tests, Library.Xunit2);

        Assert.Single(await sandbox.DiagnosticsAsync(RuleId));
    }

    [Fact]
    public async Task Flags_a_try_that_passes_both_ways_and_offers_no_fix()
    {
        var sample = MarkedBody(
            Library.Xunit2,
            "try { Get.Next(); Assert.True(true); } [|catch|] (FormatException) { }"
        );

        await Flags(sample, "Nothing here can fail when this is thrown, and the test passes when nothing is");
        await Verify.NoFix(RuleId, sample.Source, sample.Setup);
    }

    [Theory]
    [InlineData("It_throws()", "", "mending")]
    [InlineData("Run()", "", "judgement")]
    [InlineData("It_throws(string row)", "", "judgement")]
    [InlineData("It_throws()", "catch (OverflowException) { }", "judgement")]
    public Task To_demand_the_exception_is_a_judgement_where_it_may_rightly_not_come(
        string header,
        string otherCatch,
        string kind
    )
    {
        var sample = MarkedBody(Library.Xunit2, $"try {{ Get.Next(); }} {Examine} {otherCatch}");
        return FixIs(sample with { Source = sample.Source.Replace("Run()", header, StringComparison.Ordinal) }, kind);
    }

    [Fact]
    public async Task Fix_All_gives_each_exception_a_name_of_its_own()
    {
        var sample = MarkedBody(Library.Xunit2, Lines(Enumerable.Repeat("try { Get.Next(); } " + Examine, 2)));

        var after = await (await Sandbox.OfAsync(sample.Source, sample.Setup)).FixAllAsync(RuleId);

        const string Written = """
            var e2 = Assert.ThrowsAny<FormatException>(() => Get.Next());
            Assert.Equal("bad", e2.Message);
            var e3 = Assert.ThrowsAny<FormatException>(() => Get.Next());
            Assert.Equal("bad", e3.Message);
            """;
        Verify.Holds(Indent(Written, levels: 2), after.Text);
    }

    [Fact]
    public Task Stays_silent_in_a_helper_whose_caller_may_check_more() =>
        Ignores(Body(Library.Xunit2, "try { Get.Next(); } " + Examine));

    [Fact]
    public Task The_fix_keeps_the_comments_and_the_order() =>
        FixTurns(
            """
            try
            {
                // Act
                var n = Get.Next();
                Steps.Throw(n > 0 ? null : new FormatException());
            }
            [|catch|] (FormatException e)
            {
                // Assert
                Assert.Equal("bad", e.Message);
            }
            """,
            """
            var e = Assert.ThrowsAny<FormatException>(() =>
            {
                // Act
                var n = Get.Next();
                Steps.Throw(n > 0 ? null : new FormatException());
            });
            // Assert
            Assert.Equal("bad", e.Message);
            """
        );

    [Fact]
    public Task The_fix_keeps_a_deconstruction_a_statement() =>
        FixTurns(
            "try { var (a, b) = (Get.Next(), 1); } [|catch|] (FormatException) { Assert.True(true); }",
            """
            Assert.ThrowsAny<FormatException>(() =>
            {
                var (a, b) = (Get.Next(), 1);
            });
            Assert.True(true);
            """
        );

    [Fact]
    public Task The_fix_awaits_a_task_without_a_further_async_lambda() =>
        FixTurns(
            "try { await Steps.ThrowAsync(null); } [|catch|] (FormatException) { Assert.True(true); }",
            """
            await Assert.ThrowsAnyAsync<FormatException>(() => Steps.ThrowAsync(null));
            Assert.True(true);
            """
        );

    [Fact]
    public Task The_fix_adds_a_failure_where_a_filter_rules_out_the_check_of_an_exception() =>
        FixTurns(
            "try { Get.Next(); }\n[|catch|] (FormatException e) when (Get.N > 0) { Assert.NotNull(e); }",
            """
            try { Get.Next(); Assert.Fail("An exception was expected."); }
            catch (FormatException e) when (Get.N > 0) { Assert.NotNull(e); }
            """
        );

    [Theory]
    [InlineData("try { if (Get.N > 0) return; Get.Next(); } [|catch|] (FormatException e) { Assert.NotNull(e); }")]
    [InlineData("var n = 0; try { n = Get.Next(); } [|catch|] (Exception e) { Assert.Equal(n, e.HResult); }")]
    public Task No_fix_is_offered_where_the_code_cannot_stand_in_a_lambda(string body)
    {
        var sample = MarkedBody(Library.Xunit2, body);
        return Verify.NoFix("ASL5005", sample.Source, sample.Setup);
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public Task After_the_fix_the_test_fails_when_nothing_is_thrown(string library) =>
        Decides(library, "Steps.Throw(x);");

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public Task After_the_fix_an_async_test_fails_when_nothing_is_thrown(string library) =>
        Decides(library, "await Steps.ThrowAsync(x);");

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task Fix_All_adds_no_warning_to_one_test_with_several(string library)
    {
        var dialect = Named(library);
        var handler = $"catch (FormatException e) {{ {Say(dialect.Equal, "e.Message", "\"bad\"")} }}";
        var tries = $$"""
            await Task.Yield();
            try { Get.Next(); } {{handler}}
            try { Get.Next(); await Task.Yield(); } {{handler}}
            """;
        var sample = MarkedBody(dialect.Library, tries);
        var before = await Sandbox.OfAsync(sample.Source, sample.Setup! with { Nullable = true });

        var after = await before.FixAllAsync("ASL5005");

        Assert.Equal(2, (await before.DiagnosticsAsync("ASL5005")).Length);
        Assert.Empty(await after.DiagnosticsAsync("ASL5005"));
    }

    [Theory]
    [InlineData(nameof(Library.FluentAssertions7))]
    [InlineData(nameof(Library.Shouldly))]
    public Task The_fix_does_not_look_into_a_wrapped_exception(string library)
    {
        var dialect = Named(library);
        var check = Say(dialect.Equal, "e.Message", "\"bad\"");
        return FixDecides(
            dialect.Trial(
                "Exception",
                $"try {{ await Steps.ThrowAsync(x); }}\ncatch (FormatException e) {{ {check} }}"
            ),
            StillPasses("""new FormatException("bad")"""),
            StillFails("""new AggregateException(new FormatException("bad"))""")
        );
    }

    private Task<Sandbox> Decides(string library, string act)
    {
        var dialect = Named(library);
        var check = Say(dialect.Equal, "e.Message", "\"bad\"");
        return FixDecides(
            dialect.Trial("Exception", $"try {{ {act} }}\ncatch (FormatException e) {{ {check} }}"),
            NowFails("null"),
            StillPasses("""new FormatException("bad")"""),
            StillPasses("""new UriFormatException("bad")"""),
            StillFails("""new FormatException("other")"""),
            StillFails("""new OverflowException("bad")""")
        );
    }

    private Task FixTurns(string before, string after) =>
        Fixes(MarkedBody(Library.Xunit2, before).Source, MarkedBody(Library.Xunit2, after).Source, Library.Xunit2);
}
