using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Cli;

/// <summary>Which tests a run takes under real runners, and when it proves nothing.</summary>
public sealed class TestRunnerTests : IDisposable
{
    private const string Tests = """
        using System;

        public class A
        {
            [Fact]
            public void Needs_a_variable() => _ = Environment.GetEnvironmentVariable("FROM_SETTINGS").Length;

            [Fact]
            public void Plain() { }

            [Fact]
            public void Live() { }

            [Fact]
            public void Remote() { }

            [Fact]
            public void Trouble()
            {
                if (System.IO.File.Exists(@"ROOT/exit"))
                    Environment.Exit(0);
                if (System.IO.File.Exists(@"ROOT/hang"))
                    System.Threading.Thread.Sleep(-1);
            }
        }
        """;

    private readonly Folder folder = new();

    [Fact]
    [Trait("Category", "Slow")]
    public async Task VSTest_takes_the_projects_settings_and_filter_and_a_crash_or_a_hang_proves_nothing()
    {
        folder["T.runsettings"] = """
            <RunSettings>
              <RunConfiguration>
                <TestCaseFilter>FullyQualifiedName!~Remote</TestCaseFilter>
                <EnvironmentVariables>
                  <FROM_SETTINGS>1</FROM_SETTINGS>
                </EnvironmentVariables>
              </RunConfiguration>
            </RunSettings>
            """;
        var loaded = await LoadAsync(
            ProjectFile.Xunit,
            """
            <RunSettingsFilePath>$(MSBuildProjectDirectory)/T.runsettings</RunSettingsFilePath>
            <VSTestTestCaseFilter>FullyQualifiedName!~Live</VSTestTestCaseFilter>
            """
        );

        Assert.Equal(["Needs_a_variable", "Plain", "Trouble"], Passed(await RunAsync(loaded)));
        Assert.Equal(
            ["Plain"],
            Passed(await RunAsync(loaded, "DisplayName~Plain|DisplayName~Live|DisplayName~Remote"))
        );
        await AssertCrashIsSeenAsync(loaded);

        File.Move(folder.PathOf("exit"), folder.PathOf("hang"));
        Assert.StartsWith("T had not ended after 3 seconds", (await RunAsync(loaded, seconds: 3)).Failure);
    }

    [Theory]
    [InlineData(
        "NUnit/4.6.1 NUnit3TestAdapter/5.2.0",
        "<EnableNUnitRunner>true</EnableNUnitRunner>",
        "NUnit.Framework.TestAttribute",
        """--filter "Name!=Live" --results-directory elsewhere"""
    )]
    [InlineData("xunit.v3/3.2.2", "", "Xunit.FactAttribute", "--filter-not-method A.Live")]
    [Trait("Category", "Slow")]
    public async Task A_test_application_takes_the_projects_arguments_and_a_crash_proves_nothing(
        string packages,
        string properties,
        string attribute,
        string arguments
    )
    {
        var loaded = await LoadAsync(
            packages,
            $"""
            {ProjectFile.Executable}{properties}
            <TestingPlatformDotnetTestSupport>true</TestingPlatformDotnetTestSupport>
            <TestingPlatformCommandLineArguments>{arguments}</TestingPlatformCommandLineArguments>
            """,
            attribute
        );

        Assert.Equal(["Plain", "Remote", "Trouble"], Passed(await RunAsync(loaded)));
        await AssertCrashIsSeenAsync(loaded);
    }

    [Fact]
    public async Task A_project_with_assertions_and_no_runner_is_named()
    {
        var run = await RunAsync(MemorySolution.Load(folder));

        Assert.StartsWith("T was not run: it has no test runner", Assert.Single(run.Notes));
    }

    [Fact]
    public void A_change_reaches_only_the_projects_that_use_it_in_some_way()
    {
        folder["Starter.csproj"] = """<ProjectReference Include="App.csproj" ReferenceOutputAssembly="false" />""";
        var solution = new AdhocWorkspace().CurrentSolution;
        var library = Add("Lib");
        Add("AppTests", Add("App", library));
        Add("Starter");
        Add("OtherTests", Add("Other"));

        var reached = ProjectReach.From([library], solution).Select(id => solution.GetProject(id)!.Name);

        Assert.Equal(["App", "AppTests", "Lib", "Starter"], reached.Order());

        ProjectId Add(string name, params ProjectId[] used)
        {
            var id = ProjectId.CreateNewId();
            var info = ProjectInfo.Create(
                id,
                default,
                name,
                name,
                LanguageNames.CSharp,
                folder.PathOf($"{name}.csproj")
            );
            solution = solution.AddProject(
                info.WithProjectReferences(used.Select(other => new ProjectReference(other)))
            );
            return id;
        }
    }

    [Theory]
    [InlineData("--filter", "", "--filter X")]
    [InlineData("--filter", "--filter=A|B --timeout 5s", "--filter (A|B)&(X) --timeout 5s")]
    [InlineData("--treenode-filter", "--report-trx --report-trx-filename a.trx", "--treenode-filter X")]
    public void A_filter_narrows_the_arguments_of_a_test_application(string offered, string own, string wanted)
    {
        var arguments = new ApplicationArguments($"{offered} --report-trx", new TestSettings("X", default));

        Assert.Equal($"{wanted} --report-trx --results-directory R", string.Join(" ", arguments.With(own, "R")));
    }

    [Fact]
    public void A_filter_that_might_widen_the_projects_own_is_refused()
    {
        var arguments = new ApplicationArguments("--filter-query", new TestSettings("X", default));

        Assert.Throws<ToolException>(() => arguments.With("--filter-query /A", "R"));
    }

    public void Dispose() => folder.Dispose();

    private static List<string> Passed(TestRun run)
    {
        Assert.Null(run.Failure);
        var passed = run.Outcomes.Where(test => test.Verdict == TestOutcome.Passed);
        return [.. passed.Select(test => test.Name.Split('.')[^1]).Order()];
    }

    private static Task<TestRun> RunAsync(LoadedSolution loaded, string? filter = null, int seconds = 600) =>
        new TestRunner(loaded, new TestSettings(filter, TimeSpan.FromSeconds(seconds)), default).RunAsync(only: null);

    private async Task AssertCrashIsSeenAsync(LoadedSolution loaded)
    {
        folder["exit"] = "";
        Assert.StartsWith("T did not run to its end", (await RunAsync(loaded)).Failure);
    }

    private Task<LoadedSolution> LoadAsync(string packages, string properties, string attribute = "Xunit.FactAttribute")
    {
        folder["T.csproj"] = new ProjectFile(packages) { Properties = properties };
        folder["A.cs"] = $"using Fact = {attribute};\n{Tests.Replace("ROOT", folder.Root)}";
        return LoadedSolution.LoadAsync(new Target(null, [folder.PathOf("T.csproj")]), restores: true, default);
    }
}
