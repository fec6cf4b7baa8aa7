namespace AssertLint.Cli.Testing;

/// <summary>One run of the tests.</summary>
/// <param name="Outcomes">Each test that ended.</param>
/// <param name="Notes">The suites that were not run, and why, as sentences.</param>
/// <param name="Failure">Why the run proves nothing. Null if it came to its end.</param>
internal sealed record TestRun(List<TestOutcome> Outcomes, List<string> Notes, string? Failure = null)
{
    /// <summary>Of one suite, whether this machine lacks what it needs. The one note says what.</summary>
    public bool CannotRunHere { get; init; }

    /// <summary>Of one suite, the arguments with which VSTest would run the same tests. Null if it did not run them.</summary>
    public List<string>? VSTestArguments { get; init; }

    public int Passed => Outcomes.Count(test => test.Verdict == TestOutcome.Passed);
}
