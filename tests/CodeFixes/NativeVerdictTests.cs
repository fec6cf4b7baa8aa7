using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Tests.CodeFixes;

/// <summary>
/// Has each condition rewritten in a library's own words, with no runtime to call, and runs both forms on every value.
/// </summary>
[Trait("Category", "Slow")]
public partial class NativeVerdictTests
{
    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.{1}({0})")]
    [InlineData(nameof(Library.Xunit3), "Assert.{1}({0})")]
    [InlineData(nameof(Library.NUnit3), "Assert.Is{1}({0}, \"why\")")]
    [InlineData(nameof(Library.NUnit41), "Assert.That({0}, Is.{1})")]
    [InlineData(nameof(Library.NUnit4), "Assert.That({0}, Is.{1}, \"why\")")]
    [InlineData(nameof(Library.NUnit5), "ClassicAssert.{1}({0})")]
    [InlineData(nameof(Library.MSTest2), "Assert.Is{1}({0}, \"why\")")]
    [InlineData(nameof(Library.MSTest3), "Assert.Is{1}({0})")]
    [InlineData(nameof(Library.MSTest4), "Assert.Is{1}({0}, \"why\")")]
    [InlineData(nameof(Library.Shouldly), "({0}).ShouldBe{1}()")]
    [InlineData(nameof(Library.Shouldly), "({0}).ShouldBe{1}(\"why\")")]
    [InlineData(nameof(Library.FluentAssertions6), "({0}).Should().Be{1}(\"why\")")]
    [InlineData(nameof(Library.FluentAssertions7), "({0}).Should().Be{1}()")]
    [InlineData(nameof(Library.AwesomeAssertions), "({0}).Should().Be{1}()")]
    [InlineData(nameof(Library.TUnit), "await Assert.That({0}).Is{1}()")]
    public async Task A_rewrite_in_the_words_of_the_library_keeps_every_verdict(string name, string truth)
    {
        var library = Library.Named(name);
        var checks = ChecksIn(truth);
        var methods = checks.Select((check, index) => TestMethod($"T{index}", check.Body));
        var tests = TestClass(library, ["public static int X, Y;", .. methods]) + Values();
        var setup = new Setup(library) { Runtime = false };
        var before = await Sandbox.OfAsync(Usings + NativeConditionCases.Types, tests, setup);

        var after = await (await before.FixAllAsync("ASL3003")).FixAllAsync("ASL3004");

        var written = AssertionsIn(after["Tests.cs"]);
        var old = await TestsOfAsync(before);
        var now = await TestsOfAsync(after);
        var faults = new List<string>();
        foreach (var (index, check) in checks.Index())
        {
            var described = $"{check.Cases.Type}: {check.Assertion} -> {written[index]}";
            if (written[index] != check.Assertion)
                faults.AddRange(
                    (await FaultsAsync(check, old, now, $"T{index}")).Select(fault => $"{described} {fault}")
                );
            else if (check.MustBeRewritten)
                faults.Add($"{described} was not rewritten");
        }

        Assert.True(faults.Count == 0, Lines(faults));
    }

    private static List<Check> ChecksIn(string truth) =>
        [
            .. from cases in NativeConditionCases.All
            from condition in cases.Everywhere.Concat(cases.Others)
            from verdict in new[] { "True", "False" }
            let assertion = string.Format(CultureInfo.InvariantCulture, truth, condition, verdict) + ";"
            select new Check(cases, assertion, verdict == "True" && cases.Everywhere.Contains(condition)),
        ];

    private static string Values()
    {
        var fields = NativeConditionCases.All.Select(cases =>
            $"public static readonly {cases.Type}[] {FieldOf(cases)} = {{ {string.Join(", ", cases.Values)} }};"
        );
        return $"static class Values\n{{\n{Lines(fields)}\n}}";
    }

    private static string FieldOf(NativeConditionCases cases) => $"Of{Array.IndexOf(NativeConditionCases.All, cases)}";

    private static List<string> AssertionsIn(string tests) =>
        [
            .. SyntaxFactory
                .ParseCompilationUnit(tests)
                .DescendantNodes()
                .OfType<MethodDeclarationSyntax>()
                .Select(method => method.Body!.Statements[^1].ToString()),
        ];

    private static async Task<Type> TestsOfAsync(Sandbox sandbox) => (await sandbox.LoadAsync())[^1].GetType("Tests")!;

    /// <summary>
    /// The values on which the two forms disagree. Values that all pass, or all fail, prove too little.
    /// </summary>
    private static async Task<List<string>> FaultsAsync(Check check, Type old, Type now, string test)
    {
        var faults = new List<string>();
        var verdicts = new HashSet<bool>();
        var values = check.Cases.Values;
        var indexes = Enumerable.Range(0, values.Length);
        var pairs = from x in indexes from y in MentionOfY().IsMatch(check.Assertion) ? indexes : [0] select (x, y);
        foreach (var (x, y) in pairs)
        {
            var passed = await PassesAsync(old.GetMethod(test)!, x, y);
            verdicts.Add(passed);
            if (passed != await PassesAsync(now.GetMethod(test)!, x, y))
                faults.Add($"{(passed ? "fails" : "passes")} on x = {values[x]}, y = {values[y]}");
        }

        return verdicts.Count == 2 ? faults : [.. faults, "was tried on one verdict only"];
    }

    private static async Task<bool> PassesAsync(MethodInfo test, int x, int y)
    {
        test.DeclaringType!.GetField("X")!.SetValue(null, x);
        test.DeclaringType.GetField("Y")!.SetValue(null, y);
        return await Task.Run(() => Execution.RunAsync(test)) is null;
    }

    [GeneratedRegex(@"\by\b")]
    private static partial Regex MentionOfY();

    private sealed record Check(NativeConditionCases Cases, string Assertion, bool MustBeRewritten)
    {
        public string Body => $"var x = Values.{FieldOf(Cases)}[X];\nvar y = Values.{FieldOf(Cases)}[Y];\n{Assertion}";
    }
}
