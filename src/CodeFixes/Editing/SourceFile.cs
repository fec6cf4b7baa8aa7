using AssertLint.CodeFixes.Editing.Naming;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing;

/// <summary>An open document, shared by the plans of a batch.</summary>
internal sealed class SourceFile
{
    public SourceFile(Sources sources, Document document, SemanticModel model)
    {
        Sources = sources;
        Document = document;
        Model = model;
        Path = document.Path();
        Root = (CompilationUnitSyntax)model.SyntaxTree.GetRoot(sources.CancellationToken);
        Text = model.SyntaxTree.GetText(sources.CancellationToken);
        Layout = new Layout(Text, Root);
        ImportClashes = new ImportClashes(model, sources.CancellationToken);
        LanguageVersion = document
            .WithLinked()
            .Min(linked => ((CSharpParseOptions)linked.Project.ParseOptions!).LanguageVersion);
    }

    public Sources Sources { get; }

    public Document Document { get; }

    public SemanticModel Model { get; }

    public string Path { get; }

    public CompilationUnitSyntax Root { get; }

    public SourceText Text { get; }

    public Layout Layout { get; }

    /// <summary>Whether a fix has begun it, so that it is not in the solution yet.</summary>
    public bool IsNew => !Sources.Solution.ContainsDocument(Document.Id);

    public FileScope Scope { get; } = new();

    public ImportClashes ImportClashes { get; }

    /// <summary>The oldest version that the file is compiled with.</summary>
    public LanguageVersion LanguageVersion { get; }

    /// <summary>Why no fix may edit the file, as a clause. Null if one may.</summary>
    public string? Exclusion =>
        Sources.MayEdit(Path)
            ? Sources.WhyUnwritable(Path)
            : $"{System.IO.Path.GetFileName(Path)} is not among the files to fix";

    /// <summary>The innermost node that covers the span.</summary>
    public SyntaxNode NodeAt(TextSpan span) => Root.FindNode(span, getInnermostNodeForTie: true);
}
