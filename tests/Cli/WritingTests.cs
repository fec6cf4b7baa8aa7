using System.Text;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Writing;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Cli;

public sealed class WritingTests : IDisposable
{
    private readonly Folder folder = new();

    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void An_edit_and_its_diff_leave_the_other_bytes_alone(int codePage, bool isMarked, string newLine)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] Bytes(string word) =>
            [
                .. isMarked ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(string.Join(newLine, [word, .. Enumerable.Repeat("\t// café €", 9), word])),
            ];
        var path = Path.Combine(Directory.CreateDirectory(folder.PathOf("a b")).FullName, "Aé.cs");
        File.WriteAllBytes(path, Bytes("old"));
        using var stream = new MemoryStream(Bytes("old"));
        var file = new DiskFile(path, SourceText.From(stream, encoding));
        var edit = FileEdit.Of(file, file.Text.Replace("old", "new", StringComparison.Ordinal));
        using (var patch = File.Create(folder.PathOf("patch")))
            UnifiedDiff.Write([edit], folder.Root, patch);

        folder.Run("git", "apply", "patch").Is(0);

        Assert.Equal(Bytes("new"), edit.Bytes);
        Assert.Equal(Bytes("new"), File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData("read-only")]
    [InlineData("edited meanwhile")]
    [InlineData("could not be written")]
    public void When_one_file_cannot_be_written_none_is(string cause)
    {
        var edits = Edits();
        if (cause == "read-only")
            File.SetAttributes(folder.PathOf("b"), FileAttributes.ReadOnly);
        else if (cause == "edited meanwhile")
            folder["b"] = "the user's";
        else
            Directory.CreateDirectory(folder.PathOf("b.assertlint-new"));

        var before = folder.Snapshot();

        Assert.Contains(
            cause,
            Assert.Throws<ToolException>(() => Transaction.Begin(folder.Root, edits, default)).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(before, folder.Snapshot());
        File.SetAttributes(folder.PathOf("b"), FileAttributes.Normal);
    }

    [Fact]
    public void A_cancelled_write_leaves_nothing_behind()
    {
        var edits = Edits();
        Assert.Throws<OperationCanceledException>(() =>
            Transaction.Begin(folder.Root, edits, new CancellationToken(canceled: true))
        );
        Assert.Equal([("a", "old"), ("b", "old")], Contents());
    }

    [Fact]
    public void Putting_back_spares_a_file_that_the_user_has_edited_since()
    {
        var transaction = Transaction.Begin(folder.Root, Edits(), default);
        folder["b"] = "the user's";

        Assert.Contains("b was edited meanwhile", Assert.Throws<ToolException>(transaction.PutBack).Message);

        Assert.Equal(("old", "the user's", "old"), (folder["a"], folder["b"], folder["b.assertlint-old"]));
    }

    [Theory]
    [InlineData(
        "<Project>\r\n\t<ItemGroup>\r\n\t\t<P Include=\"Z\" />\r\n\t</ItemGroup>\r\n</Project>",
        "<Project>\r\n\t<ItemGroup>\r\n"
            + "\t\t<P Include=\"N\" />\r\n\t\t<P Include=\"Z\" />\r\n\t</ItemGroup>\r\n</Project>"
    )]
    [InlineData(
        "<Project>\n  <!-- <P Include=\"N\" /> -->\n</Project>\n",
        "<Project>\n  <!-- <P Include=\"N\" /> -->\n  <ItemGroup>\n"
            + "    <P Include=\"N\" />\n  </ItemGroup>\n</Project>\n"
    )]
    [InlineData(
        "<Project>\n <ItemGroup Condition=\"x\"><P Include=\"Z\" /></ItemGroup>\n</Project>",
        "<Project>\n <ItemGroup Condition=\"x\"><P Include=\"Z\" /></ItemGroup>\n"
            + " <ItemGroup>\n  <P Include=\"N\" />\n </ItemGroup>\n</Project>"
    )]
    [InlineData("<Project><ItemGroup><P Include=\"n\" /></ItemGroup></Project>", null)]
    public void An_item_is_added_in_the_files_own_style(string before, string? after) =>
        Assert.Equal(after, new ProjectXml(before).WithItem("P", "N", ""));

    [Fact]
    public void A_swap_that_failed_half_way_is_undone()
    {
        using var transaction = Transaction.Begin(folder.Root, Edits(), default);
        File.Move(folder.PathOf("a"), folder.PathOf("a.assertlint-new"));

        transaction.PutBack();

        Assert.Equal([("a", "old"), ("b", "old")], Contents());
    }

    [Fact]
    public void A_file_that_cannot_be_put_back_is_named_and_does_not_stop_the_others()
    {
        using var transaction = Transaction.Begin(folder.Root, Edits(), default);
        File.Delete(folder.PathOf("a"));
        Directory.CreateDirectory(folder.PathOf("a"));

        var failure = Assert.Throws<ToolException>(transaction.PutBack);

        Assert.Contains("a.assertlint-old", failure.Message);
        Assert.Equal(("old", "old"), (folder["a.assertlint-old"], folder["b"]));
    }

    [Fact]
    public void The_next_run_puts_back_what_a_kill_between_two_files_has_left()
    {
        Transaction.Begin(folder.Root, Edits(), default).Dispose();
        File.Move(folder.PathOf("b"), folder.PathOf("b.assertlint-new"));
        File.Move(folder.PathOf("b.assertlint-old"), folder.PathOf("b"));

        // The next run may be on a project below the solution.
        Directory.CreateDirectory(folder.PathOf("T"));
        var notes = new Leftovers(new Target(null, [folder.PathOf("T/T.csproj")])).PutRight();

        Assert.Contains("undone", Assert.Single(notes));
        Assert.Equal([("a", "old"), ("b", "old")], Contents());
    }

    [Fact]
    public void After_a_kill_a_file_that_was_edited_since_is_left_to_the_user_however_often_the_tool_runs()
    {
        Transaction.Begin(folder.Root, Edits(), default).Dispose();
        folder["b"] = "the user's";

        Assert.Contains("b was edited meanwhile", Assert.Throws<ToolException>(PutRight).Message);
        Assert.Throws<ToolException>(PutRight);
        File.Delete(folder.PathOf("b.assertlint-old"));
        PutRight();

        Assert.Equal([("a", "old"), ("b", "the user's")], Contents());
    }

    [Fact]
    public void After_a_kill_a_file_that_was_renamed_since_is_named_and_does_not_come_back()
    {
        Transaction.Begin(folder.Root, Edits(), default).Dispose();
        File.Move(folder.PathOf("b"), folder.PathOf("c"));

        Assert.Contains("b was renamed or deleted meanwhile", Assert.Throws<ToolException>(PutRight).Message);
        File.Delete(folder.PathOf("b.assertlint-old"));
        PutRight();

        Assert.Equal([("a", "old"), ("c", "new")], Contents());
    }

    [Fact]
    public void A_new_file_is_kept_or_taken_away_with_the_others_even_after_a_kill()
    {
        List<FileEdit> edits = [.. Edits(), FileEdit.Of(DiskFile.Absent(folder.PathOf("c")), "made")];

        Transaction.Begin(folder.Root, edits, default).Dispose();
        PutRight();
        Assert.Equal([("a", "old"), ("b", "old")], Contents());

        Transaction.Begin(folder.Root, edits, default).Keep();
        Assert.Equal([("a", "new"), ("b", "new"), ("c", "made")], Contents());
    }

    [Fact]
    public void A_new_file_replaces_none_and_is_not_taken_away_once_the_user_has_edited_it()
    {
        List<FileEdit> edits = [FileEdit.Of(DiskFile.Absent(folder.PathOf("c")), "made")];
        var transaction = Transaction.Begin(folder.Root, edits, default);
        folder["c"] = "the user's";

        Assert.Contains("c was edited meanwhile", Assert.Throws<ToolException>(transaction.PutBack).Message);
        Assert.Contains(
            "exists already",
            Assert.Throws<ToolException>(() => Transaction.EnsureWritable(edits)).Message
        );
        Assert.Equal("the user's", folder["c"]);
    }

    [Fact]
    public void The_diff_of_a_new_file_creates_it()
    {
        using (var patch = File.Create(folder.PathOf("patch")))
            UnifiedDiff.Write(
                [FileEdit.Of(DiskFile.Absent(folder.PathOf("a b.cs")), "é\r\nb\r\n"), .. Edits()],
                folder.Root,
                patch
            );

        folder.Run("git", "apply", "patch").Is(0);

        Assert.Equal(("é\r\nb\r\n", "new"), (folder["a b.cs"], folder["a"]));
    }

    [Fact]
    public void A_kill_after_the_decision_to_keep_leaves_every_file_fixed()
    {
        Transaction.Begin(folder.Root, Edits(), default).Dispose();
        using (var journal = Journal.Open(folder.PathOf(Journal.Name)))
            journal.MarkKept();
        File.Delete(folder.PathOf("a.assertlint-old"));

        PutRight();

        Assert.Equal([("a", "new"), ("b", "new")], Contents());
    }

    [Fact]
    public void A_run_that_is_still_at_work_is_not_taken_for_a_killed_one()
    {
        using var transaction = Transaction.Begin(folder.Root, Edits(), default);

        Assert.Contains("Another run", Assert.Throws<ToolException>(PutRight).Message);
        Assert.Equal("new", folder["a"]);
    }

    [Fact]
    public void An_original_that_no_journal_lists_is_named_and_left_alone()
    {
        folder["a"] = "new";
        folder["a.assertlint-old"] = "old";

        Assert.Contains("a.assertlint-old is an original", Assert.Single(PutRight()));

        Assert.Equal([("a", "new"), ("a.assertlint-old", "old")], Contents());
    }

    [RootFact]
    public void Root_writes_a_file_of_another_owner_who_stays_its_owner()
    {
        var edits = Edits();
        folder.Run("chown", "12345", "a").Is(0);
        folder.Run("chmod", "644", "a").Is(0);

        Transaction.Begin(folder.Root, edits, default).Keep();

        Assert.Equal("new", folder["a"]);
        folder.Run("ls", "-n", "a").Is(0, "-rw-r--r--", " 12345 ");
    }

    [UnixFact("Windows lets few users make a symbolic link.")]
    public void A_file_that_is_reached_by_a_path_and_by_a_link_gets_one_edit_and_a_diff_that_applies()
    {
        folder["Shared/A.cs"] = Defects.BlindCast;
        Directory.CreateSymbolicLink(folder.PathOf("Link"), "Shared");
        var first = MemorySolution.Load(folder).Solution.Projects.Single();
        var second = first.Solution.AddProject("U", "U", LanguageNames.CSharp);
        var solution = second
            .Solution.AddDocument(DocumentId.CreateNewId(first.Id), "A.cs", "", filePath: folder.PathOf("Shared/A.cs"))
            .AddDocument(DocumentId.CreateNewId(second.Id), "A.cs", "", filePath: folder.PathOf("Link/A.cs"));

        var unified = SymbolicLinks.Unify(solution).GetProject(second.Id)!.Documents.Single();
        using (var patch = File.Create(folder.PathOf("patch")))
            UnifiedDiff.Write([FileEdit.Of(DiskFile.Read(folder.PathOf("Link/A.cs")), "new")], folder.Root, patch);

        Assert.Single(unified.GetLinkedDocumentIds());
        folder.Run("git", "apply", "patch").Is(0);
        Assert.Equal("new", folder["Shared/A.cs"]);
    }

    [Fact]
    public void Paths_compare_as_the_file_system_does()
    {
        folder["Lib.csproj"] = "";
        var otherCase = folder.PathOf("lib.csproj");

        Assert.Equal(File.Exists(otherCase), FilePaths.Comparer.Equals(folder.PathOf("Lib.csproj"), otherCase));
    }

    public void Dispose() => folder.Dispose();

    private List<string> PutRight() => new Leftovers(new Target(null, [folder.PathOf("T.csproj")])).PutRight();

    private IEnumerable<(string File, string Text)> Contents() =>
        folder.Snapshot().Keys.Select(file => (file, folder[file]));

    private List<FileEdit> Edits()
    {
        folder["a"] = folder["b"] = "old";
        return
        [
            FileEdit.Of(DiskFile.Read(folder.PathOf("a")), "new"),
            FileEdit.Of(DiskFile.Read(folder.PathOf("b")), "new"),
        ];
    }
}
