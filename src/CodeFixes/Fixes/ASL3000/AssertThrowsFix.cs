using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL5000;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>ASL3011: has the library check that the code throws.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AssertThrowsFix() : LocalFix("Use the library's Throws", RuleCatalog.ThrowsByHand.Id)
{
    private const string CannotStandIn = "the library's check of an exception cannot stand for this code";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var model = editor.Model;
        if (node is TryStatementSyntax statement)
        {
            if (ThrowingTry.Of((ITryOperation)model.GetOperation(statement, editor.CancellationToken)!) is { } tried)
                ReplaceTry(statement, tried, editor);

            return;
        }

        var method = node.FirstAncestorOrSelf<MethodDeclarationSyntax>()!;
        var code = (IMethodBodyOperation)model.GetOperation(method, editor.CancellationToken)!;
        if (ThrowingTest.Of(model.GetDeclaredSymbol(method)!, code) is { } test)
            ReplaceAttribute(test, editor);
    }

    private static void ReplaceTry(TryStatementSyntax statement, ThrowingTry tried, Editor editor)
    {
        var library = new CheckWriter(editor, statement).LibraryFor(tried.Verdict);
        var rewrite = new ThrowsRewrite(statement, tried.Throwing, editor) { Mark = tried.Mark };
        if (library is null || !(rewrite.TryApply(library) || TryExactType(library)))
            editor.Decline(CannotStandIn);

        if (tried.Mark is not { } mark)
            return;

        editor.Delete(mark.Declaration.Span);
        editor.Delete(tried.Verdict.Whole.Parent!.Syntax.Span);

        bool TryExactType(AssertionLibrary older)
        {
            if (!tried.Try.Catches[0].ExceptionType.IsSealed)
                editor.Plan.Doubt = "this version of the library does not accept a derived exception, as the catch did";

            return rewrite.TryApply(older, isExactType: true);
        }
    }

    private static void ReplaceAttribute(ThrowingTest test, Editor editor)
    {
        var last = test.Body.Operations[^1].Syntax;
        var names = editor.NamesAt(last);
        if (ActionIn(last) is not { } action || ThrowsRewrite.LambdaOf(action, editor.Model) is not { } lambda)
        {
            editor.Decline(CannotStandIn);
            return;
        }

        var isAsync = action is AwaitExpressionSyntax;
        var expected = new ExpectedThrow(
            names.Type(test.Exception.Type),
            lambda,
            isAsync,
            KeepsException: false,
            WarnsOfNull: false
        )
        {
            IsExactType = !test.Exception.AllowsDerived,
        };
        var canBeCaptured = ThrowsRewrite.CanStandInLambda((StatementSyntax)last, (StatementSyntax)last, editor.Model);
        if (!canBeCaptured || new CheckWriter(editor, last).Throws(test.Library, expected) is not { } check)
        {
            editor.Decline(CannotStandIn);
            return;
        }

        if (
            test
                .Body.Operations.Take(test.Body.Operations.Length - 1)
                .Any(earlier => Effects.Of(earlier) != Effects.None)
        )
            editor.Plan.Doubt = "the exception may come from an earlier statement";

        editor.Delete(WithSeparator(test.Attribute));
        editor.Replace(last, check + ";");
    }

    /// <summary>What the statement does, without a variable that nothing is left to read.</summary>
    private static ExpressionSyntax? ActionIn(SyntaxNode statement) =>
        statement switch
        {
            ExpressionStatementSyntax plain => plain.Expression,
            LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: var value }] }
                when value is InvocationExpressionSyntax or ObjectCreationExpressionSyntax or AwaitExpressionSyntax =>
                value,
            _ => null,
        };

    private static TextSpan WithSeparator(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        var all = list.Attributes;
        var index = all.IndexOf(attribute);
        if (index > 0)
            return TextSpan.FromBounds(all[index - 1].Span.End, attribute.Span.End);

        return all.Count == 1 ? list.Span : TextSpan.FromBounds(attribute.SpanStart, all[1].SpanStart);
    }
}
