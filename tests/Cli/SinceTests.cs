using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Shell;
using AssertLint.Tests.Packages;
using static AssertLint.Tests.Cli.BaselineRun;

namespace AssertLint.Tests.Cli;

/// <summary><c>check --since</c>, on a branch of a repository whose main has two findings.</summary>
public sealed class SinceTests : IDisposable
{
    private readonly Folder folder = new() { ["A.cs"] = Flawed("A", 1), ["é b.cs"] = Flawed("B", 2) };

    public SinceTests()
    {
        folder.CommitAll();
        folder.Git("checkout", "-b", "topic");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Committed_staged_unstaged_and_untracked_work_is_new_and_the_rest_is_not()
    {
        folder["Committed.cs"] = Flawed("C", 3);
        folder.CommitAll();
        folder["Staged.cs"] = Flawed("S", 4);
        folder.Git("add", "Staged.cs");
        folder["é b.cs"] = "// moved down\r\n" + Flawed("B", 2, 2).ReplaceLineEndings("\r\n");
        folder["Untracked.cs"] = Flawed("U", 5);
        var status = folder.Git("status", "--short").Output;

        var filtered = await SinceAsync();

        Assert.Equal(["Committed.cs:2", "Staged.cs:2", "Untracked.cs:2", "é b.cs:4"], Places(filtered));
        filtered
            .Report()
            .Is(
                1,
                "Checked the 5 files",
                "Left out 2 findings that the merge base with main has too.",
                "4 new findings"
            );
        Assert.Equal(status, folder.Git("status", "--short").Output);
    }

    [Fact]
    public async Task What_the_reference_has_mended_since_the_merge_base_is_not_new()
    {
        folder.Git("checkout", "main");
        folder["A.cs"] = Flawed("A");
        folder.CommitAll();
        folder.Git("checkout", "topic");

        (await SinceAsync()).Report().Is(0, "No new findings");
    }

    [Fact]
    public async Task A_finding_that_a_change_causes_in_an_untouched_file_is_new()
    {
        folder["User.cs"] = "class User { bool M(Item item) => item.Size.Equals(5L); }";
        folder["Item.cs"] = "class Item { public long Size = 1; }";
        folder.CommitAll();
        folder.Replace("Item.cs", "long", "int");

        Assert.Equal(["User.cs:1"], Places(await SinceAsync("HEAD")));
    }

    [Theory]
    [InlineData("git mv")]
    [InlineData("git rm --cached")]
    [InlineData("a move that git is not told of")]
    [InlineData("a class moved into another file")]
    public async Task A_finding_that_only_changes_its_file_is_not_new(string how)
    {
        if (how == "git mv")
            folder.Git("mv", "é b.cs", "B.cs");
        else if (how == "git rm --cached")
            folder.Git("rm", "--cached", "A.cs");
        else if (how == "a move that git is not told of")
            File.Move(folder.PathOf("A.cs"), folder.PathOf("Moved.cs"));
        else
            (folder["A.cs"], folder["é b.cs"]) = ("", Flawed("B", 2) + Flawed("A", 1));

        (await SinceAsync()).Report().Is(0, "No new findings");
    }

    [Fact]
    public async Task A_copy_of_a_file_is_new()
    {
        folder["Copy.cs"] = "namespace Other; " + folder["A.cs"];

        Assert.Equal(["Copy.cs:2"], Places(await SinceAsync()));
    }

    [Fact]
    public async Task A_text_file_that_becomes_a_source_is_new()
    {
        folder["C.txt"] = Flawed("C", 3);
        folder.CommitAll();
        folder.Git("mv", "C.txt", "C.cs");

        Assert.Equal(["C.cs:2"], Places(await SinceAsync("HEAD")));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task A_file_that_its_project_used_to_leave_out_is_new()
    {
        folder["T.csproj"] = new ProjectFile { Items = """<Compile Remove="A.cs;Drafts/**" />""" };
        folder["Drafts/D.cs"] = Flawed("D", 4);
        folder["Kept/K.cs"] = Flawed("K", 5);
        folder.CommitAll();
        folder.Git("mv", "Drafts/D.cs", "Kept/K.cs", ".");
        folder.Replace("T.csproj", "A.cs;", "");

        Assert.Equal(["A.cs:2", "D.cs:2"], Places(await SinceAsync("HEAD")));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_change_to_a_razor_file_and_a_source_in_a_folder_named_obj_give_new_findings()
    {
        folder["T.csproj"] = new ProjectFile { Properties = "<RootNamespace>App</RootNamespace>" };
        folder.Replace("T.csproj", "Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Razor");
        folder.Replace(
            "T.csproj",
            "<ItemGroup>",
            """<ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" />"""
        );
        folder["Page.razor"] = "@code { public long Size = 1; }";
        folder["User.cs"] = "class User { bool M(App.Page page) => page.Size.Equals(5L); }";
        folder.CommitAll();
        folder.Replace("Page.razor", "long", "int");
        folder["Formats/obj/Mesh.cs"] = Flawed("Mesh", 6);

        folder.RunTool("check", "--since", "HEAD").Is(1, "User.cs(1,", "Formats/obj/Mesh.cs(2,", "2 new findings");
    }

    [UnixFact("The stand-in for git is a shell script.")]
    [Trait("Category", "Slow")]
    public void It_does_not_matter_how_git_spells_the_top_folder()
    {
        using var programs = new Folder();
        programs["git"] = """
            #!/bin/sh
            case "$*" in *--show-toplevel*) echo /another/spelling; exit ;; esac
            PATH=${PATH#*:} exec git "$@"
            """.ReplaceLineEndings("\n");
        programs.Run("chmod", "+x", "git").Is(0);
        folder["T.csproj"] = new ProjectFile();
        folder.CommitAll();
        folder["C.cs"] = Flawed("C", 3);
        var path = $"PATH={programs.Root}:{Environment.GetEnvironmentVariable("PATH")}";

        folder
            .Run("env", path, "dotnet", BuiltTool.Program, "check", "--since", "HEAD")
            .Is(1, "C.cs(2,", "1 new finding");
    }

    [Fact]
    public async Task The_baseline_applies_as_well()
    {
        folder["C.cs"] = Flawed("C", 3);
        await folder.BaselineAsync();
        folder["D.cs"] = Flawed("D", 4);

        var filtered = await SinceAsync();

        Assert.Equal(["D.cs:2"], Places(filtered));
        filtered.Report().Is(1, "The baseline hides 3 findings in those files, and has 0 stale entries for them.");
    }

    [Fact]
    public async Task Old_sources_that_no_longer_compile_are_named()
    {
        folder["C.cs"] = Flawed("C", 3).Replace("int n", "OldPackage.Number n", StringComparison.Ordinal);
        folder.CommitAll();
        folder["C.cs"] = Flawed("C", 3);

        (await SinceAsync("HEAD")).Report().Is(1, "do not compile in today's T, so old findings may be shown");
    }

    [Theory]
    [InlineData("mian")]
    [InlineData("")]
    [InlineData("--all")]
    public async Task A_missing_reference_is_named(string reference) =>
        Assert.Equal(
            $"git knows no commit '{reference}'. Check its spelling, or fetch it first.",
            await RefusalAsync(folder, reference)
        );

    [Fact]
    public async Task A_shallow_clone_is_told_how_to_get_its_history()
    {
        folder.CommitAll();
        using var narrow = new Folder();
        using var wide = new Folder();
        var origin = "file:///" + folder.Root.Replace('\\', '/').TrimStart('/');
        narrow.Git("clone", "--depth", "1", origin, ".");
        wide.Git("clone", "--depth", "1", "--no-single-branch", origin, ".");

        Assert.Matches("no commit 'origin/main'.*shallow.*fetch-depth: 0", await RefusalAsync(narrow, "origin/main"));
        Assert.Matches("no commit in common.*shallow.*--unshallow", await RefusalAsync(wide, "origin/main"));
        Assert.EndsWith("Did you mean 'origin/main'?", await RefusalAsync(wide, "main"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_unrelated_history_and_a_folder_without_git_are_named()
    {
        using var plain = new Folder();
        folder.Git("checkout", "--orphan", "apart");
        folder["C.cs"] = "";
        folder.CommitAll();

        Assert.Equal("HEAD and 'main' have no commit in common.", await RefusalAsync(folder, "main"));
        Assert.EndsWith("is in no git repository.", await RefusalAsync(plain, "main"), StringComparison.Ordinal);
    }

    private static async Task<string> RefusalAsync(Folder clone, string reference) =>
        (await Assert.ThrowsAsync<ToolException>(() => MergeBase.FindAsync(clone.Root, reference, default))).Message;

    private static IEnumerable<string> Places(FilteredFindings filtered) =>
        filtered.Reported().Select(finding => $"{finding.FileInRepository}:{finding.Span.Start.Line}");

    private async Task<FilteredFindings> SinceAsync(string reference = "main")
    {
        var loaded = MemorySolution.Load(folder);
        var mergeBase = await MergeBase.FindAsync(folder.Root, reference, default);
        var baselines = BaselinePlaces.ReadBy(loaded.Target);
        return await FilteredFindings.NewSinceAsync(
            mergeBase,
            loaded,
            Selection.Of([], severity: null),
            baselines,
            default
        );
    }
}
