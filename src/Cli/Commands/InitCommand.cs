using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Writing;

namespace AssertLint.Cli.Commands;

/// <summary><c>assertlint init</c>: the analyzers on every project, and a baseline so that the build stays green.</summary>
internal sealed class InitCommand(string path, bool isDryRun, string? source, CancellationToken cancellation)
{
    private readonly RuntimePackage feeds = new(source) { Restores = true };

    public async Task<ExitCode> RunAsync()
    {
        var target = await Target.FindAsync(path, cancellation);
        new Leftovers(target).PutRightUnless(isDryRun);
        var baselines = await BaselinePlaces.WrittenForAsync(target, target.FolderOf(path), cancellation);
        baselines.ForEach(file => file.RequireSound());

        var analysis = await AnalyseAsync(target);
        var projects = await Terminal.WhileAsync("Reading the project files", () => SettingsAsync(analysis));
        var lacking = projects.FindAll(project => LacksAnalyzers(project, analysis));
        var addition = new AnalyzerPackage(target, projects).AddTo(lacking);
        addition.Edits.AddRange(
            await LockFileEditsAsync(projects.FindAll(one => addition.Reached.Contains(one.Project)))
        );

        var listings = baselines
            .Select(file => Listing(file, addition.Users, analysis))
            .OfType<BaselineFile>()
            .ToList();
        List<FileEdit> edits = [.. addition.Edits, .. listings.Select(FileEdit.Of)];
        var report = new InitReport(target, addition, listings, edits)
        {
            IsDryRun = isDryRun,
            HasSource = source is not null,
        };
        if (isDryRun)
        {
            using var output = Console.OpenStandardOutput();
            UnifiedDiff.Write(edits, Environment.CurrentDirectory, output);
        }
        else if (edits.Count > 0)
        {
            report.BuildFailure = await WriteAsync(target, edits, addition);
        }

        var unguarded = lacking.FindAll(one =>
            isDryRun ? !addition.Users.Contains(one.Project) : !AnalyzerPackage.IsRestoredFor(one)
        );
        report.Write(projects, unguarded);
        return unguarded.Count == 0 ? ExitCode.Clean : ExitCode.Failed;
    }

    /// <summary>A baseline that lacks findings would turn the build red, so every project must be read whole.</summary>
    private async Task<SolutionAnalysis> AnalyseAsync(Target target)
    {
        var loaded = await LoadedSolution.LoadAsync(target, restores: true, cancellation);
        var analysis = await Terminal.WhileAsync("Analysing", () =>
            SolutionAnalysis.OfAskedAsync(loaded, Selection.Of([], severity: "info"), cancellation)
        );
        loaded.Skipped.ForEach(Terminal.Note);
        if (analysis.Problems is [_, ..] problems)
            throw new ToolException(string.Join("\n", problems.Append("Nothing was changed.")));

        return analysis;
    }

    private async Task<List<PackageSettings>> SettingsAsync(SolutionAnalysis analysis)
    {
        var files = analysis
            .Asked.Select(project => project.FilePath!)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        var settings = new PackageSettings[files.Count];
        await Parallel.ForAsync(0, files.Count, cancellation, async (index, token) =>
            settings[index] = await PackageSettings.OfAsync(files[index], token)
        );
        return [.. settings];
    }

    private static bool LacksAnalyzers(PackageSettings project, SolutionAnalysis analysis) =>
        !analysis.Asked.Where(framework => framework.FilePath == project.Project).All(AnalyzerPackage.IsIn);

    private async Task<List<FileEdit>> LockFileEditsAsync(List<PackageSettings> reached)
    {
        var locked = reached.FindAll(project => project.LockFile is not null);
        var trial = new TrialRestore([.. locked.Select(project => project.Project)], locked)
        {
            Id = AnalyzerPackage.Id,
        };
        return await trial.RunAsync(feeds.RestoreArguments, cancellation);
    }

    /// <summary>
    /// The baseline with the findings to accept, or null if it stays as it is. In one that exists, only the projects
    /// that get the analyzers now are listed: elsewhere a finding that it lacks is a new one.
    /// </summary>
    private static BaselineFile? Listing(BaselineFile file, List<string> newlyGuarded, SolutionAnalysis analysis)
    {
        var isNew = !File.Exists(file.FullPath);
        var scope = isNew ? file : file with { Projects = [.. file.Projects.Intersect(newlyGuarded)] };
        var added = BaselineMatch.Of(scope, analysis).Unlisted;
        return isNew || added.Count > 0 ? file.With(file.Text.Readable.Entries.Concat(added)) : null;
    }

    /// <summary>Keeps the edits unless they break the build. Gives the cause if it was broken before.</summary>
    private async Task<string?> WriteAsync(Target target, List<FileEdit> edits, PackageAddition addition)
    {
        var tree = new WorkingTree(target, feeds, cancellation);
        try
        {
            tree.Write(edits, addition);
            if (await tree.TryRestoreAsync() is [var problem, ..])
                throw new ToolException(RestoreFailure(problem));

            var failure = await Terminal.WhileAsync("Building", tree.BuildAsync);
            if (failure is not null)
            {
                tree.PutBack();
                if (await Terminal.WhileAsync("Building without the analyzers", tree.BuildAsync) is null)
                    throw new ToolException(
                        $"The build would fail with the analyzers, so nothing was changed.\n{failure}"
                    );

                tree.Write(edits, addition);
                await tree.RestoreAsync();
            }

            tree.Keep();
            return failure;
        }
        finally
        {
            await tree.CloseAsync();
        }
    }

    private static string RestoreFailure(string problem)
    {
        var isOfOurPackage = problem.Contains(AnalyzerPackage.Id, StringComparison.Ordinal);
        var advice = isOfOurPackage ? " Name a folder or feed that has it with --source." : "";
        return $"{AnalyzerPackage.Id} {Product.Version} cannot be restored, so nothing was changed.{advice}\n{problem}";
    }
}
