namespace AssertLint.Tests.Harness;

/// <summary>What the tests of one rule can say. In a sample, <c>[|code|]</c> marks where the rule reports.</summary>
/// <param name="id">The rule.</param>
/// <param name="types">Types that its test methods use, beside <see cref="Sample.CommonTypes"/>.</param>
public abstract class RuleTests(string id, string types = "")
{
    protected string RuleId => id;

    protected string DeclaredTypes => Sample.CommonTypes + types;

    /// <summary>The <c>assertlint_style</c> in which the fixes are tried.</summary>
    protected virtual string Style => "auto";

    protected static TrialValue StillPasses(string code) => new(code, PassesBefore: true, PassesAfter: true);

    protected static TrialValue StillFails(string code) => new(code, PassesBefore: false, PassesAfter: false);

    protected static TrialValue NowPasses(string code) => new(code, PassesBefore: false, PassesAfter: true);

    protected static TrialValue NowFails(string code) => new(code, PassesBefore: true, PassesAfter: false);

    /// <summary>A test method in this library, with the types in the same file.</summary>
    protected Sample Body(Library library, string body) => new(Test(library, body, DeclaredTypes), library);

    /// <summary>The same, with the attribute that makes the method a test.</summary>
    protected Sample MarkedBody(Library library, string body) =>
        new(MarkedAsTests(Test(library, body, DeclaredTypes)), library.WithTestAttribute());

    /// <summary>An xUnit test method in a file that imports the matchers.</summary>
    protected Sample WithMatchers(string body)
    {
        const string Imports = "using AssertLint;\nusing static AssertLint.Matchers;\n";
        return new(Imports + Test(Library.Xunit2, body, DeclaredTypes), Library.Xunit2);
    }

    /// <summary>A test method in this library, with the types in a project of their own.</summary>
    protected Task<Sandbox> SandboxOf(Library library, string body) =>
        Sandbox.OfAsync(Usings + DeclaredTypes, Test(library, body), new Setup(library).InStyle(Style));

    /// <summary>The rule reports at the marks and nowhere else, with these messages.</summary>
    protected async Task Flags(Sample sample, params string[] messages)
    {
        Assert.NotEmpty(messages);
        Assert.Equal(messages, await Verify.Marked(id, sample.Source, sample.Setup));
    }

    /// <summary>The sample compiles, and the rule reports nothing.</summary>
    protected async Task Ignores(Sample sample) => Assert.Empty(await Verify.Marked(id, sample.Source, sample.Setup));

    /// <summary>The first finding's action is of this kind, and dotnet format leaves only a judgement.</summary>
    protected async Task FixIs(Sample sample, string kind)
    {
        var before = await Sandbox.OfAsync(sample.Source, sample.Setup);
        await before.AssertCompilesAsync();

        var actions = await before.ActionsAsync((await before.DiagnosticsAsync(id))[0]);
        var formatted = await before.FormatAsync(id);

        Assert.EndsWith($" ({kind})", actions[0].Title, StringComparison.Ordinal);
        Assert.Equal(kind == "judgement", formatted.Text == before.Text);
    }

    /// <summary>The action of that title writes this code.</summary>
    protected async Task ActionWrites(Sample sample, string title, string written)
    {
        var before = await Sandbox.OfAsync(sample.Source, sample.Setup);

        Verify.Holds(written, (await before.FixFirstAsync(id, title)).Text);
    }

    /// <summary>The fix turns the one file into the other.</summary>
    protected Task Fixes(string before, string after, Setup? setup = null) => Verify.Fix(id, before, after, setup);

    /// <summary>One click on the test method writes this code, and leaves nothing to report.</summary>
    protected async Task FixWrites(Library library, string body, string written)
    {
        var before = await SandboxOf(library, body);

        var after = await before.FixFirstAsync(id);

        Verify.Holds(Indent(written, levels: 2), after["Tests.cs"]);
        await Verify.Fixed(id, before, after);
    }

    /// <summary>The rule reports in the test method, and offers no fix.</summary>
    protected async Task OffersNoFix(Library library, string body)
    {
        var sandbox = await SandboxOf(library, body);
        await sandbox.AssertNoFixAsync(id);
    }

    /// <summary>Runs the trial before and after Fix All, which must leave nothing to report.</summary>
    protected async Task<Sandbox> FixDecides(Trial trial, params TrialValue[] values)
    {
        var before = await Sandbox.OfAsync(
            trial.Production ?? Usings + DeclaredTypes,
            trial.Write(values),
            trial.Setup.InStyle(Style)
        );

        var after = await before.FixAllAsync(id, trial.Action);

        Assert.NotEqual(before["Lib.cs"] + before["Tests.cs"], after["Lib.cs"] + after["Tests.cs"]);
        Assert.Empty(await after.DiagnosticsAsync(id));
        var passedBefore = (await before.VerdictsAsync()).Values;
        var passedAfter = (await after.VerdictsAsync()).Values;
        var seen = values.Zip(passedBefore, passedAfter);
        Assert.Equal(values, seen.Select(run => new TrialValue(run.First.Code, run.Second, run.Third)));
        return after;
    }

    /// <summary>As <see cref="FixDecides"/>, and the fix leaves each test with one <c>Expect.That</c>.</summary>
    protected async Task OnePatternDecides(Trial trial, params TrialValue[] values)
    {
        var after = await FixDecides(trial, values);
        Verify.Counts(values.Length, "Expect.That", after["Tests.cs"]);
    }
}
