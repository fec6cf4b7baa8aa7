using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>The scopes in which a library records its own failures without throwing.</summary>
internal static class FailureScopes
{
    /// <summary>Whether a failure is collected, and the test goes on.</summary>
    public static bool IsCollected(this Assertion assertion) => Surround(assertion.Call, assertion.Library);

    /// <summary>Whether the operation stands in such a scope of the library's.</summary>
    public static bool Surround(IOperation operation, AssertionLibrary library)
    {
        for (var inner = operation; inner.Parent is { } outer; inner = outer)
        {
            if (PossibleOpenings(inner, outer).Any(opening => Opens(opening, library)))
                return true;
        }

        return false;
    }

    private static IEnumerable<IOperation> PossibleOpenings(IOperation inner, IOperation outer) =>
        outer switch
        {
            IUsingOperation scope when scope.Body == inner => scope.Resources.DescendantsAndSelf(),
            IBlockOperation block => UsingsBefore(inner, block).SelectMany(declaration => declaration.Descendants()),
            IInvocationOperation => [outer],
            _ => [],
        };

    private static IEnumerable<IOperation> UsingsBefore(IOperation statement, IBlockOperation block)
    {
        // This answer is kept for each block, and spares each assertion a walk over the statements before it.
        if (!LocalMentions.HasUsingDeclaration(block.Syntax))
            return [];

        return block.Operations.TakeWhile(other => other != statement).OfType<IUsingDeclarationOperation>();
    }

    private static bool Opens(IOperation operation, AssertionLibrary library)
    {
        var method = operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            _ => null,
        };
        return method is not null && library.Declares(method) && library.CollectsIn(method);
    }
}
