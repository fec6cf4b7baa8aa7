using AssertLint.Analyzers.Catalog;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.Tests.Rules;

/// <summary>Tests that look as if they could not fail, and may be just as lenient as their author meant.</summary>
public class LenientTestTests
{
    private const string Skipped = "var x = Get.A<Plain>();\nx?.Id.Should().Be(1);";
    private const string Caught =
        """try { Console.Beep(); } catch (FormatException e) { e.Message.Should().Be("a"); }""";

    public static TheoryData<string, string> Meant =>
        new()
        {
            { "ASL3002", Fact("Has_reference_semantics", "Assert.NotEqual(new Plain(), new Plain());") },
            { "ASL3009", "Guid Id => Guid.NewGuid();" + Fact("Run", "Assert.Equal(Id, Id);") },
            { "ASL3009", "Guid Id => Guid.NewGuid();" + Fact("Run", "Assert.True(Id.Equals(Id));") },
            { "ASL5002", Fact("Id_if_any_is_one", Skipped) },
            { "ASL5003", Fact("Run", """Regex.IsMatch("", Get.A<string>());""") },
            { "ASL5003", "[Fact(Timeout = 500)] public void Run() { Get.A<Regex>().IsMatch(Get.A<string>()); }" },
            { "ASL5003", "class Own : List<int> { }" + Fact("Run", "IList<int> own = new Own(); own.Contains(1);") },
            { "ASL5003", Fact("Select_is_deferred", "Get.A<int[]>().Select(n => n.Should().Be(1));") },
            { "ASL5005", Fact("Save_does_not_fail", Caught) },
            { "ASL5005", Fact("Second_writer_can_fail", Caught) },
            { "ASL5005", Fact("Deletes_if_present", Caught) },
            { "ASL5005", Fact("Stops", Caught.Replace("Format", "OperationCanceled", StringComparison.Ordinal)) },
            { "ASL5005", "void Missed() => throw new Exception();" + Fact("It_throws", Caught + " Missed();") },
            {
                "ASL5006",
                "[Fact] public bool Run() { try { 1.Should().Be(2); return true; } catch { } return false; }"
            },
            { "ASL5005", Fact("It_throws", Caught + """ System.Diagnostics.Debug.Fail("a");""") },
            { "ASL5013", "readonly Plain made = Get.A<Plain>().Next;" + Fact("Can_be_constructed", "") },
            {
                "ASL5005",
                "class End { public static void Reached() => throw new Exception(); }"
                    + Fact("It_throws", Caught + " End.Reached();")
            },
            { "ASL5007", "Task FindJob() => null;" + Fact("Run", "Assert.NotNull(FindJob());") },
            { "ASL5007", "const int Most = 9;" + Fact("Run", "Assert.Equal(Most,9,Get.A<double>());") },
        };

