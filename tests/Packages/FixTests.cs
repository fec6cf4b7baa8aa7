using System.Text;

namespace AssertLint.Tests.Packages;

/// <summary><c>assertlint fix</c>: what the installed tool writes, and the package that it adds.</summary>
public class FixTests(Feed feed) : IAssemblyFixture<Feed>
{
    private const string InMatchers = "[*.cs]\nassertlint_style = matchers\n";

    [Fact]
    public void A_dry_run_prints_the_patch_that_a_real_run_applies()
    {
        using var folder = new Folder
        {
            ["Directory.Packages.props"] = """
                <Project>
                  <PropertyGroup>
                    <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageVersion Include="xunit.assert" Version="2.9.3" />
                  </ItemGroup>
                </Project>
                """,
            ["T.csproj"] = new ProjectFile
            {
                Frameworks = "net10.0;netstandard2.0",
                Properties = "<CodePage>1252</CodePage>",
                Items = """<PackageReference Include="xunit.assert" />""",
            },
        };
        const string Code = $$"""
            // café

            public class A
            {
            {{"\t"}}void M(Dto d) => Xunit.Assert.Equal(new Dto(), d);
            }
            {{Defects.Wildcard}}
            """;
        File.WriteAllBytes(folder.PathOf("A.cs"), Encoding.Latin1.GetBytes(Code.ReplaceLineEndings("\r\n")));
        var before = folder.Snapshot();

        folder.Run(feed.Tool, "check").Is(1, "1 finding in 1 project");
        folder.Run(feed.Tool, "fix", "--output", "obj/patch", "--no-restore").Is(0, "Would fix 1 finding in 3 files");
        Assert.Equal(before, folder.Snapshot());

        feed.Fix(folder).Is(0);
        folder.Run("dotnet", "build", "--no-restore", "-warnaserror").Is(0);
        folder.Run("git", "apply", "--reverse", "obj/patch").Is(0);
        Assert.Equal(before, folder.Snapshot());
    }

    [Theory]
    [InlineData("net462", 0, "Fixed 1 finding")]
    [InlineData("net472", 0, "Fixed 1 finding")]
    [InlineData("net452", 1, "does not reference the AssertLint package")]
    public void Tests_for_the_old_framework_get_the_runtime_where_they_can_load_it(
        string framework,
        int code,
        string says
    )
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile("NUnit/3.14.0") { Frameworks = framework },
            [".editorconfig"] = InMatchers,
            ["A.cs"] = """
                public class A
                {
                    void M(int n) => NUnit.Framework.Assert.IsTrue(n == 1);
                }
                """,
        };

        feed.Fix(folder, "--rules", "ASL3003").Is(code, says);
        folder.Run("dotnet", "build", "--no-restore").Is(0);
    }

    [Fact]
    public void A_strict_project_with_a_lock_file_and_a_feed_of_its_own_builds_as_before()
    {
        using var folder = new Folder
        {
            ["Directory.Build.props"] = $"""
                <Project>
                  <PropertyGroup>
                    <RestoreAdditionalProjectSources>{feed.Source}</RestoreAdditionalProjectSources>
                    <RestorePackagesPath>obj/packages</RestorePackagesPath>
                    <RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>
                    <RestoreLockedMode>true</RestoreLockedMode>
                    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                  </PropertyGroup>
                </Project>
                """,
            ["T.csproj"] = new ProjectFile("xunit.assert/2.9.3"),
            [".editorconfig"] = InMatchers,
            ["Cell.cs"] = Defects.BlindCast,
            ["A.cs"] = """
                public class A
                {
                    public void M(int n) => Xunit.Assert.True(n == 1);
                }
                """,
        };
        folder.Run("dotnet", "restore").Is(0);
        var before = folder.Snapshot();

        // The other source must not hide the project's own.
        string[] fix = ["fix", "--rules", "ASL3003", "--source", "obj"];
        folder.Run(feed.Tool, [.. fix, "--dry-run"]).Is(0, "+++ b/packages.lock.json", "+      \"AssertLint\": {");
        Assert.Equal(before, folder.Snapshot());

        folder.Run(feed.Tool, fix).Is(0, "Fixed 1 finding in 3 files", "WarningsNotAsErrors now lists ASL1001");
        folder.Run("dotnet", "build", "--no-incremental").Is(0, "warning ASL1001");
    }

    [Fact]
    public void A_package_that_cannot_be_restored_stops_the_fix_before_it_writes()
    {
        using var folder = new Folder
        {
            // With a cache of its own, the project cannot find the package that other tests have restored.
            ["nuget.config"] = """
                <configuration>
                  <config>
                    <add key="globalPackagesFolder" value="obj/packages" />
                  </config>
                </configuration>
                """,
            ["T.csproj"] = new ProjectFile("xunit.assert/2.9.3"),
            ["A.cs"] = $$"""
                public class A
                {
                    void M(Dto d) => Xunit.Assert.Equal(new Dto(), d);
                }

                {{Defects.Wildcard}}
                """,
        };
        var before = folder.Snapshot();

        folder.Run(feed.Tool, "fix").Is(2, "cannot be restored, so nothing was changed", "with --source");

        Assert.Equal(before, folder.Snapshot());

        folder.Replace(
            "nuget.config",
            "</config>",
            """
            </config>
            <packageSourceMapping>
              <packageSource key="other">
                <package pattern="Other.*" />
              </packageSource>
            </packageSourceMapping>
            """
        );
        feed.Fix(folder).Is(2, "Your package source mapping must send AssertLint*");
    }
}
