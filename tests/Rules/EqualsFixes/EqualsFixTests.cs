using AssertLint.Analyzers.Catalog;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL1000;

namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>What the tests of a fix inside an Equals can say. A sample is the production code, without marks.</summary>
/// <param name="id">The rule.</param>
public abstract class EqualsFixTests(string id) : RuleTests(id)
{
    private readonly string id = id;

    /// <summary>The fix is of the rule's usual kind, and each condition holds or fails before and after it as stated.</summary>
    protected Task<string> Mends(string production, params TrialValue[] conditions) =>
        Decides(RuleCatalog.Find(id)!.FixKinds[0], production, conditions);

    /// <summary>The same, where the fix is a judgement.</summary>
    protected Task<string> MendsOnRequest(string production, params TrialValue[] conditions) =>
        Decides(FixKind.Judgement, production, conditions);

    protected async Task IsJudgement(string production)
    {
        var plan = Assert.Single(await PlansAsync(production));
        Assert.True(plan.IsViable, plan.Reason);
        Assert.Equal(FixKind.Judgement, plan.PromisedKind());
    }

    /// <summary>Every finding is left, for a reason that has these words.</summary>
    protected async Task Leaves(string production, string because) =>
        Assert.All(await PlansAsync(production), plan => Verify.Holds(because, plan.Reason ?? "no reason"));

    private async Task<string> Decides(FixKind kind, string production, TrialValue[] conditions)
    {
        Assert.All(await PlansAsync(production), plan => Assert.Equal(kind, plan.PromisedKind()));
        var trial = new Trial("bool", "Assert.True(x);") { Production = Usings + production };
        var after = await FixDecides(trial, conditions);
        return after["Lib.cs"];
    }

    private async Task<List<Plan>> PlansAsync(string production)
    {
        var sandbox = await Sandbox.OfAsync(Usings + production);
        await sandbox.AssertCompilesAsync();
        var diagnostics = await sandbox.DiagnosticsAsync(id);
        Assert.NotEmpty(diagnostics);

        var document = sandbox.DocumentNamed("Tests.cs");
        var findings = diagnostics.Select(diagnostic => new Finding(document, diagnostic));
        var fix = (Fix)Product.FixesOf(id).Single(fix => fix is not ReplaceWithMatchersFix);
        return [.. await fix.PlanAllAsync(new Sources(sandbox.Solution, CancellationToken.None), findings)];
    }
}
