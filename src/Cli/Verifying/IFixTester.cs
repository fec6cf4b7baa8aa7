using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Verifying;

/// <summary>Where proposals are written, built and tested. It holds one of them at a time, or none.</summary>
internal interface IFixTester
{
    void Write(Proposal proposal);

    /// <summary>Makes the proposal again without some fixes, and writes that.</summary>
    Task<Proposal> WriteWithoutAsync(Omissions omissions);

    void PutBack();

    /// <summary>Runs the user's own build. Null if it passes, or else why not.</summary>
    Task<string?> BuildAsync();

    /// <summary>The suites that can notice a change to some projects. Null if no suite at all can be run.</summary>
    HashSet<string>? SuitesThatReach(IEnumerable<ProjectId> changed);

    /// <param name="suites">The names of the suites to run, or null for all.</param>
    Task<TestRun> TestAsync(IReadOnlySet<string>? suites);

    /// <summary>Runs the tests on the probe of the proposal that it holds.</summary>
    Task<ProbeResult> ProbeAsync(Proposal proposal);
}
