using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Cli;

/// <summary>A large change in pieces: globs, named files, and an Equals that stays.</summary>
public sealed class FileLimitTests : IDisposable
{
    private readonly Folder folder = new("assertlint [é] ");

    [Theory]
    [InlineData("src/Orders/Order.cs", true)]
    [InlineData("src/Orders", true)]
    [InlineData("src/Orders/", true)]
    [InlineData("./src/*/Order.cs", true)]
    [InlineData(@"src\Orders\*.cs", true)]
    [InlineData("src/**", true)]
    [InlineData("**/Orders", true)]
    [InlineData("**/*er.cs", true)]
    [InlineData("tests/../src/**/*.cs", true)]
    [InlineData(".", true)]
    [InlineData("..", true)]
    [InlineData("*.cs", false)]
    [InlineData("src/*.cs", false)]
    [InlineData("src/Order", false)]
    [InlineData("Orders/**", false)]
    public void A_glob_starts_at_the_current_folder_and_may_name_a_folder(string glob, bool matches)
    {
        var file = Path.GetFullPath(folder.PathOf("src/Orders/Order.cs"));

        Assert.Equal(matches, Filter(includes: [glob]).Takes(file));
        Assert.Equal(!matches, Filter(excludes: [glob]).Takes(file));
    }

    [Fact]
    public void Named_and_included_files_are_taken_unless_they_are_excluded()
    {
        string[] files = ["A.cs", "B.cs", "C1.cs", "C2.cs", "D.cs"];
        Array.ForEach(files, file => folder[file] = "");

        var filter = FileFilter.Of(folder.Root, ["A.cs", "B.cs"], [folder.PathOf("C*.cs")], ["B.cs", "*2.cs"]);

        Assert.Equal(["A.cs", "C1.cs"], files.Where(file => filter.Takes(folder.PathOf(file))));
    }

    [Theory]
    [InlineData("Missing.cs", "'Missing.cs' does not exist")]
    [InlineData("--typo", "'--typo' is neither an option nor a C# file")]
    public void What_follows_the_path_must_be_a_source_file(string file, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ToolException>(() => FileFilter.Of(folder.Root, [file], [], [])).Message
        );

    [Fact]
    public void A_slip_neither_passes_a_check_nor_lets_a_fix_run()
    {
        folder["A.cs"] = "";
        folder["Other/B.cs"] = "";
        var loaded = MemorySolution.Load(folder);

        Assert.Contains("--include 'a/**' matches no source file", Complaint(Filter(includes: ["a/**"]), false));
        Assert.Contains("--exclude 'a/**' matches no source file", Complaint(Filter(excludes: ["a/**"]), true));
        Assert.Contains("compiles 'Other/B.cs'", Complaint(FileFilter.Of(folder.Root, ["Other/B.cs"], [], []), false));
        Assert.Throws<ToolException>(() => Filter(includes: [" "]));

        string Complaint(FileFilter filter, bool isForFix) =>
            Assert.Throws<ToolException>(() => filter.RequireMatches(loaded, isForFix)).Message;
    }

    [Fact]
    public async Task A_source_file_stands_for_the_largest_solution_that_has_its_project()
    {
        folder["src/Lib/Lib.csproj"] = folder["src/Lib/Orders/Order.cs"] = "";
        var file = folder.PathOf("src/Lib/Orders/Order.cs");
        Assert.Null((await Target.FindAsync(file, default)).Solution);

        folder["src/Other.slnx"] = SolutionOf("Other/Other.csproj");
        folder["Part.slnx"] = SolutionOf("src/Lib/Lib.csproj");
        folder["Whole.slnx"] = SolutionOf("src/Lib/Lib.csproj", "tests/Tests.csproj");

        Assert.Equal(folder.PathOf("Whole.slnx"), (await Target.FindAsync(file, default)).Solution);

        static string SolutionOf(params string[] projects) =>
            $"<Solution>{string.Concat(projects.Select(path => $"<Project Path='{path}' />"))}</Solution>";
    }

