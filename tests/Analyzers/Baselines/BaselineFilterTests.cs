using AssertLint.Tests.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Tests.Analyzers.Baselines;

/// <summary>What a baseline hides from a build and an editor, and what it does not.</summary>
public class BaselineFilterTests
{
    private const string Flawed = Usings + FlawedCode.Imports + FlawedCode.Production + FlawedCode.Tests;

    /// <summary>ASL2003, on one line.</summary>
    private const string Defect = "_ = n.Equals(5L);";

    [Fact]
    public async Task Every_listed_finding_is_hidden_and_none_that_it_superseded_takes_its_place()
    {
        var sandbox = await Sandbox.OfAsync(Flawed, FlawedCode.Libraries);
        var levels = (await sandbox.DiagnosticsAsync()).Select(diagnostic => diagnostic.Severity).Distinct();

        var left = await sandbox.WithBaseline(await sandbox.BaselineAsync()).DiagnosticsAsync();

        Assert.Equal([DiagnosticSeverity.Hidden, DiagnosticSeverity.Info, DiagnosticSeverity.Warning], levels.Order());
        Assert.All(left, diagnostic => Assert.Equal(DiagnosticSeverity.Hidden, diagnostic.Severity));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("dotnet_diagnostic.ASL2006.severity = warning", 0)]
    public async Task A_listed_refactoring_keeps_its_light_bulb_unless_it_has_a_severity(string config, int left)
    {
        const string Source = "class C { bool M(object[] all, object one) => all[0] == one; }";
        var sandbox = await Sandbox.OfAsync(Source, new Setup { Config = config });

        Assert.Equal(left, (await sandbox.WithBaseline(await sandbox.BaselineAsync()).DiagnosticsAsync()).Length);
    }

    [Fact]
    public async Task Entries_survive_moved_lines_reformatting_and_other_line_ends()
    {
        var reformatted = SyntaxFactory.ParseCompilationUnit(Flawed).NormalizeWhitespace("\t", "\r\n").ToFullString();

        Assert.Empty(await NewAsync(Flawed, "// A new header\r\n\r\n" + reformatted, FlawedCode.Libraries));
    }

    [Theory]
    [InlineData("_ = n.Equals(5L);", "_ = n\n    .Equals( /* five */ 5L\n    );")]
    [InlineData("_ = n.Equals(new[] { 1, 2 });", "_ = n.Equals(new[]\n{\n    1,\n    2,\n});")]
    [InlineData("_ = n.Equals(5L);", "if (n > 0) { _ = n.Equals((5L)); }")]
    [InlineData("_ = n.Equals(@\"a\nb\");", "_ = n.Equals(@\"a\r\nb\");")]
    [InlineData("_ = n.Equals(\"\"\"\n  a\n  \"\"\");", "_ = n.Equals(\"\"\"\r\n\t\ta\r\n\t\t\"\"\");")]
    public async Task An_entry_survives_what_a_formatter_does_inside_the_flagged_code(string before, string after) =>
        Assert.Empty(await NewAsync(Method(before), Method(after)));

    [Theory]
    [InlineData("namespace Moved; class C { void M(int n, string s) { _ = n.Equals(5L); } }")]
    [InlineData("class C { void Other() { } public void M(int n, string? text) { _ = n.Equals(5L); } }")]
    public async Task An_entry_survives_a_new_namespace_new_members_and_annotations(string after) =>
        Assert.Empty(await NewAsync("class C { void M(int n, string s) { _ = n.Equals(5L); } }", after));

