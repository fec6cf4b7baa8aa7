using AssertLint.CodeFixes.Fixes.MoveToTests;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>How an editor offers what <c>assertlint retire</c> does.</summary>
public class RetireActionTests
{
    private const string Serializes =
        "class Api { string M(Dto dto) => System.Text.Json.JsonSerializer.Serialize(dto); }";

    [Fact]
    public async Task Only_the_second_action_deletes_an_Equals_whose_values_are_lost_and_it_says_where()
    {
        var before = await SandboxOf(SimpleDto + Serializes);
        var actions = await before.ActionsAsync((await before.DiagnosticsAsync("ASL1009"))[0]);

        var refusal = Assert.Single(await before.PreviewWarningsAsync(actions[0]));
        var warning = Assert.Single(await before.PreviewWarningsAsync(actions[1]));
        var after = await before.ApplyAsync(actions[1]);

        Verify.Holds("Nothing is changed: 'Dto' keeps its Equals, which only 'assertlint retire'", refusal!);
        Assert.Matches("^Nothing was found to compare 'Dto', but its values cannot be followed into .*Json", warning);
        Verify.Lacks("Equals", after["Lib.cs"]);
        Assert.True(await after.PassesAsync());
    }

    [Fact]
    public async Task Fix_All_of_the_first_action_leaves_such_a_type_and_its_tests()
    {
        var before = await SandboxOf(SimpleDto + Serializes);

        var after = await before.FormatAsync("ASL1009");

        Assert.Equal(before["Lib.cs"], after["Lib.cs"]);
        Assert.Equal(before["Tests.cs"], after["Tests.cs"]);
    }

    [Fact]
    public async Task An_Equals_that_no_test_uses_stays_unless_it_is_closed()
    {
        var before = await Sandbox.OfAsync(SimpleDto + Serializes);
        var actions = await before.ActionsAsync((await before.DiagnosticsAsync("ASL1009"))[0]);

        var refusal = Assert.Single(await before.PreviewWarningsAsync(actions[1]));

        Verify.Holds("which no test uses and only 'assertlint retire --type Dto' deletes", refusal!);
    }

    [Fact]
    public async Task An_Equals_that_no_rule_reports_is_retired_by_a_refactoring()
    {
        var before = await SandboxOf(Equality("X == o.X", Hash));
        Assert.Empty(await before.DiagnosticsAsync("ASL1009"));

        var after = await before.ApplyAsync(Assert.Single(await RefactoringsAsync(before, at: "Equals(object")));

        Verify.Lacks("Equals", after["Lib.cs"]);
        Verify.Holds("Expect.That", after["Tests.cs"]);
        Assert.True(await after.PassesAsync());
    }

    [Theory]
    [InlineData(Simple, "Equals(object")]
    [InlineData("X == o.X", "obj is Dto")]
    [InlineData("X == o.X", "GetHashCode")]
    public async Task The_refactoring_is_not_offered_beside_the_fix_or_away_from_the_header(
        string comparison,
        string at
    )
    {
        var sandbox = await SandboxOf(Equality(comparison, Hash));

        Assert.Empty(await RefactoringsAsync(sandbox, at));
    }

    private static async Task<List<CodeAction>> RefactoringsAsync(Sandbox sandbox, string at)
    {
        var actions = new List<CodeAction>();
        var caret = new TextSpan(sandbox["Lib.cs"].IndexOf(at, StringComparison.Ordinal), 0);
        var context = new CodeRefactoringContext(sandbox.DocumentNamed("Lib.cs"), caret, actions.Add, default);
        await new RetireRefactoring().ComputeRefactoringsAsync(context);
        return actions;
    }
}
