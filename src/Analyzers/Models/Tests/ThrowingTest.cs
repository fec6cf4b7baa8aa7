using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>A test whose attribute expects an exception, which its last statement seems meant to throw.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Library">The framework that reads it.</param>
/// <param name="Exception">What it expects.</param>
/// <param name="Body">The test's statements.</param>
internal sealed record ThrowingTest(
    AttributeSyntax Attribute,
    AssertionLibrary Library,
    ExpectedException Exception,
    IBlockOperation Body
)
{
    public static ThrowingTest? Of(ISymbol test, IMethodBodyOperation code)
    {
        foreach (var attribute in test.GetAttributes())
        {
            var library = AssertionLibrary.Of(attribute.AttributeClass);
            if (library?.ExceptionExpectedBy(attribute) is not { } exception)
                continue;

            // A check at the end stands after the call that throws, and nothing tells which that is.
            var endsInAction =
                code.BlockBody is { Operations: [.., var last] } && !CheckFinder.In(last).Any() && !VerifiesMock(last);
            return endsInAction && attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax syntax
                ? new ThrowingTest(syntax, library, exception, code.BlockBody!)
                : null;
        }

        return null;
    }

    private static bool VerifiesMock(IOperation statement) =>
        statement.Descendants().OfType<IInvocationOperation>().Any(LibraryCalls.IsCheck);
}
