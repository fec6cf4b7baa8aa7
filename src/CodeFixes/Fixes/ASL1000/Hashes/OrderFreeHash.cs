using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Hashes;

/// <summary>Keeps a loop's items in a hash, and takes their order out: <c>hash ^= item</c> gives the same in any.</summary>
internal static class OrderFreeHash
{
    /// <summary>The loop's one step of the hash, and its new text. Null if the loop carries anything else along.</summary>
    public static (AssignmentExpressionSyntax Step, string Text)? Of(SyntaxNode collection, SemanticModel model)
    {
        if (collection.FirstAncestorOrSelf<StatementSyntax>() is not ForEachStatementSyntax loop)
            return null;

        var flow = model.AnalyzeDataFlow(loop)!;
        var carried = flow.WrittenInside.Except<ISymbol>(flow.VariablesDeclared, SymbolEqualityComparer.Default);
        if (carried.ToList() is not [ILocalSymbol { Type.SpecialType: SpecialType.System_Int32 } hash])
            return null;

        var mentions = loop.DescendantNodes().OfType<IdentifierNameSyntax>().Where(IsHash).ToList();
        if (mentions is not [{ Parent: AssignmentExpressionSyntax step } target, var earlier] || step.Left != target)
            return null;

        var isPlainStep = step.IsKind(SyntaxKind.SimpleAssignmentExpression) && step.Right.Contains(earlier);
        return isPlainStep && ItemTerm(step.Right, earlier) is { } term ? (step, $"{target} ^= {term}") : null;

        bool IsHash(IdentifierNameSyntax name) =>
            SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name).Symbol, hash);
    }

    /// <summary>What is mixed into the earlier hash, as in <c>hash * 31 + term</c> or <c>Combine(hash, term)</c>.</summary>
    private static string? ItemTerm(ExpressionSyntax mix, IdentifierNameSyntax earlier)
    {
        if (mix is InvocationExpressionSyntax call && HashTerms.IsCallOf("Combine", call))
        {
            var parts = call.ArgumentList.Arguments.Where(argument => argument.Expression != earlier).ToList();
            var isOfHashCode = call.Expression.ToString().EndsWith("HashCode.Combine", StringComparison.Ordinal);
            var tookItOut = parts.Count > 0 && parts.Count < call.ArgumentList.Arguments.Count;
            return isOfHashCode && tookItOut ? $"{call.Expression}({string.Join(", ", parts)})" : null;
        }

        var isSum = mix.Kind() is SyntaxKind.AddExpression or SyntaxKind.ExclusiveOrExpression;
        if (!isSum || mix is not BinaryExpressionSyntax sum || !sum.Left.Contains(earlier))
            return null;

        // Anything else beside the earlier hash would be lost.
        var onlyScales = sum.Left.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Count() == 1;
        return onlyScales ? sum.Right.ToString() : null;
    }
}
