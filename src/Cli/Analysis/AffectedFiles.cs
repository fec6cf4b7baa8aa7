using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Cli.Analysis;

/// <summary>
/// The files whose diagnostics may differ between two states of a solution. Code reaches another file through the name
/// of a type or an extension method, so these are the changed files, those that name what they declare, and so on.
/// </summary>
internal sealed class AffectedFiles
{
    private readonly Dictionary<ProjectId, HashSet<string>> files = [];

    /// <summary>What each project's affected files declare. Null if they can affect code that names none of it.</summary>
    private readonly Dictionary<ProjectId, HashSet<string>?> names = [];

    /// <summary>The projects in which a field may have lost its last use, which only the whole project shows.</summary>
    public HashSet<ProjectId> WithFewerUsesOfFields { get; } = [];

    public IEnumerable<ProjectId> Projects => files.Keys;

    public bool Contains(ProjectId project, string path) => files.GetValueOrDefault(project)?.Contains(path) == true;

    public HashSet<string> Paths() => [.. files.Values.SelectMany(paths => paths)];

    public static async Task<AffectedFiles> BetweenAsync(
        Solution before,
        Solution after,
        CancellationToken cancellation
    )
    {
        var changed = after.GetChanges(before).GetProjectChanges().Select(change => change.ProjectId).ToHashSet();
        var graph = after.GetProjectDependencyGraph();
        var affected = new AffectedFiles();
        foreach (var id in graph.GetTopologicallySortedProjects(cancellation))
        {
            var used = graph
                .GetProjectsThatThisProjectTransitivelyDependsOn(id)
                .Where(affected.names.ContainsKey)
                .ToList();
            if (used.Count == 0 && !changed.Contains(id))
                continue;

            var old = await before.GetProject(id)!.GetCompilationAsync(cancellation);
            var now = await after.GetProject(id)!.GetCompilationAsync(cancellation);
            if (old is CSharpCompilation && now is CSharpCompilation)
                affected.Add(after.GetProject(id)!, old, now, used.ConvertAll(project => affected.names[project]));
        }

        return affected;
    }

    private void Add(Project project, Compilation old, Compilation now, List<HashSet<string>?> fromReferences)
    {
        var id = project.Id;

        // A generator may run again, and give the same text in a new tree.
        var edits = EditsBetween(old, now)
            .FindAll(edit =>
                edit.Old.Text != edit.New.Text || !project.Solution.GetDocumentIdsWithFilePath(edit.New.Path).IsEmpty
            );
        if (edits.Exists(edit => edit.LostWords().Any(word => IsField(word, old))))
            WithFewerUsesOfFields.Add(id);

        var outlines = now.SyntaxTrees.Select(FileOutline.Of).ToList();
        var versions = edits.SelectMany(edit => edit.Versions).ToList();
        var declared = fromReferences.SelectMany(some => some ?? []).ToHashSet();
        var isLocal = !fromReferences.Contains(null) && !edits.Exists(edit => ReachesEveryFile(edit, outlines));
        var reached = isLocal ? Spread(versions, outlines, declared) : null;
        names[id] = reached is null ? null : declared;

        // A rule on a method may look at how other files use it.
        var editedWords = edits.SelectMany(edit => edit.WordsOfChangedLines()).ToHashSet();
        var callees = outlines.Where(file => file.Methods.Overlaps(editedWords));
        files[id] = [.. (reached ?? outlines).Concat(versions).Concat(callees).Select(file => file.Path)];
    }

    /// <summary>Adds to the names until no further file has one. Null if a file is reached that all others depend on.</summary>
    private static List<FileOutline>? Spread(List<FileOutline> edited, List<FileOutline> all, HashSet<string> declared)
    {
        var reached = new List<FileOutline>();
        var rest = all.ToHashSet();
        var next = edited;
        do
        {
            if (next.Exists(file => file.IsUsedWithoutName))
                return null;

            reached.AddRange(next);
            rest.ExceptWith(next);
            declared.UnionWith(next.SelectMany(file => file.Declared));
            next = [.. rest.Where(file => declared.Overlaps(file.Words))];
        } while (next.Count > 0);

        return reached;
    }

    private static bool ReachesEveryFile(SourceEdit edit, List<FileOutline> files)
    {
        // Some rules look through the project for the subclasses of a type, or for code that fetches a mock.
        var changesBases = !edit.Old.Bases.SetEquals(edit.New.Bases);
        var fetches = LibraryIndex<MockLibrary>.All.Select(library => library.Verification?.Fetch).OfType<string>();
        var fetchesMock = fetches.Any(fetch =>
            edit.Versions.Any(file => file.Text.Contains(fetch, StringComparison.Ordinal))
        );

        // A namespace that comes or goes changes what a name means, and whether a using compiles.
        var others = files.Where(file => file.Path != edit.New.Path).SelectMany(file => file.Namespaces);
        var changesNamespaces = !edit
            .Old.Namespaces.Except(others)
            .ToHashSet()
            .SetEquals(edit.New.Namespaces.Except(others));
        return changesBases || fetchesMock || changesNamespaces;
    }

    // Generated files are among the trees, so a change to a generator's input shows here too.
    private static List<SourceEdit> EditsBetween(Compilation old, Compilation now)
    {
        var oldTrees = old.SyntaxTrees.ToLookup(tree => tree.FilePath);
        var newTrees = now.SyntaxTrees.ToLookup(tree => tree.FilePath);
        return
        [
            .. from path in oldTrees.Concat(newTrees).Select(trees => trees.Key).Distinct()
            let before = oldTrees[path].FirstOrDefault() ?? Empty(path)
            let after = newTrees[path].FirstOrDefault() ?? Empty(path)
            where before != after
            select new SourceEdit(FileOutline.Of(before), FileOutline.Of(after)),
        ];

        static SyntaxTree Empty(string path) => CSharpSyntaxTree.ParseText("", path: path);
    }

    private static bool IsField(string name, Compilation compilation) =>
        compilation.GetSymbolsWithName(name, SymbolFilter.Member).Any(member => member is IFieldSymbol or IEventSymbol);

    private sealed record SourceEdit(FileOutline Old, FileOutline New)
    {
        public FileOutline[] Versions => [Old, New];

        public IEnumerable<string> LostWords()
        {
            var counts = FileOutline.WordsIn(New.Text).CountBy(word => word).ToDictionary();
            return from word in FileOutline.WordsIn(Old.Text).CountBy(word => word)
                where word.Value > counts.GetValueOrDefault(word.Key)
                select word.Key;
        }

        public IEnumerable<string> WordsOfChangedLines()
        {
            var lines = Old.Text.Split('\n').CountBy(line => line).ToHashSet();
            lines.SymmetricExceptWith(New.Text.Split('\n').CountBy(line => line));
            return lines.SelectMany(line => FileOutline.WordsIn(line.Key));
        }
    }
}
