using System.Reflection;
using System.Text.RegularExpressions;
using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Analyzers;

/// <summary>
/// Holds everything that lists the rules to the catalog. With the environment variable ASSERTLINT_REWRITE set, the
/// tests rewrite the generated texts in place of failing.
/// </summary>
public partial class CatalogTests
{
    private static readonly string Root = typeof(CatalogTests)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == "RepositoryRoot")
        .Value!;

    public static TheoryData<string> Ids => [.. RuleCatalog.All.Select(rule => rule.Id)];

    [Fact]
    public void The_analyzers_report_the_rules_of_the_catalog_and_no_others()
    {
        var supported = Product.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct();

        Assert.Equal(RuleCatalog.All.Select(rule => rule.Descriptor), supported.OrderBy(rule => rule.Id));
        Assert.Distinct(RuleCatalog.All.Select(rule => rule.Id));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_rule_has_a_description_and_a_link_to_its_page(string id)
    {
        var rule = RuleCatalog.Find(id)!.Descriptor;

        Assert.Matches(@"^[A-Z].+\.$", rule.Description.ToString(null));
        Assert.Equal($"{Repository.Url}/blob/main/docs/rules/{id}.md", rule.HelpLinkUri);
        Assert.StartsWith($"# {id}: {rule.Title}\n", Read($"docs/rules/{id}.md"), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_rule_has_a_fix_just_if_the_catalog_names_its_kind(string id) =>
        Assert.Equal(RuleCatalog.Find(id)!.FixKinds.Count > 0, Product.FixesOf(id).Any());

    [Fact]
    public void No_rules_supersede_each_other_in_a_circle()
    {
        // Rules that supersede nothing which is left are taken away, until none is left or all are in circles.
        var left = RuleCatalog.All.ToList();
        while (left.Find(rule => !left.Exists(other => rule.Supersedes.Contains(other.Id))) is { } lowest)
            left.Remove(lowest);

        Assert.Empty(left.Select(rule => rule.Id));
    }

    // A refactoring supersedes only once it has been given a severity, which is an info at the least.
    [Fact]
    public void A_rule_supersedes_only_rules_that_exist_and_are_no_graver() => Assert.All(RuleCatalog.All, rule =>
        {
            var level = rule.Level == RuleInfo.Refactoring ? DiagnosticSeverity.Info : rule.Level;
            Assert.All(rule.Supersedes, id => Assert.True(RuleCatalog.Find(id)?.Level <= level, id));
        });

    [Fact]
    public void The_release_files_give_each_rule_its_category_and_its_latest_level()
    {
        var rows = ReleaseRows("Shipped").Concat(ReleaseRows("Unshipped"));
        var latest = rows.GroupBy(row => row[0], (_, changes) => string.Join(" | ", changes.Last()[..3]));

        Assert.Equal(RuleCatalog.All.Select(ReleaseRow), latest.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_table_of_rules_is_the_catalog()
    {
        var rows = RuleCatalog.All.Select(rule =>
            $"| [{rule.Id}]({rule.Id}.md) | {LevelOf(rule)} | {rule.Title} | {UsualKindOf(rule)} |\n"
        );

        AssertGenerated("docs/rules/README.md", RuleRows(), string.Concat(rows));
    }

    [Fact]
    public void Strict_mode_raises_every_info_and_no_refactoring()
    {
        var infos = RuleCatalog.All.Where(rule => rule.Level == DiagnosticSeverity.Info);
        var lines = infos.Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = warning\n");

        AssertGenerated("src/CodeFixes/Package/AssertLint.Strict.globalconfig", SeverityLines(), string.Concat(lines));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_page_states_what_the_catalog_says_of_its_rule(string id)
    {
        var rule = RuleCatalog.Find(id)!;
        var superseding = RuleCatalog.All.Where(other => other.Supersedes.Contains(id)).Select(other => other.Id);
        var line = $"Level: {LevelOf(rule)}. Fix: {KindsOf(rule)}.";
        if (superseding.Any())
            line += $" Superseded by {string.Join(", ", superseding)}.";

        AssertGenerated($"docs/rules/{id}.md", LevelLine(), line);
    }

    private static void AssertGenerated(string file, Regex part, string expected)
    {
        if (Environment.GetEnvironmentVariable("ASSERTLINT_REWRITE") is not null)
            File.WriteAllText(Path.Combine(Root, file), part.Replace(Read(file), _ => expected, count: 1));

        var actual = part.Match(Read(file)).Value;
        Assert.True(actual == expected, $"Set ASSERTLINT_REWRITE=1 and run again, so that {file} says:\n{expected}");
    }

    private static string ReleaseRow(RuleInfo rule) => $"{rule.Id} | {rule.Category} | {rule.Level}";

    private static List<string[]> ReleaseRows(string state)
    {
        var lines = Read($"src/Analyzers/AnalyzerReleases.{state}.md").Split('\n');
        var rows = lines.Where(line => line.StartsWith("ASL", StringComparison.Ordinal));
        return [.. rows.Select(row => row.Split('|', StringSplitOptions.TrimEntries))];
    }

    private static string UsualKindOf(RuleInfo rule) => rule.FixKinds is [var usual, ..] ? Lower(usual) : "none";

    private static string KindsOf(RuleInfo rule) =>
        UsualKindOf(rule) + string.Concat(rule.FixKinds.Skip(1).Select(kind => $", sometimes {Lower(kind)}"));

    private static string LevelOf(RuleInfo rule) =>
        rule.Level == RuleInfo.Refactoring ? "refactoring" : Lower(rule.Level);

    private static string Lower(Enum value) => value.ToString().ToLowerInvariant();

    private static string Read(string file) => File.ReadAllText(Path.Combine(Root, file));

    [GeneratedRegex(@"(^\| \[ASL.*\n)+", RegexOptions.Multiline)]
    private static partial Regex RuleRows();

    [GeneratedRegex(@"(^dotnet_diagnostic.*\n)+", RegexOptions.Multiline)]
    private static partial Regex SeverityLines();

    [GeneratedRegex("^Level: .*", RegexOptions.Multiline)]
    private static partial Regex LevelLine();
}
