using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing;

/// <summary>The solution as one batch of fixes sees it. Each document is opened once.</summary>
internal sealed class Sources(Solution solution, CancellationToken cancellationToken)
{
    private readonly Dictionary<DocumentId, SourceFile> files = [];

    public Solution Solution => solution;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Whether the user asked for unsafe fixes too.</summary>
    public bool IsUnsafe { get; init; }

    /// <summary>Whether the user asked that a move deletes no Equals.</summary>
    public bool KeepsEquals { get; init; }

    /// <summary>Whether the user lets fixes edit the file of a path. All files are read, whatever it says.</summary>
    public Func<string, bool> MayEdit { get; init; } = _ => true;

    /// <summary>Why the host cannot write the file of a path without damage, as a clause. Null if it can.</summary>
    public Func<string, string?> WhyUnwritable { get; init; } = _ => null;

    /// <summary>Whether the host can write a new file, and the project compiles it without being told.</summary>
    public Func<Project, bool> MayAddFiles { get; init; } = _ => false;

    /// <summary>
    /// The files of projects that are not loaded, and that nobody can build, so that they use nothing.
    /// </summary>
    public IReadOnlyCollection<string> Unbuildable { get; init; } = [];

    /// <summary>The names of the types that the batch has added.</summary>
    public HashSet<string> NewTypes { get; } = [];

    public async Task<SourceFile> OpenAsync(Document document)
    {
        if (files.TryGetValue(document.Id, out var file))
            return file;

        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        return Open(document, model!);
    }

    /// <summary>
    /// The file of a syntax tree whose project has been compiled, as that of any symbol has. Null if a generator
    /// made it.
    /// </summary>
    public SourceFile? Find(SyntaxTree tree)
    {
        var document = solution.GetDocument(tree);
        if (document is null or SourceGeneratedDocument)
            return null;

        if (files.TryGetValue(document.Id, out var file))
            return file;

        if (!document.Project.TryGetCompilation(out var compilation) || !compilation.ContainsSyntaxTree(tree))
            return null;

        return Open(document, compilation.GetSemanticModel(tree));
    }

    /// <summary>The code of a method or an accessor of any project. Null if it is not in the solution's source.</summary>
    public IOperation? BodyOf(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences is [var reference]
            ? Find(reference.SyntaxTree)?.Model.BodyOf(reference.GetSyntax(cancellationToken), cancellationToken)
            : null;

    /// <summary>
    /// Begins a file in the folder of another. It joins the solution when a plan that edits it is applied. Null if no
    /// such file may be added.
    /// </summary>
    public SourceFile? TryAddBeside(SourceFile neighbour, string name, string code)
    {
        var project = neighbour.Document.Project;
        var path = Path.Combine(Path.GetDirectoryName(neighbour.Path) ?? "", name);
        if (
            !MayAddFiles(project)
            || !MayEdit(path)
            || !solution.GetDocumentIdsWithFilePath(path).IsEmpty
            || File.Exists(path)
        )
            return null;

        // Each target framework has a document of its own.
        var text = SourceText.From(code, neighbour.Text.Encoding);
        var ids = neighbour.Document.WithLinked().Select(linked => DocumentId.CreateNewId(linked.Project.Id)).ToList();
        var grown = ids.Aggregate(solution, (soFar, id) =>
            soFar.AddDocument(id, name, text, neighbour.Document.Folders, path)
        );

        var options = (CSharpParseOptions?)project.ParseOptions;
        var tree = CSharpSyntaxTree.ParseText(text, options, path, cancellationToken);
        return Open(
            grown.GetDocument(ids[0])!,
            neighbour.Model.Compilation.AddSyntaxTrees(tree).GetSemanticModel(tree)
        );
    }

    private SourceFile Open(Document document, SemanticModel model)
    {
        var file = new SourceFile(this, document, model);
        files[document.Id] = file;
        return file;
    }
}
