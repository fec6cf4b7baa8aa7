using System.Text;
using System.Text.Json.Nodes;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Reports;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using static AssertLint.Tests.Cli.BaselineRun;

namespace AssertLint.Tests.Cli;

/// <summary>What a code host gets: the exit code, annotations, a job summary and SARIF.</summary>
public sealed class PullRequestReportTests : IDisposable
{
    private const string Warning = "class W { bool M(int n) => n.Equals(1L); }";
    private const string Broken = "class B : Missing { }";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Info, null, null, 0, 0)]
    [InlineData(Info, "info", null, 1, 1)]
    [InlineData(Info, "info", "warning", 1, 0)]
    [InlineData(Info, null, "info", 0, 1)]
    [InlineData(Warning, null, "warning", 1, 1)]
    [InlineData(Warning, null, "info", 1, 1)]
    [InlineData(Warning, null, "never", 1, 0)]
    [InlineData(Broken, null, "never", 0, 2)]
    public async Task Fail_on_sets_the_exit_code_apart_from_what_is_shown(
        string source,
        string? severity,
        string? failOn,
        int shown,
        int exitCode
    )
    {
        folder["A.cs"] = source;

        var filtered = await folder.FilterAsync(Selection.Of([], severity) with { FailOn = failOn });

        Assert.Equal(shown, filtered.Reported().Count);
        filtered.Report().Is(exitCode);
    }

    [Fact]
    public async Task Sarif_has_the_fingerprints_of_the_baseline_and_each_rules_description_and_help()
    {
        folder["A.cs"] = Flawed("A", 1, 1, 2);
        var run = JsonNode.Parse(Sarif.Of((await folder.FilterAsync()).Reported(), []))!["runs"]![0]!;
        await folder.BaselineAsync();

        var fingerprints = run["results"]!.AsArray().Select(FingerprintOf).Order(StringComparer.Ordinal);
        Assert.Equal(folder[Name].Split('\n')[1..^1].Select(line => line.Split(' ')[3]), fingerprints);
        Assert.All(run["tool"]!["driver"]!["rules"]!.AsArray(), rule =>
        {
            Assert.EndsWith(".", (string?)rule!["fullDescription"]!["text"], StringComparison.Ordinal);
            Assert.Contains((string)rule["helpUri"]!, (string?)rule["help"]!["text"], StringComparison.Ordinal);
            Assert.StartsWith($"# {rule["id"]}: ", (string?)rule["help"]!["markdown"], StringComparison.Ordinal);
            Assert.DoesNotMatch(@"\]\([\w./-]+\.md", (string?)rule["help"]!["markdown"]);
        });

        static string FingerprintOf(JsonNode? result) =>
            (string)result!["partialFingerprints"]!["assertlintBaseline/v1"]!;
    }

    [Fact]
    public async Task Paths_start_at_the_top_of_the_repository_and_the_text_of_an_annotation_holds_its_place()
    {
        folder[".git"] = "gitdir: elsewhere";
        var finding = await FindingAsync() with { File = folder.PathOf("src/A.cs") };

        var annotation = GitHubAnnotation.Of(finding);

        Assert.Matches(@"^::warning file=src/A.cs,line=1,.*::src/A.cs\(1,28\): ASL2003: A value", annotation);
        Assert.Contains("\"uri\": \"src/A.cs\"", Sarif.Of([finding], []), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_job_summary_lists_every_finding_as_text_and_counts_those_beyond_its_size()
    {
        folder[".git"] = "gitdir: elsewhere";
        var finding = await FindingAsync() with { File = folder.PathOf("_a_[b].cs") };
        var findings = Enumerable.Repeat(finding, 30).ToList();

        var whole = JobSummary.Of(findings, ["<b>x|y</b>\n# z"], room: 1_000_000);
        var cut = JobSummary.Of(findings, [], room: 1_000);

        Assert.Equal(30, RowsIn(whole));
        Assert.Contains("incomplete.** ` <b>x|y</b> # z `", whole, StringComparison.Ordinal);
        Assert.EndsWith($"The log has {30 - RowsIn(cut)} more findings.\n", cut, StringComparison.Ordinal);
        Assert.InRange(Encoding.UTF8.GetByteCount(cut), 700, 1_050);

        static int RowsIn(string text) => text.Split("| ` _a_[b].cs:1 ` | warning | [ASL2003](https://").Length - 1;
    }

    [Fact]
    public async Task What_a_message_quotes_stays_text()
    {
        const string Quoted = "[a](https://example.com) {0} @name #1 `|` \u001b[31m";
        var found = await FindingAsync();
        var rule = Product.Rules.Single(rule => rule.Id == "ASL3009");
        var finding = found with { Diagnostic = Diagnostic.Create(rule, found.Diagnostic.Location, Quoted) };

        var sarif = JsonNode.Parse(Sarif.Of([finding], []))!["runs"]![0]!["results"]![0]!["message"]!["text"];

        Assert.StartsWith(
            @"\[a\](https://example.com) {{0}} @name #1 `|`  \[31m",
            (string?)sarif,
            StringComparison.Ordinal
        );
        Assert.Matches(
            @"\| `` \[a\]\(https://example.com\) \{0} @name #1 `\\\|`  \[31m[^`]* `` \|",
            JobSummary.Of([finding], [], room: 1_000)
        );
        Assert.DoesNotContain('\u001b', GitHubAnnotation.Of(finding));
        Assert.DoesNotContain('\u001b', Written(console => FindingReport.Write("msbuild", [finding], [], console)));
    }

    private async Task<ReportedFinding> FindingAsync()
    {
        folder["A.cs"] = Warning;
        return Assert.Single((await folder.FilterAsync()).Reported());
    }
}
