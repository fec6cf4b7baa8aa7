using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Where in its method an operation stands, and on which paths it runs.</summary>
internal static class ControlFlow
{
    /// <summary>The operations around it, from the inside out.</summary>
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
            yield return outer;
    }

    public static bool IsFunction(this IOperation operation) =>
        operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>The nearest lambda or local function that the operation stands in.</summary>
    public static IOperation? FunctionAround(this IOperation operation)
    {
        var outer = operation.Parent;
        while (outer is not null && !outer.IsFunction())
            outer = outer.Parent;

        return outer;
    }

    /// <summary>The call that is given the lambda, alone or in a <c>params</c> list.</summary>
    public static IInvocationOperation? Taker(this IAnonymousFunctionOperation lambda)
    {
        var holder = lambda.Parent?.Parent;
        while (holder is { IsImplicit: true } and not IArgumentOperation)
            holder = holder.Parent;

        return (holder as IArgumentOperation)?.Parent as IInvocationOperation;
    }

    public static bool IsInside(this IOperation operation, IOperation outer) =>
        outer.Syntax.Span.Contains(operation.Syntax.Span);

    public static bool IsAfter(this IOperation operation, IOperation other) =>
        operation.Syntax.SpanStart >= other.Syntax.Span.End;

    /// <summary>The parts of the code, without those of the functions that it declares.</summary>
    public static IEnumerable<IOperation> OwnParts(this IOperation code) =>
        code.DescendantsAndSelf().Where(part => !Between(part, code).Any(IsFunction));

    /// <summary>Whether no branch, loop or function lies between the part and the code around it.</summary>
    public static bool AlwaysRunsIn(this IOperation part, IOperation code)
    {
        for (var inner = part; inner != code && inner.Parent is { } outer; inner = outer)
        {
            if (MayLeaveOut(outer, inner))
                return false;
        }

        return true;
    }

    /// <summary>The operations around a part, up to but without the code that holds it.</summary>
    public static IEnumerable<IOperation> Between(IOperation part, IOperation code) =>
        part == code ? [] : part.Ancestors().TakeWhile(outer => outer != code);

    private static bool MayLeaveOut(IOperation outer, IOperation inner) =>
        outer switch
        {
            IConditionalOperation choice => inner != choice.Condition,
            IConditionalAccessOperation access => inner != access.Operation,
            ICoalesceOperation fallback => inner != fallback.Value,
            IForEachLoopOperation loop => inner != loop.Collection,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => inner != both.LeftOperand,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => inner != either.LeftOperand,
            ILoopOperation or ISwitchOperation or ISwitchExpressionOperation or ITryOperation => true,
            ICoalesceAssignmentOperation or INameOfOperation => true,

            // A handler may decline the holes of its text, as that of Debug.Assert does.
            IInterpolatedStringHandlerCreationOperation => true,
            IInvocationOperation call => IsConditional(call.TargetMethod),
            _ => outer.IsFunction(),
        };

    // Without its symbol, the compiler drops the call and its arguments.
    private static bool IsConditional(IMethodSymbol method) =>
        method.ReturnsVoid && method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "ConditionalAttribute");
}
