using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Verifying;

/// <summary>
/// Writes a proposal and holds it to three checks, in this order: the user's build, the probe, and the tests' verdicts.
/// Where a check finds fixes at fault, they are left out and the checks begin again with the rest.
/// The tester ends with the last proposal written, for the caller to keep or put back.
/// </summary>
internal sealed class Verifier(IFixTester tester, Proposer proposer, CancellationToken cancellation)
{
    private readonly List<string> notes = [];
    private bool? builtBefore;

    /// <summary>Checks the build alone.</summary>
    public async Task<Verification> BuildAsync(Proposal first)
    {
        tester.Write(first);
        return new Verification(await WithBuildPassingAsync(first)) { Notes = notes };
    }

    public async Task<Verification> VerifyAsync(Proposal first)
    {
        var changed = first.Loop.Analysis.Solution.GetChanges(proposer.Original).GetProjectChanges();
        var suites = tester.SuitesThatReach(changed.Select(project => project.ProjectId));
        if (suites is { Count: 0 })
        {
            notes.Add("No test project uses the changed code, so only the build was checked.");
            return await BuildAsync(first);
        }

        var before = await tester.TestAsync(suites);
        RequireProof(before, isRetirement: first.Loop.Analysis.Selection.Retirement is not null);
        notes.AddRange(before.Notes);
        notes.AddRange(SuitesWithoutAPass(before));

        tester.Write(first);
        var proposal = first;
        while (true)
        {
            proposal = await WithBuildPassingAsync(proposal);
            if (proposal.Edits.Count == 0)
                return new Verification(proposal) { Notes = notes };

            var probe = await tester.ProbeAsync(proposal);
            var omissions = await new ProbeFaults(proposer, proposal.Loop, cancellation).LeaveOutAsync(probe);
            if (omissions is null)
            {
                var verdicts = new VerdictComparison(tester, proposal, before);
                (var verification, omissions) = await verdicts.RunAsync(suites);
                if (omissions is null)
                    return WithProbe(verification, probe);
            }

            proposal = await tester.WriteWithoutAsync(omissions);
        }
    }

    private Verification WithProbe(Verification verification, ProbeResult probe)
    {
        var review = new ProbeReview(tester, verification.Proposal.Loop, probe, verification.After!);
        if (review.FailingOnlyOnProbe is [var first, ..] failing)
        {
            var names = Terminal.Some(failing.Select(test => test.Method));
            notes.Add(
                $"What only these tests reach is not verified, as they fail on the probe alone: {names}. {first.Cause}"
            );
        }

        return verification with
        {
            Probe = review.Result,
            Notes = [.. notes, .. verification.Notes],
        };
    }

    private static void RequireProof(TestRun before, bool isRetirement)
    {
        var wayOut = isRetirement ? "\nTo go on without the tests, add --no-verify." : "";
        if (before.Failure is { } failure)
            throw new ToolException($"The tests cannot be run, so nothing was changed. {failure}{wayOut}");
        if (before.Passed > 0)
            return;

        var first = before.Outcomes[0];
        var example = $"{first.Name} {first.Verdict}: {first.Cause}";
        throw new ToolException(
            $"No test passes, so nothing could be proved and nothing was changed. {example}{wayOut}"
        );
    }

    private static IEnumerable<string> SuitesWithoutAPass(TestRun run) =>
        from test in run.Outcomes
        group test.Verdict by test.Suite into suite
        where !suite.Contains(TestOutcome.Passed)
        select $"No test of {suite.Key} passes, so it proves nothing.";

    /// <summary>The written proposal, less the fixes that break a build that passed before.</summary>
    private async Task<Proposal> WithBuildPassingAsync(Proposal proposal)
    {
        while (proposal.Edits.Count > 0 && builtBefore != false && await tester.BuildAsync() is { } cause)
        {
            // Most builds pass, so the build without the fixes is run only when it matters.
            builtBefore ??= await BuildsWithoutFixesAsync();
            if (builtBefore == false)
            {
                tester.Write(proposal);
                break;
            }

            proposal = await tester.WriteWithoutAsync(await OmissionsThatBuildAsync(proposal.Loop, cause));
        }

        return proposal;
    }

    private async Task<bool> BuildsWithoutFixesAsync()
    {
        tester.PutBack();
        if (await tester.BuildAsync() is not { } cause)
            return true;

        notes.Add($"The build fails without the fixes too, so it could not check them: {cause.Split('\n')[0]}");
        return false;
    }

    private async Task<Omissions> OmissionsThatBuildAsync(FixLoop loop, string cause)
    {
        var reason = $"it was left out so that the build passes ({cause.Split('\n')[0]})";
        var culprits = await new FixBisection(BuildsWithoutAsync).FindFaultyAsync(loop.Applied, EditsFileWithError);
        return loop.Without(culprits, reason);

        async Task<bool> BuildsWithoutAsync(List<AppliedFix> fixes)
        {
            await tester.WriteWithoutAsync(loop.Without(fixes, reason));
            return await tester.BuildAsync() is null;
        }

        bool EditsFileWithError(AppliedFix fix) =>
            fix.Files.Any(file => cause.Contains(file, StringComparison.Ordinal));
    }
}
