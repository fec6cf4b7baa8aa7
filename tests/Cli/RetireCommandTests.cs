using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary><c>assertlint retire</c> on projects, as far as it goes without a feed.</summary>
public class RetireCommandTests
{
    private const string Dto = """
        public class Dto
        {
            public int Size { get; set; }
            public string Name { get; set; }

            public override bool Equals(object obj) => obj is Dto other && Size == other.Size && Name == other.Name;

            public override int GetHashCode() => Size;
        }
        """;

    private const string ToLib = """<ProjectReference Include="../Lib/Lib.csproj" />""";

    [Theory]
    [InlineData("--keep needs a run of the tests, so leave out --no-verify", "--keep", "--no-verify")]
    [InlineData("--test-timeout need a run of the tests", "--test-filter", "Fast", "--dry-run")]
    public void Options_that_contradict_each_other_are_refused(string message, params string[] options)
    {
        using var folder = new Folder();

        folder.RunTool(["retire", .. options]).Is(2, message);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_dependent_outside_the_solution_is_read()
    {
        using var folder = new Folder
        {
            ["All.slnx"] = """<Solution><Project Path="Lib/Lib.csproj" /></Solution>""",
            ["Lib/Lib.csproj"] = new ProjectFile(),
            ["Lib/Dto.cs"] = Dto,
            ["Lib/Row.cs"] = Dto.Replace("Dto", "Row", StringComparison.Ordinal),
            ["Job/Job.csproj"] = new ProjectFile { Items = ToLib },
            ["Job/Job.cs"] = "class Job { int M(Row[] rows) => System.Array.IndexOf(rows, new Row()); }",
        };
        var before = folder.Snapshot();

        folder.RunTool("check").Is(0, "2 data types have a hand-written Equals. 'assertlint retire'");
        folder.RunTool("retire", "--dry-run", "--no-restore", "--type", "Nothing").Is(2, "No type named 'Nothing'");
        folder.RunTool("retire", "--dry-run").Is(0, "Would retire 1 of 2 Equals", "--- a/Lib/Dto.cs", "Job.cs:1");
        Assert.Equal(before, folder.Snapshot());

        folder.RunTool("retire").Is(2, "No test was found", "--no-verify");
        Assert.Equal(before, folder.Snapshot());

        folder.RunTool("retire", "--no-verify").Is(0, "Retired 1 of 2 Equals", "No test was run.");
        Assert.DoesNotContain("Equals", folder["Lib/Dto.cs"], StringComparison.Ordinal);
        Assert.Contains("Equals", folder["Lib/Row.cs"], StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_dependent_outside_the_solution_holds_nothing_only_if_nobody_can_build_it()
    {
        using var folder = new Folder
        {
            ["All.slnx"] = """<Solution><Project Path="Lib/Lib.csproj" /></Solution>""",
            ["Lib/Lib.csproj"] = new ProjectFile(),
            ["Lib/Dto.cs"] = Dto,
            ["Job/Job.csproj"] = new ProjectFile { Frameworks = "netstandard2.0", Items = ToLib },
        };

        folder.RunTool("retire", "--dry-run").Is(0, "Would retire 1 of 1 Equals", "Job.csproj is left out");

        const string MissingFeed = "<RestoreSources>missing</RestoreSources>";
        folder["Job/Job.csproj"] = new ProjectFile("Company.Jobs/1.0.0") { Properties = MissingFeed, Items = ToLib };

        folder.RunTool("retire", "--dry-run").Is(0, "Retired 0 of 1", "its restore failed", "Job.csproj may use it");
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_database_project_holds_nothing_and_a_page_is_named_by_its_own_line()
    {
        using var folder = new Folder
        {
            ["All.slnx"] = """<Solution><Project Path="Lib/Lib.csproj" /><Project Path="Db/Db.sqlproj" /></Solution>""",
            ["Db/Db.sqlproj"] = """<Project><Import Project="Missing.targets" /></Project>""",
            ["Lib/Lib.csproj"] = """
                <Project Sdk="Microsoft.NET.Sdk.Web">
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework>
                    <OutputType>Library</OutputType>
                  </PropertyGroup>
                </Project>
                """,
            ["Lib/Dto.cs"] = Dto,
            ["Lib/Row.cs"] = Dto.Replace("Dto", "Row", StringComparison.Ordinal),
            ["Lib/Tab.cs"] = Dto.Replace("Dto", "Tab", StringComparison.Ordinal),
            ["Lib/Page.razor"] = """
                @using Microsoft.AspNetCore.Components.Forms
                <h1>@shown.Name</h1>
                <p @key="keyed">Text</p>
                <InputSelect @bind-Value="picked" />
                @code { Dto shown = new(); Row keyed = new(); Tab picked = new(); }
                """,
        };

        folder
            .RunTool("retire", "--dry-run", "--type", "Dto", "--type", "Row", "--type", "Tab")
            .Is(0, "Would retire 1 of 3 Equals", "Blazor: Dto", "Page.razor:3", "Page.razor:4");
    }
}
