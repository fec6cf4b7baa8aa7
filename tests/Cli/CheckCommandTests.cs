using System.Text.Json.Nodes;
using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary><c>assertlint check</c>, and how the tool loads a solution.</summary>
public class CheckCommandTests
{
    [Fact]
    public void Check_reports_and_changes_nothing()
    {
        using var sample = Checkout.Sample("Routing");
        var before = sample.Snapshot();

        sample
            .RunTool("check")
            .Is(1, "Routing/RoutePlan.cs(30,13): warning ASL1001", "throw new ArgumentException")
            .Is(1, "4  ASL1002", "1 info not shown");
        Assert.Equal(before, sample.Snapshot());

        sample[".editorconfig"] = """
            [*.cs]
            dotnet_diagnostic.ASL1002.severity = none
            """;
        string[] toLog = ["--format", "sarif", "--output", "out/log.sarif"];
        sample
            .RunTool(["check", "Routing.sln", "--no-restore", "--rules", "ASL1001,ASL1002", .. toLog])
            .Is(1, "1 finding in 2 projects");

        var results = JsonNode.Parse(sample["out/log.sarif"])!["runs"]![0]!["results"]!.AsArray();
        Assert.Equal("ASL1001", (string?)Assert.Single(results)!["ruleId"]);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_library_that_is_not_built_yet_is_seen_in_the_framework_that_a_build_would_take()
    {
        using var folder = new Folder
        {
            ["Lib/Lib.csproj"] = new ProjectFile { Frameworks = "netstandard2.0;net462" },
            ["Lib/A.cs"] = """
                #if NETFRAMEWORK
                public class A { }
                #endif
                """,
            ["App/App.csproj"] = new ProjectFile
            {
                Frameworks = "net472",
                Items = """<ProjectReference Include="../Lib/Lib.csproj" />""",
            },
            ["App/B.cs"] = "public class B : A { }",
        };

        folder.RunTool("check", "App").Is(0, "No findings");
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void In_a_fresh_clone_a_generator_is_built_first_and_a_project_below_is_named()
    {
        using var folder = new Folder
        {
            ["App.csproj"] = new ProjectFile
            {
                Items = """
                    <Compile Remove="Gen/**" />
                    <ProjectReference Include="Gen/Gen.csproj" OutputItemType="Analyzer"
                                      ReferenceOutputAssembly="false" />
                    """,
            },
            ["A.cs"] = "public class A : Made { }",
            ["Gen/Gen.csproj"] = new ProjectFile("Microsoft.CodeAnalysis.CSharp/4.8.0")
            {
                Frameworks = "netstandard2.0",
            },
            ["Gen/Maker.cs"] = """
                using Microsoft.CodeAnalysis;

                [Generator]
                public class Maker : IIncrementalGenerator
                {
                    public void Initialize(IncrementalGeneratorInitializationContext context) =>
                        context.RegisterPostInitializationOutput(to => to.AddSource("Made", "public class Made { }"));
                }
                """,
        };

        folder.RunTool("check").Is(0, "No findings in 1 project", "Not checked: Gen/Gen.csproj");

        // Offline, asking for a pack that the project does not need would fail the restore.
        Assert.DoesNotContain("WindowsDesktop", folder["obj/project.assets.json"], StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_project_from_before_NET_5_does_not_ask_for_the_desktop_pack()
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile { Frameworks = "netcoreapp3.1" },
            ["A.cs"] = "public class A { }",
        };

        folder.RunTool("check").Is(0, "No findings in 1 project");

        // On Windows the SDK itself asks for it.
        var asksForPack = folder["obj/project.assets.json"].Contains("WindowsDesktop", StringComparison.Ordinal);
        Assert.Equal(OperatingSystem.IsWindows(), asksForPack);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_desktop_project_loads_on_any_system()
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile
            {
                Frameworks = "net10.0-windows",
                Properties = "<UseWindowsForms>true</UseWindowsForms>",
            },
            ["A.cs"] = "public class A : System.Windows.Forms.Form { }",
        };

        folder.RunTool("check").Is(0, "No findings in 1 project");
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void Each_cause_of_trouble_is_named()
    {
        using var folder = new Folder
        {
            ["two/A.slnx"] = "<Solution />",
            ["two/B.slnx"] = "<Solution />",
            ["sdk/global.json"] = """{ "sdk": { "version": "99.0.100" } }""",
            ["sdk/A.csproj"] = new ProjectFile(),
            ["mixed/M.slnx"] = """
                <Solution>
                  <Project Path="F/F.fsproj" />
                  <Project Path="Ok/Ok.csproj" />
                  <Project Path="Bad/Bad.csproj" />
                  <Project Path="Xml/Xml.csproj" />
                  <Project Path="Gone/Gone.csproj" />
                </Solution>
                """,
            ["mixed/Ok.slnf"] = """{ "solution": { "path": "M.slnx", "projects": ["Ok\\Ok.csproj"] } }""",
            ["mixed/F/F.fsproj"] = new ProjectFile(),
            ["mixed/Ok/Ok.csproj"] = new ProjectFile(),
            ["mixed/Ok/A.cs"] = Defects.Wildcard,
            ["mixed/Bad/Bad.csproj"] = new ProjectFile(),
            ["mixed/Bad/A.cs"] = "class A { Missing m; }",
            ["mixed/Xml/Xml.csproj"] = "<Project",
        };
        Outcome[] outcomes =
        [
            folder.RunTool("check", "nowhere").Is(2, "'nowhere' does not exist"),
            folder.RunTool("check", "two").Is(2, "several solutions"),
            folder.RunTool("check", "sdk").Is(2, "SDK", "99.0.100"),
            folder.RunTool("check", "--rules", "ASL9").Is(2, "no rule 'ASL9'"),
            folder.RunTool("check", "--format", "xml").Is(2, "xml"),
            folder
                .RunTool("check", "mixed")
                .Is(2, "F.fsproj was skipped", "Bad does not compile", "Xml.csproj", "Gone.csproj")
                .Is(2, "ASL1002", "incomplete"),
            folder.RunTool("check", "mixed/Ok.slnf", "--no-restore").Is(1, "1 finding in 1 project"),
            folder.RunTool("explain", "asl1002").Is(0, "# ASL1002"),
        ];

        Assert.All(outcomes, outcome => Assert.DoesNotMatch(@"   at |\e", outcome.All));
    }
}
