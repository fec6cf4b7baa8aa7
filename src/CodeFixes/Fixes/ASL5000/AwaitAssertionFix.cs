using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5001, and the compiler's CS4014 on an assertion: awaits it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AwaitAssertionFix()
    : LocalFix("Await the assertion", RuleCatalog.DroppedTask.Id, AsyncAssertion.CompilerWarning)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (diagnostic.Id == AsyncAssertion.CompilerWarning && IsRuleSwitchedOff(editor))
            return;

        if (DroppedCall.At(editor.Model.GetOperation(node, editor.CancellationToken)) is not { } dropped)
            return;

        if (!AsyncAssertion.Is(dropped.Call))
            return;

        var task = dropped.Value.Syntax;
        if (dropped.IsConditional)
            editor.Decline("after '?.' there may be no task to await");

        if (task.Parent?.Parent?.Parent is VariableDeclarationSyntax local && !CanHoldResult(local, dropped))
            editor.Decline("the local cannot hold the assertion's result");

        if (!dropped.Value.EndsItsTest())
            editor.Plan.Doubt = "the code after it may be what completes the task, or be bound to this thread";
        else if (dropped.Body.OwnParts().Any(part => dropped.Value.IsAfter(part) && DropsTask(part)))
            editor.Plan.Doubt = "an earlier task is dropped too, of which the compiler warns in async code";
        else if (!dropped.IsStatement && dropped.Value.HasRemark())
            editor.Plan.Doubt = "a comment may say why the task is left to run";

        AsyncCode.AllowAwaitAt(task, editor);
        var start = dropped.Value.Parent is ISimpleAssignmentOperation discard ? discard.Syntax : task;
        editor.Replace(TextSpan.FromBounds(start.SpanStart, task.SpanStart), "await ");
    }

    private static bool DropsTask(IOperation part) =>
        part is IInvocationOperation { Parent: IExpressionStatementOperation } call
        && (call.Type?.Name is nameof(Task) or nameof(ValueTask) || AsyncAssertion.Is(call));

    private static bool CanHoldResult(VariableDeclarationSyntax local, DroppedCall dropped) =>
        local.Type.IsVar && dropped.Call.Type is INamedTypeSymbol { Arity: > 0 };

    // The compiler's warning stands in for the rule, so whoever has turned the rule off does not want its fix.
    private static bool IsRuleSwitchedOff(Editor editor)
    {
        var options = editor.File.Document.Project.AnalyzerOptions;
        var levels = new RuleLevels(editor.Model.Compilation, options, editor.CancellationToken);
        return levels.IsSwitchedOff(RuleCatalog.DroppedTask.Descriptor, editor.Model.SyntaxTree);
    }
}
