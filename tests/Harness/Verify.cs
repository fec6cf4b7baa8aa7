using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;

namespace AssertLint.Tests.Harness;

/// <summary>
/// Tests one rule with Microsoft.CodeAnalysis.Testing.
/// <c>[|code|]</c> marks where it must report, and it must report nowhere else.
/// What other rules report is passed over, unless the source marks one as <c>{|ASL1001:code|}</c>.
/// </summary>
public static class Verify
{
    /// <summary>The rule reports just what is marked, which may be nothing. Gives its messages.</summary>
    public static async Task<string[]> Marked(string id, string source, Setup? setup = null)
    {
        var isKnown = Diagnosing.IsOfTheCompiler(id) || !Product.AnalyzersOf([id]).IsEmpty;
        Assert.True(isKnown, $"No analyzer reports {id}.");

        var run = new RuleRun(id, source, setup);
        await run.RunAsync();
        return MessagesOf(run.Found.Where(found => found.Id == id).OrderBy(found => found.Location.SourceSpan));
    }

    /// <summary>The messages of the rule, in source order. The source has no markup.</summary>
    public static async Task<string[]> Messages(string id, string source, Setup? setup = null)
    {
        var sandbox = await Sandbox.OfAsync(source, setup);
        return MessagesOf(await sandbox.DiagnosticsAsync(id));
    }

    /// <summary>
    /// One click, and Fix All in each scope, give the fixed source, which compiles with no new warning.
    /// </summary>
    public static async Task Fix(string id, string source, string fixedSource, Setup? setup = null)
    {
        await Marked(id, source, setup);
        var before = await Sandbox.OfAsync(Markup.Parse(source, id).Code, setup);
        var after = await Sandbox.OfAsync(Markup.Parse(fixedSource, id).Code, setup);
        var run = new FixRun(id, before, after)
        {
            CodeFixTestBehaviors = CodeFixTestBehaviors.FixOne,
            NumberOfIncrementalIterations = 1,
            NumberOfFixAllIterations = 1,
        };

        await run.RunAsync();

        await before.AssertPlansAddNoWarningAsync(await before.DiagnosticsAsync(id), title: null);
        await after.AssertNoWorseThanAsync(before);
        await Marked(id, fixedSource, setup);
    }

    /// <summary>
    /// The fixed sandbox has nothing left to report. A click on each finding gives it, and so does Fix All.
    /// </summary>
    public static async Task Fixed(string id, Sandbox before, Sandbox after)
    {
        // The library reads a negative number as an upper limit.
        const int AtMostTenClicks = -10;
        var run = new FixRun(id, before, after)
        {
            CodeFixTestBehaviors =
                CodeFixTestBehaviors.SkipFixAllInDocumentCheck | CodeFixTestBehaviors.SkipFixAllInProjectCheck,
            NumberOfIncrementalIterations = AtMostTenClicks,
            NumberOfFixAllIterations = 1,
        };

        Assert.Empty(await after.DiagnosticsAsync(id));
        await run.RunAsync();
    }

    /// <summary>The rule reports where marked, and no fix is offered.</summary>
    public static async Task NoFix(string id, string source, Setup? setup = null)
    {
        await Marked(id, source, setup);
        var sandbox = await Sandbox.OfAsync(Markup.Parse(source, id).Code, setup);
        await sandbox.AssertNoFixAsync(id);
    }

    /// <summary>The text holds the part. A failure shows the whole text, which xUnit would cut short.</summary>
    public static void Holds(string part, string text) =>
        Assert.True(text.Contains(part, StringComparison.Ordinal), $"Not found:\n{part}\n\nIn:\n{text}");

    /// <summary>The text does not hold the part. A failure shows the whole text.</summary>
    public static void Lacks(string part, string text) =>
        Assert.False(text.Contains(part, StringComparison.Ordinal), $"Found:\n{part}\n\nIn:\n{text}");

    /// <summary>The text holds the part so many times.</summary>
    public static void Counts(int times, string part, string text) => Assert.Equal(times, text.Split(part).Length - 1);

    private static string[] MessagesOf(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(diagnostic => diagnostic.GetMessage(null))];
}
