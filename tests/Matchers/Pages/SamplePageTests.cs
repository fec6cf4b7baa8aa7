using System.Text.RegularExpressions;

namespace AssertLint.Tests.Runtime.Pages;

/// <summary>Some pages need a web host or a test runner, so their code is run elsewhere and quoted.</summary>
public partial class SamplePageTests
{
    [Theory]
    [InlineData("testing-apis.md", "OrderTests.cs.txt")]
    [InlineData("theories.md", "RoutePlans.cs.txt", "RoutePlansInNUnit.cs.txt")]
    public void Every_line_of_code_on_the_page_is_in_the_sample(string page, params string[] sources)
    {
        var sample = string.Concat(sources.Select(Read));
        var blocks = Code().Matches(Read(page));
        var lines = blocks.SelectMany(block => block.Groups[1].Value.Split('\n')).ToList();

        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.Contains(line, sample));
    }

    private static string Read(string file) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, file));

    [GeneratedRegex("```cs\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Code();
}
