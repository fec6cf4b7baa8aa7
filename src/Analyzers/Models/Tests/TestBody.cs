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

    /// <summary>Whether it may run once for each row of its own data or of its class's, or for each subclass.</summary>
    public bool HasRows =>
        !Method.Parameters.All(parameter => parameter.Type.Name == nameof(CancellationToken))
        || Method.ContainingType.IsGenericType
        || IsInherited
        || ClassHasRows;

    /// <summary>Whether it returns a value, which its runner compares with the expected one.</summary>
    public bool GivesResult =>
        !Method.ReturnsVoid
        && Method.ReturnType is not INamedTypeSymbol { Name: nameof(Task) or nameof(ValueTask), Arity: 0 };

    private bool IsInherited =>
        Method.ContainingType.IsAbstract || Method.ContainingType.GetMembers().Any(IsOpenToSubclasses);

    // An attribute may give the constructor its arguments.
    private bool ClassHasRows =>
        !Method.ContainingType.GetAttributes().IsEmpty
        && Method.ContainingType.InstanceConstructors.Any(constructor => !constructor.Parameters.IsEmpty);

    public IEnumerable<IOperation> Before(IOperation place) => Code.Descendants().Where(part => place.IsAfter(part));

    public IEnumerable<IOperation> After(IOperation place) => Code.Descendants().Where(part => part.IsAfter(place));

    // A virtual Dispose gives a subclass no say in what a test sees.
    private static bool IsOpenToSubclasses(ISymbol member) =>
        (member.IsVirtual || member.DeclaredAccessibility == Accessibility.Protected)
        && member.Name != nameof(IDisposable.Dispose);
}
