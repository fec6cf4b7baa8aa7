using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Guards;

/// <summary>ASL1001: returns false where Equals threw.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ReturnFalseFix() : EqualityFix("Return false instead of throwing", RuleCatalog.EqualsThrows.Id)
{
    private const string NoPlace = "a guard would also turn away values that do not throw";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        if (DefectAt(diagnostic, equality) is not { } defect)
            return;
        if (node.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is not { } method)
            return;

        if (defect.Source is ThrowStatementSyntax or ThrowExpressionSyntax || IsThrowIfNull(defect.Source))
            editor.Plan.Doubt = "the exception is thrown on purpose, and a caller may expect it";

        if (defect.Kind == DefectKind.ThrowsAlways)
            editor.Decline("Equals has no comparison to fall back on");
        else if (defect.Kind == DefectKind.ThrowsOnNullMember)
            MemberGuard.Add(OwnDefectAt(diagnostic, equality, editor)?.Source, editor);
        else if (defect.Kind == DefectKind.ThrowsOnMissingKey)
            KeyGuard.Add(OwnDefectAt(diagnostic, equality, editor)?.Source, editor);
        else if (GuardPlace.IsInNestedFunction(node))
            editor.Decline(NoPlace);
        else if (method.ParameterList.Parameters.Count == 2)
            MendOperands(node, method, editor);
        else
            MendArgument(node, defect.Kind, method, editor);
    }

    /// <summary>In an operator, a null equals a null and nothing else.</summary>
    private static void MendOperands(SyntaxNode thrower, BaseMethodDeclarationSyntax method, Editor editor)
    {
        var left = method.ParameterList.Parameters[0].Identifier.Text;
        var right = method.ParameterList.Parameters[1].Identifier.Text;
        var negation = method is OperatorDeclarationSyntax { OperatorToken.Text: "!=" } ? "!" : "";
        var result = $"{negation}ReferenceEquals({left}, {right})";
        if (thrower is ThrowStatementSyntax)
        {
            editor.Replace(thrower, $"return {result};");
            return;
        }

        // Earlier statements keep their answers for null. An answer in the same statement is overruled.
        var place = thrower.AncestorsAndSelf().First(part => part.Parent?.Parent == method);
        var operands = editor.Model.GetOperation(place).Descendants().OfType<IParameterReferenceOperation>();
        if (operands.Any(NullTest.IsMadeOn))
            editor.Plan.Kind = FixKind.Judgement;

        editor.ReturnEarly(place, $"{left} is null || {right} is null", result);
    }

    private static void MendArgument(
        SyntaxNode thrower,
        DefectKind kind,
        BaseMethodDeclarationSyntax method,
        Editor editor
    )
    {
        var argument = method.ParameterList.Parameters[0].Identifier.Text;
        switch (thrower)
        {
            case ThrowStatementSyntax:
                editor.Replace(thrower, "return false;");
                break;
            case ThrowExpressionSyntax when GuardPlace.IsResult(thrower):
                editor.Replace(thrower, "false");
                break;
            case InvocationExpressionSyntax { Parent: ExpressionStatementSyntax { Parent: BlockSyntax } check } call
                when IsThrowIfNull(call) && call.ArgumentList.Arguments[0].Expression.ToString() == argument:
                editor.Replace(check, editor.IfOnOneLine($"{argument} is null", "return false;"));
                break;
            default:
                AddGuard(thrower, kind, method, editor);
                break;
        }
    }

    private static bool IsThrowIfNull(SyntaxNode? thrower) =>
        thrower is InvocationExpressionSyntax call && call.Expression.GetLastToken().Text == "ThrowIfNull";

    private static void AddGuard(SyntaxNode thrower, DefectKind kind, BaseMethodDeclarationSyntax method, Editor editor)
    {
        // "obj as Own ?? throw …" throws as a cast does.
        if (thrower is ThrowExpressionSyntax && thrower.Parent.IsKind(SyntaxKind.CoalesceExpression))
            thrower = thrower.Parent;

        if (GuardPlace.Before(thrower, editor.Model) is not { } place)
            editor.Decline(NoPlace);
        else if (kind == DefectKind.ThrowsOnNull)
            new ArgumentGuard(method, place, editor).RefuseNull();
        else
            new ArgumentGuard(method, place, editor).RefuseOtherTypes(thrower);
    }
}
