using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Probing;

/// <summary>
/// The sources of the probe: the fixed solution, with its deleted equalities back and watched, and both forms of
/// its rewritten checks. A change is known by its place in the list.
/// </summary>
internal sealed class ProbeProgram
{
    /// <summary>The class that the edited code calls.</summary>
    public const string Runtime = "global::AssertLintProbe.ProbeRecorder";

    private const string DoesNotCompile = "its probe does not compile";

    private readonly Solution fixedSolution;
    private readonly string logFolder;

    private ProbeProgram(Solution fixedSolution, List<CodeChange> changes, string logFolder)
    {
        this.fixedSolution = fixedSolution;
        this.logFolder = logFolder;
        Changes = changes;
        Solution = fixedSolution;
    }

    public List<CodeChange> Changes { get; }

    /// <summary>The changes that are not probed, and why.</summary>
    public Dictionary<CodeChange, string> Obstacles { get; } = [];

    public Solution Solution { get; private set; }

    /// <summary>The files that differ from the fixed ones.</summary>
    private HashSet<string> Files { get; } = [];

    /// <summary>The projects that have one of <see cref="Files"/>, and so need <see cref="InjectedSources"/>.</summary>
    public IEnumerable<Project> Projects =>
        Files
            .SelectMany(path => Solution.GetDocumentIdsWithFilePath(path))
            .Select(id => Solution.GetProject(id.ProjectId)!)
            .Distinct();

    private Dictionary<string, string> InjectedSources =>
        new()
        {
            ["ProbeRecorder.cs"] = Resource("ProbeRecorder.cs")
                .Replace("\"LOG FOLDER\"", SymbolDisplay.FormatLiteral(logFolder, quote: true)),
            ["ChangedCopies.cs"] = Resource("ChangedCopies.cs"),
            ["ThrownCases.cs"] = Resource("ThrownCases.cs"),
        };

    public static async Task<ProbeProgram> MakeAsync(
        Solution before,
        Solution after,
        string logFolder,
        CancellationToken cancellation
    )
    {
        var changes = await CodeChanges.BetweenAsync(before, after, cancellation);
        var program = new ProbeProgram(after, changes.All, logFolder);
        foreach (var check in changes.All.OfType<RewrittenCheck>())
        {
            if (check.Obstacle is { } obstacle)
                program.Obstacles[check] = obstacle;
        }

        // Not all code may stand in a lambda, and the compiler knows best which.
        while (await program.FindUncompilableAsync(program.Assemble(), cancellation) is [_, ..] broken)
            broken.ForEach(change => program.Obstacles[change] = DoesNotCompile);

        return program;
    }

    /// <summary>The changed projects, and those whose code would call another member if it were compiled again.</summary>
    public HashSet<ProjectId> ProjectsToCompile()
    {
        var graph = Solution.GetProjectDependencyGraph();
        var dependents =
            from equality in Changes.OfType<DeletedEquality>()
            where !equality.HasOnlyOverrides
            from document in Solution.GetDocumentIdsWithFilePath(equality.Path)
            from dependent in graph.GetProjectsThatTransitivelyDependOnThisProject(document.ProjectId)
            where Solution.GetProject(dependent)!.Language == LanguageNames.CSharp
            select dependent;
        return [.. Projects.Select(project => project.Id), .. dependents];
    }

    /// <summary>Makes the sources from the changes that have no obstacle, and says where each lies.</summary>
    private List<Placed> Assemble()
    {
        Files.Clear();
        Solution = fixedSolution;
        var placed = new List<Placed>();
        foreach (var inFile in Changes.Where(change => !Obstacles.ContainsKey(change)).GroupBy(change => change.File))
        {
            var edits = inFile.SelectMany(change => EditsOf(change).Select(edit => new ProbeEdit(edit, change)));
            placed.AddRange(Edit(inFile.Key, edits));
        }

        foreach (var project in Projects.ToList())
        {
            foreach (var (name, text) in InjectedSources)
                Solution = Solution.AddDocument(DocumentId.CreateNewId(project.Id), name, text);
        }

        return placed;
    }

    private List<Placed> Edit(ChangedFile file, IEnumerable<ProbeEdit> edits)
    {
        List<ProbeEdit> all = [new(file.OldUsings()), .. edits.OrderBy(edit => edit.Text.Span.Start)];
        var text = file.New.SyntaxTree.GetText().WithChanges(all.Select(edit => edit.Text));
        Files.Add(file.Path);
        Solution = Solution.WithDocumentText(Solution.GetDocumentIdsWithFilePath(file.Path), text);

        var placed = new List<Placed>();
        var shift = 0;
        foreach (var (edit, change) in all)
        {
            if (change is not null)
                placed.Add(new Placed(change, new TextSpan(edit.Span.Start + shift, edit.NewText!.Length)));

            shift += edit.NewText!.Length - edit.Span.Length;
        }

        return placed;
    }

    private IEnumerable<TextChange> EditsOf(CodeChange change) =>
        change is DeletedEquality equality
            ? equality.Watched(Changes.IndexOf(change))
            : ((RewrittenCheck)change).Probed(Changes.IndexOf(change));

    private async Task<List<CodeChange>> FindUncompilableAsync(List<Placed> placed, CancellationToken cancellation)
    {
        var broken = new HashSet<CodeChange>();
        foreach (var project in Projects)
        {
            var errors = await ErrorsInAsync(project, cancellation);

            // A target framework that this machine cannot compile is not run either.
            if (
                errors.Count == 0
                || await ErrorsInAsync(fixedSolution.GetProject(project.Id)!, cancellation) is [_, ..]
            )
                continue;

            var files = project.Documents.Select(document => document.FilePath).ToHashSet();
            var own = placed.FindAll(each => files.Contains(each.Change.Path));
            broken.UnionWith(Blamed(errors, own).Select(each => each.Change));
        }

        return [.. broken];
    }

    private static async Task<List<Diagnostic>> ErrorsInAsync(Project project, CancellationToken cancellation)
    {
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        var problems = compilation.GetDiagnostics(cancellation);
        return [.. problems.Where(problem => problem.DefaultSeverity == DiagnosticSeverity.Error)];
    }

    /// <summary>The edits that hold an error, or else those in a file with one, or else all of the project's.</summary>
    private static List<Placed> Blamed(List<Diagnostic> errors, List<Placed> placed)
    {
        var byFile = errors.ToLookup(error => error.Location.SourceTree?.FilePath, error => error.Location.SourceSpan);
        var near = placed.FindAll(each => byFile.Contains(each.Change.Path));
        var holding = near.FindAll(each => byFile[each.Change.Path].Any(each.Span.IntersectsWith));
        return new[] { holding, near, placed }.FirstOrDefault(suspects => suspects.Count > 0) ?? [];
    }

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ProbeProgram).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>An edit, and the change that it probes. Some edits serve the whole file.</summary>
    private sealed record ProbeEdit(TextChange Text, CodeChange? Change = null);

    /// <summary>Where an edit lies in the probe's text of its file.</summary>
    private sealed record Placed(CodeChange Change, TextSpan Span);
}
