namespace AssertLint.Tests.Harness;

/// <summary>The tests of a rule that wants a test to be marked as one. xUnit's attribute marks it.</summary>
/// <param name="id">The rule.</param>
/// <param name="types">Types that its test methods use, beside <see cref="Sample.CommonTypes"/>.</param>
public abstract class CheckRuleTests(string id, string types = "") : RuleTests(id, types)
{
    /// <summary>A test, Run, with this body, in a project that has the libraries and not the matchers.</summary>
    protected Sample Fact(string body, params Library[] libraries) => Class(Marked("Run", body), libraries);

    /// <summary>A class of these members, in such a project.</summary>
    protected Sample Class(string members, params Library[] libraries)
    {
        var imports = libraries[0] with { Usings = Lines(libraries.Select(library => library.Usings)) };
        var setup = new Setup([.. libraries.Append(Library.Xunit2).Distinct()]) { Runtime = false };
        return new(TestClass(imports, [members]) + DeclaredTypes, setup);
    }

    protected static Sample WithNullable(Sample sample) =>
        sample with
        {
            Source =
                "#nullable enable\n"
                + sample.Source.Replace(
                    "public class Plain",
                    "#nullable disable\npublic class Plain",
                    StringComparison.Ordinal
                ),
        };

    /// <summary>Fix All writes this code, and leaves nothing to report.</summary>
    protected async Task Writes(Sample sample, string written)
    {
        var before = await Sandbox.OfAsync(sample.Source, sample.Setup);

        var after = await before.FixAllAsync(RuleId);

        Verify.Holds(written, after.Text);
        await Verify.Fixed(RuleId, before, after);
    }

    /// <summary>The rule reports, and offers no fix.</summary>
    protected async Task Leaves(Sample sample)
    {
        var sandbox = await Sandbox.OfAsync(sample.Source, sample.Setup);
        await sandbox.AssertCompilesAsync();
        await sandbox.AssertNoFixAsync(RuleId);
    }

    /// <summary>
    /// The body runs with the right code and with the broken code in place of CODE. Both pass as they are, and after
    /// Fix All only the right one does.
    /// </summary>
    protected async Task FindsBrokenCode(string body, string right, string broken, params Library[] libraries)
    {
        string[] tests = [With("Right", right), With("Broken", broken)];
        var sample = Class(string.Join("\n\n", tests), libraries);
        var before = await Sandbox.OfAsync(sample.Source, sample.Setup! with { Runtime = true });

        var after = await before.FixAllAsync(RuleId);

        Assert.Empty(await after.DiagnosticsAsync(RuleId));
        Assert.Equal(["Broken", "Right"], await PassingAsync(before));
        Assert.Equal(["Right"], await PassingAsync(after));

        string With(string name, string code) => Marked(name, body.Replace("CODE", code, StringComparison.Ordinal));
    }

    private static string Marked(string name, string body) => "[Xunit.Fact]\n" + TestMethod(name, body);

    private static async Task<List<string>> PassingAsync(Sandbox sandbox) =>
        [.. (await sandbox.RunAsync()).Where(test => test.Value is null).Select(test => test.Key)];
}
