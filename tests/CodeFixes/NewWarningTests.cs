using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Actions;

namespace AssertLint.Tests.CodeFixes;

/// <summary>An editor builds nothing after a fix, so an action itself leaves out a plan that adds a warning.</summary>
public class NewWarningTests
{
    private const string Source = """
        #nullable enable
        class Names
        {
            string first = "a";
            string second = "b";
            string third = "c";
            string unset;
        }
        """;

    [Fact]
    public async Task Only_the_plan_that_adds_a_warning_is_left_out()
    {
        var (sandbox, action) = await ReplacingAsync(("\"a\"", "\"x\""), ("\"b\"", "null"), ("\"c\"", "\"z\""));

        var after = await sandbox.ApplyAsync(action);

        Assert.Equal(Source.Replace("\"a\"", "\"x\"").Replace("\"c\"", "\"z\""), after.Text);
    }

    [Theory]
    [InlineData("null", "CS8625")]
    [InlineData("1", "CS0029")]
    public async Task The_preview_names_the_problem(string value, string problem)
    {
        var (sandbox, action) = await ReplacingAsync(("\"a\"", value));

        var warning = Assert.Single(await sandbox.PreviewWarningsAsync(action));

        Assert.StartsWith($"Nothing is changed: the result would not compile cleanly ({problem}: ", warning);
    }

    /// <summary>An action with one plan for each replacement.</summary>
    private static async Task<(Sandbox, PlannedAction)> ReplacingAsync(params (string Old, string New)[] replacements)
    {
        var sandbox = await Sandbox.OfAsync(Source);
        var document = sandbox.DocumentNamed("Tests.cs");
        var file = await new Sources(sandbox.Solution, CancellationToken.None).OpenAsync(document);
        var finding = new Finding(document, (await sandbox.DiagnosticsAsync("CS8618"))[0]);
        var plans = replacements.Select(replacement =>
        {
            var editor = new Plan(finding).In(file);
            editor.Replace(
                file.Root.DescendantTokens().Single(token => token.Text == replacement.Old),
                replacement.New
            );
            return editor.Plan;
        });
        return (sandbox, new PlannedAction("Replace", "Replace", sandbox.Solution, [.. plans]));
    }
}
