using AssertLint.CodeFixes.Fixes.MoveToTests;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Where a check stands, and what stays beside it, can end the proof that an unasked move needs.</summary>
public class ProofLimitTests
{
    private const string Usings = "using System; using Xunit;";
    private const string Same = "Assert.Equal(new Dto(), new Dto());";
    private const string Seen = "an assertion whose failure other code may see";
    private const string NoRoom = "rules for a class that is nested or has static initializers";
    private const string OneSided = "X == o.X && (Name == null || Name == o.Name)";
    private const string TwoSided = "X == o.X && (Name == null || o.Name == null || Name == o.Name)";
    private const string Pair = "Dto expected = new() { X = 1 }, actual = new() { X = 1, Name = \"a\" };";

    [Theory]
    [InlineData("static readonly int Port = int.Parse(\"x\");", "")]
    [InlineData("static event Action Never = null;", "")]
    [InlineData("static Suite() { }", "")]
    [InlineData("string ComparisonRules => \"\";", "")]
    [InlineData("", "static class ComparisonRules { public static int Port = int.Parse(\"x\"); }")]
    public async Task Rules_do_not_go_beside_other_static_initializers(string members, string types) =>
        await AssertEndsWithAsync(NoRoom, SimpleDto, Suite(Same, members) + types);

    [Fact]
    public async Task Rules_are_not_written_for_a_nested_class() =>
        await AssertEndsWithAsync(NoRoom, SimpleDto, $"public class Outer {{ {Suite(Same)} }}");

    [Theory]
    [InlineData("const int Port = 80; static int calls; int Next() => calls++;")]
    [InlineData("static readonly AssertLint.MatchRules Earlier = AssertLint.MatchRules.For<Version>();")]
    public async Task Rules_go_beside_constants_and_other_rules(string members) =>
        await AssertClosedAsync(SimpleDto, Suite(Same, members));

    [Fact]
    public async Task Static_initializers_are_of_no_matter_without_rules()
    {
        const string Tags = "(Tags == o.Tags || Tags != null && o.Tags != null && Tags.SequenceEqual(o.Tags))";
        var production = Equality($"{Simple} && Size.Equals(o.Size) && {Tags}", Hash);

        await AssertClosedAsync(production, Suite(Same, "static readonly int Port = int.Parse(\"x\");"));
    }

    [Theory]
    [InlineData("static void Same() { " + Same + " } void Again() => Same();")]
    [InlineData("[System.Diagnostics.DebuggerHidden] public Suite() { " + Same + " }")]
    [InlineData("[Fact] public void Other() { " + Same + " } void Again() => Other();")]
    public async Task A_check_that_other_code_can_call_ends_the_proof(string members) =>
        await AssertEndsWithAsync(Seen, SimpleDto, Suite("", members));

    [Theory]
    [InlineData("System.Threading.Tasks.Task.Run(() => { " + Same + " });")]
    [InlineData("Check(); void Check() { " + Same + " }")]
    public async Task A_check_in_a_function_of_the_test_ends_the_proof(string body) =>
        await AssertEndsWithAsync(Seen, SimpleDto, Suite(body));

    [Fact]
    public async Task A_check_that_the_library_runs_is_closed() =>
        await AssertClosedAsync(SimpleDto, Suite("Assert.All(new[] { 1 }, _ => { " + Same + " });"));

    [Theory]
    [InlineData("static IDisposable Open() => new FluentAssertions.Execution.AssertionScope();", false)]
    [InlineData("[Fact] public void Other() { using (new FluentAssertions.Execution.AssertionScope()) { } }", true)]
    public async Task Only_a_scope_that_may_stay_open_ends_the_proof(string members, bool isClosed)
    {
        var tests = Usings + "using FluentAssertions;" + Suite("new Dto().Should().Be(new Dto());", members);
        var before = await Sandbox.OfAsync(SimpleDto, tests, new Setup(Library.FluentAssertions7, Library.Xunit2));

        var plain = await MoveOutcome.OfAsync(before);

        Assert.Equal(isClosed, !plain.KeepsEquals);
    }

