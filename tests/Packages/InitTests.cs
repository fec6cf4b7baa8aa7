namespace AssertLint.Tests.Packages;

/// <summary><c>assertlint init</c>, on the ways in which solutions share their settings.</summary>
public class InitTests(Feed feed) : IAssemblyFixture<Feed>
{
    private const string Baseline = "assertlint.baseline";
    private const string Targets = "Directory.Build.targets";
    private const string CentralList = "Directory.Packages.props";
    private const string Strict = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>";
    private const string NewDefect = "public class New { public bool IsFive(int n) => n.Equals(5L); }";

    private const string Central = """
        <Project>
          <PropertyGroup>
            <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
          </PropertyGroup>
        </Project>
        """;

    [Fact]
    public void Every_project_is_guarded_from_one_file_and_a_second_run_changes_nothing()
    {
        using var folder = Solution();
        var before = folder.Snapshot();

        Init(folder, "--dry-run").Is(0, $"+++ b/{Targets}", $"+++ b/{Baseline}", "Would add AssertLint.Analyzers");
        Assert.Equal(before, folder.Snapshot());

        Init(folder).Is(0, "to 2 projects", "The build passes.", $"git add {Targets} {Baseline}\n");
        Assert.Equal([Targets, Baseline], folder.Snapshot().Keys.Except(before.Keys));
        AssertBothAreGuarded(folder);

        var guarded = folder.Snapshot();
        Init(folder).Is(0, "Nothing was changed.");
        Assert.Equal(guarded, folder.Snapshot());
    }

    [Fact]
    public void Under_central_package_management_it_adds_a_global_reference_and_updates_the_lock_files()
    {
        using var folder = Solution("<RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>");
        folder[CentralList] = Central;
        folder["tests/" + CentralList] = $"""<Project><Import Project="../{CentralList}" /></Project>""";

        Init(folder)
            .Is(0, $"git add {CentralList} src/Lib/packages.lock.json tests/More/packages.lock.json {Baseline}\n");

        Assert.Contains(
            "<GlobalPackageReference Include=\"AssertLint.Analyzers\"",
            folder[CentralList],
            StringComparison.Ordinal
        );
        folder.Run("dotnet", "restore", "--locked-mode", "--force").Is(0);
        AssertBothAreGuarded(folder);
    }

    [Fact]
    public void A_project_with_a_reference_of_its_own_and_a_folder_with_its_own_targets_are_served_too()
    {
        using var folder = Solution();
        const string Own = """<PackageReference Include="AssertLint.Analyzers" PrivateAssets="all" />""";
        var version = $"""<PackageVersion Include="AssertLint.Analyzers" Version="{feed.Version}" />""";
        folder[CentralList] = Central.Replace(
            "</Project>",
            $"<ItemGroup>{version}</ItemGroup></Project>",
            StringComparison.Ordinal
        );
        folder["nuget.config"] =
            $"""<configuration><packageSources><add key="packed" value="{feed.Source}" /></packageSources></configuration>""";
        folder["src/Lib/Lib.csproj"] = new ProjectFile { Properties = Strict, Items = Own };
        folder["tests/" + Targets] = "<Project>\r\n\t<PropertyGroup />\r\n</Project>\r\n";

        Init(folder).Is(0, "to 1 project", $"git add tests/{Targets} {Baseline}\n");

        Assert.StartsWith(
            "<Project>\r\n\t<PropertyGroup />\r\n\t<ItemGroup",
            folder["tests/" + Targets],
            StringComparison.Ordinal
        );
        AssertBothAreGuarded(folder);
    }

    [Fact]
    public void On_a_fault_every_file_stays_as_it_was()
    {
        using var folder = Solution();
        folder["src/Lib/Broken.cs"] = "class Broken { int M() => Missing(); }";
        AssertUntouchedBy("Lib does not compile");

        File.Delete(folder.PathOf("src/Lib/Broken.cs"));
        folder["Directory.Build.props"] = """
            <Project>
              <Target Name="AllowNoPackage" BeforeTargets="Build">
                <Error Condition="'@(PackageReference)' != ''" Text="No package is allowed." />
              </Target>
            </Project>
            """;
        AssertUntouchedBy("The build would fail with the analyzers");
        folder.Run("dotnet", "build", "--no-restore").Is(0);

        void AssertUntouchedBy(string fault)
        {
            var before = folder.Snapshot();
            Init(folder).Is(2, fault, "othing was changed");
            Assert.Equal(before, folder.Snapshot());
        }
    }

    /// <summary>Two projects in which warnings are errors, each with an old finding.</summary>
    private static Folder Solution(string properties = "") =>
        new()
        {
            ["All.slnx"] =
                """<Solution><Project Path="src/Lib/Lib.csproj" /><Project Path="tests/More/More.csproj" /></Solution>""",
            ["src/Lib/Lib.csproj"] = new ProjectFile { Properties = Strict + properties },
            ["src/Lib/Cell.cs"] = Defects.BlindCast,
            ["tests/More/More.csproj"] = new ProjectFile { Properties = Strict + properties },
            ["tests/More/Dto.cs"] = Defects.Wildcard,
        };

    private static void AssertBothAreGuarded(Folder folder)
    {
        folder["src/Lib/New.cs"] = NewDefect;
        folder["tests/More/Newer.cs"] = NewDefect;

        var build = folder.Run("dotnet", "build").Is(1, "New.cs(1,49): error ASL2003", "Newer.cs(1,49): error ASL2003");

        Assert.DoesNotContain("ASL100", build.All, StringComparison.Ordinal);
    }

    private Outcome Init(Folder folder, params string[] options) =>
        folder.Run(feed.Tool, ["init", .. options, "--source", feed.Source]);
}
