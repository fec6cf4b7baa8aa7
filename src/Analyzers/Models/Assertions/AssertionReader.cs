using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Reads code into an <see cref="Assertion"/>, whichever library it calls.</summary>
internal static class AssertionReader
{
    /// <summary>
    /// Reads any call that looks like an assertion. Null if it checks nothing itself, as a helper does not.
    /// </summary>
    public static Assertion? ReadAny(IInvocationOperation call) =>
        call.TargetMethod.Name is nameof(Equals) or nameof(ReferenceEquals)
            ? MistakenEquals.Read(call)
            : CheckReader.AsWritten(call);

    /// <summary>The same, of an assertion that <see cref="Condition.Compares"/>. Null for any other.</summary>
    public static Assertion? Read(IInvocationOperation call) =>
        ReadAny(call) is { Compares: true } found ? found : null;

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
