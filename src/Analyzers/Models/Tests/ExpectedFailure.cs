using AssertLint.Analyzers.Heuristics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Recognises code that a test runs in order to see whether it throws.</summary>
internal static class ExpectedFailure
{
    public static bool Surrounds(IOperation operation)
    {
        var inner = operation;
        for (; inner.Parent is { } outer; inner = outer)
        {
            var isTried = outer is ITryOperation { Catches.IsEmpty: false } tryCatch && tryCatch.Body == inner;
            if (isTried || IsFunctionExpectedToThrow(outer))
                return true;
        }

        return inner.Syntax is MethodDeclarationSyntax test
            && test.AttributeLists.Any(attributes => SpeaksOfThrowing(attributes.DescendantNodes()));
    }

    private static bool IsFunctionExpectedToThrow(IOperation operation)
    {
        if (operation is not (IAnonymousFunctionOperation or ILocalFunctionOperation))
            return false;

        var function = operation.Syntax;
        return SpeaksOfThrowing(ReachOf(function).DescendantNodes(node => node != function));
    }

    // A function that is given a name can be run anywhere in its block; any other, only by its own statement.
    private static SyntaxNode ReachOf(SyntaxNode function)
    {
        var owner = function
            .AncestorsAndSelf()
            .First(node => node is StatementSyntax or MemberDeclarationSyntax or CompilationUnitSyntax);
        var isNamed =
            owner is LocalFunctionStatementSyntax or LocalDeclarationStatementSyntax
            || function.Parent is EqualsValueClauseSyntax or AssignmentExpressionSyntax;
        return isNamed ? owner.Parent ?? owner : owner;
    }

    private static bool SpeaksOfThrowing(IEnumerable<SyntaxNode> code) =>
        code.OfType<SimpleNameSyntax>().Any(name => ThrowingNames.SpeaksOfThrowing(name.Identifier.ValueText));
}
