using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Usage;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Tells what <c>init</c> has changed, what to commit, and which projects are still not guarded.</summary>
/// <param name="target">What was asked for.</param>
/// <param name="addition">The analyzers, added to the projects that lacked them.</param>
/// <param name="baselines">The baselines that were written.</param>
/// <param name="edits">All that was written.</param>
internal sealed class InitReport(
    Target target,
    PackageAddition addition,
    List<BaselineFile> baselines,
    List<FileEdit> edits
)
{
    public bool IsDryRun { get; init; }

    /// <summary>Whether the package came from <c>--source</c>.</summary>
    public bool HasSource { get; init; }

    /// <summary>Why the build fails, as it did before.</summary>
    public string? BuildFailure { get; set; }

    // A diff must be alone on the standard output, so that it can be piped to git.
    private IAnsiConsole Output => IsDryRun ? Terminal.Err : Terminal.Out;

    public void Write(List<PackageSettings> projects, List<PackageSettings> unguarded)
    {
        if (edits.Count > 0)
            WriteChanges(guardedNow: addition.Users.Except(unguarded.Select(project => project.Project)).Count());
        else if (unguarded.Count == 0)
            Output.Line(
                "Every project has the analyzers, and the baseline is there. Nothing was changed.",
                Color.Green
            );

        foreach (var project in projects.Where(project => !project.RunsAnalyzers))
            Terminal.Note(
                $"{NameOf(project)} turns off all analyzers in a build, so only 'assertlint check' reports on it."
            );

        foreach (var project in unguarded)
        {
            var cause = project.UsesPackagesConfig ? "it uses packages.config" : "it does not import the shared file";
            Terminal.Error(
                $"{NameOf(project)} is not guarded, as {cause}. Give it the package {AnalyzerPackage.Id} yourself."
            );
        }
    }

    private static string NameOf(PackageSettings project) => Path.GetFileName(project.Project);

    private static string Quoted(string file) => file.Contains(' ', StringComparison.Ordinal) ? $"\"{file}\"" : file;

    private void WriteChanges(int guardedNow)
    {
        var (added, lists) = IsDryRun ? ("Would add", "would list") : ("Added", "lists");
        if (guardedNow > 0)
            Output.Line($"{added} {AnalyzerPackage.Id} {Product.Version} to {Terminal.Count(guardedNow, "project")}.");

        foreach (var file in baselines)
        {
            var findings = Terminal.Count(file.Text.Readable.Entries.Count(), "finding");
            Output.Line($"{file.Name} {lists} {findings}. From now on, only new ones are reported.");
        }

        Notes().ToList().ForEach(Terminal.Note);
        if (IsDryRun)
            return;

        Output.Line(BuildFailure is null ? "The build passes." : $"The build fails, as it did before: {BuildFailure}");
        Output.Line("Commit these files:");
        Output.Line($"  git add {string.Join(" ", edits.Select(edit => Quoted(FilePaths.Shown(edit.File.Path))))}");
    }

    private IEnumerable<string> Notes()
    {
        if (HasSource && addition.Users.Count > 0)
            yield return "Other machines need the source too: add it to your nuget.config.";

        var sharedFiles = addition
            .Edits.Select(edit => edit.File.Path)
            .Where(file => Path.GetExtension(file) != ".json");
        var reached = sharedFiles.SelectMany(file => Folders.ProjectsBelow(Path.GetDirectoryName(file)!));
        foreach (var project in reached.Where(Target.IsCSharp).Except(target.Projects, FilePaths.Comparer))
        {
            var name = Quoted(FilePaths.Shown(project));
            yield return $"{name} was not checked, and may get the analyzers too. Accept its findings with: assertlint baseline {name}";
        }
    }
}