    [Fact]
    public async Task A_receiver_that_only_seems_never_null_ends_the_proof()
    {
        const string Members = """
            readonly Dto wanted = new None();
            class None { public static implicit operator Dto(None _) => null; }
            """;

        await AssertEndsWithAsync(
            "an assertion that would throw on a null",
            SimpleDto,
            Suite("Dto actual = null; Assert.True(wanted.Equals(actual));", Members)
        );
    }

    [Fact]
    public async Task A_type_inside_an_obsolete_one_ends_the_proof()
    {
        const string Production = """
            [System.Obsolete]
            public static class Old
            {
                public class Dto
                {
                    public int X { get; set; }
                    public string Name { get; set; }
                    public override bool Equals(object obj) => obj is Dto o && X == o.X && Name == o.Name;
                    public override int GetHashCode() => 0;
                }
            }
            """;

        await AssertEndsWithAsync("a type that is no plain class", Production, Suite(Same.Replace("Dto", "Old.Dto")));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("public static class Json { public static object Load() => new Part(); }", false)]
    public async Task A_type_goes_only_along_with_those_that_it_compares(string types, bool isClosed)
    {
        var production = WithPart("X == o.X && Name == o.Name") + types;

        var plain = await MoveOutcome.OfAsync(await SandboxOf(production));

        Assert.Equal(isClosed, !plain.After["Lib.cs"].Contains("is Dto o", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(TwoSided, "", "Assert.Contains(expected, new List<Dto> { actual });", true)]
    [InlineData(OneSided, "", "Assert.Contains(expected, new List<Dto> { actual });", false)]
    [InlineData(OneSided, "", "Assert.Equal(new[] { expected }, new[] { actual });", true)]
    [InlineData(
        OneSided,
        "public static bool operator ==(Dto a, Dto b) => Equals(a, b); public static bool operator !=(Dto a, Dto b) => !(b == a);",
        "Assert.False(expected != actual);",
        false
    )]
    [InlineData(TwoSided, "public object Boxed() => this;", "Assert.Equal(expected, actual);", true)]
    [InlineData(
        TwoSided,
        "public object Boxed() => this;",
        "Assert.Equal(new List<Dto> { expected }, new List<Dto> { actual });",
        false
    )]
    public async Task A_wildcard_is_mended_only_where_that_is_proved(
        string comparison,
        string members,
        string check,
        bool isMended
    )
    {
        var before = await SandboxOf(Equality(comparison, Hash + members), Pair + check);

        var after = await before.FormatAsync("ASL1002");

        Assert.Equal(isMended, after["Tests.cs"] != before["Tests.cs"]);
    }

    [Theory]
    [InlineData(TwoSided, true)]
    [InlineData(OneSided, false)]
    public async Task A_part_may_have_wildcards_only_on_both_sides(string comparison, bool isClosed)
    {
        var before = await SandboxOf(WithPart(comparison));
        var found = (await before.DiagnosticsAsync("ASL1009")).Concat(await before.DiagnosticsAsync("ASL1002"));

        var plain = await MoveOutcome.OfAsync(before, found, MoveToTestsFix.MoveTitle, isUnsafe: false);

        Assert.Equal(isClosed, !plain.KeepsEquals);
    }

    private static string Suite(string body, string members = "") =>
        $"public class Suite {{ {members} [Fact] public void Passes() {{ {body} }} }}";

    private static string WithPart(string comparison) =>
        Equality(Simple + " && Equals(Part, o.Part)", Hash + "public Part Part { get; set; }")
        + $$"""
            public class Part
            {
                public int X { get; set; }
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is Part o && {{comparison}};
                {{Hash}}
            }
            """;

    private static async Task AssertEndsWithAsync(string place, string production, string tests)
    {
        var before = await Sandbox.OfAsync(production, Usings + tests, Library.Xunit2);

        var plain = await MoveOutcome.OfAsync(before);

        Assert.Equal(before["Lib.cs"] + before["Tests.cs"], plain.After["Lib.cs"] + plain.After["Tests.cs"]);
        Verify.Holds($"the proof ends with {place}", plain.Said);
    }

    private static async Task AssertClosedAsync(string production, string tests)
    {
        var plain = await MoveOutcome.OfAsync(await Sandbox.OfAsync(production, Usings + tests, Library.Xunit2));

        Assert.False(plain.KeepsEquals, plain.Said);
    }
}
