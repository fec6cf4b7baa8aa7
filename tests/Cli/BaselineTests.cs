using System.Text;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Commands;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using static AssertLint.Tests.Cli.BaselineRun;

namespace AssertLint.Tests.Cli;

/// <summary>How the tool writes, prunes, applies and shrinks a baseline.</summary>
public sealed class BaselineTests : IDisposable
{
    /// <summary>ASL2006, which is a refactoring.</summary>
    private const string Refactoring = "class I { bool M(object[] all, object one) => all[0] == one; }";

    private readonly Folder folder = new() { ["A.cs"] = Flawed("A", 1, 1), ["B.cs"] = Flawed("B", 2) };

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_lists_infos_too_and_then_check_reports_only_what_is_new()
    {
        folder["I.cs"] = Info;

        (await folder.BaselineAsync()).Is(0, "lists 4 findings: 4 added, 0 removed.");
        Assert.Equal(["A.cs ASL2003", "A.cs ASL2003", "B.cs ASL2003", "I.cs ASL1009"], folder.Entries());
        (await folder.FilterAsync()).Report().Is(0, "hides 4 findings, and has 0 stale entries.", "No new findings");

        folder["A.cs"] = Flawed("A", 1, 1, 1);
        folder["B.cs"] = Flawed("B");
        (await folder.FilterAsync())
            .Report()
            .Is(1, "A.cs(4,5): warning ASL2003", "1 new finding in 1 project.")
            .Is(1, "hides 3 findings, and has 1 stale entry: run 'assertlint baseline --prune'.");
    }

    [Fact]
    public async Task A_refactoring_is_shown_and_listed_only_when_it_is_named()
    {
        folder["I.cs"] = Refactoring;
        var named = Selection.Of(["ASL2006"], severity: null);

        (await folder.BaselineAsync()).Is(0, "lists 3 findings");
        var unasked = (await folder.FilterAsync(Everything)).Report().Is(0, "No new findings");
        Assert.DoesNotContain("not shown", unasked.Output, StringComparison.Ordinal);
        (await folder.FilterAsync(named)).Report().Is(1, "info ASL2006");

        (await folder.BaselineAsync(selection: named)).Is(0, "1 added, 0 removed");
        (await folder.FilterAsync(named)).Report().Is(0, "hides 1 finding, and has 0 stale");
    }

    [Fact]
    public async Task The_entry_of_a_refactoring_is_stale_only_when_its_code_is_gone()
    {
        folder["I.cs"] = Refactoring;
        await folder.BaselineAsync(selection: Selection.Of(["ASL2006"], severity: null));

        (await folder.BaselineAsync(prunes: true)).Is(0, "0 added, 0 removed");
        folder["I.cs"] = "class I { }";
        (await folder.BaselineAsync(prunes: true)).Is(0, "0 added, 1 removed");
    }

    [Fact]
    public async Task A_finding_in_several_target_frameworks_has_one_entry()
    {
        await folder.BaselineAsync();
        var loaded = MemorySolution.Load(folder);
        var first = loaded.Solution.Projects.Single();
        var second = first
            .Solution.AddProject("T2", "T", LanguageNames.CSharp)
            .WithCompilationOptions(first.CompilationOptions!)
            .WithMetadataReferences(first.MetadataReferences)
            .AddDocument("A.cs", folder["A.cs"], filePath: folder.PathOf("A.cs"))
            .Project;
        var both = second.Solution.WithProjectFilePath(second.Id, first.FilePath);

        var analysis = await SolutionAnalysis.RunAsync(loaded, both, Everything, default);

        Assert.Equal(2, analysis.Asked.Count());
        FilteredFindings
            .Of(analysis, BaselinePlaces.ReadBy(loaded.Target))
            .Report()
            .Is(0, "hides 3 findings, and has 0 stale");
    }

    [Fact]
    public async Task Prune_only_removes_and_keeps_the_encoding_and_line_ends()
    {
        await folder.BaselineAsync();
        var lines = folder[Name].Split('\n');
        await File.WriteAllTextAsync(folder.PathOf(Name), string.Join("\r\n", lines), Encoding.Unicode);
        folder["A.cs"] = Flawed("A", 1, 7);
        File.Delete(folder.PathOf("B.cs"));

        (await folder.BaselineAsync(prunes: true)).Is(0, "lists 1 finding: 0 added, 2 removed.");

        var wanted = Encoding.Unicode.GetBytes($"\uFEFF{lines[0]}\r\n{lines[1]}\r\n");
        Assert.Equal(wanted, await File.ReadAllBytesAsync(folder.PathOf(Name)));
    }

