using System.Text.RegularExpressions;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary>What <c>retire</c> takes and what it says, on code that is compiled and run in memory.</summary>
public sealed class RetireTests : IDisposable
{
    private const string State = "public int Id { get; set; } public string Name { get; set; }";
    private const string FixedState = "public int Amount { get; } public string Unit { get; }";
    private const string Check = "Xunit.Assert.Equal(new Dto { Id = 1 }, Make());";

    private static readonly string Dto = TypeWithEquals("class Dto", State, "Id", "Name");

    private readonly Folder folder = new();

    public static TheoryData<string, bool> Declarations =>
        new()
        {
            { TypeWithEquals("class Thing", State, "Id", "Name"), true },
            { TypeWithEquals("class Thing", State + "public void Clear() { }", "Id", "Name"), true },
            { TypeWithEquals("class ThingResult", State, "Id"), true },
            { TypeWithEquals("class PriceResponse", FixedState, "Amount", "Unit"), true },
            { Equatable("Thing", State), true },
            { TypeWithEquals("class Thing", State, "Id"), false },
            { TypeWithEquals("class ThingEntityModel", State, "Id"), false },
            { TypeWithEquals("class Money", FixedState, "Amount", "Unit"), false },
            { TypeWithEquals("struct Thing", State, "Id", "Name"), false },
            { TypeWithEquals("class ThingResult : System.Exception", State, "Id", "Name"), false },
            { Equatable("Thing", State + "public void Clear() { }"), false },
        };

