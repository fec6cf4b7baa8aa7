using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5007: checks the result of a task or a query, in place of the task or the query.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class CheckOutcomeFix()
    : LocalFix([RuleCatalog.AlwaysTrue.Id], "Check what it gives", "Assert that it finds nothing")
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (CheckWriter.At(node, editor) is not { Actual: { } subject } check)
            return;

        if (check.IsNotNull && SureValue.UnawaitedCall(subject) is not null)
            Await(check, subject, editor);
        else
            AssertEmptiness(check, isEmpty: false, editor);
    }

    protected override void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (CheckWriter.At(node, editor) is { } check)
            AssertEmptiness(check, isEmpty: true, editor);
    }

    private static void AssertEmptiness(Assertion check, bool isEmpty, Editor editor)
    {
        editor.Plan.Doubt = "the query may as well be expected to find nothing";
        if (check.IsNotNull && SureValue.UnreadQuery(check.Actual)?.TargetMethod.Name is "Where" or "OfType")
            CheckWriter.ReplaceWithEmptiness(check, isEmpty, editor);
        else
            editor.Decline("it is not clear what was meant to be checked");
    }

    private static void Await(Assertion check, IOperation task, Editor editor)
    {
        editor.Plan.Doubt = "the task may not be meant to end here, or its result may rightly be null";
        AsyncCode.AllowAwaitAt(task.Syntax, editor);
        var awaited = $"await {NewCode.Tight(task.Syntax)}";
        if (task.Type is INamedTypeSymbol { TypeArguments: [var result] } && result.CanHoldNull())
            AwaitOperand(task.Syntax, awaited, editor);
        else if (task.Type is INamedTypeSymbol { Arity: 0 } && SaysNoMore(check))
            editor.Replace(check.Whole.Syntax, awaited);
        else
            editor.Decline("it is not clear what was meant to be checked");
    }

    private static bool SaysNoMore(Assertion check) =>
        check.Message is null && !check.Whole.Syntax.DescendantTrivia(check.Whole.Syntax.Span).Any(NewCode.IsComment);

    // A '!' was about the task, and must not come to be about its result.
    private static void AwaitOperand(SyntaxNode task, string awaited, Editor editor)
    {
        var operand = task.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? task.Parent! : task;
        editor.Replace(operand, operand.Parent is MemberAccessExpressionSyntax ? $"({awaited})" : awaited);
    }
}
