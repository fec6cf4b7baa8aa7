using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Makes room for a new <c>await</c>, whose failure must reach the test's runner.</summary>
internal static class AsyncCode
{
    /// <summary>Makes the test around the place async if it is not, or declines.</summary>
    public static void AllowAwaitAt(SyntaxNode place, Editor editor)
    {
        var function = place.Ancestors().FirstOrDefault(IsFunction);
        var model = editor.Model;
        var isForbidden = place.Ancestors().TakeWhile(node => node != function).Any(ForbidsAwait);
        if (isForbidden || model.GetEnclosingSymbol(place.SpanStart) is not IMethodSymbol method)
            editor.Decline("nothing can be awaited here");
        else if (function is not null && UsesTheStack(function, model))
            editor.Decline("a span or the like cannot be used in async code");
        else if (method.IsAsync && method.ReturnsVoid && !TestMethods.IsTest(method))
            editor.Decline("nothing awaits the async code around it");
        else if (!method.IsAsync)
            MakeAsync(function, method, editor);
    }

    private static void MakeAsync(SyntaxNode? function, IMethodSymbol method, Editor editor)
    {
        if (
            function is MethodDeclarationSyntax test
            && IsCalledOnlyByRunner(method, editor)
            && CanBeAsync(test, method)
        )
            editor.Replace(test.ReturnType, $"async {editor.NamesAt(test).Type("System.Threading.Tasks.Task")}");
        else
            editor.Decline("the code around it cannot be made async");
    }

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax;

    private static bool ForbidsAwait(SyntaxNode node) =>
        node is LockStatementSyntax or UnsafeStatementSyntax or FixedStatementSyntax;

    // A runner awaits the task that a test returns. Any other caller would drop it.
    private static bool IsCalledOnlyByRunner(IMethodSymbol method, Editor editor) =>
        TestMethods.IsTest(method) && !method.SharesItsSignature() && !MethodUses.Of(method, editor.Model).Any();

    private static bool CanBeAsync(MethodDeclarationSyntax test, IMethodSymbol method)
    {
        var isUnsafe = test.AncestorsAndSelf()
            .OfType<MemberDeclarationSyntax>()
            .Any(member => member.Modifiers.Any(SyntaxKind.UnsafeKeyword));
        return method.ReturnsVoid && !isUnsafe && !test.Modifiers.Any(SyntaxKind.PartialKeyword);
    }

    // The compiler finds most of these errors only when it emits, which no editor does after a fix.
    private static bool UsesTheStack(SyntaxNode function, SemanticModel model) =>
        function
            .DescendantNodes(node => node == function || !IsFunction(node))
            .Any(node =>
                node switch
                {
                    ParameterSyntax or VariableDeclaratorSyntax or SingleVariableDesignationSyntax => LivesOnTheStack(
                        model.GetDeclaredSymbol(node)
                    ),
                    CommonForEachStatementSyntax loop => model.GetForEachStatementInfo(loop).GetEnumeratorMethod
                        is { ReturnType.IsRefLikeType: true },
                    UsingStatementSyntax { Expression: { } scope } => model.GetTypeInfo(scope).Type
                        is { IsRefLikeType: true },
                    _ => false,
                }
            );

    private static bool LivesOnTheStack(ISymbol? variable) =>
        variable
            is ILocalSymbol { IsRef: true }
                or ILocalSymbol { Type.IsRefLikeType: true }
                or IParameterSymbol { RefKind: not RefKind.None }
                or IParameterSymbol { Type.IsRefLikeType: true };
}
