using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Commands;

/// <summary>The options of <c>fix</c> and <c>retire</c> that say how edits are written and checked.</summary>
internal sealed record EditSettings
{
    private const int MostSeconds = 7 * 24 * 60 * 60;

    public bool IsDryRun { get; init; }

    /// <summary>The file for the patch of a dry run. Null means the standard output.</summary>
    public string? Output { get; init; }

    public bool Verifies { get; init; }

    /// <summary>What the user must do to have the tests run, as a clause.</summary>
    public string HowToVerify { get; init; } = "add --verify";

    /// <summary>Whether the changes stay even if a verdict changes.</summary>
    public bool Keeps { get; init; }

    /// <summary>A further folder or feed that has the AssertLint package.</summary>
    public string? Source { get; init; }

    public string? TestFilter { get; init; }

    public int? TestSeconds { get; init; }

    public TestSettings Tests => new(TestFilter, TimeSpan.FromSeconds(TestSeconds ?? TestSettings.DefaultSeconds));

    public void Validate()
    {
        if (Keeps && !Verifies)
            throw new ToolException($"--keep needs a run of the tests, so {HowToVerify}.");
        if ((TestFilter is not null || TestSeconds is not null) && !Verifies)
            throw new ToolException($"--test-filter and --test-timeout need a run of the tests, so {HowToVerify}.");
        if (Output is not null && Verifies)
            throw new ToolException("--output writes only a patch, so there would be nothing for --verify to test.");
        if (IsDryRun && Verifies)
            throw new ToolException("--dry-run writes nothing, so there would be nothing for --verify to test.");
        if (TestSeconds is < 1 or > MostSeconds)
            throw new ToolException($"--test-timeout takes a number of seconds from 1 to {MostSeconds}.");
        if (TestFilter?.Trim() is "")
            throw new ToolException("--test-filter is empty.");
    }
}
