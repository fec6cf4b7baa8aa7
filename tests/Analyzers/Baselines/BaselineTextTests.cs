using System.Reflection;
using System.Text;
using AssertLint.Analyzers.Baselines;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Analyzers.Baselines;

/// <summary>The stored format. The files in Format1 are never rewritten: teams have such files checked in.</summary>
public class BaselineTextTests
{
    private static readonly string Format1 = Path.Combine(
        typeof(BaselineTextTests)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot")
            .Value!,
        "tests/Analyzers/Baselines/Format1"
    );

    private static readonly string[] Stored = File.ReadAllLines(Path.Combine(Format1, Baseline.FileName));

    [Fact]
    public async Task A_file_of_format_1_still_hides_each_finding_that_it_lists()
    {
        var sandbox = await LegacyAsync();
        var today = await sandbox.BaselineAsync();

        Assert.True(Stored.All(today.Split('\n').Contains), today);
        Assert.Equal(Stored.Length - 1, await HiddenAsync(SourceText.From(Lines(Stored))));
    }

    [Fact]
    public void It_is_written_with_its_format_and_one_sorted_line_for_each_finding()
    {
        var written = BaselineText.Write(BaselineText.Read(Lines(Enumerable.Reverse(Stored))).Trusted, "\n");

        Assert.Equal(Lines(Stored) + "\n", written);
        Assert.Equal(Baselining.FormatLine, Stored[0]);
        Assert.Equal(Stored.Order(StringComparer.Ordinal), Stored);
    }

    [Theory]
    [InlineData("utf-8", "\r\n", " ")]
    [InlineData("utf-16", "\r\n\r\n", "\t")]
    [InlineData("utf-8", "  \n \n\t", "   ")]
    public async Task Saved_again_with_a_mark_and_in_another_order_it_reads_the_same(
        string encodingName,
        string lineEnd,
        string gap
    )
    {
        var entries = Stored.Skip(1).Select(line => line.Replace(" ", gap, StringComparison.Ordinal));
        var text = string.Join(lineEnd, entries.Reverse().Append(Stored[0]));
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];

        Assert.Equal(Stored.Length - 1, await HiddenAsync(SourceText.From(bytes, bytes.Length)));
    }

    [Fact]
    public async Task With_backslashes_and_comments_it_reads_the_same()
    {
        var lines = Stored.Select(line => line.Replace('/', '\\')).Append("# Ask Kim before you add to this");

        Assert.Equal(Stored.Length - 1, await HiddenAsync(SourceText.From(Lines(lines))));
    }

    [Theory]
    [InlineData("<<<<<<< HEAD", "this line is a conflict marker")]
    [InlineData("=======", "this line is a conflict marker")]
    [InlineData("||||||| base", "this line is a conflict marker")]
    [InlineData(">>>>>>> topic", "this line is a conflict marker")]
    [InlineData("A.cs C.M() ASL2003", "this line is not 'FILE MEMBER RULE FINGERPRINT'")]
    [InlineData("A.cs C.M() ASL2003 0123456789abcde:1", "this line is not")]
    [InlineData("A.cs C.M() ASL2003 0123456789abcdeX:1", "this line is not")]
    [InlineData("A.cs C.M() ASL2003 0123456789abcdef:0", "this line is not")]
    [InlineData("A.cs C.M() ASL2003 0123456789abcdef:99999999999", "this line is not")]
    [InlineData("A.cs C.M() CS2003 0123456789abcdef:1", "this line is not")]
    [InlineData("A%00.cs C.M() ASL2003 0123456789abcdef:1", "this line is not")]
    [InlineData("# assertlint baseline, format 2", "it has format 2, and this release reads format 1")]
    public async Task A_damaged_file_is_reported_at_its_line_and_hides_nothing(string line, string reason)
    {
        var sandbox = await LegacyAsync();
        var all = await sandbox.DiagnosticsAsync();

        var found = await sandbox.WithBaseline(Lines([.. Stored[..2], "", line, .. Stored[2..]])).DiagnosticsAsync();

        var fault = Assert.Single(found, diagnostic => diagnostic.Id == "ASL0001");
        Assert.Equal(("/assertlint.baseline", 4), (fault.Location.GetLineSpan().Path, fault.Line()));
        Assert.Contains($"hides nothing, because {reason}", fault.GetMessage(null), StringComparison.Ordinal);
        Assert.Equal(all.Length + 1, found.Length);
    }

    [Theory]
    [InlineData("")]
    [InlineData("A.cs C.M() ASL2003 0123456789abcdef:1\n")]
    public async Task A_file_without_its_format_is_reported(string text)
    {
        var found = await (await Sandbox.OfAsync("")).WithBaseline(text).DiagnosticsAsync();

        Assert.EndsWith("format 1' is missing", Assert.Single(found).GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void Of_a_newer_format_only_the_version_is_reported()
    {
        var fault = Assert.Single(BaselineText.Read("{ new }\n# assertlint baseline, format 10\n{ shapes }").Faults);

        Assert.Equal((2, true), (fault.Line, fault.IsOfNewerFormat));
    }

    [Theory]
    [InlineData("1 1", 1)]
    [InlineData("2", 1)]
    [InlineData("3 1", 2)]
    public void A_repeated_line_counts_once_and_any_copy_may_be_deleted(string numbers, int copies)
    {
        var lines = numbers.Split(' ').Select(number => $"A.cs C.M() ASL9999 0123456789abcdef:{number}");

        var baseline = BaselineText.Read(Lines(lines.Prepend(Baselining.FormatLine))).Trusted;

        Assert.Equal(Enumerable.Range(1, copies), baseline.Entries.Select(entry => entry.Copy));
    }

    [Theory]
    [InlineData("a b/100%20.cs")]
    [InlineData("# é\u00a0\u2028\n\t.cs")]
    [InlineData("../=======/日本.cs")]
    public void Any_path_comes_back_as_it_was(string path)
    {
        var entry = new BaselineEntry(new FindingIdentity(path, "C.M()", "ASL2003", "0123456789abcdef"), 1);

        var read = BaselineText.Read(BaselineText.Write(new Baseline([entry]), "\n"));

        Assert.Equal(path, Assert.Single(read.Trusted.Entries).Identity.File);
    }

    private static async Task<Sandbox> LegacyAsync()
    {
        var source = await File.ReadAllTextAsync(Path.Combine(Format1, "Legacy.cs.txt"));
        return (await Sandbox.OfAsync(source, Library.Xunit2)).At("/Old Shop/Legacy.cs");
    }

    private static async Task<int> HiddenAsync(SourceText baseline)
    {
        var sandbox = await LegacyAsync();
        var all = await sandbox.DiagnosticsAsync();
        return all.Length - (await sandbox.WithBaseline(baseline).DiagnosticsAsync()).Length;
    }
}
