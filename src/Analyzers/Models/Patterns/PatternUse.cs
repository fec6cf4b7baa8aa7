using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>A place where a pattern meets a value whose static type is known.</summary>
internal readonly record struct PatternUse(IOperation Pattern, ITypeSymbol Subject)
{
    public static PatternUse? At(IOperation operation, MatcherApi api) =>
        operation switch
        {
            IInvocationOperation call when api.Declares(call.TargetMethod) => InCall(call, api),
            IBinaryOperation binary when api.IsMatcherOperator(binary) => InComparison(binary, api),
            _ => null,
        };

    private static PatternUse? InCall(IInvocationOperation call, MatcherApi api)
    {
        var method = call.TargetMethod;
        if (api.IsExpectation(method))
            return Of(call.ValueAt(1), method.Parameters[0].Type);
        if (api.IsMatchTest(method))
            return Of(call.Instance, call.ValueAt(0)?.Type);
        if (api.IsMockArgument(method))
            return Of(MatcherIn(call.ValueAt(0), api), method.TypeArguments[0]);
        if (api.IsStandIn(method))
            return Of(call.Instance, TypedPatterns.SubjectOf(call, api));

        // A rule can replace the comparison of any member or type, so only a comparison without rules is judged.
        if (api.IsComparison(method) && call.ListAt(2) is [])
            return Of(call.ValueAt(1), call.ValueAt(0)?.Type);
        if (method is { Name: "Check", TypeArguments: [var member], Parameters: [_, _] } && api.IsRuleBuilder(method))
            return Of(call.ValueAt(1), member);

        return null;
    }

    // One overload takes its matcher through a conversion of the runtime's own.
    private static IOperation? MatcherIn(IOperation? argument, MatcherApi api) =>
        argument is IConversionOperation { OperatorMethod: { } method } wrapped && api.Declares(method)
            ? wrapped.Operand
            : argument;

    private static PatternUse? InComparison(IBinaryOperation binary, MatcherApi api)
    {
        if (binary.OperatorKind is not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals))
            return null;

        var left = binary.LeftOperand.Unwidened();
        var right = binary.RightOperand.Unwidened();
        return (api.IsMatcher(left.Type), api.IsMatcher(right.Type)) switch
        {
            (true, false) => Of(left, right.Type),
            (false, true) => Of(right, left.Type),
            _ => null,
        };
    }

    private static PatternUse? Of(IOperation? pattern, ITypeSymbol? subject) =>
        pattern is null || subject is null ? null : new PatternUse(pattern, subject);
}