    [Theory]
    [InlineData(@"C:\Work\Shop\", @"C:\Work\Shop\src\My Lib\A.cs")]
    [InlineData(@"c:\work\shop\", @"C:\Work\Shop\SRC\my lib\A.cs")]
    [InlineData(@"\\server\share\", @"\\server\share\tests\..\src/My Lib\.\A.cs")]
    public async Task An_entry_survives_another_operating_system(string folder, string file)
    {
        var sandbox = await Sandbox.OfAsync(Method(Defect));
        var baseline = await sandbox.At("/home/me/shop/src/My Lib/A.cs").BaselineAsync("/home/me/shop/");

        Assert.Contains("\nsrc/My%20Lib/A.cs C.M(int) ASL2003 ", baseline, StringComparison.Ordinal);
        Assert.Empty(await sandbox.At(file).WithBaseline(baseline, folder).DiagnosticsAsync());
    }

    [Theory]
    [InlineData(1, 2, new[] { 3 })]
    [InlineData(2, 4, new[] { 4, 5 })]
    [InlineData(2, 1, new int[0])]
    public async Task Copies_in_a_member_beyond_the_listed_number_are_new(int listed, int present, int[] lines)
    {
        static string Copies(int count) => Method(Lines(Enumerable.Repeat(Defect, count)));

        var found = await NewAsync(Copies(listed), Copies(present));

        Assert.Equal(lines, found.Select(diagnostic => diagnostic.Line()));
    }

    [Theory]
    [InlineData("class C { void M(int n) { _ = n.Equals(6L); } }")]
    [InlineData("class C { void Other(int n) { _ = n.Equals(5L); } }")]
    [InlineData("class C { void M(short n) { _ = n.Equals(5L); } }")]
    [InlineData("class D { void M(int n) { _ = n.Equals(5L); } }")]
    public async Task Other_code_or_another_member_is_new(string after) =>
        Assert.Single(await NewAsync(Method(Defect), after));

    [Fact]
    public async Task The_same_defect_in_another_file_is_new()
    {
        var sandbox = await Sandbox.OfAsync(Method(Defect));

        Assert.Single(
            await sandbox.At("/Copy/Tests.cs").WithBaseline(await sandbox.BaselineAsync()).DiagnosticsAsync()
        );
    }

    [Fact]
    public async Task A_copy_under_a_pragma_does_not_use_up_the_entry()
    {
        var source = Method($"#pragma warning disable ASL2003\n{Defect}\n#pragma warning restore ASL2003\n{Defect}");

        Assert.Empty(await NewAsync(source, source));
    }

    [Fact]
    public async Task An_editor_that_analyses_a_file_again_gets_the_same_answer()
    {
        var baseline = await (await Sandbox.OfAsync(Method(Defect))).BaselineAsync();
        var sandbox = (await Sandbox.OfAsync(Method($"{Defect}\n{Defect}"))).WithBaseline(baseline);
        var project = sandbox.Solution.Projects.Single();
        var model = (await project.Documents.Single().GetSemanticModelAsync())!;
        var analysis = model.Compilation.WithAnalyzers(Product.Analyzers, project.AnalyzerOptions);

        var first = await analysis.GetAnalyzerSemanticDiagnosticsAsync(model, filterSpan: null, default);
        var again = await analysis.GetAnalyzerSemanticDiagnosticsAsync(model, filterSpan: null, default);

        Assert.Equal(3, Assert.Single(first).Line());
        Assert.Equal(3, Assert.Single(again).Line());
    }

    /// <summary>The body begins on line 2.</summary>
    [Fact]
    public async Task A_listed_subclass_that_adds_a_member_is_hidden()
    {
        var equality = Equality("X == o.X && Name == o.Name && Size == o.Size && Tags.SequenceEqual(o.Tags)");
        var sandbox = await Sandbox.OfAsync(equality + "public class Child : Dto { public int Y { get; set; } }");

        Assert.Single(await sandbox.DiagnosticsAsync("ASL1010"));
        Assert.Empty(await sandbox.WithBaseline(await sandbox.BaselineAsync()).DiagnosticsAsync("ASL1010"));
    }

    private static string Method(string body) => $"class C {{ void M(int n) {{\n{body}\n}} }}";

    /// <summary>What is reported of the later code, under a baseline of the earlier.</summary>
    private static async Task<IEnumerable<Diagnostic>> NewAsync(string before, string after, Setup? setup = null)
    {
        var baseline = await (await Sandbox.OfAsync(before, setup)).BaselineAsync();
        var later = await Sandbox.OfAsync(after, setup);

        Assert.Contains(" ASL", baseline, StringComparison.Ordinal);
        Assert.NotEmpty(await later.DiagnosticsAsync());
        var left = await later.WithBaseline(baseline).DiagnosticsAsync();
        return left.Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Hidden);
    }
}
