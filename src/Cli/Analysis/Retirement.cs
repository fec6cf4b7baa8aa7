using AssertLint.Analyzers.Catalog;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Cli.Analysis;

/// <summary>Which Equals methods <c>retire</c> takes.</summary>
/// <param name="Names">The values of <c>--type</c>. With none, it takes those of all data types.</param>
internal sealed record Retirement(ImmutableArray<string> Names)
{
    public static Retirement OfDataTypes { get; } = new([]);

    /// <summary>The defects of an Equals that a move mends in the tests.</summary>
    public static ImmutableHashSet<string> DefectIds { get; } =
    [RuleCatalog.NullWildcard.Id, RuleCatalog.HiddenTolerance.Id, RuleCatalog.MeasuredMember.Id];

    public bool IsByName => !Names.IsEmpty;

    /// <summary>Whether a type is retired even if a test then gives another verdict.</summary>
    public bool AcceptsChangedVerdicts { get; init; }

    /// <summary>The Equals methods in the files that were asked for, once for each target framework.</summary>
    private static async Task<List<(Document File, Candidate Equality)>> CandidatesAsync(
        IEnumerable<Project> projects,
        FileFilter files,
        CancellationToken cancellation
    )
    {
        var all = new List<(Document File, Candidate Equality)>();
        foreach (var project in projects)
        {
            var candidates = await Candidate.InAsync(project, cancellation);
            all.AddRange(candidates.Select(one => (project.GetDocument(one.Location.SourceTree)!, one)));
        }

        return all.FindAll(one => files.Takes(one.File.Path()));
    }

    /// <summary>The same, each once however many target frameworks share its file.</summary>
    public static async Task<List<(Document File, Candidate Equality)>> DistinctCandidatesAsync(
        SolutionAnalysis analysis,
        CancellationToken cancellation
    )
    {
        var all = await CandidatesAsync(analysis.Asked, analysis.Selection.Files, cancellation);
        return [.. all.DistinctBy(one => (one.File.Path(), one.Equality.Location.SourceSpan))];
    }

    public bool Takes(Candidate candidate) =>
        IsByName ? Names.Any(name => IsNameOf(candidate, name)) : !candidate.IsDesigned && !candidate.IsMarkedToStay;

    /// <summary>A finding for each Equals that it takes, and the defects that the rules have found in those.</summary>
    public async Task<List<Finding>> FindingsAsync(SolutionAnalysis analysis, CancellationToken cancellation)
    {
        var candidates = await CandidatesAsync(analysis.Asked, analysis.Selection.Files, cancellation);
        var taken = candidates
            .Where(one => Takes(one.Equality))
            .Select(one => new Finding(one.File, one.Equality.AsDiagnostic(IsByName)))
            .ToList();
        var types = taken.Select(TypeOf).ToHashSet();
        return [.. taken, .. analysis.Selected.Where(defect => types.Contains(TypeOf(defect)))];
    }

    /// <summary>Fails unless each name stands for one type that has an Equals.</summary>
    public async Task RequireKnownNamesAsync(LoadedSolution loaded, FileFilter files, CancellationToken cancellation)
    {
        var candidates = await CandidatesAsync(loaded.Solution.Projects.Where(loaded.IsAskedFor), files, cancellation);
        foreach (var name in Names)
        {
            var matches = candidates
                .Where(one => IsNameOf(one.Equality, name))
                .Select(one => FullName(one.Equality.Type));
            var types = matches.Distinct().Order(StringComparer.Ordinal).ToList();
            if (types.Count == 0)
                throw new ToolException($"No type named '{name}' declares an Equals by hand.");
            if (types.Count > 1)
                throw new ToolException($"'{name}' could be {string.Join(" or ", types)}. Give its full name.");
        }
    }

    /// <summary>With its namespace and outer types, and without type parameters.</summary>
    public static string FullName(INamedTypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.CSharpErrorMessageFormat.WithGenericsOptions(default));

    private static bool IsNameOf(Candidate candidate, string name) =>
        $".{FullName(candidate.Type)}".EndsWith($".{name}", StringComparison.Ordinal);

    private static (ProjectId Project, string Name) TypeOf(Finding finding) =>
        (finding.Document.Project.Id, TypeName.Around(finding.Diagnostic));
}
