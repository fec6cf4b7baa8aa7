using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Code that runs once for each item of a collection: a loop, a <c>ForEach</c> or a check of all.</summary>
/// <param name="Whole">The loop, or the call.</param>
/// <param name="Items">The collection.</param>
/// <param name="Body">What runs for each item. Null where a check takes no code.</param>
internal sealed record ItemLoop(IOperation Whole, IOperation Items, IOperation? Body)
{
    /// <summary>The check, if the loop is one.</summary>
    public Assertion? Check { get; private init; }

    /// <summary>The checks that are made of every item.</summary>
    public IEnumerable<CheckSite> ChecksOfEach =>
        Body is null ? [] : CheckFinder.In(Body).Where(site => site.Call.AlwaysRunsIn(Body));

    public static ItemLoop? Of(Assertion check)
    {
        if (check is not { Kind: AssertionKind.EveryItem, Negated: false, Actual: { } items } || check.IsChained)
            return null;

        return new ItemLoop(check.Whole, items.AsWritten(), BodyOf(check.Expected)) { Check = check };
    }

    public static ItemLoop? Of(IOperation operation) =>
        operation switch
        {
            IForEachLoopOperation loop => new(loop, loop.Collection.AsWritten(), loop.Body),
            IForLoopOperation { Condition: IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan } bound } loop
                when Sequences.Counted(bound.RightOperand) is { } items => new(loop, items.AsWritten(), loop.Body),
            IInvocationOperation { TargetMethod.Name: "ForEach", Instance: { } list, Arguments: [var action] } call
                when call.TargetMethod.ContainingType.IsPlatformType() => new(call, list, BodyOf(action.Value)),
            _ => null,
        };

    private static IBlockOperation? BodyOf(IOperation? function) =>
        function is IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda } ? lambda.Body : null;
}
