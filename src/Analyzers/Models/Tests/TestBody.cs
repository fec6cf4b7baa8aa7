using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>One test: a method that a framework runs, so that no caller checks anything after it.</summary>
internal sealed record TestBody(IMethodSymbol Method, IOperation Code)
{
    /// <summary>Null if the operation stands in a helper, or in any other code.</summary>
    public static TestBody? Around(IOperation operation)
    {
        var code = operation.Ancestors().LastOrDefault();
        if (code?.Syntax is not MethodDeclarationSyntax { AttributeLists.Count: > 0 } declaration)
            return null;

        var method = operation.SemanticModel?.GetDeclaredSymbol(declaration) as IMethodSymbol;
        return method is not null && TestMethods.IsTest(method) ? new TestBody(method, code) : null;
    }

    /// <summary>Whether it runs once for each row of some data, or for each subclass.</summary>
    public bool HasRows =>
        Method.ContainingType.IsAbstract
        || !Method.Parameters.All(parameter => parameter.Type.Name == nameof(CancellationToken));

    public IEnumerable<IOperation> Before(IOperation place) => Code.Descendants().Where(part => place.IsAfter(part));

    public IEnumerable<IOperation> After(IOperation place) => Code.Descendants().Where(part => part.IsAfter(place));
}
