using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>A method of a test project that is no test.</summary>
internal sealed record HelperBody(IMethodSymbol Method, IOperation Code)
{
    public MethodDeclarationSyntax Declaration => (MethodDeclarationSyntax)Code.Syntax;

    /// <summary>Whether it asserts or verifies something, also through helpers. A Fail does not count.</summary>
    public bool Checks =>
        Code.Descendants().OfType<IInvocationOperation>().Any(LibraryCalls.VerifiesMock)
        || CheckFinder
            .In(Code)
            .Any(site => site.Check.Kind is not (AssertionKind.Fail or AssertionKind.Pass or AssertionKind.Skip));
}
