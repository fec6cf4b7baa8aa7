using System.IO.Compression;

namespace AssertLint.Tests.Packages;

/// <summary>The packed analyzers and matchers under the SDK's own commands.</summary>
public class PackageTests(Feed feed) : IAssemblyFixture<Feed>
{
    [Fact]
    [Trait("Category", "Quick")]
    public void The_main_job_works_with_dotnet_build_and_dotnet_format()
    {
        using var sample = feed.InstalledIn(Checkout.Sample("Routing"));
        sample
            .Run("dotnet", "build", "-warnaserror")
            .Is(1, "RoutePlan.cs(30,13): error ASL1001")
            .Is(1, "RoutePlan.cs(32,13): error ASL1002", "RoutePlan.cs(41,16): error ASL1002");

        sample.Run("dotnet", "format", "analyzers", "--no-restore", "--diagnostics", "ASL1002").Is(0);
        Assert.DoesNotContain("Equals", sample["Routing/RoutePlan.cs"], StringComparison.Ordinal);
        Assert.Contains(
            "Expect.That(actual, IsLike(expected), \"one round trip is enough\");",
            sample["Routing.Tests/SolverTests.cs"],
            StringComparison.Ordinal
        );
        sample.Run("dotnet", "test", "--no-restore", "-warnaserror").Is(0, "Passed:     5");

        sample.Replace(
            "Routing/Solver.cs",
            "new RoutePlan { SolverTime = clock.Elapsed, RouteLengths = lengths, Routes = routes }",
            "new RoutePlan()"
        );
        sample["Routing.Tests/LimitTests.cs"] = """
            using AssertLint;
            using Routing;
            using static AssertLint.Matchers;

            public class LimitTests
            {
                [Xunit.Theory, Xunit.InlineData(19), Xunit.InlineData(20)]
                public void Under_twenty(int total)
                {
                    var rules = MatchRules.For<RoutePlan>().Check(r => r.TotalTravelTime, IsLessThan(20));
                    Expect.That(new RoutePlan { TotalTravelTime = total }, IsLike(new RoutePlan(), rules));
                }
            }
            """;
        sample
            .Run("dotnet", "test", "--no-restore")
            .Is(1, "Failed:     6, Passed:     1", "Routes does not match")
            .Is(1, "TotalTravelTime failed check: expected less than 20, got 20");
    }

    [Fact]
    public void Formatting_one_project_alone_keeps_Equals()
    {
        using var sample = feed.InstalledIn(Checkout.Sample("Routing"));
        var before = sample.Snapshot();

        sample.Run("dotnet", "format", "analyzers", "Routing/Routing.csproj", "--diagnostics", "ASL1002").Is(0);

        Assert.Equal(before, sample.Snapshot());
    }

    [Fact]
    public void Old_frameworks_take_the_packages_without_a_warning_and_strict_mode_raises_infos()
    {
        using var folder = feed.InstalledIn(new Folder());
        folder["Old.Tests.csproj"] = new ProjectFile("xunit.assert/2.9.3")
        {
            Frameworks = "netstandard2.0;net472;netcoreapp3.1",
            Properties = "<CheckEolTargetFramework>false</CheckEolTargetFramework>",
        };
        folder["A.cs"] = """
            public class A
            {
                public void M(int n)
                {
                    AssertLint.Expect.That(n, AssertLint.Matchers.IsPositive() & 1);
                    Xunit.Assert.NotNull(new object());
                }
            }
            """;

        folder.Run("dotnet", "build", "-warnaserror").Is(0);
        folder
            .Run("dotnet", "build", "-warnaserror", "-p:AssertLintMode=Strict", "--no-incremental", "--no-restore")
            .Is(1, "error ASL5008");
    }

    [Fact]
    public void The_matchers_work_where_no_code_can_be_generated()
    {
        using var folder = feed.InstalledIn(new Folder());
        folder["App.Tests.csproj"] = new ProjectFile
        {
            Properties = $"""
                {ProjectFile.Executable}
                <DynamicCodeSupport>false</DynamicCodeSupport>
                <ImplicitUsings>enable</ImplicitUsings>
                """,
        };
        folder["A.cs"] = """
            using System.Runtime.CompilerServices;
            using static AssertLint.Matchers;

            AssertLint.Expect.That(Rows(1), IsEquivalentTo(Rows(1)).InAnyOrder());
            Console.WriteLine($"Dynamic code: {RuntimeFeature.IsDynamicCodeSupported}");
            Console.WriteLine(IsEquivalentTo(Rows(1)).Match(Rows(2)));

            static List<Row> Rows(int last) =>
                Enumerable.Range(0, 2000).Select(id => new Row(id, [id == 1999 ? last : 0])).ToList();

            record Row(int Id, int[] Cells);
            """;

        folder.Run("dotnet", "run").Is(0, "Dynamic code: False", "[1999].Cells[0] does not match: expected 1, got 2");
    }

    [Fact]
    public void A_rule_reports_beside_NUnits_own_analyzer()
    {
        using var folder = feed.InstalledIn(new Folder());
        folder["N.Tests.csproj"] = new ProjectFile("NUnit/4.6.1 NUnit.Analyzers/4.15.0");
        folder["A.cs"] = """
            using System;
            using NUnit.Framework;

            public class A
            {
                public void M(int n, Guid id)
                {
                    Assert.That(id, Is.EqualTo(n));
                    Assert.That(n, Is.EqualTo(n));
                    Assert.That(DateTime.Now, Is.EqualTo(n > 0 ? DateTime.MinValue : default));
                }
            }
            """;

        folder.Run("dotnet", "build").Is(1, "NUnit2021", "NUnit2009", "ASL3001", "ASL3005", "ASL3009");
    }

    [Fact]
    public void The_analyzer_folder_holds_just_our_two_assemblies()
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Source, $"AssertLint.Analyzers.{feed.Version}.nupkg"));
        var assemblies = package
            .Entries.Select(entry => entry.FullName)
            .Where(name => name.EndsWith(".dll", StringComparison.Ordinal));

        Assert.Equal(
            ["analyzers/dotnet/cs/AssertLint.Analyzers.dll", "analyzers/dotnet/cs/AssertLint.CodeFixes.dll"],
            assemblies.Order()
        );
    }
}
