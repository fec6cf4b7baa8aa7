using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5006: takes assertions out of the reach of a catch that would swallow their failure.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class SurfaceFailureFix() : LocalFix("Let the assertion fail the test", RuleCatalog.SwallowedFailure.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var call = editor.Model.GetOperation(node, editor.CancellationToken);
        var tried = call?.Ancestors().OfType<ITryOperation>().FirstOrDefault(outer => !outer.Catches.IsEmpty);
        if (tried is not { Syntax: TryStatementSyntax statement })
            return;

        editor.Plan.Doubt = tried.WhyItMayBeLenient();

        var sites = new TryCatch(tried).TriedChecks.ToList();
        if (sites is [{ Check.Kind: AssertionKind.Fail } only] && only.Call.Parent == tried.Body.Operations.Last())
            ExpectException(statement, only.Check, editor);
        else if (sites.Exists(site => site.Check.Kind == AssertionKind.Fail && site.Call.AlwaysRunsIn(tried.Body)))
            editor.Decline("it is not clear which statement is meant to throw");
        else if (sites.Count > 0)
            TakeOut(tried, statement, sites, editor);
    }

    private static void ExpectException(TryStatementSyntax statement, Assertion fail, Editor editor)
    {
        var statements = statement.Block.Statements;
        var rewrite = new ThrowsRewrite(statement, [.. statements.Take(statements.Count - 1)], editor);
        if (new CheckWriter(editor, statement).LibraryFor(fail) is not { } library || !rewrite.TryApply(library))
            editor.Decline("the library's check of an exception cannot stand for this try");
    }

    private static void TakeOut(ITryOperation tried, TryStatementSyntax statement, List<CheckSite> sites, Editor editor)
    {
        var text = new TryText(statement, editor);
        if (statement is not { Catches: [var clause], Finally: null } || !text.CanBeMoved)
        {
            editor.Decline("the statements cannot leave this try as they are");
            return;
        }

        var statements = statement.Block.Statements;
        var firstCheck = statements.IndexOf(inner => inner.Contains(sites[0].Call.Syntax));
        var first = FirstToLeave(statements, firstCheck, editor.Model);
        var leaving = statements.Skip(first).ToList();

        var onlyChecksLeave = tried.Body.Operations.Skip(first).All(inner => IsOnlyCheck(inner, sites));
        var comments = TryText.CommentsIn(clause.Block, clause.Block.Span).ToList();
        if (first > 0 || !onlyChecksLeave)
            editor.Plan.Doubt = "the catch may be there for what other code in the try throws";
        else if (clause.Block.Statements.Count > 0 || tried.OtherChecks().Any())
            editor.Plan.Doubt = "a failure may be meant only to be noted";

        var start = first == 0 ? statement.Block.OpenBraceToken.Span.End : leaving[0].FullSpan.Start;
        var span = TextSpan.FromBounds(start, statement.Block.CloseBraceToken.SpanStart);
        var lines = text.Scoped(text.LinesOf(span), leaving);
        if (first == 0)
        {
            text.ReplaceWith([.. lines, .. comments]);
            return;
        }

        var staying = text.LinesOf(TextSpan.FromBounds(statement.Block.OpenBraceToken.Span.End, start));
        var header = $"catch {clause.Declaration}".TrimEnd();
        var handler = text.LinesOf(TryText.Inside(clause.Block));
        text.ReplaceWith(["try", .. TryText.InBraces(staying), header, .. TryText.InBraces(handler), "", .. lines]);
    }

    /// <summary>Goes back from the first check to the statements that give it its variables.</summary>
    private static int FirstToLeave(SyntaxList<StatementSyntax> statements, int first, SemanticModel model)
    {
        while (first > 0 && model.AnalyzeDataFlow(statements[0], statements[first - 1]) is { } before)
        {
            var disposes = statements.Take(first).Any(TryText.IsUsingDeclaration);
            var usedLater = before.ReadOutside.Concat(before.WrittenOutside);
            if (!disposes && !usedLater.Any(before.VariablesDeclared.Contains) && before.DataFlowsOut.IsEmpty)
                break;

            first--;
        }

        return first;
    }

    /// <summary>Whether the statement is a library's check, and nothing but its verdict can throw.</summary>
    private static bool IsOnlyCheck(IOperation statement, List<CheckSite> sites) =>
        statement is IExpressionStatementOperation expression
        && sites.Exists(site => site.Call.IsInside(statement) && !site.IsThroughHelper)
        && IsLibraryCodeOnStoredValues(expression.Operation);

    private static bool IsLibraryCodeOnStoredValues(IOperation part)
    {
        var isOfLibrary = AssertionLibrary.Of(Chain.SymbolOf(part)) is not null;
        var onlyHandsOn =
            part is IArgumentOperation or IAwaitOperation || (part.IsImplicit && part.OwnEffects() == Effects.None);
        if (isOfLibrary || onlyHandsOn)
            return part.ChildOperations.All(IsLibraryCodeOnStoredValues);

        // A check of any other value runs its Equals, its getters or its enumerator.
        return part.CannotThrow() && (part.Type is not { } type || type.IsPlainValue());
    }
}
