using System.Text.Json;
using System.Text.RegularExpressions;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Tests.Cli.BaselineRun;

namespace AssertLint.Tests.Cli;

/// <summary>Analysing only some files gives what analysing all of them does.</summary>
public sealed class PartialAnalysisTests : IDisposable
{
    // It is long, so that the other files are a small share of the project.
    private readonly Folder folder = new() { ["Other.cs"] = Flawed("Other", 1) + new string(' ', 5_000) };

    [Theory]
    // By way of a type that the user never names.
    [InlineData(
        "class Item { public long Size = 1; }",
        "long",
        "int",
        "class Shop { public Item First => new(); }",
        "class User { bool M(Shop shop) => shop.First.Size.Equals(5L); }"
    )]
    [InlineData(
        "static class Sizes { public static long Size(this string text) => 1; }",
        "long",
        "int",
        "",
        "class User { bool M() => \"a\".Size().Equals(5L); }"
    )]
    [InlineData(
        "global using Size = System.Int64;",
        "Int64",
        "Int32",
        "",
        "class User { bool M(Size size) => size.Equals(5L); }"
    )]
    [InlineData(
        "static class Parts { public static void Deconstruct(this string text, out long a, out long b) => a = b = 1; }",
        "long",
        "int",
        "",
        "class User { bool M() { var (a, b) = \"x\"; return a.Equals(5L); } }"
    )]
    [InlineData(
        "partial class User { long size = 1; }",
        "long",
        "int",
        "",
        "partial class User { bool M() => size.Equals(5L); }"
    )]
    [InlineData(
        "class MarkAttribute : System.Attribute { public MarkAttribute(long n) { } }",
        "long",
        "bool",
        "",
        "[Mark(1)] class User { }"
    )]
    [InlineData("namespace Old { class Item { } }", "Old", "Moved", "", "using Old; class User { }")]
    [InlineData("class Item { int size = 1; int M() => size; }", "=> size", "=> 2", "", "")]
    [InlineData("class Item { bool M(int n) => n.Equals(5L); }", "5L", "5", "", "")]
    public async Task After_an_edit_it_finds_what_a_fresh_analysis_does(
        string source,
        string old,
        string now,
        string between,
        string user
    )
    {
        (folder["Edited.cs"], folder["Between.cs"], folder["User.cs"]) = (source, between, user);
        var loaded = MemorySolution.Load(folder);
        var before = await WholeAsync(loaded, loaded.Solution);
        var edited = Edit(loaded.Solution, source.Replace(old, now, StringComparison.Ordinal));

        var updated = await before.AfterAsync(edited, default);

        Assert.NotEqual(Described(before), Described(updated));
        Assert.Equal(Described(await WholeAsync(loaded, edited)), Described(updated));
    }

