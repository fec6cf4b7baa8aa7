using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL1000.Hashes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Guards;

/// <summary>Makes a key that the other dictionary lacks count as a difference.</summary>
internal static class KeyGuard
{
    private const string Unclear = "it is not clear what a missing key should count as here";

    public static void Add(SyntaxNode? read, Editor editor)
    {
        if (read is not ElementAccessExpressionSyntax { ArgumentList.Arguments: [var key] } access)
        {
            editor.Decline(Unclear);
            return;
        }

        var term = access
            .AncestorsAndSelf()
            .First(part => !GuardPlace.IsAlwaysEvaluated(part, editor.Model) || GuardPlace.IsAndOr(part.Parent));
        var hasKey = $"{access.Expression}.ContainsKey({key})";
        if (term is not ExpressionSyntax test || NewCode.BindsLooserThanAnd(test))
            editor.Decline(Unclear);
        else if (GuardPlace.RefusalAround(term) is not null)
            editor.Insert(term.SpanStart, $"!{hasKey} || ");
        else if (IsTestOfAll(GuardPlace.Outermost(term, SyntaxKind.LogicalAndExpression)))
            editor.Insert(term.SpanStart, $"{hasKey} && ");
        else
            editor.Decline(Unclear);
    }

    private static bool IsTestOfAll(SyntaxNode condition) =>
        condition.Parent is LambdaExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax query }
        && HashTerms.IsCallOf(nameof(Enumerable.All), query);
}