    public static TheoryData<string, string, bool> Reported =>
        new()
        {
            { "ASL5001", Fact("Run", "_ = Assert.ThrowsAsync<Exception>(Get.A<Func<Task>>());"), true },
            { "ASL5001", Fact("Run", "_ = Assert.ThrowsAsync<Exception>(Get.A<Func<Task>>()); // never ends"), false },
            { "ASL5001", Fact("Run", "Task.Delay(1); Assert.ThrowsAsync<Exception>(Get.A<Func<Task>>());"), false },
            { "ASL5002", Fact("Run", Skipped), true },
            { "ASL5002", Fact("Run", Skipped + " Get.A<int>().Should().Be(1);"), false },
            { "ASL5002", Fact("Run", "var x = Get.A<Plain>();\n// Assert\nx?.Id.Should().Be(1);"), true },
            { "ASL5002", Fact("Run", Skipped + " // or gone for good"), false },
            { "ASL5002", Fact("Optional_id_is_one", Skipped), false },
            { "ASL5002", """[Trait("Story", "Guests have none")]""" + Fact("Run", Skipped), false },
            { "ASL5002", """[Trait("Kind", "Unit")]""" + Fact("Run", Skipped), true },
            { "ASL5002", "\n// Guests have none." + Fact("Run", Skipped), false },
            { "ASL5002", Fact("Run", Skipped + " x?.Name.Should().BeEmpty();"), false },
            { "ASL5002", Fact("Run", "var x = Get.A<bool>() ? Get.A<Plain>() : null; x?.Id.Should().Be(1);"), false },
            { "ASL5002", Fact("Run", "var x = Get.A<Plain>(); /* guests have none */ x?.Id.Should().Be(1);"), false },
            { "ASL5002", Fact("Run", "var x = Get.A<Lazy<object>>().Value as Plain; x?.Id.Should().Be(1);"), false },
            {
                "ASL5002",
                Fact("Run", Skipped.Replace("(1)", "(1, \"if there is one\")", StringComparison.Ordinal)),
                false
            },
            { "ASL5002", Fact("Run", "var e = Record.Exception(Get.A<Action>()); e?.HResult.Should().Be(1);"), false },
            { "ASL5002", "protected int region;" + Fact("Run", Skipped), false },
            { "ASL5002", Fact("Lookup_does_not_throw", Skipped), false },
            { "ASL5002", Fact("Run", "var x = Get.A<Plain>(); x.Next?.Id.Should().Be(1);"), false },
            { "ASL5002", Fact("Run", "var x = Get.A<Plain>(); x?.Ok.Should().BeFalse();"), false },
            { "ASL5002", "protected virtual int Region => 1;" + Fact("Run", Skipped), false },
            { "ASL5002", $"[Serializable] public class Rows(int row) {{ {Fact("Run", Skipped)} }}", false },
            { "ASL5003", Fact("Run", "Get.A<int[]>().Select(n => n.Should().Be(1));"), true },
            { "ASL5003", Fact("Run", "_ = Get.A<int[]>().Select(n => n.Should().Be(1));"), false },
            { "ASL5005", Fact("Bad_text_throws", Caught), true },
            { "ASL5005", Fact("Bad_text_throws", Caught.Replace("Format", "", StringComparison.Ordinal)), false },
            { "ASL5005", Fact("Bad_text_throws", "Get.A<int>().Should().Be(1);" + Caught), false },
            { "ASL5005", Fact("Sometimes_throws", Caught), false },
            { "ASL5005", Fact("It_throws", Caught.Replace("Be(", "Match(\"b\", ", StringComparison.Ordinal)), false },
            { "ASL5005", Fact("It_throws", Caught.Replace("Format", "Timeout", StringComparison.Ordinal)), false },
            {
                "ASL5005",
                Fact("Bad_text_throws", Caught.Replace("try {", "try { if (Get.A<bool>())", StringComparison.Ordinal)),
                false
            },
            { "ASL5005", Fact("Throws_when_not_found", Caught), true },
            { "ASL5005", Fact("Recovers_from_failure", Caught), false },
            { "ASL5005", Fact("Does_not_ever_throw", Caught), false },
            { "ASL5006", Fact("Run", "var n = Get.A<int>();\ntry { Assert.Equal(1, n); } catch { }"), true },
            {
                "ASL5006",
                Fact("Run", "var n = Get.A<int>(); Assert.NotEqual(0, n);\ntry { Assert.Equal(1, n); } catch { }"),
                false
            },
            {
                "ASL5006",
                Fact("Run", "var n = Get.A<int>();\n// known bug\ntry { Assert.Equal(1, n); } catch { }"),
                false
            },
        };

    [Theory]
    [MemberData(nameof(Meant))]
    public async Task One_that_is_plainly_meant_is_not_reported(string rule, string members)
    {
        var sandbox = await SandboxOf(members);

        Assert.Empty(await sandbox.DiagnosticsAsync(rule));
    }

