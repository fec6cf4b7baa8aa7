using System.Text.Json.Nodes;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Verifying;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Cli;

public class ReportTests
{
    [Theory]
    [InlineData(
        "text",
        """
            a, b/é.cs(1,3): warning ASL3009: [red]100% [/], so this checks nothing
                 1 | x[0] [bold]
                   | ^^^^

            """
    )]
    [InlineData("msbuild", "é.cs(1,3): warning ASL3009: [red]100% [/], so this checks nothing\n")]
    [InlineData("github", "a%2C b/é.cs,line=1,col=3,endColumn=7,title=ASL3009::")]
    [InlineData("github", "a, b/é.cs(1,3): ASL3009: [red]100%25%0A[/], so this checks nothing\n")]
    public void A_users_text_stays_text(string format, string wanted) =>
        Assert.Contains(wanted, Written(format), StringComparison.Ordinal);

    [Fact]
    public void Sarif_escapes_the_path()
    {
        var result = JsonNode.Parse(Written("sarif"))!["runs"]![0]!["results"]![0]!;
        Assert.EndsWith(
            "a%2C%20b/%C3%A9.cs",
            (string?)result["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Every_rule_has_a_page_that_opens_with_its_title() =>
        Assert.All(Product.Rules, rule =>
            Assert.StartsWith($"# {rule.Id}: {rule.Title}\n", Product.PageOf(rule.Id), StringComparison.Ordinal)
        );

    [Fact]
    public void Cases_whose_names_change_from_run_to_run_pair_up_by_their_method()
    {
        static TestOutcome Test(string name, string verdict) => new("S", name, verdict, "");

        var changes = VerdictChange.Between(
            [Test("A(1)", "passed"), Test("A(2)", "failed"), Test("B(12:00)", "passed"), Test("C", "passed")],
            [Test("A(1)", "failed"), Test("A(2)", "passed"), Test("B(12:01)", "passed")]
        );

        Assert.Equal(
            [("A(1)", "failed"), ("A(2)", "passed"), ("C", null)],
            changes.Select(change => (change.Before?.Name, change.After?.Verdict))
        );
    }

    [Fact]
    public void Cases_that_could_swap_their_verdicts_unseen_are_named()
    {
        static List<TestOutcome> Run(string random, string first, string second) =>
            [
                new("S", "Twins(Dto)", first, ""),
                new("S", "Twins(Dto)", second, ""),
                new("S", $"Random(1{random})", first, ""),
                new("S", $"Random(2{random})", second, ""),
                new("S", "Named(1)", "passed", ""),
                new("S", "Named(2)", "failed", ""),
            ];

        var unclear = VerdictChange.NotComparable(Run("a", "passed", "failed"), Run("b", "failed", "passed"));

        Assert.Equal(["Twins", "Random"], unclear);
    }

    private static string Written(string format)
    {
        var tree = CSharpSyntaxTree.ParseText("\t x[0] [bold]", path: Path.GetFullPath("a, b/é.cs"));
        var finding = ReportedFinding.Of(
            Diagnostic.Create(
                Product.Rules.Single(rule => rule.Id == "ASL3009"),
                Location.Create(tree, new TextSpan(2, 4)),
                "[red]100%\n[/]"
            )
        );
        using var writer = new StringWriter { NewLine = "\n" };
        FindingReport.Write(format, [finding], [], Terminal.For(writer, isTerminal: false));
        return writer.ToString();
    }
}
