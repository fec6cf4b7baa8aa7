using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>An operator whose body is one returned expression.</summary>
/// <param name="Method">The operator, as its own project sees it.</param>
/// <param name="Result">What it returns.</param>
internal sealed record OperatorBody(IMethodSymbol Method, IOperation Result)
{
    /// <summary>Null if the source is out of sight, or has more to it.</summary>
    public static OperatorBody? Of(IMethodSymbol method, Editor editor)
    {
        if (method.DeclaringSyntaxReferences is not [var reference])
            return null;

        // With other symbols for #if, the operator would be another.
        var declaration = reference.GetSyntax(editor.CancellationToken);
        if (declaration.DescendantTrivia(declaration.Span).Any(trivia => IsDirectiveIn(trivia, declaration)))
            return null;

        var model = editor.File.Sources.Find(reference.SyntaxTree)?.Model;
        if (model?.GetDeclaredSymbol(declaration) is not IMethodSymbol declared)
            return null;

        var body = model.BodyOf(declaration, editor.CancellationToken);
        return body is IBlockOperation { Operations: [IReturnOperation { ReturnedValue: { } result }] }
            ? new OperatorBody(declared, result)
            : null;
    }

    private static bool IsDirectiveIn(SyntaxTrivia trivia, SyntaxNode node) =>
        trivia.IsDirective && node.Span.Contains(trivia.Span);
}
