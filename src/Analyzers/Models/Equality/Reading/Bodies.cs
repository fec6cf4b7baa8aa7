using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>
/// The bodies of this compilation's methods. Another project's are never read, so a build and an editor agree.
/// </summary>
internal sealed class Bodies(Compilation compilation, CancellationToken cancellation)
{
    private readonly Dictionary<IMethodSymbol, IOperation?> bodies = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    /// <summary>Starts from a semantic model that has bound some of the code already.</summary>
    public Bodies(SemanticModel known, CancellationToken cancellation)
        : this(known.Compilation, cancellation) => models[known.SyntaxTree] = known;

    public Compilation Compilation => compilation;

    public CancellationToken Cancellation => cancellation;

    /// <inheritdoc cref="StoredState.KnowsForeignState"/>
    public bool KnowsForeignState { get; init; }

    public StoredState State =>
        field ??= new StoredState(compilation, cancellation) { KnowsForeignState = KnowsForeignState };

    public IOperation? Of(IMethodSymbol? method)
    {
        if (method is null || !method.IsIn(compilation))
            return null;

        method = Implementation(method);
        if (!bodies.TryGetValue(method, out var body))
            bodies[method] = body = Bind(method);

        return body;
    }

    /// <summary>The symbol whose parameters the body names.</summary>
    public static IMethodSymbol Implementation(IMethodSymbol method) =>
        method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;

    private IOperation? Bind(IMethodSymbol method)
    {
        if (method.IsImplicitlyDeclared || method.IsAsync)
            return null;
        if (method.DeclaringSyntaxReferences is not [var reference])
            return null;
        if (!compilation.ContainsSyntaxTree(reference.SyntaxTree))
            return null;

        return ModelOf(reference.SyntaxTree).BodyOf(reference.GetSyntax(cancellation), cancellation);
    }

    private SemanticModel ModelOf(SyntaxTree tree)
    {
#pragma warning disable RS1030 // A helper or a base class's Equals may lie in another file.
        if (!models.TryGetValue(tree, out var model))
            models[tree] = model = compilation.GetSemanticModel(tree);
#pragma warning restore RS1030

        return model;
    }
}
