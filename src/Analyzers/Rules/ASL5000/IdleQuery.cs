using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5003: assertions stand in a query that nothing enumerates, and so never run.</summary>
internal sealed class IdleQuery() : Rule<DroppedCall>(RuleCatalog.DiscardedComparison)
{
    public override IEnumerable<Diagnostic> Check(DroppedCall dropped)
    {
        for (IOperation? link = dropped.Call; link is IInvocationOperation step; link = Chain.Previous(step))
        {
            if (!IsLazy(step.TargetMethod))
                break;

            if (step.Arguments.Any(HoldsCheck) && !IsMeantToStayIdle(step))
                return [Report(dropped.Value, "Nothing enumerates this query, and its assertions never run")];
        }

        return [];
    }

    private static bool IsMeantToStayIdle(IOperation query) =>
        ExpectedFailure.Surrounds(query)
        || (TestBody.Around(query) is { } test && StatedIntent.IsAboutLaziness(test.Method.Name));

    private static bool IsLazy(IMethodSymbol method) =>
        method.OriginalDefinition.ReturnType.Name is "IEnumerable" or "IOrderedEnumerable"
        && method.ContainingType.Name == nameof(Enumerable)
        && method.ContainingType.IsPlatformType();

    private static bool HoldsCheck(IArgumentOperation argument) =>
        argument.Value is IDelegateCreationOperation function
        && function.Descendants().OfType<IInvocationOperation>().Any(IsRealCheck);

    // A test that nothing enumerates the query puts a Fail into it.
    private static bool IsRealCheck(IInvocationOperation call) =>
        LibraryCalls.IsCheck(call) && CheckReader.Read(call) is not { Kind: AssertionKind.Fail };
}
