using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Recognises code that a test runs in order to see whether it throws.</summary>
internal static class ExpectedFailure
{
    public static bool Surrounds(IOperation operation)
    {
        if (CatchesAround(operation).Any(clause => MayBeWaitingFor(operation, clause)))
            return true;

        var outer = operation.Ancestors().ToList();
        if (outer.Exists(IsFunctionExpectedToThrow))
            return true;

        return outer.LastOrDefault()?.Syntax is MethodDeclarationSyntax { AttributeLists.Count: > 0 } method
            && operation.SemanticModel!.GetDeclaredSymbol(method) is { } test
            && TestMethods.ExpectsException(test);
    }

    /// <summary>The same, or it stands under any catch at all. This is the question for a fix.</summary>
    public static bool MaySurround(IOperation operation) => CatchesAround(operation).Any() || Surrounds(operation);

    private static IEnumerable<ICatchClauseOperation> CatchesAround(IOperation operation) =>
        operation
            .Ancestors()
            .OfType<ITryOperation>()
            .Where(tried => operation.IsInside(tried.Body))
            .SelectMany(tried => tried.Catches);

    // A catch that ends the test badly waits for nothing. A check throws only when it fails or is misused.
    private static bool MayBeWaitingFor(IOperation operation, ICatchClauseOperation clause)
    {
        var isCheck = AssertionLibrary.Of(Chain.SymbolOf(operation)) is not null;
        var fits = !isCheck || TryCatch.MayCatchFailure(clause) || IsOfMisuse(clause.ExceptionType);
        return fits && !new CatchBlock(clause).AlwaysRejects;
    }

    private static bool IsOfMisuse(ITypeSymbol exception) =>
        exception.Name is nameof(InvalidOperationException) or nameof(NotSupportedException)
        || exception.DerivesFrom(nameof(System), nameof(ArgumentException));

    private static bool IsFunctionExpectedToThrow(IOperation operation)
    {
        if (!operation.IsFunction() || DescribesCallToMock(operation))
            return false;

        var function = operation.Syntax;
        return RunnersOf(function)
            .SelectMany(runner => runner.DescendantNodes(node => node != function))
            .OfType<SimpleNameSyntax>()
            .Any(name => ThrowingNames.SpeaksOfThrowing(name.Identifier.ValueText));
    }

    // In 'Setup(…).Throws(…)' it is the mock that throws.
    private static bool DescribesCallToMock(IOperation function) =>
        (function as IAnonymousFunctionOperation)?.Taker() is { TargetMethod: var taker }
        && MockLibrary.Of(taker)?.TakesDescription(taker) == true;

    /// <summary>The statement of the function, or if it is given a name, each statement that has that name.</summary>
    private static IEnumerable<SyntaxNode> RunnersOf(SyntaxNode function)
    {
        var owner = function
            .AncestorsAndSelf()
            .First(node => node is StatementSyntax or MemberDeclarationSyntax or CompilationUnitSyntax);
        if (NameOf(function, owner) is not { } name || owner.Parent is not { } scope)
            return [owner];

        return scope.ChildNodes().Where(other => other.DescendantTokens().Any(token => token.ValueText == name));
    }

    private static string? NameOf(SyntaxNode function, SyntaxNode owner) =>
        owner switch
        {
            LocalFunctionStatementSyntax local => local.Identifier.ValueText,
            LocalDeclarationStatementSyntax or FieldDeclarationSyntax => function
                .FirstAncestorOrSelf<VariableDeclaratorSyntax>()
                ?.Identifier.ValueText,
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            _ => (function.Parent as AssignmentExpressionSyntax)?.Left.GetLastToken().ValueText,
        };
}