    [Theory]
    [MemberData(nameof(Reported))]
    public async Task One_is_mended_unasked_only_if_nothing_speaks_for_it(string rule, string members, bool isMended)
    {
        var sandbox = await SandboxOf(members);
        var found = Assert.Single(await sandbox.DiagnosticsAsync(rule));
        var fix = Product.FixesOf(rule).OfType<Fix>().Single();

        var plans = await fix.PlanAllAsync(
            new Sources(sandbox.Solution, default),
            [new Finding(sandbox.DocumentNamed("Tests.cs"), found)]
        );

        var plan = Assert.Single(plans, plan => plan.IsViable);
        Assert.Equal(isMended ? FixKind.Mending : FixKind.Judgement, plan.PromisedKind());
    }

    [Theory]
    [InlineData("ASL5004", "var hub = new Mock<IHub>(); hub.Setup(h => h.Next).Returns(Hubs.Make()); hub.Verify();")]
    [InlineData("ASL5005", "try { Console.Beep(); Hubs.Abort(); } catch (FormatException e) { Assert.NotNull(e); }")]
    [InlineData("ASL5006", "try { Assert.Equal(1, Hubs.Make().Id); } catch (Exception e) { Hubs.LogAndThrow(e); }")]
    [InlineData("ASL5015", "Assert.Throws<FormatException>(() => { var a = new Sum(); Assert.InRange(a, a, a); });")]
    [InlineData("ASL5019", """Substitute.For<Writer>().Received().Save("a");""")]
    public async Task One_that_another_project_may_make_fail_is_not_reported(string rule, string body)
    {
        const string Other = """
            using System;
            public interface IHub { int Id { get; } IHub Next { get; } }
            public class Sum : IComparable { public int CompareTo(object other) => throw new FormatException(); }
            public class Writer { public void Save(string text) => Put(text); public virtual void Put(string text) { } }
            public static class Hubs
            {
                public static IHub Make() => null;
                public static void LogAndThrow(Exception e) => throw e;
                [System.Diagnostics.CodeAnalysis.DoesNotReturn] public static void Abort() => throw new Exception();
            }
            """;
        var tests =
            $"using System; using Moq; using NSubstitute; using Xunit; public class Tests {{ {Fact("Run", body)} }}";
        var sandbox = await Sandbox.OfAsync(Other, tests, new Setup(Library.Xunit2, Library.Moq, Library.NSubstitute));

        await sandbox.AssertCompilesAsync();
        Assert.Empty(await sandbox.DiagnosticsAsync(rule));
    }

    [Theory]
    [InlineData("1, null")]
    [InlineData("more")]
    public async Task No_matcher_is_queued_beside_a_null_in_a_params_list(string rest)
    {
        var check = $"Substitute.For<ILog>().DidNotReceive().Add(new Line {{ Id = 1 }}, {rest});";
        var test = Fact("Run", "var more = new object[] { null };" + check);
        var source = $$"""
            using NSubstitute; using Xunit;
            public class Line { public int Id { get; set; } }
            public interface ILog { void Add(Line line, params object[] more); }
            public class Tests { {{test}} }
            """;

        var sandbox = await Sandbox.OfAsync(source, new Setup(Library.Xunit2, Library.NSubstitute));

        await sandbox.AssertNoFixAsync("ASL5009");
    }

    private static string Fact(string name, string body) => $"\n[Fact]\npublic void {name}()\n{{\n{body}\n}}\n";

    private static async Task<Sandbox> SandboxOf(string members)
    {
        var library = Library.FluentAssertions7 with { Usings = "using FluentAssertions;\nusing Xunit;" };
        var source = "using System.Text.RegularExpressions;\n" + TestClass(library, [members]) + Sample.CommonTypes;
        var sandbox = await Sandbox.OfAsync(source, new Setup(Library.FluentAssertions7, Library.Xunit2));

        await sandbox.AssertCompilesAsync();
        return sandbox;
    }
}
