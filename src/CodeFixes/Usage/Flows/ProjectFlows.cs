using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Usage.Exposures;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Where one project puts values out of sight of their static types, and where it compares. A project is read once,
/// however many types are asked about.
/// </summary>
internal sealed class ProjectFlows
{
    private static readonly ConditionalWeakTable<Compilation, ProjectFlows> Known = new();

    /// <summary>Reads some of a compilation's files.</summary>
    public ProjectFlows(Compilation compilation, IEnumerable<SyntaxTree> trees, CancellationToken cancellation)
    {
        ObjectType = compilation.ObjectType;
        IsOfTests = AssertionLibrary.IsAnyReferencedBy(compilation);
        foreach (var tree in trees)
            Read(compilation.GetSemanticModel(tree), cancellation);

        AttributeFlows.Read(new FlowWriter(this, compilation.Assembly), compilation.Assembly);
    }

    /// <summary>What each slot can hold, by type.</summary>
    public List<(Slot Slot, TrackedValue Value)> Contents { get; } = [];

    /// <summary>The slots that hold all that another does.</summary>
    public List<(Slot From, Slot To)> Links { get; } = [];

    /// <summary>The slots that code which cannot be followed puts values in.</summary>
    public HashSet<Slot> Unknown { get; } = [Slot.Unknown];

    /// <summary>Those of them that may get values which are lost nowhere, as the parameter of an Equals does.</summary>
    public HashSet<Slot> OpenToAll { get; } = [];

    public List<(EqualityUse Use, TrackedValue Value)> Uses { get; } = [];

    public List<Exposure> Exposures { get; } = [];

    /// <summary>The properties of the source that some code sets to a value which may be null.</summary>
    public HashSet<ISymbol> SetToNull { get; } = new(SymbolEqualityComparer.Default);

    public List<INamedTypeSymbol> Declared { get; } = [];

    /// <summary>The types of the project's expressions and members, and those that they are written with.</summary>
    public HashSet<ITypeSymbol> Mentioned { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>If it is a test project, the types that each of its classes uses, by the class's name.</summary>
    public Dictionary<string, HashSet<ITypeSymbol>> MentionedInTests { get; } = [];

    public bool IsOfTests { get; }

    public ITypeSymbol ObjectType { get; }

    /// <summary>Set if some code did not bind, so that its uses are not known.</summary>
    public Location? Error { get; set; }

    public static ProjectFlows Of(Compilation compilation, CancellationToken cancellation) =>
        Known.GetValue(compilation, _ => new ProjectFlows(compilation, compilation.SyntaxTrees, cancellation));

    private static bool HoldsCode(SyntaxNode node) =>
        node
            is BaseMethodDeclarationSyntax
                or AccessorDeclarationSyntax
                or ArrowExpressionClauseSyntax
                or EqualsValueClauseSyntax
                or PrimaryConstructorBaseTypeSyntax
                or CompilationUnitSyntax;

    private static ISymbol OwnerOf(SyntaxNode code, SemanticModel model, CancellationToken cancellation)
    {
        var owner = code switch
        {
            BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or CompilationUnitSyntax =>
                model.GetDeclaredSymbol(code, cancellation),
            PrimaryConstructorBaseTypeSyntax => model.GetEnclosingSymbol(code.Span.End - 1, cancellation),
            ArrowExpressionClauseSyntax arrow => model.GetDeclaredSymbol(arrow.Parent!, cancellation),
            _ => model.GetDeclaredSymbol(code.Parent!, cancellation),
        };
        return owner ?? model.Compilation.Assembly;
    }

    private void Read(SemanticModel model, CancellationToken cancellation)
    {
        var problems = model
            .SyntaxTree.GetDiagnostics(cancellation)
            .Concat(model.GetDeclarationDiagnostics(null, cancellation));
        Error ??= problems.FirstOrDefault(problem => problem.DefaultSeverity == DiagnosticSeverity.Error)?.Location;

        var root = model.SyntaxTree.GetRoot(cancellation);
        foreach (var node in root.DescendantNodesAndSelf(MayHoldMembers))
        {
            if (node is TypeDeclarationSyntax && model.GetDeclaredSymbol(node, cancellation) is INamedTypeSymbol type)
                new DeclarationFlows(new FlowWriter(this, type), type, node).Read();

            if (HoldsCode(node) && model.GetOperation(node, cancellation) is { } code)
                new BodyFlows(new FlowWriter(this, OwnerOf(node, model, cancellation))).Read(code);
        }

        var ofFile = new FlowWriter(this, model.Compilation.Assembly);
        LibraryComparisons.ReadSettings(ofFile, root, model.Compilation);

        // A generic type needs its constraints to be met also where no value has it, as in a delegate or a 'nameof'.
        foreach (var namesakes in root.DescendantNodes().OfType<GenericNameSyntax>().GroupBy(name => name.ToString()))
            ofFile.Mention(
                model.GetSymbolInfo(namesakes.First(), cancellation).Symbol as ITypeSymbol,
                namesakes.First()
            );

        static bool MayHoldMembers(SyntaxNode node) =>
            node is CompilationUnitSyntax || !(HoldsCode(node) || node is GlobalStatementSyntax);
    }
}
