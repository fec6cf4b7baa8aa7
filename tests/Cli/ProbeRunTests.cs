using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Writing;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Cli;

/// <summary>The probe under real builds and test runners.</summary>
public sealed class ProbeRunTests : IDisposable
{
    private const string Equality = """
        public override bool Equals(object o) => o is Dto;
        public override int GetHashCode() => 0;
        """;

    private const string Library = $$"""
        public class Dto
        {
            {{Equality}}
        }
        """;

    // The build sets a version of its own, and ships the assembly.
    private const string LibraryTargets = """
        <Project>
          <Target Name="Stamp" BeforeTargets="GetAssemblyVersion" Condition="'$(DesignTimeBuild)' != 'true'">
            <PropertyGroup><AssemblyVersion>7.0.0.0</AssemblyVersion></PropertyGroup>
          </Target>
          <Target Name="Deploy" AfterTargets="Build" Inputs="$(TargetPath)" Outputs="../deploy/Lib.dll">
            <Copy SourceFiles="$(TargetPath)" DestinationFolder="../deploy" />
          </Target>
        </Project>
        """;

    private const string TestTargets = """
        <Project>
          <Target Name="Narrow" BeforeTargets="VSTest">
            <PropertyGroup><VSTestTestCaseFilter>DisplayName!~Live&amp;DisplayName!~\('</VSTestTestCaseFilter></PropertyGroup>
          </Target>
          <Target Name="Archive" AfterTargets="VSTest">
            <Copy SourceFiles="$(TargetDir)Lib.dll" DestinationFolder="../archive" />
          </Target>
        </Project>
        """;

    private const string Tests = """
        using System;
        using System.IO;

        public class A
        {
            [Xunit.Fact]
            public void Compares()
            {
                var top = Path.GetFullPath(AppContext.BaseDirectory + "../../../..");
                File.AppendAllText(@"ROOT/tops.txt", top + "\n");
                File.ReadAllText(top + "/data.txt");
                typeof(Dto).Assembly.GetManifestResourceStream("Lib.Text.txt").ReadByte();
                new Dto().Equals(new Dto());
                Xunit.Assert.Equal(File.Exists(top + "/Lib/Rules.cs"), typeof(Dto).Assembly.GetType("Rules") != null);
            }

            [Xunit.Fact]
            public void Live() => File.WriteAllText(@"ROOT/live.txt", "");
        }
        """;

    private const string OwnFilter = """
        <TestingPlatformDotnetTestSupport>true</TestingPlatformDotnetTestSupport>
        <TestingPlatformCommandLineArguments>--filter-not-method A.Live</TestingPlatformCommandLineArguments>
        """;

    private readonly Folder folder = new();

    [Theory]
    [InlineData(ProjectFile.Xunit, "")]
    [InlineData("xunit.v3/3.2.2", ProjectFile.Executable + OwnFilter)]
    [InlineData(
        "xunit.v3/3.2.2",
        ProjectFile.Executable
            + OwnFilter
            + "<UseMicrosoftTestingPlatformRunner>true</UseMicrosoftTestingPlatformRunner>"
    )]
    [Trait("Category", "Slow")]
    public async Task The_probe_runs_the_same_tests_in_the_same_place_and_no_build_step_sees_it(
        string packages,
        string properties
    )
    {
        folder["data.txt"] = folder["Lib/Text.txt"] = "text";
        folder["Lib/Lib.csproj"] = new ProjectFile { Items = """<EmbeddedResource Include="Text.txt" />""" };
        folder["Lib/Directory.Build.targets"] = LibraryTargets;
        folder["Lib/Dto.cs"] = Library;
        folder["T/Tests (unit).csproj"] = new ProjectFile(packages)
        {
            Properties = properties,
            Items = """<ProjectReference Include="../Lib/Lib.csproj" />""",
        };
        folder["T/Directory.Build.targets"] = TestTargets;
        folder["T/A.cs"] = Tests.Replace("ROOT", folder.Root);

        var probe = await ProbeWithoutEqualityAsync();

        var entry = Assert.Single(probe.Entries);
        Assert.Equal((ProbeVerdict.Called, "A.Compares"), (entry.Verdict, entry.Detail));
        var tops = folder["tops.txt"].Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal([tops[0], tops[0]], tops);
        Assert.False(File.Exists(folder.PathOf("live.txt")));
        Assert.Equal(1, probe.Run.Passed);
        Assert.True(File.Exists(folder.PathOf("deploy/Lib.dll")));
        Assert.DoesNotContain(Directory.GetFiles(folder.Root, "Lib.dll", SearchOption.AllDirectories), IsProbed);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root, "*.assertlint-*", SearchOption.AllDirectories));
    }

    [Fact]
    public void After_a_kill_the_next_run_deletes_the_copy_and_leaves_the_real_output()
    {
        folder["bin/net10.0/data/T.dll"] = "real";
        var copy = new OutputCopy(folder.PathOf("bin/net10.0"));
        using (var killed = Transaction.Begin(folder.Root, [], default))
        {
            killed.DeleteAtEnd(copy);
            copy.Make();
        }

        Assert.Equal("real", folder["bin/net10.0.assertlint-probe/data/T.dll"]);
        new Leftovers(new Target(null, [folder.PathOf("T.csproj")])).PutRight();

        Assert.Equal([folder.PathOf("bin/net10.0")], Directory.GetFileSystemEntries(folder.PathOf("bin")));
        Assert.Equal("real", folder["bin/net10.0/data/T.dll"]);
    }

    [UnixFact("Windows lets few users make a symbolic link.")]
    public void Deleting_the_copy_spares_what_a_link_in_it_leads_to()
    {
        folder["data/a.txt"] = folder["bin/net10.0/T.dll"] = "real";
        Directory.CreateSymbolicLink(folder.PathOf("bin/net10.0/data"), "../../data");

        using (var copy = new OutputCopy(folder.PathOf("bin/net10.0")))
        {
            copy.Make();
            Assert.Equal("real", folder["bin/net10.0.assertlint-probe/data/a.txt"]);
        }

        Assert.Equal("real", folder["data/a.txt"]);
    }

    public void Dispose() => folder.Dispose();

    private static bool IsProbed(string assembly) =>
        File.ReadAllBytes(assembly).AsSpan().IndexOf("AssertLintProbe"u8) >= 0;

    private async Task<ProbeResult> ProbeWithoutEqualityAsync()
    {
        var target = new Target(null, [folder.PathOf("T/Tests (unit).csproj")]);
        var loaded = await LoadedSolution.LoadAsync(target, restores: true, default);
        var runner = new TestRunner(loaded, new TestSettings(null, TimeSpan.FromMinutes(10)), default);
        var before = await runner.RunAsync(only: null);
        Assert.True(before.Passed == 1, before.Failure);

        var document = loaded.Solution.GetDocumentIdsWithFilePath(folder.PathOf("Lib/Dto.cs")).Single();
        var text = SourceText.From(Library.Replace(Equality, ""));
        var after = loaded
            .Solution.WithDocumentText(document, text)
            .AddDocument(
                DocumentId.CreateNewId(document.ProjectId),
                "Rules.cs",
                "class Rules { }",
                filePath: folder.PathOf("Lib/Rules.cs")
            );
        var transaction = Transaction.Begin(folder.Root, await FileEdit.BetweenAsync(loaded, after, default), default);
        var probe = await new ProbeRun(runner, transaction, default).RunAsync(loaded.Solution, after);
        transaction.Keep();
        return probe;
    }
}
