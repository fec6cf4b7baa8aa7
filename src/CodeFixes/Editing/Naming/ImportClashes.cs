using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Editing.Naming;

/// <summary>Tells whether a new <c>using</c> line would make a name in a file ambiguous.</summary>
internal sealed class ImportClashes(SemanticModel model, CancellationToken cancellationToken)
{
    private readonly Dictionary<Import, bool> harmless = [];

    private ILookup<string, SimpleNameSyntax> UnqualifiedNames =>
        field ??= model
            .SyntaxTree.GetRoot(cancellationToken)
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => !FollowsDot(name))
            .ToLookup(name => name.Identifier.ValueText);

    /// <summary>Whether the import would leave every name in the file meaning what it does.</summary>
    public bool IsHarmless(Import import, INamespaceOrTypeSymbol imported)
    {
        if (harmless.TryGetValue(import, out var known))
            return known;

        var newNames = imported.GetMembers().Where(IsImportable).Select(member => member.Name).Distinct();
        harmless[import] = !newNames.SelectMany(name => UnqualifiedNames[name]).Any(use => Clashes(use, imported));
        return harmless[import];
    }

    private static bool FollowsDot(SimpleNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == name,
            QualifiedNameSyntax qualified => qualified.Right == name,
            _ => false,
        };

    private bool IsImportable(ISymbol member) =>
        member is not INamespaceSymbol
        && model.Compilation.IsSymbolAccessibleWithin(member, model.Compilation.Assembly);

    private bool Clashes(SimpleNameSyntax use, INamespaceOrTypeSymbol imported)
    {
        var meant = model.GetSymbolInfo(use, cancellationToken).Symbol;
        if (meant is null || SymbolEqualityComparer.Default.Equals(meant.ContainingSymbol, imported))
            return false;

        // A namespace has a symbol for each assembly, so only its name identifies it.
        if (meant is INamedTypeSymbol { ContainingType: null } type)
            return type.ContainingNamespace.ToDisplayString() != imported.ToDisplayString();

        // A local, or a member of a type around the use, hides anything imported.
        return meant is { IsStatic: true, ContainingSymbol: INamedTypeSymbol owner }
            && !TypesAround(use).Contains(owner, SymbolEqualityComparer.Default);
    }

    /// <summary>The types that enclose the code, and their base classes.</summary>
    private IEnumerable<INamedTypeSymbol> TypesAround(SyntaxNode code)
    {
        var innermost = model.GetEnclosingSymbol(code.SpanStart, cancellationToken);
        for (var around = innermost; around is not null; around = around.ContainingSymbol)
        {
            for (var type = around as INamedTypeSymbol; type is not null; type = type.BaseType)
                yield return type;
        }
    }
}
