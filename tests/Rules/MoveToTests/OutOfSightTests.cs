using Microsoft.CodeAnalysis;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Code that is inactive, generated or not loaded holds an Equals too.</summary>
public sealed class OutOfSightTests : IDisposable
{
    private const string NotPublished = "build_property.AssertLintIsPublished = false";

    private readonly DirectoryInfo repository = Directory.CreateTempSubdirectory("assertlint-repository");

    public void Dispose() => repository.Delete(recursive: true);

    [Fact]
    public async Task Inactive_code_that_never_names_the_type_is_bound_and_needs_its_Equals()
    {
        var moved = await MoveOutcome.OfAsync(await WithInactive("Saved.Equals(Saved)"), isUnsafe: true);

        Assert.True(moved.KeepsEquals);
        Verify.Holds("a call of 'Equals' needs it at Lib.cs:", moved.Said);
    }

    [Fact]
    public async Task Inactive_code_that_is_bound_and_compares_nothing_holds_nothing()
    {
        var moved = await MoveOutcome.OfAsync(await WithInactive("Saved.X == 1"));

        Assert.False(moved.KeepsEquals, moved.Said);
    }

    [Fact]
    public async Task Inactive_code_that_cannot_be_bound_may_use_it()
    {
        var moved = await MoveOutcome.OfAsync(await WithInactive("OtherPlatform.Check(Saved)"));

        Assert.True(moved.KeepsEquals);
        Verify.Holds("code under '#if' may use it at Lib.cs:", moved.Said);
    }

    [Theory]
    [InlineData("#line 7 \"Page.razor\"\nclass Page { public HashSet<Dto> All = new(); }", "at Page.razor:7")]
    [InlineData(
        """
            #pragma checksum "Page.razor" "{ff1816ec-aa5e-4d10-87f7-6f4963833460}" "00"
            class Page
            {
                void Render(List<Dto> all, Dto one) => all.Remove(
            #line 9 "Page.razor"
                    one
            #line default
                );
            }
            """,
        "at Page.razor:9"
    )]
    [InlineData("partial class Editor { public HashSet<Dto> All = new(); }", "at Lib.cs:")]
    public async Task A_use_in_generated_code_is_named_by_the_file_that_the_user_wrote(string generated, string place)
    {
        var sandbox = await SandboxOf(SimpleDto + "partial class Editor;");
        var added = sandbox.ProjectNamed("Lib").AddDocument("Made.g.cs", Usings + generated, filePath: "/Made.g.cs");

        var moved = await MoveOutcome.OfAsync(new Sandbox(added.Project.Solution));

        Verify.Holds(place, moved.Said);
        Verify.Lacks(".g.cs", moved.Said);
    }

    [Fact]
    public async Task A_project_that_links_the_file_needs_the_Equals_too()
    {
        var sandbox = await SandboxOf(SimpleDto);
        var use = ("Other.cs", Usings + "class Other { public HashSet<Dto> All = new(); }");

        var moved = await MoveOutcome.OfAsync(await sandbox.AddAsync("Other", null, [], ("Lib.cs", SimpleDto), use));

        Assert.True(moved.KeepsEquals);
    }

    [Fact]
    public async Task A_project_that_refers_to_the_compiled_assembly_may_use_it()
    {
        var sandbox = await (await SandboxOf(SimpleDto)).AddAsync("Other", null, []);
        var image = await Execution.EmitAsync(sandbox.ProjectNamed("Lib"));
        var assembly = MetadataReference.CreateFromImage(image, filePath: "/bin/Lib.dll");

        var moved = await MoveOutcome.OfAsync(
            new(sandbox.ProjectNamed("Other").AddMetadataReference(assembly).Solution)
        );

        Verify.Holds("Other may use it as a compiled assembly", moved.Said);
    }

    [Theory]
    [InlineData(NotPublished, false)]
    [InlineData("build_property.AssertLintIsPublished = true", true)]
    [InlineData("", true)]
    public async Task A_public_type_keeps_its_Equals_unless_MSBuild_says_that_it_is_not_published(
        string said,
        bool keeps
    )
    {
        var moved = await MoveOutcome.OfAsync(await OnDiskAsync(said));

        Assert.Equal(keeps, moved.KeepsEquals);
    }

    [Fact]
    public async Task A_project_elsewhere_in_the_repository_that_nobody_can_read_may_use_it()
    {
        var sandbox = await OnDiskAsync(NotPublished);
        ProjectFile("tools", "Import");

        var moved = await MoveOutcome.OfAsync(sandbox);

        Assert.True(moved.KeepsEquals);
        Verify.Holds("Import.csproj may use it, and is not loaded", moved.Said);
    }

    private static Task<Sandbox> WithInactive(string condition) =>
        SandboxOf(
            $$"""
            {{SimpleDto}}
            public static class Store
            {
                public static Dto Saved { get; set; }

                public static bool IsClean() =>
            #if !RELEASE
                    true;
            #else
                    {{condition}};
            #endif
            }
            """
        );

    /// <summary>The usual two projects, with their project files in a repository.</summary>
    private async Task<Sandbox> OnDiskAsync(string config)
    {
        repository.CreateSubdirectory(".git");
        var tests = Test(Library.Xunit2, "Assert.Equal(new Dto(), new Dto());");
        var sandbox = await Sandbox.OfAsync(SimpleDto, tests, new Setup(Library.Xunit2) { Config = config });
        var solution = sandbox.Solution;
        foreach (var project in sandbox.Solution.Projects)
            solution = solution.WithProjectFilePath(project.Id, ProjectFile("src", project.Name));

        return new Sandbox(solution);
    }

    private string ProjectFile(string area, string name)
    {
        var path = Path.Combine(repository.CreateSubdirectory(Path.Combine(area, name)).FullName, name + ".csproj");
        File.WriteAllText(path, "<Project />");
        return path;
    }
}