    [Theory]
    [MemberData(nameof(Declarations))]
    public async Task It_takes_data_types_and_leaves_designed_equalities(string declaration, bool isTaken)
    {
        folder["Lib.cs"] = declaration;

        var (report, code) = await RetireAsync(check: null);

        Assert.Equal(isTaken, !code.Contains("Equals", StringComparison.Ordinal));
        Assert.Equal(isTaken, !report.Contains("looks designed", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_designed_equality_goes_when_it_is_named_and_no_other_does()
    {
        folder["Lib.cs"] = Dto + TypeWithEquals("class Money", FixedState, "Amount", "Unit");

        var (report, code) = await RetireAsync(Check, "Money");

        Assert.StartsWith("Retired 1 of 1 Equals", report, StringComparison.Ordinal);
        Assert.DoesNotContain("obj is Money", code, StringComparison.Ordinal);
        Assert.Contains("obj is Dto", code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("#pragma warning disable ASL1009\n")]
    [InlineData("[System.Diagnostics.CodeAnalysis.SuppressMessage(\"Equality\", \"ASL1009\")]\n")]
    public async Task An_Equals_that_is_marked_to_stay_is_left_alone(string mark)
    {
        folder["Lib.cs"] = mark + Dto;

        var (report, code) = await RetireAsync(Check);

        Assert.Contains("ASL1009 is suppressed on them: Dto.", report, StringComparison.Ordinal);
        Assert.Contains("obj is Dto", code, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_report_gives_the_counts_and_the_evidence()
    {
        folder["Lib.cs"] = Dto;

        var (report, code) = await RetireAsync(Check);

        Assert.StartsWith(
            "Retired 1 of 1 Equals, and rewrote 1 check, in 2 files.\n"
                + "1 test ran before and after. No verdict changed, and none calls a retired Equals.\n",
            report,
            StringComparison.Ordinal
        );
        Assert.Contains("Expect.That(Make(), IsEquivalentTo(new Dto { Id = 1 }));", code, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_type_that_stays_keeps_its_tests_and_is_listed_with_file_and_line()
    {
        folder["Lib.cs"] = Dto;
        folder["Search.cs"] = Searches(1);

        var (report, code) = await RetireAsync(Check);

        Assert.StartsWith("Retired 0 of 1 Equals. Nothing was changed.", report, StringComparison.Ordinal);
        Assert.Matches(@"\nDto +.*IndexOf.* Search\.cs:2\n", report);
        Assert.Contains(Check, code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false, 9)]
    [InlineData(true, 6)]
    public async Task A_place_is_given_in_the_file_as_the_user_has_it(bool isWritten, int line)
    {
        var searched = "class Search { int M(Row[] all) => System.Array.IndexOf(all, all[0]); }";
        folder["Lib.cs"] = $"{Dto}\n{searched}\n{TypeWithEquals("class Row", State, "Id", "Name")}";
        var proposer = await MemorySolution.ProposerAsync(folder, Selection.Of(Retirement.OfDataTypes));

        var result = await RetirementResult.OfAsync(await proposer.FixAsync(Omissions.None), isWritten, default);

        using var text = new StringWriter { NewLine = "\n" };
        new RetireReport(result, Terminal.For(text, isTerminal: false)).WriteDetails();
        Assert.Matches($@"\nRow .* Lib\.cs:{line}\n", text.ToString());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6, "Dto")]
    public async Task Every_place_is_listed_only_for_a_type_that_is_named(int shown, params string[] types)
    {
        folder["Lib.cs"] = Dto;
        folder["Search.cs"] = Searches(6);

        var (report, _) = await RetireAsync(Check, types);

        Assert.Equal(shown, Regex.Count(report, @"Search\.cs:\d"));
        Assert.Equal(shown < 6, report.Contains("and 3 more: --type Dto lists them", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Tests_are_rewritten_beside_an_Equals_that_stays_if_it_weakens_them()
    {
        folder["Lib.cs"] = Defects.Wildcard.Replace("Size", "Id", StringComparison.Ordinal);
        folder["Search.cs"] = Searches(1);

        var (report, code) = await RetireAsync(Check);

        Assert.StartsWith("Retired 0 of 1 Equals, and rewrote 1 check", report, StringComparison.Ordinal);
        Assert.Contains("IsLike(", code, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_type_whose_move_changes_a_verdict_stays_and_the_others_go()
    {
        folder["Lib.cs"] =
            Defects.Wildcard.Replace("Size", "Id", StringComparison.Ordinal)
            + TypeWithEquals("class Other", State, "Id", "Name");

        var (report, code) = await RetireAsync("""Xunit.Assert.Equal(new Dto { Id = 1, Name = "a" }, Make());""");

        Assert.StartsWith("Retired 1 of 2 Equals", report, StringComparison.Ordinal);
        Assert.Matches(@"\nDto +.*Tests\.Run keeps its verdict", report);
        Assert.DoesNotContain("obj is Other", code, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_type_whose_move_would_not_compile_stays_and_the_others_go_in_one_move()
    {
        folder["Lib.cs"] = string.Concat("ABCD".Select(name => TypeWithEquals($"class {name}", State, "Id", "Name")));

        // Without Equals, nothing reads the outer class's field, of which the compiler warns.
        var nested = Dto.Replace(" o && ", " o && limit > 0 && ", StringComparison.Ordinal);
        folder["Outer.cs"] = $"public class Outer {{ private static int limit = 1; {nested} }}";
        var proposer = await MemorySolution.ProposerAsync(folder, Selection.Of(Retirement.OfDataTypes));

        var loop = await proposer.FixAsync(Omissions.None);

        var result = await RetirementResult.OfAsync(loop, isWritten: true, default);
        Assert.StartsWith(
            "the result would not compile cleanly (CS0414",
            Assert.Single(result.Kept).Reason,
            StringComparison.Ordinal
        );
        Assert.Equal(4, result.Retired.Count);
        Assert.Single(loop.Moves);
    }

    [Fact]
    public async Task A_file_that_cannot_be_written_keeps_only_the_types_that_it_checks()
    {
        const string Latin = """
            // café
            public class RowTests
            {
                public void Run() => Xunit.Assert.Equal(new Row(), Make());
                Row Make() => new();
            }
            """;
        folder["Lib.cs"] = Dto + TypeWithEquals("class Row", State, "Id", "Name");
        File.WriteAllBytes(folder.PathOf("RowTests.cs"), System.Text.Encoding.Latin1.GetBytes(Latin));

        var (report, code) = await RetireAsync(Check);

        Assert.StartsWith("Retired 1 of 2 Equals", report, StringComparison.Ordinal);
        Assert.Contains("RowTests.cs holds bytes that are not valid utf-8", report, StringComparison.Ordinal);
        Assert.Contains("obj is Row", code, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_member_that_tests_set_and_Equals_ignored_is_named()
    {
        folder["Lib.cs"] = TypeWithEquals(
            "class Dto",
            State + "public int Count { get; set; } public int Unset { get; set; }",
            "Id",
            "Name"
        );

        var (report, _) = await RetireAsync(
            "var other = new Dto { Id = 1 }; other.Count = 3; Xunit.Assert.Equal(new Dto { Id = 1, Count = 2 }, other);"
        );

        Assert.Contains(
            "Never compared: tests set Dto.Count in 2 places, and Equals ignored it.",
            report,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("Unset", report, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Such_members_of_one_type_share_a_line()
    {
        const string Uncompared = "public int A { get; set; } public int B { get; set; } public int C { get; set; }";
        folder["Lib.cs"] = TypeWithEquals("class Dto", State + Uncompared, "Id", "Name");

        var (report, _) = await RetireAsync("Xunit.Assert.Equal(new Dto { Id = 1, A = 1, B = 2, C = 3 }, Make());");

        Assert.Contains(
            "tests set Dto.A, B and C in 3 places, and Equals ignored them.",
            report,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_code_in_which_a_retired_type_was_lost_is_named()
    {
        folder["Lib.cs"] = Dto + "class Api { string M(Dto dto) => System.Text.Json.JsonSerializer.Serialize(dto); }";

        var (report, code) = await RetireAsync(Check);

        Assert.Matches(@"Review before you merge:\n  .*Json.*: Dto\n", report);
        Assert.DoesNotContain("obj is Dto", code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Nothing", "No type named 'Nothing' declares an Equals by hand.")]
    [InlineData("Dto", "'Dto' could be A.Dto or B.Dto. Give its full name.")]
    public async Task A_name_must_stand_for_one_type(string name, string message)
    {
        folder["Lib.cs"] = $"namespace A {{ {Dto} }} namespace B {{ {Dto} }}";
        var loaded = MemorySolution.Load(folder);

        await new Retirement(["A.Dto"]).RequireKnownNamesAsync(loaded, FileFilter.Everything, default);
        var failure = await Assert.ThrowsAsync<ToolException>(() =>
            new Retirement([name]).RequireKnownNamesAsync(loaded, FileFilter.Everything, default)
        );

        Assert.Equal(message, failure.Message);
    }

    public void Dispose() => folder.Dispose();

    private static string TypeWithEquals(string header, string members, params string[] compared) =>
        $$"""
            public {{header}}
            {
                {{members}}
                public override bool Equals(object obj) =>
                    obj is {{header.Split(' ')[1]}} o && {{string.Join(
                " && ",
                compared.Select(name => $"{name} == o.{name}")
            )}};
                public override int GetHashCode() => System.HashCode.Combine({{string.Join(", ", compared)}});
            }

            """;

    // As an IDE generates it.
    private static string Equatable(string name, string members) =>
        $$"""
            public class {{name}} : System.IEquatable<{{name}}>
            {
                {{members}}
                public override bool Equals(object obj) => Equals(obj as {{name}});
                public bool Equals({{name}} other) => other is not null && Id == other.Id && Name == other.Name;
                public override int GetHashCode() => System.HashCode.Combine(Id, Name);
                public static bool operator ==({{name}} left, {{name}} right) => Equals(left, right);
                public static bool operator !=({{name}} left, {{name}} right) => !(left == right);
            }
            """;

    private static string Searches(int count)
    {
        var methods = Enumerable
            .Range(1, count)
            .Select(n => $"int M{n}(Dto[] all) => System.Array.IndexOf(all, all[0]);");
        return $"class Search {{\n{string.Join('\n', methods)}\n}}";
    }

    /// <param name="check">The body of the one test, in which <c>Make()</c> gives a DTO.</param>
    /// <param name="types">The values of <c>--type</c>.</param>
    private async Task<(string Report, string Code)> RetireAsync(string? check, params string[] types)
    {
        folder["Tests.cs"] = $$"""
            public class Tests
            {
                public void Run()
                {
                    {{check}}
                    {{(check is null ? "" : "static Dto Make() => new Dto { Id = 1 };")}}
                }
            }
            """;
        var retirement = new Retirement([.. types]);
        var tester = new MemoryFixTester(await MemorySolution.ProposerAsync(folder, Selection.Of(retirement)));
        var verification = await tester.VerifyAsync();

        using var text = new StringWriter { NewLine = "\n" };
        var result = await RetirementResult.OfAsync(verification.Proposal.Loop, isWritten: true, default);
        var report = new RetireReport(result, Terminal.For(text, isTerminal: false))
        {
            ListsEveryPlace = retirement.IsByName,
        };
        report.WriteHeadline(verification);
        report.WriteDetails();
        return (text.ToString(), tester.Code);
    }
}
