using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Testing;

/// <summary>Builds and runs the suites of a target, and names those that it does not run.</summary>
internal sealed class TestRunner(LoadedSolution loaded, TestSettings settings, CancellationToken cancellation)
{
    private readonly Dictionary<string, TestRun> lastRuns = [];

    // A run from a copy leaves the real output as it was built, so the run after it needs no build.
    private readonly Dictionary<string, BuiltSuite> unusedBuilds = [];

    public bool CanRunAny => Candidates().Any(project => new Suite(project).HasRunner);

    /// <summary>The names of the suites whose tests can notice a change to some projects.</summary>
    public HashSet<string> SuitesThatReach(IEnumerable<ProjectId> changed)
    {
        var reached = ProjectReach.From(changed, loaded.Solution);
        var suites = Candidates().Where(project => reached.Contains(project.Id)).ToList();
        return suites.Exists(project => new Suite(project).HasRunner)
            ? [.. suites.Select(project => project.Name)]
            : [];
    }

    /// <summary>To be called when a source file changes.</summary>
    public void ForgetBuilds() => unusedBuilds.Clear();

    /// <param name="only">The names of the suites to run, or null for all.</param>
    /// <param name="copy">Makes a copy of a suite to run in its place, once all builds have ended.</param>
    public async Task<TestRun> RunAsync(IReadOnlySet<string>? only, Func<BuiltSuite, Task<BuiltSuite>>? copy = null)
    {
        var runs = new Dictionary<Suite, TestRun>();
        var ready = new List<BuiltSuite>();
        foreach (var project in Candidates().Where(project => only?.Contains(project.Name) != false))
        {
            var suite = new Suite(project);
            if (NotRun(project, suite) is { } notRun)
            {
                runs[suite] = notRun;
                continue;
            }

            if (!unusedBuilds.Remove(suite.Name, out var built))
            {
                var build = await suite.BuildAsync(cancellation);
                if (!build.Succeeded)
                    return new TestRun([], [], $"{suite.Name} does not build: {build.Cause}");

                built = new BuiltSuite(suite, build.Properties());
            }

            ready.Add(built);
        }

        if (copy is not null)
            ready = await CopyAsync(ready, copy);

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(settings.Timeout);
        foreach (var built in ready)
        {
            runs[built.Suite] = await RunAsync(built, deadline.Token);
            if (runs[built.Suite].Failure is not null)
                break;
        }

        return Combine(runs);
    }

    private async Task<List<BuiltSuite>> CopyAsync(List<BuiltSuite> suites, Func<BuiltSuite, Task<BuiltSuite>> copy)
    {
        var copies = new List<BuiltSuite>();
        foreach (var built in suites)
        {
            unusedBuilds[built.Suite.Name] = built;
            copies.Add(await copy(built));
        }

        return copies;
    }

    private IEnumerable<Project> Candidates() =>
        from project in loaded.Solution.Projects
        where project.Language == LanguageNames.CSharp
        let suite = new Suite(project)
        where suite.HasRunner || suite.HasAssertions
        orderby project.Name
        select project;

    /// <summary>Null if the suite is to be run.</summary>
    private TestRun? NotRun(Project project, Suite suite)
    {
        if (!suite.HasRunner)
            return Because("it has no test runner, such as Microsoft.NET.Test.Sdk");
        if (!loaded.IsAskedFor(project) && !loaded.Target.Dependents.Contains(suite.File))
            return Because("it is only referenced by what you named");
        if (suite.NeedsWindows && !OperatingSystem.IsWindows())
            return Because("it needs Windows") with { CannotRunHere = true };

        return null;

        TestRun Because(string reason) => new([], [$"{suite.Name} was not run: {reason}."]);
    }

    private async Task<TestRun> RunAsync(BuiltSuite built, CancellationToken deadline)
    {
        try
        {
            var run = new SuiteRun(built, settings, deadline);
            if (built.Copy is not null)
                return await run.RunCopyAsync(lastRuns[built.Suite.Name]);

            return lastRuns[built.Suite.Name] = await run.RunAsync();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            var limit = Terminal.Count((int)settings.Timeout.TotalSeconds, "second");
            return new TestRun(
                [],
                [],
                $"{built.Suite.Name} had not ended after {limit}. Allow more with --test-timeout."
            );
        }
    }

    private TestRun Combine(Dictionary<Suite, TestRun> runs)
    {
        var all = new TestRun(
            [.. runs.Values.SelectMany(run => run.Outcomes)],
            [.. runs.Values.SelectMany(run => run.Notes)]
        );
        if (runs.Values.FirstOrDefault(run => run.Failure is not null) is { } failed)
            return all with { Failure = failed.Failure };

        // One target framework may be missed, but not all of a project that dotnet test would run.
        var byProject = runs.GroupBy(pair => pair.Key.File, pair => pair.Value);
        if (byProject.FirstOrDefault(frameworks => frameworks.All(run => run.CannotRunHere)) is { } missed)
            return all with { Failure = missed.Last().Notes[0] };

        if (all.Outcomes.Count > 0)
            return all;

        // A project that did not restore or load is not known to hold tests.
        return all with
        {
            Failure = string.Join(" ", ["No test was found.", .. all.Notes, .. loaded.Problems]),
        };
    }
}
