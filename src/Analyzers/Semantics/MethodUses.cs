using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Finds where a project uses one of its own methods.</summary>
internal static class MethodUses
{
    /// <summary>The names that mean the method, or may where the code is broken. Its own file comes first.</summary>
    /// <param name="method">A method of the model's project.</param>
    /// <param name="model">The model of the method's file.</param>
    public static IEnumerable<SimpleNameSyntax> Of(IMethodSymbol method, SemanticModel model)
    {
        foreach (var use in UsesIn(model, method))
            yield return use;

        // Another file reaches it only by way of its class, unless it extends some other type.
        var others = model.Compilation.SyntaxTrees.Where(file => file != model.SyntaxTree).ToList();
        if (!method.IsExtensionMethod && !others.Exists(file => Has(file, method.ContainingType.Name)))
            yield break;

#pragma warning disable RS1030 // A use may lie in any file.
        var models = others
            .Where(file => Has(file, method.Name))
            .Select(file => model.Compilation.GetSemanticModel(file));
#pragma warning restore RS1030
        foreach (var use in models.SelectMany(other => UsesIn(other, method)))
            yield return use;
    }

    /// <summary>False where the method is handed on as a delegate, whose type then decides its signature.</summary>
    public static bool IsCall(SimpleNameSyntax use)
    {
        var callee = use.Parent is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax ? use.Parent : use;
        return callee.Parent is InvocationExpressionSyntax;
    }

    private static bool Has(SyntaxTree file, string name) => file.GetText().ToString().Contains(name);

    private static IEnumerable<SimpleNameSyntax> UsesIn(SemanticModel model, IMethodSymbol method) =>
        model
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => name.Identifier.ValueText == method.Name && MayMean(model.GetSymbolInfo(name), method));

    private static bool MayMean(SymbolInfo meaning, IMethodSymbol method)
    {
        var symbol = (meaning.Symbol as IMethodSymbol)?.ReducedFrom ?? meaning.Symbol;
        return symbol is null || SymbolEqualityComparer.Default.Equals(symbol.OriginalDefinition, method);
    }
}
