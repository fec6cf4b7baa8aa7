namespace AssertLint.Tests.Packages;

/// <summary>The settings that decide what the packed analyzers report and fix, under the SDK's own commands.</summary>
public class ConfigurationTests(Feed feed) : IAssemblyFixture<Feed>
{
    [Fact]
    public void Dotnet_format_applies_a_judgement_only_where_a_setting_asks_for_it()
    {
        using var folder = feed.InstalledIn(new Folder());
        folder["T.csproj"] = new ProjectFile();
        folder["A.cs"] = """
            public class A
            {
                public bool Holds(object[] all, object one) => all[0] == one;

                public bool IsFive(int n) => n.Equals(5L);
            }
            """;
        string[] format = ["format", "analyzers", "--severity", "info", "--diagnostics", "ASL2003", "ASL2006"];
        const string Shown = "[*.cs]\ndotnet_diagnostic.ASL2006.severity = suggestion\n";
        folder[".editorconfig"] = Shown;

        folder.Run("dotnet", format).Is(0);
        Assert.Contains("n.Equals(5);", folder["A.cs"], StringComparison.Ordinal);
        Assert.Contains("all[0] == one", folder["A.cs"], StringComparison.Ordinal);

        folder[".editorconfig"] = Shown + "assertlint.apply_judgements = true\n";
        folder.Run("dotnet", [.. format, "--no-restore"]).Is(0);
        Assert.Contains("Equals(all[0], one)", folder["A.cs"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<NoWarn>ASL1002</NoWarn>")]
    [InlineData("<CodeAnalysisRuleSet>Own.ruleset</CodeAnalysisRuleSet>")]
    public void A_rule_that_the_project_switches_off_supersedes_nothing(string property)
    {
        using var folder = feed.InstalledIn(new Folder());
        folder["T.csproj"] = new ProjectFile { Properties = property };
        folder["A.cs"] = Defects.Wildcard;
        folder["Own.ruleset"] = """
            <RuleSet Name="Own" ToolsVersion="17.0">
              <Rules AnalyzerId="AssertLint.Analyzers" RuleNamespace="AssertLint.Analyzers">
                <Rule Id="ASL1002" Action="None" />
              </Rules>
            </RuleSet>
            """;

        folder.Run("dotnet", "build", "-p:AssertLintMode=Strict").Is(0, "warning ASL1009");
    }
}