    [Fact]
    public async Task Prune_needs_a_baseline_and_leaves_alone_one_with_nothing_stale()
    {
        var failure = await Assert.ThrowsAsync<ToolException>(() => folder.BaselineAsync(prunes: true));
        Assert.Contains("no baseline to prune", failure.Message, StringComparison.Ordinal);

        await folder.BaselineAsync();
        folder[Name] += "\n\n";
        var before = folder.Snapshot();
        await folder.BaselineAsync(prunes: true);
        Assert.Equal(before, folder.Snapshot());
    }

    [Theory]
    [InlineData("Other/B.cs B.M(int) ASL2003")]
    [InlineData("../Gone/B.cs B.M(int) ASL2003")]
    [InlineData("B.cs B.M(int) ASL9999")]
    public async Task An_entry_of_another_project_or_of_a_later_release_stays(string entry)
    {
        await folder.BaselineAsync();
        folder["Other/B.cs"] = "";
        folder[Name] += $"{entry} 0123456789abcdef:1\n";

        await AssertEveryEntryStaysAsync(Everything);
    }

    [Fact]
    public async Task An_entry_of_a_rule_or_a_file_that_is_left_out_stays()
    {
        await folder.BaselineAsync();
        var withoutB = Everything with { Files = FileFilter.Of(folder.Root, [], [], ["B.cs"]) };

        folder["B.cs"] = Flawed("B");
        await AssertEveryEntryStaysAsync(Selection.Of(["ASL1002"], severity: null));
        await AssertEveryEntryStaysAsync(withoutB);

        File.Delete(folder.PathOf("B.cs"));
        await AssertEveryEntryStaysAsync(withoutB);
    }

    [Fact]
    public async Task An_entry_of_a_project_that_does_not_compile_stays()
    {
        await folder.BaselineAsync();
        folder["B.cs"] = "class B : Missing { }";

        await AssertEveryEntryStaysAsync(Everything);
    }

    [Theory]
    [InlineData("""<Compile Include="..\B.cs" Link="B.cs" /></Project>""", 1)]
    [InlineData("""<Compile Link="Shared" Include='$(Root)/*.cs' /> <not even XML""", 0)]
    [InlineData("""<Compile Include="../Shared/**/*.cs" /></Project>""", 2)]
    public async Task The_entry_of_a_file_that_an_unchecked_project_links_stays(string items, int removed)
    {
        folder["A.cs"] = Flawed("A", 1);
        await folder.BaselineAsync();
        folder["Other/Other.csproj"] = $"<Project>{items}";
        folder["A.cs"] = Flawed("A");
        folder["B.cs"] = Flawed("B");

        (await folder.BaselineAsync(prunes: true)).Is(0, $"{removed} removed");

        Assert.Equal(removed < 2, folder.Entries().Contains("B.cs ASL2003"));
    }

    [Fact]
    public async Task An_entry_under_a_condition_that_this_run_lacks_stays()
    {
        folder["A.cs"] = """
            class A
            {
            #if true
                bool Whole(int n) => n.Equals(1L);
            #endif
                void Part(int n)
                {
            #if true
                    _ = n.Equals(2L);
            #endif
                }

                bool Mended(int n) => n.Equals(3L);
            }
            """;
        await folder.BaselineAsync();
        folder.Replace("A.cs", "#if true", "#if DEBUG");
        folder.Replace("A.cs", "3L", "3");

        (await folder.BaselineAsync()).Is(0, "lists 3 findings: 0 added, 1 removed");

        Assert.DoesNotContain("Mended", folder[Name], StringComparison.Ordinal);
    }

    [UnixFact("Windows lets few users make a symbolic link.")]
    public async Task A_source_that_is_a_symbolic_link_is_listed_by_the_path_that_the_build_sees()
    {
        File.CreateSymbolicLink(folder.PathOf("Link.cs"), "B.cs");
        var loaded = MemorySolution.Load(folder);
        var analysis = await SolutionAnalysis.RunAsync(
            loaded,
            SymbolicLinks.Unify(loaded.Solution),
            Everything,
            default
        );
        var command = new BaselineCommand(
            new Request(folder.Root, Everything, Restores: false),
            onlyPrunes: false,
            Terminal.For(TextWriter.Null, isTerminal: false)
        );

        command.Update(await command.FilesAsync(loaded.Target, default), analysis, default);

        Assert.Equal(["A.cs ASL2003", "A.cs ASL2003", "B.cs ASL2003", "Link.cs ASL2003"], folder.Entries());
    }

