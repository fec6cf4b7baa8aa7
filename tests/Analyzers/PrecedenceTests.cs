using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Analyzers;

/// <summary>One defect gets one diagnostic, from the rules that are switched on.</summary>
public class PrecedenceTests
{
    private const string Wildcard = """
        public class Plan
        {
            public int? Total { get; set; }

            public override bool Equals(object obj) => obj is Plan other && (Total == null || Total == other.Total);
        }
        """;

    private static readonly Dictionary<string, string> Sources = new()
    {
        ["ASL1002"] = Wildcard,
        ["ASL2002"] = Asserting("object one = 1, other = int.Parse(\"1\"); Assert.True(one == other);"),
        ["ASL2004"] = Asserting("var ratio = 0.1f; Assert.True(ratio == 0.1);"),
        ["ASL3001"] = Asserting("var day = \"Monday\"; Assert.Equal<object>(DateTime.Now, day);"),
        ["ASL3005"] = Asserting("var created = DateTime.MinValue; Assert.True(created == DateTime.Now);"),
        ["ASL3007"] = Asserting("var json = Environment.NewLine; Assert.True(json == \"[1,2]\");"),
        ["ASL3009"] = Asserting("var total = 1; Assert.True(total.Equals(total));"),
    };

    public static TheoryData<string, string> Pairs =>
        new()
        {
            { "ASL1002", "ASL1009" },
            { "ASL2002", "ASL3003" },
            { "ASL2004", "ASL3003" },
            { "ASL3001", "ASL3005" },
            { "ASL3005", "ASL3003" },
            { "ASL3009", "ASL3003" },
        };

    [Theory]
    [MemberData(nameof(Pairs))]
    public async Task A_rule_that_is_on_hides_the_rule_that_it_supersedes(string first, string second)
    {
        var sandbox = await Sandbox.OfAsync(Sources[first], Library.Xunit2);

        Assert.Equal([first], await IdsAsync(sandbox));
        Assert.Empty(await sandbox.DiagnosticsAsync(second));
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public async Task A_rule_that_is_off_in_a_global_config_hides_nothing(string first, string second)
    {
        var setup = new Setup(Library.Xunit2) { Config = $"dotnet_diagnostic.{first}.severity = none" };

        Assert.Equal([second], await IdsAsync(await Sandbox.OfAsync(Sources[first], setup)));
    }

    // The compiler reads NoWarn and a rule set into this one option.
    [Theory]
    [MemberData(nameof(Pairs))]
    public async Task A_rule_that_is_off_for_the_project_hides_nothing(string first, string second)
    {
        var sandbox = await Sandbox.OfAsync(Sources[first], Library.Xunit2);

        Assert.Equal([second], await IdsAsync(WithProjectLevel(sandbox, first, ReportDiagnostic.Suppress)));
    }

    [Theory]
    [InlineData("[*.cs]\ndotnet_diagnostic.ASL1002.severity = none", "ASL1009")]
    [InlineData("[*.cs]\ndotnet_diagnostic.ASL1002.severity = silent", "ASL1009")]
    [InlineData("[*.cs]\ndotnet_diagnostic.ASL1002.severity = suggestion", "ASL1002")]
    [InlineData("[Other.cs]\ndotnet_diagnostic.ASL1002.severity = none", "ASL1002")]
    [InlineData(
        "[*.cs]\ndotnet_analyzer_diagnostic.severity = none\ndotnet_diagnostic.ASL1009.severity = warning",
        "ASL1009"
    )]
    public async Task An_editorconfig_decides_for_the_files_of_its_section(string config, string reported)
    {
        var sandbox = WithEditorConfig(await Sandbox.OfAsync(Wildcard), config);

        Assert.Equal([reported], await IdsAsync(sandbox));
    }

    [Theory]
    [InlineData("", "ASL3003")]
    [InlineData("dotnet_diagnostic.ASL3007.severity = default", "ASL3003")]
    [InlineData("dotnet_diagnostic.ASL3007.severity = suggestion", "ASL3007")]
    [InlineData("dotnet_analyzer_diagnostic.category-Assertion.severity = warning", "ASL3007")]
    public async Task A_refactoring_hides_a_rule_only_once_it_has_a_severity(string setting, string reported)
    {
        var sandbox = await Sandbox.OfAsync(Sources["ASL3007"], Library.Xunit2);

        Assert.Equal([reported], await IdsAsync(WithEditorConfig(sandbox, "[*.cs]\n" + setting)));
    }

    [Fact]
    public async Task A_category_that_is_off_hides_nothing()
    {
        var sandbox = await Sandbox.OfAsync(Sources["ASL2004"], Library.Xunit2);
        var config = "[*.cs]\ndotnet_analyzer_diagnostic.category-Comparison.severity = none";

        Assert.Equal(["ASL3003"], await IdsAsync(WithEditorConfig(sandbox, config)));
    }

    [Fact]
    public async Task An_editorconfig_can_switch_on_what_a_global_config_switched_off()
    {
        var sandbox = await Sandbox.OfAsync(
            Wildcard,
            new Setup { Config = "dotnet_diagnostic.ASL1002.severity = none" }
        );
        var config = "[*.cs]\ndotnet_diagnostic.ASL1002.severity = warning";

        Assert.Equal(["ASL1002"], await IdsAsync(WithEditorConfig(sandbox, config)));
    }

    [Fact]
    public async Task A_finding_that_a_pragma_silences_gets_no_successor() =>
        Assert.Empty(await IdsAsync(await Sandbox.OfAsync("#pragma warning disable ASL1002\n" + Wildcard)));

    private static string Asserting(string body) => Test(Library.Xunit2, body);

    /// <summary>The ids that a user sees who has given the refactoring ASL3003 a severity.</summary>
    private static async Task<string[]> IdsAsync(Sandbox sandbox) =>
        [
            .. (await WithProjectLevel(sandbox, "ASL3003", ReportDiagnostic.Info).DiagnosticsAsync())
                .Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Hidden)
                .Select(diagnostic => diagnostic.Id),
        ];

    private static Sandbox WithEditorConfig(Sandbox sandbox, string config)
    {
        var project = sandbox.ProjectNamed("Tests");
        var added = project.AddAnalyzerConfigDocument(
            ".editorconfig",
            SourceText.From(config),
            filePath: "/.editorconfig"
        );
        return new(added.Project.Solution);
    }

    private static Sandbox WithProjectLevel(Sandbox sandbox, string id, ReportDiagnostic level)
    {
        var project = sandbox.ProjectNamed("Tests");
        var options = project.CompilationOptions!;
        var changed = options.WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.Add(id, level));
        return new(project.WithCompilationOptions(changed).Solution);
    }
}
