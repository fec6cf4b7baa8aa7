using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.MSBuild;

namespace AssertLint.Tests.Packages;

/// <summary>A team's first week, from the packed packages.</summary>
public class AdoptionTests(Feed feed) : IAssemblyFixture<Feed>
{
    private const string Baseline = "assertlint.baseline";

    [Fact]
    public async Task A_repository_with_old_findings_is_baselined_turns_red_on_a_new_one_and_is_fixed()
    {
        using var repository = feed.InstalledIn(new Folder());
        repository["Shop.slnx"] = """<Solution><Project Path="src/Shop.csproj" /></Solution>""";
        repository["src/Shop.csproj"] = new ProjectFile
        {
            Properties = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><ImplicitUsings>true</ImplicitUsings>",
        };
        repository["src/Cell.cs"] = Defects.BlindCast;
        repository["src/Dto.cs"] = Defects.Wildcard;
        repository[".gitignore"] = "bin/\nobj/\n";
        Outcome Tool(params string[] arguments) => repository.Run(feed.Tool, [.. arguments, "--no-restore"]);
        Outcome Build() => repository.Run("dotnet", "build", "src", "--no-restore");

        repository.Run(feed.Tool, "baseline").Is(0, "assertlint.baseline lists");
        repository.CommitAll();
        Build().Is(0, "0 Warning(s)");

        // The same sources, so only the missing file can have the compiler run again.
        File.Delete(repository.PathOf(Baseline));
        Build().Is(1, "error ASL1001", "error ASL1002");
        repository.Git("checkout", Baseline);

        repository["src/New.cs"] = "public class New { public bool IsFive(int n) => n.Equals(5L); }";
        Assert.DoesNotContain("ASL100", Build().Is(1, "error ASL2003").All, StringComparison.Ordinal);
        Assert.Equal(["ASL2003"], await InAnEditorAsync(repository.PathOf("Shop.slnx")));
        Tool("check", "--since", "main", "--format", "github")
            .Is(1, "::error file=src/New.cs,line=1,", "The baseline hides", "1 new finding in 1 project");
        Assert.Contains("| ` src/New.cs:1 ` | error |", repository[Folder.JobSummary], StringComparison.Ordinal);

        // It runs the build itself, and would leave out a fix that left it red.
        Tool("fix", "--rules", "ASL1001,ASL2003").Is(0, "Fixed 2 findings", "Removed 1 entry from the baseline");
        Assert.DoesNotContain("ASL1001", repository[Baseline], StringComparison.Ordinal);
        Assert.Contains("ASL1002", repository[Baseline], StringComparison.Ordinal);
        Build().Is(0);

        var all = Tool("check", "--no-baseline", "--fail-on", "never", "--format", "sarif").Is(0);
        Assert.Equal("ASL1002", (string?)JsonNode.Parse(all.Output)!["runs"]![0]!["results"]![0]!["ruleId"]);
    }

    [Fact]
    public void A_build_takes_the_baseline_beside_its_solution_before_the_nearest_one()
    {
        var targets = Path.Combine(Checkout.Root, "src/CodeFixes/Package/AssertLint.Analyzers.targets");
        using var folder = new Folder
        {
            ["src/A.proj"] = $"""<Project><Import Project="{targets}" /></Project>""",
            ["src/" + Baseline] = "",
            ["build/" + Baseline] = "",
        };
        string[] query = ["msbuild", "src/A.proj", "-getItem:AdditionalFiles", $"-p:SolutionDir={folder.Root}/build/"];

        var file = Assert.Single(JsonNode.Parse(folder.Run("dotnet", query).Is(0).Output)!["Items"]![0]!.AsArray());

        Assert.Equal(Path.GetFullPath(folder.PathOf("build/" + Baseline)), (string?)file!["FullPath"]);
    }

    [Fact]
    public void The_help_names_the_tool_as_it_is_typed()
    {
        using var folder = new Folder();

        folder.Run(feed.Tool, "--help").Is(0, "  assertlint [command]", "baseline <PATH>");
        folder.Run(feed.Tool, "baseline", "--help").Is(0, "  assertlint baseline [<PATH>", "--prune");
        folder.Run(feed.Tool, "--version").Is(0, feed.Version);
    }

    /// <summary>What the packed analyzers report where a solution is loaded as an IDE loads it.</summary>
    private static async Task<IEnumerable<string>> InAnEditorAsync(string solution)
    {
        using var workspace = MSBuildWorkspace.Create();
        var project = (await workspace.OpenSolutionAsync(solution)).Projects.Single();
        var ours = project
            .AnalyzerReferences.Where(reference => reference.Display == "AssertLint.Analyzers")
            .SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp));
        var analysis = (await project.GetCompilationAsync())!.WithAnalyzers([.. ours], project.AnalyzerOptions);
        return (await analysis.GetAnalyzerDiagnosticsAsync()).Select(diagnostic => diagnostic.Id);
    }
}