    [Theory]
    [InlineData("repo/.git/HEAD")]
    [InlineData("repo/.git")]
    [Trait("Category", "Slow")]
    public async Task A_baseline_above_the_repository_is_neither_read_nor_written(string gitFile)
    {
        var targets = Path.Combine(Checkout.Root, "src/CodeFixes/Package/AssertLint.Analyzers.targets");
        folder[Name] = folder[gitFile] = "";
        folder["repo/Lib/Lib.csproj"] = $"""<Project><Import Project="{targets}" /></Project>""";
        var target = await Target.FindAsync(folder.PathOf("repo"), default);

        var written = await BaselinePlaces.WrittenForAsync(target, folder.PathOf("repo"), default);

        Assert.Equal(folder.PathOf($"repo/{Name}"), Assert.Single(written).FullPath);
        Assert.Empty(BaselinePlaces.ReadBy(target));
        Assert.Empty((await ReadByBuildAsync())!);
        folder[$"repo/{Name}"] = "";
        Assert.Equal([folder.PathOf($"repo/{Name}")], await ReadByBuildAsync());

        Task<IReadOnlyList<string>?> ReadByBuildAsync() =>
            ProjectItems.FilesAsync(target.Projects[0], "AdditionalFiles", default);
    }

    [Fact]
    public async Task Comments_hide_no_less_and_stay_above_their_entries()
    {
        await folder.BaselineAsync();
        var lines = folder[Name].Split('\n');
        string[] commented = [lines[0], "# Ask Kim", lines[1], lines[2], "# Goes in May", lines[3], "# End", ""];
        folder[Name] = string.Join("\n", commented);
        (await folder.FilterAsync()).Report().Is(0, "hides 3 findings");

        folder["A.cs"] = Flawed("A", 1);
        await folder.BaselineAsync(prunes: true);

        Assert.Equal(commented.Except([lines[2]]), folder[Name].Split('\n'));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task Fix_of_a_named_rule_says_why_a_listed_finding_stays()
    {
        folder["T.csproj"] = new ProjectFile();
        folder["I.cs"] = Info + "class User { bool Same(I one, I other) => one.Equals(other); }";
        await folder.BaselineAsync();

        folder
            .RunTool("fix", "--rules", "ASL1009")
            .Is(0, "I.cs(6,", "not fixed: ", "The baseline still hides it", "Nothing was changed");
    }

    [Fact]
    public async Task A_baseline_of_an_incomplete_check_fails()
    {
        folder["C.cs"] = "class C : Missing { }";

        (await folder.BaselineAsync()).Is(2, "3 added", "The check is incomplete");
    }

    [Theory]
    [InlineData("<<<<<<< HEAD", "conflict marker")]
    [InlineData("B.cs half a", "is not 'FILE MEMBER RULE FINGERPRINT'")]
    [InlineData("# assertlint baseline, format 2", "format 2")]
    public async Task A_damaged_file_fails_check_hides_nothing_and_stops_prune_and_fix(string line, string reason)
    {
        await folder.BaselineAsync();
        folder[Name] += line;
        var before = folder.Snapshot();

        (await folder.FilterAsync()).Report().Is(2, "assertlint.baseline(5): ", reason, "3 findings in 1 project");
        await Assert.ThrowsAsync<ToolException>(() => folder.BaselineAsync(prunes: true));
        await Assert.ThrowsAsync<ToolException>(() => MemorySolution.ProposerAsync(folder));
        Assert.Equal(before, folder.Snapshot());
    }

    [Fact]
    public async Task A_damaged_file_can_be_written_anew_but_not_a_newer_one()
    {
        await folder.BaselineAsync();
        var sound = folder[Name];
        folder[Name] = $"<<<<<<< HEAD\n{sound}=======\n>>>>>>> topic\n";
        await folder.BaselineAsync();
        Assert.Equal(sound, folder[Name]);

        folder.Replace(Name, "format 1", "format 2");
        await Assert.ThrowsAsync<ToolException>(() => folder.BaselineAsync());
        Assert.Contains("format 2", folder[Name], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Fix_fixes_what_is_listed_and_removes_only_those_entries()
    {
        folder["I.cs"] = Info;
        await folder.BaselineAsync();
        folder["B.cs"] = Flawed("B");

        var proposal = await ApplyFixesAsync();

        Assert.DoesNotContain("1L", folder["A.cs"], StringComparison.Ordinal);
        Assert.Equal(2, proposal.Baselines.Removed);
        Assert.Equal(["B.cs ASL2003", "I.cs ASL1009"], folder.Entries());
    }

    [Fact]
    public async Task The_fix_of_one_rule_removes_the_entries_of_others_that_it_ends()
    {
        folder["Dto.cs"] = Defects.Wildcard.Replace("o is Dto d", "(Dto)o is var d", StringComparison.Ordinal);
        await folder.BaselineAsync();
        Assert.Contains("Dto.cs ASL1001", folder.Entries());

        await ApplyFixesAsync("ASL1002");

        Assert.DoesNotContain("Equals", folder["Dto.cs"], StringComparison.Ordinal);
        Assert.Equal(["A.cs ASL2003", "A.cs ASL2003", "B.cs ASL2003"], folder.Entries());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_finding_whose_code_another_fix_edits_stays_as_old_or_as_new_as_it_was(bool isListed)
    {
        const string Nested = "class N { bool M(int n, float f) => (n.Equals(5L) ? f : -f) == 0.1; }";
        folder["N.cs"] = isListed ? Nested : "class N { bool M(int n, float f) => f == 0.3; }";
        await folder.BaselineAsync();
        folder["N.cs"] = Nested;

        await ApplyFixesAsync("ASL2003");

        Assert.Contains("n.Equals(5)", folder["N.cs"], StringComparison.Ordinal);
        Assert.Equal(["N.cs ASL2004"], folder.Entries());
        Assert.Equal(isListed ? 0 : 1, (await folder.FilterAsync()).Reported().Count);
    }

    [Fact]
    public async Task Listed_findings_do_not_loosen_warnings_as_errors_when_the_package_is_added()
    {
        await folder.BaselineAsync();
        folder["Cell.cs"] = Defects.BlindCast;
        var loaded = MemorySolution.Load(folder);
        var project = loaded.Solution.Projects.Single();
        var strict = project.CompilationOptions!.WithGeneralDiagnosticOption(ReportDiagnostic.Error);

        var failing = await WarningsAsErrors.OursInAsync(
            [project.WithCompilationOptions(strict)],
            BaselinePlaces.ReadBy(loaded.Target),
            default
        );

        Assert.Equal(["ASL1001"], failing);
    }

    [Theory]
    [InlineData("All.slnx", null, Name)]
    [InlineData("All.slnx", "src/" + Name, Name)]
    [InlineData("src/Lib/Lib.csproj", null, Name)]
    [InlineData("src/Lib/Lib.csproj", "src/" + Name, "src/" + Name)]
    [InlineData("filters/Lib.slnf", null, Name)]
    [InlineData("loose", null, "loose/" + Name)]
    public async Task It_is_written_beside_the_solution_and_read_from_there(string path, string? present, string wanted)
    {
        folder["All.slnx"] = """<Solution><Project Path="src/Lib/Lib.csproj" /></Solution>""";
        folder["filters/Lib.slnf"] = """
            { "solution": { "path": "../All.slnx", "projects": ["src/Lib/Lib.csproj"] } }
            """;
        string?[] files = ["src/Lib/Lib.csproj", "loose/A/A.csproj", "loose/B/B.csproj", present];
        foreach (var file in files.OfType<string>())
            folder[file] = "";

        var target = await Target.FindAsync(folder.PathOf(path), default);

        var written = await BaselinePlaces.WrittenForAsync(target, folder.PathOf("loose"), default);
        folder[wanted] = "";

        Assert.Equal(Path.GetFullPath(folder.PathOf(wanted)), Assert.Single(written).FullPath);
        Assert.Equal(written[0].FullPath, Assert.Single(BaselinePlaces.ReadBy(target)).FullPath);
    }

    private async Task AssertEveryEntryStaysAsync(Selection selection)
    {
        var before = folder.Entries().Order().ToList();

        Assert.Equal(0, (await folder.FilterAsync(selection)).Stale);
        await folder.BaselineAsync(prunes: true, selection);
        await folder.BaselineAsync(prunes: false, selection);
        Assert.Equal(before, folder.Entries().Order());
    }

    private async Task<Proposal> ApplyFixesAsync(params string[] rules)
    {
        var proposer = await MemorySolution.ProposerAsync(folder, rules);
        var proposal = await proposer.ProposeAsync(Omissions.None);
        foreach (var edit in proposal.Edits)
            await File.WriteAllBytesAsync(edit.RealPath, edit.Bytes);

        return proposal;
    }
}
