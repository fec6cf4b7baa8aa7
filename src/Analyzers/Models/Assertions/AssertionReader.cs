using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Reads code into an <see cref="Assertion"/>, whichever library it calls.</summary>
internal static class AssertionReader
{
    /// <summary>
    /// Reads a call. Null if it is no assertion, or one that is not understood: <see cref="AssertionLibrary.Of"/> tells
    /// which.
    /// </summary>
    public static Assertion? Read(IInvocationOperation call)
    {
        if (call.TargetMethod.Name is nameof(Equals) or nameof(ReferenceEquals))
            return MistakenEquals.Read(call);

        var assertion = AssertionLibrary.Of(call.TargetMethod)?.Read(call);
        return assertion is null ? null : HiddenComparison.Unwrap(assertion);
    }

    /// <summary>Reads a statement or an expression body that is one check and nothing else.</summary>
    public static Assertion? ReadStatement(IOperation statement)
    {
        var expression = statement is IExpressionStatementOperation outer ? outer.Operation : statement;
        var lastLink = expression is IAwaitOperation awaited ? awaited.Operation : expression;
        for (var link = lastLink; link is not null; link = Chain.Previous(link))
        {
            if (link is IInvocationOperation call && Read(call) is { } assertion)
                return assertion.IsChained ? null : assertion;
        }

        return null;
    }

    /// <summary>The innermost assertion that has the operation somewhere in an operand, lambdas apart.</summary>
    public static Assertion? Around(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not (null or IBlockOperation); outer = outer.Parent)
        {
            if (outer is IInvocationOperation call && Read(call) is { } assertion)
                return assertion;
        }

        return null;
    }
}
