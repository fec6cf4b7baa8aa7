using System.Text.RegularExpressions;
using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary>Advice in the manual that no other test runs.</summary>
public class ManualTests
{
    [Fact]
    public void The_workflow_installs_what_it_has_packed_and_uploads_the_log_of_a_failed_check()
    {
        var workflow = Page("tool.md").Split("```yaml")[1].Split("```")[0];

        var pack = Regex.Match(workflow, @"dotnet pack (?<project>\S+) .*-o (?<feed>\S+)").Groups;
        var log = Regex.Match(workflow, @"--format sarif --output (\S+)").Groups[1].Value;
        var upload = workflow.Split("- ").Single(step => step.Contains("upload-sarif", StringComparison.Ordinal));
        Assert.True(File.Exists(Path.Combine(Checkout.Root, pack["project"].Value)));
        Assert.Contains($"dotnet tool install --global AssertLint.Cli --source {pack["feed"]}", workflow);
        Assert.Contains("security-events: write", workflow);
        Assert.Contains("if: ${{ !cancelled()", upload);
        Assert.Contains($"sarif_file: {log}", upload);
    }

    [Fact]
    public void A_union_merge_of_the_baseline_is_not_advised() =>
        Assert.DoesNotContain("merge=union", Page("baseline.md") + Page("tool.md"));

    private static string Page(string name) => File.ReadAllText(Path.Combine(Checkout.Root, "docs", name));
}
