using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Verifying;

/// <summary>What the build and the tests have shown of a proposal.</summary>
/// <param name="Proposal">What is written, which is the first proposal less the fixes that did not hold.</param>
internal sealed record Verification(Proposal Proposal)
{
    /// <summary>What could not be shown, as sentences.</summary>
    public List<string> Notes { get; init; } = [];

    /// <summary>The tests with the fixes. Null if they were not run.</summary>
    public TestRun? After { get; init; }

    /// <summary>The test methods that fail both before and after, and so say nothing of the fixes.</summary>
    public List<string> AlreadyFailing { get; init; } = [];

    public ProbeResult? Probe { get; init; }

    /// <summary>Why the run with the fixes proves nothing.</summary>
    public string? Failure { get; init; }

    /// <summary>The verdicts that change every time, and not through an exact fix.</summary>
    public List<VerdictChange> Changes { get; init; } = [];

    /// <summary>Whether a change is known to come from mending a defect, as no fix of judgement was made.</summary>
    public bool ChangesShowDefects => !Proposal.Loop.Applied.Exists(fix => fix.IsJudgement);

    public bool Holds => Failure is null && Changes.Count == 0;
}
