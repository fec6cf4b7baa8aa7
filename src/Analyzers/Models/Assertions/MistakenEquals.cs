using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>
/// Reads <c>Assert.Equals(a, b)</c> and <c>a.Should().Equals(b)</c>. These are often the methods of <c>object</c>, so
/// the library is found by what they are called on.
/// </summary>
internal static class MistakenEquals
{
    public static Assertion? Read(IInvocationOperation call) =>
        call switch
        {
            { Instance: IInvocationOperation start, Arguments.Length: 1 } => ReadOnChain(call, start),
            { Instance: null, Arguments.Length: 2 } => ReadOnClass(call),
            _ => null,
        };

    private static Assertion? ReadOnChain(IInvocationOperation call, IInvocationOperation start)
    {
        var library = AssertionLibrary.Of(start.TargetMethod);
        if (library is null || library.SubjectMethod != start.TargetMethod.Name)
            return null;

        return Create(library, call, expected: call.Arguments[0].Value, actual: Chain.Argument(start, 0));
    }

    private static Assertion? ReadOnClass(IInvocationOperation call)
    {
        if (call.Syntax is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access })
            return null;

        var className = access.Expression;
        if (!className.GetLastToken().ValueText.EndsWith("Assert", StringComparison.Ordinal))
            return null;

        if (AssertionLibrary.Of(call.SemanticModel?.GetSymbolInfo(className).Symbol) is not { } library)
            return null;

        return Create(library, call, expected: Chain.Argument(call, 0), actual: Chain.Argument(call, 1));
    }

    private static Assertion? Create(
        AssertionLibrary library,
        IInvocationOperation call,
        IOperation? expected,
        IOperation? actual
    )
    {
        if (expected is null || actual is null)
            return null;

        return new(library, AssertionKind.Mistaken, call, actual.AsCompared()) { Expected = expected.AsCompared() };
    }
}
