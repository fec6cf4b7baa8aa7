using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5001: an assertion stands in an <c>async</c> lambda that is given as an <c>Action</c>.</summary>
internal sealed class AsyncVoidLambda() : Rule<Assertion>(RuleCatalog.DroppedTask)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var check = assertion.Meaning;
        if (check.Call.FunctionAround() is not IAnonymousFunctionOperation lambda)
            return [];

        // Other code may run such a lambda in a context that waits for it.
        if (lambda.Symbol is not { IsAsync: true, ReturnsVoid: true } || !IsKnownNotToWait(lambda.Taker()))
            return [];

        var first = lambda.Body.OwnParts().OfType<IInvocationOperation>().FirstOrDefault(IsAwaitedOrPlainCheck);
        return first == check.Call && !ExpectedFailure.Surrounds(check.Call) ? [Report(check.Call)] : [];
    }

    private static bool IsKnownNotToWait(IInvocationOperation? taker)
    {
        if (taker is not { TargetMethod: var method })
            return false;

        return AssertionLibrary.Of(method) is { } library
            ? library.RunsChecksIn(method) || library.CollectsIn(method)
            : method.Name is "ForEach" or "For" && method.ContainingType.IsPlatformType();
    }

    // One whose own task is dropped is reported as that.
    private static bool IsAwaitedOrPlainCheck(IInvocationOperation call) =>
        CheckReader.Read(call) is { Kind: not (AssertionKind.Pass or AssertionKind.Skip) } check
        && (check.Whole is IAwaitOperation || !AsyncAssertion.Is(call));
}
