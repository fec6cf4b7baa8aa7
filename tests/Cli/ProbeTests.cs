using AssertLint.Cli.Probing;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Cli;

/// <summary>The probe on planted changes, which no fix and so no static guard has seen.</summary>
public sealed class ProbeTests : IDisposable
{
    private const string Equality = """
        public override bool Equals(object o) => o is Dto d && Name == d.Name && Size == d.Size;
        public override int GetHashCode() { return Size; }
        """;

    private const string Exact = "AssertLint.Expect.That(actual, AssertLint.Matchers.IsEquivalentTo(expected));";
    private const string Weak = "AssertLint.Expect.That(actual, new { expected.Name });";
    private const string TwoMembersDiffer = """expected.Name = "other"; expected.Size = 9;""";
    private const string Unequal = "AssertLint.Expect.That(actual, !AssertLint.Matchers.IsEquivalentTo(expected));";

    private const string Acts = """
        void Act() => throw new ArgumentException("bad size");
        async System.Threading.Tasks.Task ActAsync() { await System.Threading.Tasks.Task.Yield(); Act(); }
        """;

    private const string WithFail = """try { Act(); Assert.Fail("none"); } catch (ArgumentException) { }""";

    private static readonly MetadataReference[] Libraries =
    [
        .. new[]
        {
            "AssertLint",
            "AwesomeAssertions",
            "Moq",
            "MSTest.TestFramework",
            "nunit.framework",
            "Shouldly",
            "TUnit.Assertions",
        }.Select(name => MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, $"{name}.dll"))),
    ];

    private readonly Folder folder = new();

    public static TheoryData<string, string> Assertions { get; } =
        new()
        {
            { "Xunit", "Assert.Equal(expected, actual);" },
            { "Xunit", "Assert.True(expected.Equals(actual));" },
            { "NUnit.Framework", "Assert.That(actual, Is.EqualTo(expected));" },
            { "Microsoft.VisualStudio.TestTools.UnitTesting", "Assert.AreEqual(expected, actual);" },
            { "AwesomeAssertions", "actual.Should().Be(expected);" },
            { "Shouldly", "actual.ShouldBe(expected);" },
            { "TUnit.Assertions.Extensions", "await TUnit.Assertions.Assert.That(actual).IsEqualTo(expected);" },
        };

    [Theory]
    [MemberData(nameof(Assertions))]
    public async Task A_weaker_rewrite_is_caught_and_an_exact_one_is_checked(string space, string assertion)
    {
        const string Between = "Console.Write(\"\");";

        var probe = await ProbeAsync(assertion + Between + assertion, Weak + Between + Exact, space);

        Assert.Equal("Size is another", Assert.Single(probe.With(ProbeVerdict.Weaker)).Detail);
        Assert.Single(probe.With(ProbeVerdict.Checked));
        Assert.Single(probe.With(ProbeVerdict.NotCalled));
        Assert.Equal(1, probe.Run.Passed);
    }

    [Fact]
    public async Task A_rewrite_is_not_counted_if_no_copy_fails_its_old_form()
    {
        var probe = await ProbeAsync(
            TwoMembersDiffer + "Assert.NotEqual(expected, actual);",
            TwoMembersDiffer + Unequal
        );

        var rewrite = Assert.Single(probe.With(ProbeVerdict.NotChecked));
        Assert.Equal("no changed copy of its value fails the old form", rewrite.Detail);
    }

    [Fact]
    public async Task A_rewrite_that_passes_on_an_empty_object_which_the_old_form_took_for_equal_is_caught()
    {
        const string Wildcards = """
            public override bool Equals(object o) =>
                o is Dto d && (Name == null || d.Name == null || Name == d.Name) && (Size * d.Size == 0 || Size == d.Size);
            """;

        var probe = await ProbeAsync(
            TwoMembersDiffer + "Assert.NotEqual(expected, actual);",
            TwoMembersDiffer + Unequal,
            equality: Wildcards
        );

        Assert.Equal("the value is an empty object", Assert.Single(probe.With(ProbeVerdict.Weaker)).Detail);
    }

    [Fact]
    public async Task A_copy_on_which_the_old_Equals_throws_counts_against_no_rewrite()
    {
        var probe = await ProbeAsync(
            TwoMembersDiffer + "Assert.False(expected.Equals(actual));",
            TwoMembersDiffer + Unequal,
            equality: "public override bool Equals(object o) => ((Dto)o).Name.Equals(Name) && ((Dto)o).Size == Size;"
        );

        Assert.Empty(probe.With(ProbeVerdict.Weaker));
        Assert.Single(probe.With(ProbeVerdict.NotChecked));
    }

    [Fact]
    public async Task A_call_of_Equals_through_reflection_is_seen_with_its_caller()
    {
        const string Hidden = """
            var method = typeof(object).GetMethod("Equals", new[] { typeof(object) });
            method.Invoke(actual, new[] { expected });
            """;

        var probe = await ProbeAsync(Hidden, Hidden);

        var call = Assert.Single(probe.With(ProbeVerdict.Called));
        Assert.Equal(("Dto", "Tests.Run"), (call.Change.Name, call.Detail));
    }

    [Fact]
    public async Task A_call_of_the_hash_is_seen()
    {
        const string Hashing = "new HashSet<object>().Add(actual);";

        Assert.Single((await ProbeAsync(Hashing, Hashing)).With(ProbeVerdict.Called));
    }

    [Fact]
    public async Task A_rewrite_that_forgets_the_order_is_caught()
    {
        const string Lists = "var all = new List<int> { 1, 2 }; var wanted = new List<int> { 1, 2 };";

        var probe = await ProbeAsync(
            Lists + "Assert.Equal(wanted, all);",
            Lists + "AssertLint.Expect.That(all, AssertLint.Matchers.IsEquivalentTo(wanted).InAnyOrder());"
        );

        Assert.Equal(
            "the value has its first item moved to the end",
            Assert.Single(probe.With(ProbeVerdict.Weaker)).Detail
        );
    }

    [Fact]
    public async Task Assertions_that_were_merged_are_tried_as_one()
    {
        var probe = await ProbeAsync("Assert.Equal(expected.Name, actual.Name); Assert.Equal(2, actual.Size);", Weak);

        Assert.Equal("Size is another", Assert.Single(probe.With(ProbeVerdict.Weaker)).Detail);
    }

    [Fact]
    public async Task Assertions_on_the_items_of_a_list_that_were_merged_are_checked()
    {
        const string List = "var all = new List<Dto> { actual };";

        var probe = await ProbeAsync(
            List + """Assert.Equal(1, all.Count); Assert.Equal("a", all[0].Name); Assert.Equal(2, all[0].Size);""",
            List + """AssertLint.Expect.That(all, AssertLint.Matchers.IsSequence(new { Name = "a", Size = 2 }));"""
        );

        Assert.Single(probe.With(ProbeVerdict.Checked));
    }

    [Theory]
    [InlineData("Name = \"a\", Size = 2", nameof(ProbeVerdict.Checked))]
    [InlineData("Name = \"a\"", nameof(ProbeVerdict.Weaker))]
    public async Task A_predicate_of_a_mock_that_became_a_pattern_is_tried_on_the_argument(
        string members,
        string verdict
    )
    {
        static string Verifying(string argument) =>
            $"var mock = new Moq.Mock<Action<object>>(); mock.Object(actual); mock.Verify(save => save({argument}));";

        var probe = await ProbeAsync(
            Verifying("""Moq.It.Is<Dto>(d => d.Name == "a" && d.Size == 2)"""),
            Verifying($"AssertLint.MoqArg.Is<Dto>(AssertLint.Matchers.HasMembers(new {{ {members} }}))")
        );

        Assert.Single(probe.With(Enum.Parse<ProbeVerdict>(verdict)));
        Assert.Equal(1, probe.Run.Passed);
    }

    [Fact]
    public async Task The_tries_call_no_operand_again_and_change_nothing_that_the_test_can_see()
    {
        const string Before = "var calls = 0; Dto Make() { calls++; return actual; }";
        const string After = """if (calls != 1 || actual.Size != 2 || actual.Name != "a") throw new Exception();""";

        var probe = await ProbeAsync(
            Before + "Assert.Equal(expected, Make());" + After,
            Before + Exact.Replace("actual", "Make()") + After
        );

        Assert.Single(probe.With(ProbeVerdict.Checked));
        Assert.Equal(1, probe.Run.Passed);
    }

    [Fact]
    public async Task The_tries_leave_no_failure_in_a_scope_that_collects_them()
    {
        static string InScope(string check) =>
            $"using (new AwesomeAssertions.Execution.AssertionScope()) {{ {check} }}";

        var probe = await ProbeAsync(InScope("actual.Should().Be(expected);"), InScope(Weak), "AwesomeAssertions");

        Assert.Single(probe.With(ProbeVerdict.Weaker));
        Assert.Equal(1, probe.Run.Passed);
    }

    [Fact]
    public async Task A_rewrite_that_no_test_gets_to_is_not_reached()
    {
        const string Never = "if (actual == null) ";

        var probe = await ProbeAsync(Never + "Assert.Equal(expected, actual);", Never + Exact);

        Assert.Single(probe.With(ProbeVerdict.NotReached));
    }

    [Theory]
    [InlineData(
        "Enumerable.Range(0, 2).Select(n => n)",
        "var wanted = pairs[0]",
        "no changed copy of its value can be made"
    )]
    [InlineData("new[] { 0, 1 }", "ref var wanted = ref pairs[0]", "its probe does not compile")]
    public async Task What_cannot_be_probed_is_named_with_the_reason(string actual, string wanted, string reason)
    {
        string InFunction(string check) =>
            $$"""
                void Check(int[][] pairs)
                {
                    var all = {{actual}};
                    {{wanted}};
                    {{check}}
                }

                Check(new[] { new[] { 0, 1 } });
                """;

        var probe = await ProbeAsync(
            InFunction("Assert.Equal(wanted, all);"),
            InFunction("AssertLint.Expect.That(all, wanted);")
        );

        Assert.Equal(reason, Assert.Single(probe.With(ProbeVerdict.NotChecked)).Detail);
    }

    [Theory]
    [InlineData("Xunit", WithFail, "Assert.ThrowsAny<ArgumentException>(() => Act());")]
    [InlineData("NUnit.Framework", WithFail, "Assert.Catch<ArgumentException>(() => Act());")]
    [InlineData(
        "Microsoft.VisualStudio.TestTools.UnitTesting",
        WithFail,
        "Assert.Throws<ArgumentException>(() => Act());"
    )]
    [InlineData(
        "Xunit",
        "var thrown = false; Console.Write(\"\"); try { int.Parse(\"x\"); } catch { thrown = true; } Assert.True(thrown);",
        "Console.Write(\"\"); Assert.ThrowsAny<Exception>(() => int.Parse(\"x\"));"
    )]
    [InlineData(
        "Xunit",
        "Exception caught = null; try { Act(); } catch (ArgumentException e) { caught = e; } Assert.NotNull(caught); caught.ToString();",
        "Exception caught = Assert.ThrowsAny<ArgumentException>(() => Act()); caught.ToString();"
    )]
    [InlineData(
        "Xunit",
        """try { await ActAsync(); Assert.Fail("none"); } catch (ArgumentException e) { Assert.Contains("size", e.Message); }""",
        """var e2 = await Assert.ThrowsAnyAsync<ArgumentException>(() => ActAsync()); Assert.Contains("size", e2.Message);"""
    )]
    [InlineData(
        "Xunit",
        """if (actual != null) try { await ActAsync(); Act(); Assert.Fail("none"); } catch (ArgumentException) { }""",
        "if (actual != null) await Assert.ThrowsAnyAsync<ArgumentException>(async () => { await ActAsync(); Act(); });"
    )]
    public async Task A_try_that_became_an_exact_Throws_is_checked(string space, string old, string now)
    {
        var probe = await ProbeAsync(Acts + old, Acts + now, space, equality: "");

        Assert.Equal(ProbeVerdict.Checked, Assert.Single(probe.Entries).Verdict);
        Assert.Equal(1, probe.Run.Passed);
    }

    [Theory]
    [InlineData("ThrowsAny<Exception>", nameof(ProbeVerdict.Weaker), "an exception of another type is thrown")]
    [InlineData("ThrowsAny<SystemException>", nameof(ProbeVerdict.Weaker), "a plain SystemException is thrown")]
    [InlineData(
        "Throws<ArgumentException>",
        nameof(ProbeVerdict.Stricter),
        "a subclass of ArgumentException is thrown"
    )]
    public async Task A_Throws_that_accepts_other_exceptions_than_the_catch_did_is_caught(
        string method,
        string verdict,
        string detail
    )
    {
        var probe = await ProbeAsync(Acts + WithFail, Acts + $"Assert.{method}(() => Act());", equality: "");

        var rewrite = Assert.Single(probe.Entries);
        Assert.Equal((verdict, detail), (rewrite.Verdict.ToString(), rewrite.Detail));
    }

    [Fact]
    public async Task The_tries_of_a_Throws_run_neither_the_act_nor_the_catch_again()
    {
        const string Before = "var steps = 0; void Act() { steps++; throw new ArgumentException(); }";
        const string After = "if (steps != 11) throw new Exception();";

        var probe = await ProbeAsync(
            Before + WithFail.Replace("{ }", "{ steps += 10; }") + After,
            Before + "Assert.ThrowsAny<ArgumentException>(() => Act()); steps += 10;" + After,
            equality: ""
        );

        Assert.Equal(ProbeVerdict.Checked, Assert.Single(probe.Entries).Verdict);
        Assert.Equal(1, probe.Run.Passed);
    }

    [Theory]
    [InlineData("sealed class Refusal : Exception { public Refusal(string why) { why.ToString(); } }")]
    [InlineData("class Refusal : Exception { public Refusal(string why) { why.ToString(); } }")]
    [InlineData("class Refusal : Exception { internal Refusal(string why) { } }")]
    public async Task An_exception_that_needs_arguments_or_allows_no_subclass_is_tried_too(string exception)
    {
        const string Act = """void Act() => throw new Dto.Refusal("why");""";

        var probe = await ProbeAsync(
            Act + WithFail.Replace("ArgumentException", "Dto.Refusal"),
            Act + "Assert.ThrowsAny<Dto.Refusal>(() => Act());",
            equality: "",
            members: $"public {exception}"
        );

        Assert.Equal(ProbeVerdict.Checked, Assert.Single(probe.Entries).Verdict);
    }

    [Theory]
    [InlineData("""{ Assert.Equal(2, actual.Size); }""", "Act()")]
    [InlineData("{ }", "ActAsync().GetAwaiter().GetResult()")]
    public async Task A_Throws_that_has_lost_a_check_or_runs_other_code_is_not_counted(string handler, string act)
    {
        var probe = await ProbeAsync(
            Acts + WithFail.Replace("{ }", handler),
            Acts + $"Assert.ThrowsAny<ArgumentException>(() => {act});",
            equality: ""
        );

        Assert.Equal(ProbeVerdict.NotChecked, Assert.Single(probe.Entries).Verdict);
    }

    public void Dispose() => folder.Dispose();

    private static string Code(string space, string test, string members) =>
        $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq;
            using {{space}};

            public class Dto
            {
                public string Name { get; set; } = "a";
                public int Size { get; set; } = 2;
                {{members}}
            }

            public class Tests
            {
                public async System.Threading.Tasks.Task Run()
                {
                    var expected = new Dto();
                    var actual = new Dto();
                    {{test}}
                }
            }
            """;

    /// <summary>Probes a rewritten test and a deleted equality. The xunit cases are in C# 7.3.</summary>
    private Task<ProbeResult> ProbeAsync(
        string oldTest,
        string newTest,
        string space = "Xunit",
        string equality = Equality,
        string members = ""
    )
    {
        folder["A.cs"] = Code(space, oldTest, members + equality);
        var before = MemorySolution
            .Load(folder)
            .Solution.Projects.Single()
            .WithParseOptions(
                new CSharpParseOptions(space == "Xunit" ? LanguageVersion.CSharp7_3 : LanguageVersion.Latest)
            )
            .AddMetadataReferences(Libraries);
        var after = before.Documents.Single().WithText(SourceText.From(Code(space, newTest, members)));
        return MemorySolution.ProbeAsync(before.Solution, after.Project.Solution);
    }
}
