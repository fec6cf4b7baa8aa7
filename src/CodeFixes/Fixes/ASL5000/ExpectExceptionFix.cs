using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5005: makes a test fail when the exception that it examines is not thrown.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ExpectExceptionFix() : LocalFix("Assert that it throws", RuleCatalog.ChecksOnlyInCatch.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (editor.Model.GetOperation(node, editor.CancellationToken) is not ICatchClauseOperation clause)
            return;

        if (clause.Parent is not ITryOperation { Syntax: TryStatementSyntax statement } tried)
            return;

        if (!tried.RunsOnce())
            editor.Plan.Doubt = "some rows or items may rightly throw nothing";
        else if (tried.Catches.Length > 1)
            editor.Plan.Doubt = "the test may accept several outcomes";

        if (new TryCatch(tried).PassesBothWays)
        {
            editor.Decline("it is not clear whether the code should throw");
            return;
        }

        var writer = new CheckWriter(editor, statement);
        if (CheckFinder.In(clause).FirstOrDefault() is not { } site || writer.LibraryFor(site.Check) is not { } library)
        {
            editor.Decline("the project has no library that can assert an exception");
            return;
        }

        if (!new ThrowsRewrite(statement, statement.Block.Statements, editor).TryApply(library))
            FailAtEnd(new TryCatch(tried), library, writer, editor);
    }

    private static void FailAtEnd(TryCatch tryCatch, AssertionLibrary library, CheckWriter writer, Editor editor)
    {
        var block = (BlockSyntax)tryCatch.Try.Body.Syntax;
        var wouldBeCaught = tryCatch.Try.Catches.Any(TryCatch.MayCatchFailure) && !library.RecordsFailures;
        var endsAtItsEnd = editor.Model.AnalyzeControlFlow(block) is { EndPointIsReachable: true, ExitPoints: [] };
        var isSafe = endsAtItsEnd && !wouldBeCaught && block.Statements.Count > 0;
        if (!isSafe || writer.Fail(library, "An exception was expected.") is not { } fail)
        {
            editor.Decline("the library's check of an exception cannot stand for this try");
            return;
        }

        var last = block.Statements.Last();
        var layout = editor.Layout;
        var gap = layout.StartsLine(last.SpanStart) ? layout.NewLine + layout.IndentAt(last.SpanStart) : " ";
        editor.Insert(gap == " " ? last.Span.End : NewCode.EndWithComments(last), $"{gap}{fail};");
    }
}
