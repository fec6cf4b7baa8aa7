using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>ASL3006: joins a run of assertions into one pattern.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class OnePatternFix() : LocalFix("Join into one pattern", RuleCatalog.MembersOneByOne.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (Expectation.At(node, editor) is not { } first || MemberRun.From(first) is not { } run)
            return;

        var statements = run.Assertions.ConvertAll(StatementOf);
        var end = statements[^1].Span.End;
        var staying = run.Assertions.FindAll(assertion => IsNeededByCompiler(assertion, run, end));
        foreach (var joined in run.Assertions.Except(staying))
        {
            if (ObstacleOf(joined, run, end, editor.File) is { } obstacle)
                editor.Decline(obstacle);
        }

        if (statements.Exists(HasCommentInside) || Awaits.IsOnlyOne(first))
            editor.Decline("the assertions cannot be joined as they are written");

        var place = first.Whole.Syntax;
        var lines = staying.Select(assertion => StatementOf(assertion).ToString()).Append(Joined(run, place, editor));
        var lineBreak = editor.Layout.NewLine + editor.Layout.IndentAt(place.SpanStart);
        var replaced = TextSpan.FromBounds(statements[0].SpanStart, NewCode.EndWithComments(statements[^1]));
        editor.Replace(replaced, string.Join(lineBreak, lines));
    }

    private static SyntaxNode StatementOf(Assertion assertion) => assertion.Whole.Parent!.Syntax;

    private static string? ObstacleOf(Assertion assertion, MemberRun run, int endOfRun, SourceFile file)
    {
        if (FailureRoutes.Of(assertion, file) == FailureRoute.Collected)
            return "a caller collects the failure of each assertion";

        // An expected value that is read from the subject may rely on an earlier assertion of the run.
        var readsSubject = run
            .Pattern.Operands()
            .Any(value => value.DescendantsAndSelf().Any(run.Subject.IsSameValueAs));
        return Obstacles.Of(
            assertion,
            assertion.Actual,
            file,
            readsSubject && assertion.Kind == AssertionKind.True ? 0 : endOfRun
        ) ?? MemberLookup.Obstacle(assertion.Actual, run.Subject.IsSameValueAs);
    }

    // An assertion that rules out null stays if the compiler needs it: for an expected value, or for later code.
    private static bool IsNeededByCompiler(Assertion assertion, MemberRun run, int endOfRun)
    {
        if (assertion is not { Kind: AssertionKind.Null, Negated: true })
            return false;

        var expectedParts = run.Pattern.Operands().SelectMany(operand => operand.DescendantsAndSelf());
        return expectedParts.Any(assertion.Actual.IsSameValueAs)
            || LaterCode.LeansOn(assertion, assertion.Actual, endOfRun);
    }

    private static bool HasCommentInside(SyntaxNode statement) =>
        Expectation.TriviaInside(statement).Any(NewCode.IsComment);

    private static string Joined(MemberRun run, SyntaxNode place, Editor editor)
    {
        var expect = editor.NamesAt(place).Runtime("Expect");
        var subject = run.Subject.Syntax.ToString();
        var widthAround = $"Expect.That({subject}, );".Length;
        var printer = new PatternPrinter(editor, place) { ShowsMessages = run.SharedMessage is null };
        var message = run.SharedMessage is { } shared ? $", {shared.Syntax}" : "";
        return $"{expect}.That({subject}, {printer.Print(run.Pattern, widthAround + message.Length)}{message});";
    }
}
