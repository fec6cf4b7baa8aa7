using System.CommandLine;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Commands;

/// <summary>The part of the command line that <c>fix</c> and <c>retire</c> share.</summary>
internal sealed class EditOptions
{
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Print a diff, and write nothing." };

    private readonly Option<string> output = new("--output")
    {
        Description = "Write the diff of a dry run to this file. No source file changes.",
        HelpName = "FILE",
    };

    private readonly Option<bool> keep = new("--keep")
    {
        Description = "Keep the changes even if a test's verdict changes.",
    };

    private readonly Option<string> filter = new("--test-filter")
    {
        Description = "Run only those of the tests that match, in the syntax of their runner.",
        HelpName = "EXPR",
    };

    private readonly Option<int?> timeout = new("--test-timeout")
    {
        Description = $"How long each run of the tests may take. The default is {TestSettings.DefaultSeconds}.",
        HelpName = "SECONDS",
    };

    private readonly Option<string> source = new("--source")
    {
        Description = "A folder or feed that has the AssertLint packages.",
    };

    private readonly Option<bool> takesRisks = new("--unsafe")
    {
        Description = "Also apply judgements, and delete every Equals that is not known to be in use.",
    };

    private readonly Option<bool> keepEquals = new("--keep-equals")
    {
        Description = "Rewrite the tests, but delete no Equals.",
    };

    public Option<bool> DryRun => dryRun;

    public Option<string> Source => source;

    public Option[] All => [dryRun, output, keep, filter, timeout, source, takesRisks, keepEquals];

    /// <summary>The settings of a run that does not verify.</summary>
    public EditSettings SettingsOf(ParseResult parsed) =>
        new()
        {
            IsDryRun = parsed.GetValue(dryRun) || parsed.GetValue(output) is not null,
            Output = parsed.GetValue(output),
            Keeps = parsed.GetValue(keep),
            TestFilter = parsed.GetValue(filter),
            TestSeconds = parsed.GetValue(timeout),
            Source = parsed.GetValue(source),
        };

    /// <summary>The request, with what the command line says that fixes may do.</summary>
    public Request Apply(Request request, ParseResult parsed)
    {
        var selection = request.Selection with
        {
            IsUnsafe = parsed.GetValue(takesRisks),
            KeepsEquals = parsed.GetValue(keepEquals),
        };
        return request with { Selection = selection };
    }
}
