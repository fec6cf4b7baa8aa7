using System.Reflection;
using AssertLint.Analyzers.Baselines;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Analyzers.Baselines;

/// <summary>A baseline that release 0.2 wrote. Its two files must never be edited.</summary>
public class Release02Tests
{
    private static readonly string Folder = Path.Combine(
        typeof(Release02Tests)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot")
            .Value!,
        "tests/Analyzers/Baselines/Release02"
    );

    private static readonly string Source = File.ReadAllText(Path.Combine(Folder, "Several.cs.txt"));

    [Fact]
    public async Task It_hides_what_it_lists() => Assert.Empty(await UnlistedAsync(Source));

    [Theory]
    [InlineData("Cost == other.Cost", "Math.Abs(Cost - other.Cost) < 1", "ASL1003", "'Cost'")]
    [InlineData("Courier { get; set; }", "Courier { get; set; } public int Fee { get; set; }", "ASL1010", "'Fee'")]
    [InlineData("order.Count);", "order.Count); Assert.Null(order.Name);", "ASL5006", "'Null'")]
    public async Task A_further_defect_beside_a_listed_one_is_new(string old, string now, string rule, string named)
    {
        var finding = Assert.Single(await UnlistedAsync(Source.Replace(old, now, StringComparison.Ordinal)));

        Assert.Equal(rule, finding.Id);
        Assert.Contains(named, finding.GetMessage(null), StringComparison.Ordinal);
    }

    private static async Task<IEnumerable<Diagnostic>> UnlistedAsync(string source)
    {
        var baseline = await File.ReadAllTextAsync(Path.Combine(Folder, Baseline.FileName));
        var sandbox = (await Sandbox.OfAsync(source, Library.Xunit2)).At("/Old Shop/Several.cs");
        return await sandbox.WithBaseline(baseline).DiagnosticsAsync();
    }
}
