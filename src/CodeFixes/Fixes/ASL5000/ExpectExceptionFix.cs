using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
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

        editor.Plan.Doubt = tried.WhyItMayBeLenient() ?? WhyItMayNotThrow(tried);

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

    // A catch that examines an exception may as well say which one is borne, as of a file that is gone already.
    private static string? WhyItMayNotThrow(ITryOperation tried)
    {
        if (tried.Catches is not [var clause])
            return "the test may accept several outcomes";

        var block = new CatchBlock(clause);
        if (TryCatch.CatchesAll(clause) || !(block.ExaminesException || block.OnlyPasses))
            return "the catch may be there to fail the test on any exception";

        if (block.DependsOnTheMachine)
            return "the exception may not come on every machine";

        if (tried.Syntax.ContainsDirectives || tried.Body.OwnParts().Any(part => !part.AlwaysRunsIn(tried.Body)))
            return "the code that throws may not always run";

        if (tried.OtherChecks().Any())
            return "the test's other checks may be all that it demands";

        var isDemanded = TestBody.Around(tried) is { } test && StatedIntent.DemandsException(test.Method.Name);
        return isDemanded ? null : "the test's name does not say that it throws, so the catch may only tolerate that";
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
