using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Verifying;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Cli;

/// <summary>A tester that compiles and runs in this process. A test can plant trouble in its builds and runs.</summary>
internal sealed class MemoryFixTester(Proposer proposer) : IFixTester
{
    private Solution written = proposer.Original;

    /// <summary>The code that it holds.</summary>
    public string Code => string.Concat(written.Projects.Single().Documents.Select(file => file.GetTextAsync().Result));

    /// <summary>The suites that are said to use the code.</summary>
    public HashSet<string> Suites { get; set; } = ["T"];

    public int Runs { get; private set; }

    /// <summary>Why the build of some code fails, or null.</summary>
    public Func<string, string?> BuildFailure { get; set; } = _ => null;

    /// <summary>Changes the result of a run of some code.</summary>
    public Func<string, TestRun, TestRun> Meddle { get; set; } = (_, run) => run;

    /// <summary>Changes the result of a probe.</summary>
    public Func<ProbeEntry, ProbeEntry> MeddleWithProbe { get; set; } = entry => entry;

    public async Task<Verification> VerifyAsync() =>
        await new Verifier(this, proposer, default).VerifyAsync(await ProposeAsync(Omissions.None));

    public async Task<Verification> CheckBuildAsync() =>
        await new Verifier(this, proposer, default).BuildAsync(await ProposeAsync(Omissions.None));

    public void Write(Proposal proposal) => written = proposal.Loop.Analysis.Solution;

    public async Task<Proposal> WriteWithoutAsync(Omissions omissions)
    {
        var proposal = await ProposeAsync(omissions);
        Write(proposal);
        return proposal;
    }

    public void PutBack() => written = proposer.Original;

    public Task<string?> BuildAsync() => Task.FromResult(BuildFailure(Code));

    public HashSet<string>? SuitesThatReach(IEnumerable<ProjectId> changed) => Suites;

    public async Task<TestRun> TestAsync(IReadOnlySet<string>? suites)
    {
        Assert.Equal(Suites, suites);
        Runs++;
        return Meddle(Code, new TestRun(await MemorySolution.RunAsync(written), []));
    }

    public async Task<ProbeResult> ProbeAsync(Proposal proposal)
    {
        Runs++;
        var probe = await MemorySolution.ProbeAsync(proposer.Original, written);
        return probe with { Entries = [.. probe.Entries.Select(MeddleWithProbe)], Run = Meddle(Code, probe.Run) };
    }

    private async Task<Proposal> ProposeAsync(Omissions omissions)
    {
        var loop = await proposer.FixAsync(omissions);
        var edits = await FileEdit.BetweenAsync(loop.Analysis.Loaded, loop.Analysis.Solution, default);
        return new Proposal(loop, edits, PackageAddition.None);
    }
}
