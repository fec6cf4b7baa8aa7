using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5015: moves the checks at the end of a lambda that must throw to after the check that it does.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class MoveAfterThrowsFix() : LocalFix("Check this after the exception", RuleCatalog.CheckAfterThrow.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var lambda = editor.Model.GetOperation(node, editor.CancellationToken)?.FunctionAround();
        if (
            lambda is not IAnonymousFunctionOperation function
            || ThrowingBlock.Of(function) is not { Expectation: { } throws } block
        )
        {
            editor.Decline("an attribute expects the exception, so the test ends with it");
            return;
        }

        var checks = block.DeadChecks;
        var statement = throws.Call.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        if (
            statement
                is not ({ Parent: BlockSyntax } and (ExpressionStatementSyntax or LocalDeclarationStatementSyntax))
            || throws.Call.FunctionAround() != function.FunctionAround()
        )
            editor.Decline("there is no room for another statement");
        else if (checks.SelectMany(check => check.Descendants()).Any(part => IsBoundTo(function, part)))
            editor.Decline("the check uses a value that exists only if nothing is thrown");
        else if (!checks.TrueForAll(check => CanBeMoved(check.Syntax)))
            editor.Decline("the checks cannot be moved as they are written");
        else
            Move(checks.ConvertAll(check => check.Syntax), statement, editor);
    }

    // An await belongs to the lambda too.
    private static bool IsBoundTo(IAnonymousFunctionOperation lambda, IOperation part) =>
        part switch
        {
            ILocalReferenceOperation read => IsSetIn(lambda, read.Local),
            IParameterReferenceOperation read => SymbolEqualityComparer.Default.Equals(
                read.Parameter.ContainingSymbol,
                lambda.Symbol
            ),
            _ => part is IAwaitOperation,
        };

    private static bool IsSetIn(IAnonymousFunctionOperation lambda, ILocalSymbol local) =>
        local.IsWrittenIn(lambda.Body.Syntax, lambda.SemanticModel!);

    private static bool CanBeMoved(SyntaxNode check) =>
        !check.ContainsDirectives && !check.DescendantTokens().Any(token => token.Text.Contains('\n'));

    private static void Move(List<SyntaxNode> checks, StatementSyntax throws, Editor editor)
    {
        editor.Plan.Doubt = "the check may describe a run in which nothing is thrown";
        var layout = editor.Layout;
        var lines = new List<string>();
        foreach (var check in checks)
        {
            var start = check
                .GetLeadingTrivia()
                .Where(NewCode.IsComment)
                .Select(comment => comment.SpanStart)
                .Append(check.SpanStart)
                .First();
            var span = TextSpan.FromBounds(start, NewCode.EndWithComments(check));
            var indent = layout.IndentAt(start);
            lines.AddRange(editor.File.Text.GetSubText(span).Lines.Select(line => Outdented(line.ToString(), indent)));
            editor.Delete(
                layout.StartsLine(start)
                    ? span
                    : TextSpan.FromBounds(check.GetFirstToken().GetPreviousToken().Span.End, span.End)
            );
        }

        var newIndent = layout.IndentAt(throws.SpanStart);
        editor.Insert(
            NewCode.EndWithComments(throws),
            string.Concat(lines.Select(line => layout.NewLine + newIndent + line))
        );
    }

    private static string Outdented(string line, string indent) =>
        line.StartsWith(indent, StringComparison.Ordinal) ? line.Substring(indent.Length) : line;
}
