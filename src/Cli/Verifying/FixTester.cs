using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Writing;

namespace AssertLint.Cli.Verifying;

/// <summary>The user's own files, build and tests.</summary>
internal sealed class FixTester(Proposer proposer, WorkingTree tree, TestRunner runner, CancellationToken cancellation)
    : IFixTester
{
    public void Write(Proposal proposal)
    {
        runner.ForgetBuilds();
        tree.Write(proposal);
    }

    public async Task<Proposal> WriteWithoutAsync(Omissions omissions)
    {
        PutBack();
        var proposal = await Terminal.WhileAsync("Fixing with some fixes left out", () =>
            proposer.ProposeAsync(omissions)
        );
        Write(proposal);
        return proposal;
    }

    public void PutBack()
    {
        runner.ForgetBuilds();
        tree.PutBack();
    }

    public Task<string?> BuildAsync() => Terminal.WhileAsync("Building", tree.BuildAsync);

    public HashSet<string>? SuitesThatReach(IEnumerable<ProjectId> changed) =>
        runner.CanRunAny ? runner.SuitesThatReach(changed) : null;

    public async Task<TestRun> TestAsync(IReadOnlySet<string>? suites)
    {
        await tree.RestoreAsync();
        return await Terminal.WhileAsync("Running the tests", () => runner.RunAsync(suites));
    }

    public async Task<ProbeResult> ProbeAsync(Proposal proposal)
    {
        await tree.RestoreAsync();
        return await Terminal.WhileAsync("Running the tests on the probe", () =>
            new ProbeRun(runner, tree.Transaction, cancellation).RunAsync(
                proposer.Original,
                proposal.Loop.Analysis.Solution
            )
        );
    }
}
