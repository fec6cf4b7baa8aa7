namespace AssertLint.Tests.Rules;

/// <summary>An exception is expected by hand.</summary>
public class ASL3011Tests() : RuleTests("ASL3011", Job)
{
    private const string Job = """
        public static class Job
        {
            public static int Run(Exception e) => e is null ? 0 : throw e;
            public static async Task RunAsync(Exception e) { await Task.Yield(); Run(e); }
        }
        """;

    private const string Check = """

        static void Check(string message) => _ = message == "bad" ? 0 : throw new InvalidOperationException();
        """;

    private const string WithFail = """
        try
        {
            Job.Run(x);
            Assert.Fail("no exception");
        }
        catch (ArgumentException e)
        {
            Check(e.Message);
        }
        """;

    private const string WithFlag = """
        var thrown = false;
        try
        {
            Job.Run(x);
        }
        catch (ArgumentException e)
        {
            thrown = true;
            Check(e.Message);
        }
        Assert.True(thrown);
        """;

    private const string WithException = """
        Exception caught = null;
        try
        {
            await Job.RunAsync(x);
        }
        catch (ArgumentException e)
        {
            caught = e;
        }
        Assert.NotNull(caught);
        await Task.Yield();
        Check(caught.Message);
        """;

    [Fact]
    public Task Flags_a_try_that_ends_in_Fail() =>
        Flags(
            Body(Library.Xunit2, """[|try|] { Job.Run(null); Assert.Fail("no"); } catch (ArgumentException) { }"""),
            "This try checks for an exception by hand; the library's Throws says which code must throw"
        );

    [Theory]
    [InlineData("""try { Job.Run(null); Assert.Fail("no"); } catch (Exception) { }""")]
    [InlineData("""try { Job.Run(null); Assert.Fail("no"); } catch (ArgumentException) { throw; }""")]
    [InlineData(
        """try { Job.Run(null); Assert.Fail("no"); } catch (ArgumentException) { } catch (FormatException) { }"""
    )]
    [InlineData(
        """try { Job.Run(null); Assert.Fail("no"); } catch (ArgumentException e) when (e.ParamName == "a") { }"""
    )]
    [InlineData("try { Job.Run(null); } catch (ArgumentException) { }")]
    [InlineData("var t = false; try { Job.Run(null); } catch { t = true; } Assert.False(t);")]
    [InlineData("var t = Get.A<bool>(); try { Job.Run(null); } catch { t = true; } Assert.True(t);")]
    [InlineData("var t = false; try { t = Job.Run(null) > 0; } catch { t = true; } Assert.True(t);")]
    [InlineData("var t = false; try { Job.Run(null); } catch { t = true; } Job.Run(null); Assert.True(t);")]
    [InlineData("var t = false; try { Assert.Equal(1, Job.Run(null)); } catch { t = true; } Assert.True(t);")]
    [InlineData("var t = false; while (!t) { try { Job.Run(null); } catch { t = true; } Assert.True(t); }")]
    public Task Stays_silent_where_the_try_says_something_else(string body) => Ignores(Body(Library.Xunit2, body));

    [Theory]
    [InlineData(nameof(Library.Xunit2), WithFail)]
    [InlineData(nameof(Library.Xunit2), WithFlag)]
    [InlineData(nameof(Library.Xunit2), WithException)]
    [InlineData(nameof(Library.NUnit3), WithFail)]
    [InlineData(nameof(Library.NUnit3), WithFlag)]
    [InlineData(nameof(Library.NUnit3), WithException)]
    [InlineData(nameof(Library.MSTest3), WithFail)]
    public Task The_fix_keeps_each_verdict(string library, string body) =>
        FixDecides(
            new Trial("Exception", body + Check) { Library = Library.Named(library) },
            StillPasses("""new ArgumentException("bad")"""),
            StillPasses("""new ArgumentNullException(null, "bad")"""),
            StillFails("""new ArgumentException("other")"""),
            StillFails("""new FormatException("bad")"""),
            StillFails("null")
        );

