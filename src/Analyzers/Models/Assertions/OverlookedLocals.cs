using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Finds what may have been meant where an assertion has one value on both sides.</summary>
internal static class OverlookedLocals
{
    /// <summary>
    /// The earlier locals of the type of the value's variable that no statement uses together with it.
    /// </summary>
    public static IEnumerable<ILocalSymbol> Beside(IOperation repeated)
    {
        var root = repeated.AsWritten();
        while (root is IMemberReferenceOperation { Instance: { } owner })
            root = owner;

        if (root is not (ILocalReferenceOperation or IParameterReferenceOperation))
            return [];

        var name = root.Syntax.GetFirstToken().ValueText;
        var position = root.Syntax.SpanStart;
        return root.SemanticModel!.LookupSymbols(position)
            .OfType<ILocalSymbol>()
            .Where(local => local.Name != name && SymbolEqualityComparer.Default.Equals(local.Type, root.Type))
            .Where(local => local.Locations[0].SourceSpan.End < position)
            .Where(local => !Operands.UsesOf(local).Any(use => StandsWith(use, name)));
    }

    private static bool StandsWith(SyntaxNode use, string name) =>
        use.FirstAncestorOrSelf<StatementSyntax>()?.DescendantTokens().Any(token => token.ValueText == name) != false;
}