    [Fact]
    public async Task An_edit_affects_only_the_files_that_can_reach_it_also_in_other_projects()
    {
        folder["Edited.cs"] = "public class Item { }";
        folder["Between.cs"] = "public class Shop { public Item First; }";
        var library = MemorySolution.Load(folder).Solution.Projects.Single();
        var tests = library.Solution.AddProject("U", "U", LanguageNames.CSharp).AddProjectReference(new(library.Id));
        tests = tests.AddDocument("A", "class ShopTests { Shop shop; }", filePath: "ShopTests.cs").Project;
        tests = tests.AddDocument("B", "class OtherTests { Other other; }", filePath: "OtherTests.cs").Project;

        var affected = await AffectedFiles.BetweenAsync(
            tests.Solution,
            Edit(tests.Solution, "public struct Item { }"),
            default
        );

        Assert.Equal(["Between.cs", "Edited.cs", "ShopTests.cs"], affected.Paths().Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("class Item : System.Exception { }")]
    [InlineData("class Item { void M(object o) => Moq.Mock.Get(o); }")]
    public async Task What_a_rule_looks_for_in_the_whole_project_affects_every_file(string source)
    {
        folder["Edited.cs"] = "class Item { }";
        var solution = MemorySolution.Load(folder).Solution;

        var affected = await AffectedFiles.BetweenAsync(solution, Edit(solution, source), default);

        Assert.Contains(folder.PathOf("Other.cs"), affected.Paths());
    }

    [Fact]
    public void No_rule_looks_through_the_whole_project_without_AffectedFiles_knowing()
    {
        string[] known = ["KnownMock.cs", "MethodUses.cs", "Subtypes.cs", "UnmatchableArgument.cs"];
        var searching = Directory
            .GetFiles(Path.Combine(Checkout.Root, "src/Analyzers"), "*.cs", SearchOption.AllDirectories)
            .Where(file =>
                Regex.IsMatch(
                    File.ReadAllText(file),
                    @"\.(SyntaxTrees|GetSymbolsWithName|GlobalNamespace)\b|Register(CompilationEnd|Symbol|SyntaxTree)"
                )
            );

        Assert.Empty(searching.Select(Path.GetFileName).Except(known));
    }

    [Fact]
    public async Task A_check_of_one_file_honours_its_suppressions_and_sees_a_broken_declaration_elsewhere()
    {
        folder["Edited.cs"] = """
            class Item
            {
                bool Shown(int n) => n.Equals(5L);

                [System.Diagnostics.CodeAnalysis.SuppressMessage("", "ASL2003")]
                bool Marked(int n) => n.Equals(6L);

            #pragma warning disable ASL2003
                bool Disabled(int n) => n.Equals(7L);
            }
            """;
        folder["Broken.cs"] = "class Broken : Missing { }";
        var selection = Everything with { Files = FileFilter.Of(folder.Root, ["Edited.cs"], [], []) };

        var analysis = await SolutionAnalysis.OfAskedAsync(MemorySolution.Load(folder), selection, default);

        var found = Assert.Single(analysis.Projects.Values.Single().Ours);
        Assert.Equal(3, ReportedFinding.Of(found).Span.Start.Line);
        Assert.Contains("Broken.cs", Assert.Single(analysis.Problems), StringComparison.Ordinal);
    }

    [Fact]
    public void A_restore_is_skipped_only_while_all_that_it_read_and_wrote_is_the_same()
    {
        var project = folder.PathOf("T/T.csproj");
        string[] files =
        [
            project,
            "eng/Versions.props",
            "Directory.Packages.props",
            "NuGet.Config",
            "T/obj/project.assets.json",
            "T/obj/T.csproj.nuget.g.props",
        ];
        Array.ForEach([.. files, "package.sha512", ".git/HEAD"], file => folder[file] = "");
        folder["T/obj/T.csproj.nuget.dgspec.json"] =
            $$"""{ "projects": { {{Quoted(project)}}: { "restore": { } } } }""";
        folder["T/obj/project.nuget.cache"] =
            $$"""{ "expectedPackageFiles": [{{Quoted(folder.PathOf("package.sha512"))}}] }""";
        var stamp = new RestoreStamp(new Target(null, [project]), [project], "10.0.100");
        Assert.False(stamp.IsCurrent);

        stamp.Save();
        folder["T/A.cs"] = "class A { }";

        Assert.True(stamp.IsCurrent);
        Assert.False(new RestoreStamp(new Target(null, [project]), [project], "10.0.200").IsCurrent);
        foreach (var file in files)
        {
            folder[file] = "changed";
            Assert.False(stamp.IsCurrent, file);
            folder[file] = "";
        }

        File.Delete(folder.PathOf("package.sha512"));
        Assert.False(stamp.IsCurrent);

        static string Quoted(string text) => JsonSerializer.Serialize(text);
    }

    public void Dispose() => folder.Dispose();

    private static Task<SolutionAnalysis> WholeAsync(LoadedSolution loaded, Solution solution) =>
        SolutionAnalysis.RunAsync(loaded, solution, Everything, default);

    private static List<string> Described(SolutionAnalysis analysis) =>
        [
            .. ReportedFinding
                .Distinct(analysis.All)
                .Select(finding => finding.Diagnostic)
                .Concat(analysis.Projects.Values.SelectMany(project => project.Compiler))
                .Select(diagnostic => diagnostic.ToString())
                .Order(StringComparer.Ordinal),
        ];

    private Solution Edit(Solution solution, string text) =>
        solution.WithDocumentText(
            solution.GetDocumentIdsWithFilePath(folder.PathOf("Edited.cs")),
            SourceText.From(text)
        );
}
