using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Writing;

namespace AssertLint.Cli.Probing;

/// <summary>Runs the tests from copies of their output folders, which hold the probe's assemblies.</summary>
/// <param name="runner">Has run these tests before, and so knows their settings.</param>
/// <param name="transaction">Holds the fixes on disk. Its journal lists the copies, in case this run is killed.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class ProbeRun(TestRunner runner, Transaction transaction, CancellationToken cancellation)
{
    private readonly Dictionary<string, OutputCopy> copies = [];

    public async Task<ProbeResult> RunAsync(Solution before, Solution after)
    {
        using var logs = new ScratchFolder();
        var program = await ProbeProgram.MakeAsync(before, after, logs.Root, cancellation);
        var suites = runner.SuitesThatReach(program.Projects.Select(project => project.Id));
        var run = suites.Count == 0 ? new TestRun([], []) : await TestAsync(program, suites);
        return ProbeResult.Read(program, logs.Root, run);
    }

    private async Task<TestRun> TestAsync(ProbeProgram program, HashSet<string> suites)
    {
        var assemblies = new ProbeAssemblies(program, cancellation);
        try
        {
            return await runner.RunAsync(suites, suite => CopyAsync(suite, assemblies));
        }
        catch (Exception failure) when (failure is ToolException or IOException or UnauthorizedAccessException)
        {
            return new TestRun([], [], failure.Message);
        }
        finally
        {
            foreach (var copy in copies.Values)
                copy.Dispose();
        }
    }

    private async Task<BuiltSuite> CopyAsync(BuiltSuite built, ProbeAssemblies assemblies)
    {
        var output = built.OutputFolder;
        if (!FilePaths.IsOutside(output, built.Suite.File))
            throw new ToolException($"{built.Suite.Name} has no output folder apart from its sources.");

        // Several projects may build into one folder.
        if (!copies.TryGetValue(output, out var copy))
        {
            copies[output] = copy = new OutputCopy(output);
            transaction.DeleteAtEnd(copy);
            copy.Make();
        }

        await assemblies.SwapAsync(built.Suite.Id, copy.Folder);
        return built with { Copy = copy.Folder };
    }
}
