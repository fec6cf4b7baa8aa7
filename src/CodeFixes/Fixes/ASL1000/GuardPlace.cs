using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>
/// Finds where a guard turns away only the values that would have thrown, or have been unequal anyway. At the head of
/// the method it would also turn away those that an earlier branch accepts.
/// </summary>
internal static class GuardPlace
{
    /// <summary>
    /// The statement before which to return false, or the part of the result to put <c>guard &amp;&amp;</c> before.
    /// Null if there is no such place.
    /// </summary>
    public static SyntaxNode? Before(SyntaxNode thrower, SemanticModel model)
    {
        if (IsInNestedFunction(thrower))
            return null;

        var reached = thrower;
        while (IsAlwaysEvaluated(reached, model))
            reached = reached.Parent!;

        if (IsResult(reached))
        {
            // Where an && skips the code, the result is false already.
            var conjunction = Outermost(reached, SyntaxKind.LogicalAndExpression);
            return conjunction.Parent is ReturnStatementSyntax { Parent: BlockSyntax } exit ? exit : conjunction;
        }

        var statement = OpensItsStatement(reached) ? reached.Parent : RefusalAround(reached);
        return statement?.Parent is BlockSyntax ? statement : null;
    }

    /// <summary>
    /// Whether the method returns this expression, as it is or through <c>&amp;&amp;</c> and <c>||</c>.
    /// </summary>
    public static bool IsResult(SyntaxNode expression) =>
        expression.Parent switch
        {
            ReturnStatementSyntax or ArrowExpressionClauseSyntax => true,
            ParenthesizedExpressionSyntax outer => IsResult(outer),
            BinaryExpressionSyntax outer => IsAndOr(outer) && IsResult(OutermostAndOr(outer)),
            ConditionalExpressionSyntax choice => choice.Condition != expression && IsResult(choice),
            SwitchExpressionArmSyntax arm => arm.Expression == expression && IsResult(arm.Parent!),
            _ => false,
        };

    /// <summary>
    /// Whether a <c>return</c> at the code would leave a lambda or a local function, and not the method.
    /// </summary>
    public static bool IsInNestedFunction(SyntaxNode code) =>
        code.Ancestors().Any(outer => outer is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);

    public static bool IsAndOr(SyntaxNode? node) =>
        node?.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression;

    // A chain over thousands of members nests too deeply for recursion.
    private static SyntaxNode OutermostAndOr(SyntaxNode chain) => chain.AncestorsAndSelf().TakeWhile(IsAndOr).Last();

    public static SyntaxNode Outermost(SyntaxNode term, SyntaxKind chain)
    {
        while (term.Parent.IsKind(chain) || term.Parent is ParenthesizedExpressionSyntax)
            term = term.Parent;

        return term;
    }

    /// <summary>Whether the part runs whenever the expression or declaration around it does.</summary>
    public static bool IsAlwaysEvaluated(SyntaxNode part, SemanticModel model)
    {
        if (part.Parent is ArgumentSyntax or BaseArgumentListSyntax or EqualsValueClauseSyntax)
            return true;
        if (part.Parent is not (ExpressionSyntax or VariableDeclaratorSyntax or VariableDeclarationSyntax))
            return false;

        // Brackets have no operation.
        return model.GetOperation(part.Parent) is not { } outer
            || outer
                .ChildOperations.Where(inner => inner.Syntax.Span.OverlapsWith(part.Span))
                .All(inner => inner.AlwaysRunsIn(outer));
    }

    private static bool OpensItsStatement(SyntaxNode part) =>
        part.Parent
            is LocalDeclarationStatementSyntax
                or ExpressionStatementSyntax
                or IfStatementSyntax
                or SwitchStatementSyntax
                or ForEachStatementSyntax;

    /// <summary>The <c>if (… || term) return false;</c> around the term.</summary>
    public static IfStatementSyntax? RefusalAround(SyntaxNode term)
    {
        if (Outermost(term, SyntaxKind.LogicalOrExpression).Parent is not IfStatementSyntax test)
            return null;

        return EarlyReturns.Returned(test.Statement).IsKind(SyntaxKind.FalseLiteralExpression) ? test : null;
    }
}
