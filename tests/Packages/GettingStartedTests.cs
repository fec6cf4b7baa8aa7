using System.Text.RegularExpressions;

namespace AssertLint.Tests.Packages;

/// <summary>Follows docs/getting-started.md on the sample that it names, and holds each output to the page.</summary>
public partial class GettingStartedTests(Feed feed) : IAssemblyFixture<Feed>
{
    private const string NewFile = "Orders.Tests/NewTests.cs";

    [Fact]
    public void Its_commands_print_what_it_shows()
    {
        using var sample = Checkout.Sample("Orders");
        using var tools = new Folder();
        sample[".gitignore"] = "bin/\nobj/\n";
        sample.CommitAll();
        var page = File.ReadAllText(Path.Combine(Checkout.Root, "docs/getting-started.md"));

        var outcomes = new List<Outcome>();
        foreach (Match block in Block().Matches(page))
        {
            var text = block.Groups["text"].Value;
            var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            if (block.Groups["language"].Value == "sh")
                outcomes.AddRange(lines.Select(line => Run(line, sample, tools)).OfType<Outcome>());
            else if (text.StartsWith("public class", StringComparison.Ordinal))
                sample[NewFile] = text;
            else
                outcomes[^1].Is(outcomes[^1].ExitCode, lines);
        }

        Assert.Contains($"`{NewFile}`", page, StringComparison.Ordinal);
        Assert.Equal([0, 0, 0, 0, 0, 1, 0], outcomes.Select(outcome => outcome.ExitCode));
    }

    /// <summary>The feed is packed already, and the tool goes into a folder of the test's own.</summary>
    private Outcome? Run(string line, Folder sample, Folder tools)
    {
        var words = Word()
            .Matches(line)
            .Select(word => word.Value.Trim('"'))
            .Select(word => word == "$HOME/assertlint-packages" ? feed.Source : word)
            .ToArray();
        return words switch
        {
            ["dotnet", "pack", ..] => null,
            ["dotnet", "tool", "install", "--global", .. var package] => tools.Run(
                "dotnet",
                ["tool", "install", "--tool-path", tools.Root, "--prerelease", .. package]
            ),
            ["assertlint", .. var arguments] => sample.Run(tools.PathOf("assertlint"), arguments),
            ["git", .. var arguments] => sample.Git(arguments),
            _ => sample.Run(words[0], words[1..]),
        };
    }

    [GeneratedRegex(@"```(?<language>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