    [Theory]
    [InlineData(WithFail, "var e = Assert.ThrowsAny<ArgumentException>(() => Job.Run(x));\nCheck(e.Message);")]
    [InlineData(WithFlag, "var e = Assert.ThrowsAny<ArgumentException>(() => Job.Run(x));\nCheck(e.Message);")]
    [InlineData(
        WithException,
        "Exception caught = await Assert.ThrowsAnyAsync<ArgumentException>(() => Job.RunAsync(x));\nawait Task.Yield();"
    )]
    public Task The_fix_leaves_neither_the_Fail_nor_the_flag(string body, string written) =>
        FixWrites(
            Library.Xunit2,
            $"var x = Get.A<Exception>();\n{body}{Check}",
            $"var x = Get.A<Exception>();\n{written}"
        );

    [Theory]
    [InlineData(nameof(Library.MSTest3), "exact")]
    [InlineData(nameof(Library.MSTest2), "judgement")]
    public Task The_fix_is_a_judgement_where_the_library_refuses_a_derived_exception(string library, string kind) =>
        FixIs(
            Body(Library.Named(library), "try { Job.Run(null); Assert.Fail(); } catch (ArgumentException) { }\n"),
            kind
        );

    [Fact]
    public Task Flags_an_attribute_that_expects_an_exception() =>
        Flags(
            Attributed("[|ExpectedException(typeof(ArgumentException))|]", "Job.Run(null);"),
            "This test passes whichever of its statements throws; the library's Throws says which code must throw"
        );

    [Fact]
    public Task Stays_silent_on_the_attribute_if_the_test_ends_in_a_check() =>
        Ignores(
            Attributed("ExpectedException(typeof(ArgumentException))", "var n = Job.Run(null); Assert.AreEqual(1, n);")
        );

    [Theory]
    [InlineData("var e = new ArgumentException(); Job.Run(e);", "exact")]
    [InlineData("var e = Get.A<Exception>(); Job.Run(e);", "judgement")]
    public Task Moving_the_expectation_is_a_judgement_if_an_earlier_statement_may_throw(string body, string kind) =>
        FixIs(Attributed("ExpectedException(typeof(ArgumentException))", body), kind);

    // The framework passes the test on just this type, or with AllowDerivedTypes on a derived one too.
    [Theory]
    [InlineData(
        nameof(Library.MSTest2),
        "",
        "Job.Run(X);",
        "Assert.ThrowsException<ArgumentException>(() => Job.Run(",
        false
    )]
    [InlineData(
        nameof(Library.MSTest3),
        "",
        "var n = Job.Run(X);",
        "Assert.ThrowsExactly<ArgumentException>(() => Job.Run(",
        false
    )]
    [InlineData(
        nameof(Library.MSTest3),
        "",
        "await Job.RunAsync(X);",
        "await Assert.ThrowsExactlyAsync<ArgumentException>(",
        false
    )]
    [InlineData(
        nameof(Library.MSTest3),
        ", AllowDerivedTypes = true",
        "Job.Run(X);",
        "Assert.Throws<ArgumentException>(",
        true
    )]
    public async Task The_check_accepts_what_the_attribute_did(
        string name,
        string option,
        string body,
        string written,
        bool acceptsDerived
    )
    {
        string[] thrown = ["new ArgumentException()", "new ArgumentNullException()", "new FormatException()", "null"];
        var attribute = $"[TestMethod]\n[ExpectedException(typeof(ArgumentException){option})]\n";
        var tests = thrown.Select((value, index) => attribute + TestMethod($"T{index}", body.Replace("X", value)));
        var library = Library.Named(name);
        var before = await Sandbox.OfAsync(Usings + Job, TestClass(library, tests), library);

        var after = await before.FixAllAsync(RuleId);

        Verify.Holds(written, after["Tests.cs"]);
        Verify.Counts(thrown.Length, "[TestMethod]\n    public ", after["Tests.cs"]);
        Assert.Equal([true, acceptsDerived, false, false], (await after.VerdictsAsync()).Values);
    }

    private Sample Attributed(string attribute, string body) =>
        new(
            TestClass(Library.MSTest3, [$"[TestMethod, {attribute}]\n{TestMethod("Run", body)}"]) + DeclaredTypes,
            Library.MSTest3
        );
}
