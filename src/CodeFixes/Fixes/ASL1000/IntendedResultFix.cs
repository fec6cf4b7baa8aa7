using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL1000.Guards;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>ASL1011: lets a value equal itself.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class IntendedResultFix() : EqualityFix("Let a value equal itself", RuleCatalog.UnequalToItself.Id)
{
    private const string Unclear = "it is not clear what was meant";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        if (OwnDefectAt(diagnostic, equality, editor) is not { Source: { } source } defect)
            return;
        if (
            source.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>()
            is not { ParameterList.Parameters.Count: > 0 } method
        )
            return;

        if (defect.Kind is DefectKind.NullsUnequal or DefectKind.NullMembersUnequal)
            editor.Plan.Doubt = "a null may be meant to equal nothing, as in SQL";

        switch (defect.Kind)
        {
            // A struct has no identity to test.
            case DefectKind.UnequalToItself when equality.Type.IsReferenceType:
                AcceptItself(source, method, editor);
                break;
            case DefectKind.NullsUnequal:
                AcceptTwoNulls(source, method, editor);
                break;
            case DefectKind.NullMembersUnequal:
                AcceptTwoNullMembers(source, editor);
                break;
            case DefectKind.EndlessRecursion
                when defect.Member is not null && OtherOf(source, equality, editor.Model) is { } other:
                editor.Replace(source, $"Equals({other})");
                break;
            case DefectKind.EndlessRecursion:
                TestNullsByReference(method, equality.Methods, editor);
                break;
            default:
                editor.Decline(Unclear);
                break;
        }
    }

    private static void AcceptItself(SyntaxNode result, BaseMethodDeclarationSyntax method, Editor editor)
    {
        if (ConditionOfFalse(result) is not { } condition || !TestsIdentity(condition, editor.Model))
            editor.Decline(Unclear);
        else
            editor.Replace(result, ResultIfSame(result, method, editor.Model));
    }

    private static void AcceptTwoNulls(SyntaxNode result, BaseMethodDeclarationSyntax method, Editor editor)
    {
        if (ConditionOfFalse(result) is not null)
            editor.Replace(result, ResultIfSame(result, method, editor.Model));
        else if (method.ParameterList.Parameters.Count != 2)
            editor.Decline(Unclear);
        else if (method.ExpressionBody is { Expression: var body })
            editor.Replace(body, $"{SameObjectTest(method)} || {NewCode.Conjunct(body)}");
        else
            editor.ReturnEarly(method.Body!.Statements[0], SameObjectTest(method), "true");
    }

    /// <summary>Turns <c>A != null &amp;&amp; A.Equals(b)</c> into <c>Equals(A, b)</c>.</summary>
    private static void AcceptTwoNullMembers(SyntaxNode comparison, Editor editor)
    {
        var operands = IsCallOfOwnEquals(comparison) ? WrittenComparison.Of(comparison, editor.Model) : null;
        if (operands is null || operands.GuardBefore(comparison, editor.Model) is not { } guard)
        {
            editor.Decline(Unclear);
            return;
        }

        var guarded = TextSpan.FromBounds(guard.SpanStart, comparison.Span.End);
        editor.Replace(guarded, MemberGuard.NullSafeEquals((InvocationExpressionSyntax)comparison, operands, editor));
    }

    /// <summary>
    /// The <c>other</c> of <c>obj is Own other &amp;&amp; Equals(this, other)</c>, if the overload takes it.
    /// </summary>
    private static ExpressionSyntax? OtherOf(SyntaxNode call, EqualityModel equality, SemanticModel model)
    {
        if (
            call
            is not InvocationExpressionSyntax
            {
                ArgumentList.Arguments: [{ Expression: ThisExpressionSyntax }, var other]
            } invocation
        )
            return null;

        var isOfObject =
            model.GetSymbolInfo(invocation).Symbol is
            { Name: nameof(Equals), ContainingType.SpecialType: SpecialType.System_Object };
        if (!isOfObject || equality.Methods.TypedEquals is not { MethodKind: MethodKind.Ordinary })
            return null;

        // A pattern's variable is never null, which the static Equals would have kept from the overload.
        var isOwnType =
            model.GetSymbolInfo(other.Expression).Symbol
                is ILocalSymbol { DeclaringSyntaxReferences: [var declaration] } local
            && SymbolEqualityComparer.Default.Equals(local.Type, equality.Type)
            && declaration.GetSyntax().Parent is DeclarationPatternSyntax;
        return isOwnType ? other.Expression : null;
    }

    // "left == null" inside the operator calls the operator.
    private static void TestNullsByReference(BaseMethodDeclarationSyntax method, EqualityMethods methods, Editor editor)
    {
        var tests = method
            .DescendantNodes()
            .OfType<BinaryExpressionSyntax>()
            .Where(test => NullTest.Of(test, editor.Model)?.Operator is { } called && methods.Declares(called))
            .ToList();
        if (tests.Count == 0)
            editor.Decline(Unclear);

        foreach (var test in tests)
            editor.ReplaceComparison(test, $"ReferenceEquals({test.Left}, {test.Right})");
    }

    private static (string First, string Second) ObjectsOf(BaseMethodDeclarationSyntax method)
    {
        var parameters = method.ParameterList.Parameters;
        return (parameters.Count == 2 ? parameters[0].Identifier.Text : "this", parameters.Last().Identifier.Text);
    }

    private static string SameObjectTest(BaseMethodDeclarationSyntax method)
    {
        var (first, second) = ObjectsOf(method);
        return $"ReferenceEquals({first}, {second})";
    }

    /// <summary>The condition of the nearest <c>if</c>, where the result is a plain <c>return false</c>.</summary>
    private static ExpressionSyntax? ConditionOfFalse(SyntaxNode result) =>
        result.IsKind(SyntaxKind.FalseLiteralExpression) && GuardPlace.IsResult(result)
            ? result.Ancestors().OfType<IfStatementSyntax>().FirstOrDefault()?.Condition
            : null;

    /// <summary>What takes the place of a <c>false</c>, so that only one object or two nulls become equal.</summary>
    private static string ResultIfSame(SyntaxNode result, BaseMethodDeclarationSyntax method, SemanticModel model)
    {
        var test = result.Ancestors().OfType<IfStatementSyntax>().First();
        var isInThenBranch = test.Statement.Contains(result);
        return isInThenBranch && HoldsOnlyIfSame(test.Condition, method, model) ? "true" : SameObjectTest(method);
    }

    private static bool HoldsOnlyIfSame(
        ExpressionSyntax condition,
        BaseMethodDeclarationSyntax method,
        SemanticModel model
    )
    {
        var (first, second) = ObjectsOf(method);
        if (WrittenComparison.OfReferences(condition) is var (left, right))
            return AreBoth(left.Bare().ToString(), right.Bare().ToString());

        return condition is BinaryExpressionSyntax both
            && both.IsKind(SyntaxKind.LogicalAndExpression)
            && AreBoth(FoundNullBy(both.Left), FoundNullBy(both.Right));

        bool AreBoth(string? one, string? other) => (one, other) == (first, second) || (other, one) == (first, second);

        string? FoundNullBy(ExpressionSyntax term) =>
            NullTest.Of(term, model) is { IsNegated: false } test ? test.Text : null;
    }

    private static bool TestsIdentity(ExpressionSyntax condition, SemanticModel model) =>
        condition.DescendantNodesAndSelf().Any(node => IsReferenceEqualsOfObjects(node, model) || IsWholeThis(node));

    private static bool IsReferenceEqualsOfObjects(SyntaxNode node, SemanticModel model) =>
        WrittenComparison.OfReferences(node) is not null && NullTest.Of(node, model) is null;

    private static bool IsWholeThis(SyntaxNode node) =>
        node is ThisExpressionSyntax { Parent: not MemberAccessExpressionSyntax };

    private static bool IsCallOfOwnEquals(SyntaxNode node) =>
        node is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 1 } call
        && call.Expression.GetLastToken().Text == nameof(Equals);
}
