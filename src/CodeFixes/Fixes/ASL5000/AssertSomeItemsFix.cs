using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5010: asserts that there are items, before each of them is checked.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AssertSomeItemsFix() : LocalFix("Assert that there are items", RuleCatalog.ChecksOnlyInLoop.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (node.FirstAncestorOrSelf<StatementSyntax>() is not { Parent: BlockSyntax } statement)
        {
            editor.Decline("there is no room for another statement");
            return;
        }

        var loops = editor.Model.GetOperation(statement, editor.CancellationToken).DescendantsAndSelf().Select(LoopAt);
        if (loops.FirstOrDefault(loop => loop?.Items.Syntax.Span == diagnostic.Location.SourceSpan) is not { } found)
            return;

        if (found.Items.HasEffects())
            editor.Decline("the call that gives the items would be made twice");

        editor.Plan.Doubt = "an empty result may be right";
        var library = (found.Check ?? found.ChecksOfEach.First().Check).Library;
        var check = new CheckWriter(editor, statement).Emptiness(library, found.Items, isEmpty: false);
        editor.InsertBefore(statement, check + ";");
    }

    private static ItemLoop? LoopAt(IOperation operation) =>
        operation is IInvocationOperation call && CheckReader.Read(call) is { } check
            ? ItemLoop.Of(check)
            : ItemLoop.Of(operation);
}
