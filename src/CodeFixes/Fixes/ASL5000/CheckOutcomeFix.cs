using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5007: checks the result of a task or a query, in place of the task or the query.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class CheckOutcomeFix() : LocalFix("Check what it gives", RuleCatalog.AlwaysTrue.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (CheckWriter.At(node, editor) is not { Subject: { } subject } check)
            return;

        var resultMayBeNull = subject.Type is INamedTypeSymbol { TypeArguments: [var result] } && result.CanHoldNull();
        if (check.IsNotNull && SureValue.UnawaitedCall(subject) is not null && resultMayBeNull)
            Await(subject.Syntax, editor);
        else if (check.IsNotNull && SureValue.UnreadQuery(subject)?.TargetMethod.Name is "Where" or "OfType")
            CheckWriter.ReplaceWithEmptiness(check, isEmpty: false, editor);
        else
            editor.Decline("it is not clear what was meant to be checked");
    }

    private static void Await(SyntaxNode task, Editor editor)
    {
        AsyncCode.AllowAwaitAt(task, editor);
        var awaited = $"await {NewCode.Tight(task)}";
        editor.Replace(task, task.Parent is MemberAccessExpressionSyntax ? $"({awaited})" : awaited);
    }
}