    [Fact]
    public async Task Only_the_findings_of_the_taken_files_are_fixed_or_counted()
    {
        folder["A.cs"] = "namespace A;\n" + Defects.BlindCast;
        folder["B.cs"] = "namespace B;\n" + Defects.BlindCast;

        var loop = await FixAsync(new Limits(Excludes: ["B.cs"]));

        Assert.Equal(["A.cs"], Edited(loop));
        Assert.Empty(loop.Analysis.All);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_Equals_stays_while_an_excluded_test_needs_it_and_goes_with_the_last_piece(bool isUnsafe)
    {
        WriteDtoWithTwoTests();

        var first = await FixAsync(new Limits(Excludes: ["Second.cs"], IsUnsafe: isUnsafe));

        Assert.Equal(["First.cs"], Edited(first));
        Assert.Contains("Second.cs is not among the files to fix", Assert.Single(first.Reasons()));
        await AssertBothPassAsync(first);

        folder["First.cs"] = TextOf(first, "First.cs");
        var second = await FixAsync(new Limits(Excludes: ["First.cs"], IsUnsafe: isUnsafe), hasPackage: true);

        Assert.Equal(["Dto.cs", "Second.cs"], Edited(second));
        Assert.DoesNotContain("Equals", TextOf(second, "Dto.cs"));
        await AssertBothPassAsync(second);
    }

    [Fact]
    public async Task An_Equals_stays_while_a_part_of_its_type_is_excluded()
    {
        WriteDtoWithTwoTests();
        folder.Replace("Dto.cs", "class Dto", "partial class Dto");
        folder["More.cs"] = "partial class Dto { }";

        var loop = await FixAsync(new Limits(Excludes: ["More.cs"]));

        Assert.Equal(["First.cs", "Second.cs"], Edited(loop));
        Assert.Contains("More.cs is not among the files to fix", Assert.Single(loop.Reasons()));
    }

    [Fact]
    public async Task Asked_to_keep_Equals_it_rewrites_the_tests_alone()
    {
        WriteDtoWithTwoTests();

        var loop = await FixAsync(new Limits(Excludes: [], IsUnsafe: true, KeepsEquals: true));

        Assert.Equal(["First.cs", "Second.cs"], Edited(loop));
        Assert.Equal("'Dto' keeps its Equals: you asked to keep it", Assert.Single(loop.Reasons()));
        await AssertBothPassAsync(loop);
    }

    public void Dispose() => folder.Dispose();

    private static string TextOf(FixLoop loop, string file) =>
        loop.Analysis.Solution.Projects.Single().Documents.Single(own => own.Name == file).GetTextAsync().Result + "";

    private static async Task AssertBothPassAsync(FixLoop loop)
    {
        var outcomes = await MemorySolution.RunAsync(loop.Analysis.Solution);
        Assert.Equal([TestOutcome.Passed, TestOutcome.Passed], outcomes.Select(outcome => outcome.Verdict));
    }

    private FileFilter Filter(string[]? includes = null, string[]? excludes = null) =>
        FileFilter.Of(folder.Root, files: [], includes ?? [], excludes ?? []);

    private async Task<FixLoop> FixAsync(Limits limits, bool hasPackage = false)
    {
        var selection = Selection.Of(["ASL1001", "ASL1002"], severity: null) with
        {
            Files = Filter(excludes: limits.Excludes),
            IsUnsafe = limits.IsUnsafe,
            KeepsEquals = limits.KeepsEquals,
        };
        var package = new RuntimePackage(source: null);
        var loaded = MemorySolution.Load(folder);
        if (hasPackage)
        {
            var runtime = MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, "AssertLint.dll"));
            loaded = loaded with
            {
                Solution = loaded.Solution.Projects.Single().AddMetadataReference(runtime).Solution,
            };
        }

        var proposer = await Proposer.ForAsync(loaded, selection, package, default);
        return await proposer.FixAsync(Omissions.None);
    }

    private List<string> Edited(FixLoop loop) =>
        [
            .. loop
                .Analysis.Solution.Projects.Single()
                .Documents.Select(document => document.Name)
                .Where(file => TextOf(loop, file) != folder[file]),
        ];

    private void WriteDtoWithTwoTests()
    {
        folder["Dto.cs"] = Defects.Wildcard;
        foreach (var name in new[] { "First", "Second" })
        {
            folder[$"{name}.cs"] = $$"""
                public partial class Tests
                {
                    public void {{name}}() => Xunit.Assert.Equal(new Dto(), Make{{name}}());

                    private static Dto Make{{name}}() => new Dto();
                }
                """;
        }
    }

    private sealed record Limits(string[] Excludes, bool IsUnsafe = false, bool KeepsEquals = false);
}
