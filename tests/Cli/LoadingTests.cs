using System.IO.Compression;
using System.Reflection;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Tests.Cli;

/// <summary>Which projects the tool takes, and that it leaves their own settings in force.</summary>
public sealed class LoadingTests : IDisposable
{
    private const string Demo = """<Solution><Project Path="Demo/Demo.csproj" /></Solution>""";

    private readonly Folder folder = new();

    [Fact]
    public async Task A_solution_further_down_stands_for_a_folder_only_if_it_lists_every_project()
    {
        folder["samples/Demo.slnx"] = Demo;
        folder["samples/Demo/Demo.csproj"] = "";
        Assert.Equal(folder.PathOf("samples/Demo.slnx"), (await Target.FindAsync(folder.Root, default)).Solution);

        folder["src/Lib/Lib.csproj"] = "";
        var question = await Assert.ThrowsAsync<ToolException>(() => Target.FindAsync(folder.Root, default));

        Assert.Contains("samples/Demo.slnx, and projects that it does not list: src/Lib/Lib.csproj.", question.Message);
    }

    [Fact]
    public async Task A_project_that_the_folders_own_solution_does_not_list_is_named()
    {
        folder["Demo.slnx"] = Demo;
        folder["Demo/Demo.csproj"] = folder["Lib/Lib.csproj"] = "";

        Assert.Equal([folder.PathOf("Lib/Lib.csproj")], (await Target.FindAsync(folder.Root, default)).Below);
    }

    [Theory]
    [InlineData("using AssertLint; class A { }", false)]
    [InlineData("class A { void M() => AssertLint.Expect.That(1, 1); }", false)]
    [InlineData("class A { /* AssertLint */ }", true)]
    public async Task Fix_sees_that_a_test_which_names_the_runtime_without_its_package_does_not_compile(
        string source,
        bool compiles
    )
    {
        folder["A.cs"] = source;

        var loop = await MemorySolution.FixAsync(folder);

        Assert.Equal(
            compiles,
            !loop.Analysis.Problems.Exists(problem =>
                problem.StartsWith("T does not compile", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task A_projects_own_imports_are_read_beside_the_tools()
    {
        folder["T.csproj"] = new ProjectFile
        {
            Properties = """
                <CustomAfterMicrosoftCSharpTargets>$(MSBuildProjectDirectory)/One.targets</CustomAfterMicrosoftCSharpTargets>
                <CustomAfterDirectoryBuildTargets>$(MSBuildProjectDirectory)/Two.targets</CustomAfterDirectoryBuildTargets>
                """,
        };
        folder["One.targets"] = Defining("ONE");
        folder["Two.targets"] = Defining("TWO");

        var loaded = await LoadedSolution.LoadAsync(
            await Target.FindAsync(folder.Root, default),
            restores: true,
            default
        );

        var project = loaded.Solution.Projects.Single();
        var options = project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GlobalOptions;
        Assert.Empty(loaded.Problems);
        Assert.Superset(
            new HashSet<string> { "ONE", "TWO" },
            project.ParseOptions!.PreprocessorSymbolNames.ToHashSet()
        );
        Assert.True(options.TryGetValue("build_property.AssertLintIsPublished", out var isPublished));
        Assert.Equal("false", isPublished);

        static string Defining(string symbol) =>
            $"<Project><PropertyGroup><DefineConstants>$(DefineConstants);{symbol}</DefineConstants></PropertyGroup></Project>";
    }

    [Fact]
    public async Task A_generator_of_the_solution_runs_from_a_copy_so_that_a_build_can_replace_it()
    {
        folder["Maker.cs"] = """
            using Microsoft.CodeAnalysis;

            [Generator]
            public class Maker : IIncrementalGenerator
            {
                public void Initialize(IncrementalGeneratorInitializationContext context) =>
                    context.RegisterPostInitializationOutput(to => to.AddSource("Made", $"// [{GetType().Assembly.Location}]"));
            }
            """;
        var assembly = folder.PathOf("Gen.dll");
        var roslyn = MetadataReference.CreateFromFile(typeof(Compilation).Assembly.Location);
        var maker = MemorySolution.Load(folder).Solution.Projects.Single().AddMetadataReference(roslyn);
        Assert.True((await maker.GetCompilationAsync())!.Emit(assembly).Success);
        var user = maker
            .Solution.WithProjectOutputFilePath(maker.Id, assembly)
            .AddProject("App", "App", LanguageNames.CSharp)
            .AddAnalyzerReference(new AnalyzerFileReference(assembly, new FileLoader()));

        var made = await Generators.FromCopies(user.Solution).GetProject(user.Id)!.GetSourceGeneratedDocumentsAsync();

        await File.WriteAllTextAsync(assembly, "replaced");
        Assert.Equal("// []", (await Assert.Single(made).GetTextAsync()).ToString());
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task A_version_that_an_imported_central_list_has_is_not_added_again()
    {
        folder["Directory.Packages.props"] = """<Project><Import Project="Shared.props" /></Project>""";
        folder["Shared.props"] = $"""
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><PackageVersion Include="AssertLint" Version="{Product.Version}" /></ItemGroup>
            </Project>
            """;

        var addition = await AddPackageAsync(packages: "");

        Assert.Equal(folder.PathOf("T.csproj"), Assert.Single(addition.Edits).File.Path);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task An_older_dependency_is_named_as_the_reason_that_the_package_cannot_be_added()
    {
        var failure = await Assert.ThrowsAsync<ToolException>(() => AddPackageAsync("DiffPlex/1.7.2"));

        Assert.Contains("It needs DiffPlex 1.9.0 or later", failure.Message);
        Assert.DoesNotContain("--source", failure.Message);
    }

    public void Dispose() => folder.Dispose();

    /// <summary>Adds the package from a feed of empty ones, which are restored into the test's own folder.</summary>
    private Task<PackageAddition> AddPackageAsync(string packages)
    {
        Directory.CreateDirectory(folder.PathOf("feed"));
        Publish("AssertLint", Product.Version, """<dependency id="DiffPlex" version="1.9.0" />""");
        Publish("DiffPlex", "1.9.0");
        Publish("DiffPlex", "1.7.2");
        folder["T.csproj"] = new ProjectFile(packages)
        {
            Properties = """
                <RestoreSources>feed</RestoreSources>
                <RestorePackagesPath>obj/packages</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
                """,
        };
        var package = new RuntimePackage(source: null) { Restores = true, IsRequired = true };
        return package.AddToAsync([folder.PathOf("T.csproj")], MemorySolution.Load(folder).Solution, [], default);
    }

    private void Publish(string id, string version, string dependency = "")
    {
        using var package = ZipFile.Open(folder.PathOf($"feed/{id}.{version}.nupkg"), ZipArchiveMode.Create);
        using var manifest = new StreamWriter(package.CreateEntry($"{id}.nuspec").Open());
        manifest.Write(
            $"""
            <package><metadata>
              <id>{id}</id><version>{version}</version><authors>a</authors><description>d</description>
              <dependencies>{dependency}</dependencies>
            </metadata></package>
            """
        );
    }

    private sealed class FileLoader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFile(fullPath);
    }
}
