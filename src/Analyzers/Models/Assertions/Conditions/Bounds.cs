using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions.Conditions;

/// <summary>Reads conditions that hold a value against limits, or within a distance of another.</summary>
internal static class Bounds
{
    // DateTime is missing: C# orders DateTimes by their ticks alone, and the runtime by their instants.
    private const ValueKind OrderedAlike =
        ValueKind.Number | ValueKind.TimeSpan | ValueKind.DateTimeOffset | ValueKind.DateOnly;

    public static HandRolledCheck? Read(Condition bound)
    {
        if (bound.Comparison is IBinaryOperation relation && ReadNearness(relation) is { } nearness)
            return nearness;

        // The matchers throw on a null limit, where the operator is only false.
        var limit = bound.Expected!;
        if (limit.AsWritten().Type is not { } type || type.CanHoldNull())
            return null;
        if (!type.Kind().IsAny(OrderedAlike) || !PlainPatterns.AreComparedAlike(bound.Actual, limit))
            return null;

        var matcher = bound.Kind switch
        {
            AssertionKind.LessThan => "IsLessThan",
            AssertionKind.AtMost => "IsAtMost",
            AssertionKind.GreaterThan => "IsGreaterThan",
            _ => "IsAtLeast",
        };
        return HandRolledCheck.Total(bound.Actual, Pattern.Of(matcher, new OperandPattern(limit.AsWritten())));
    }

    /// <summary>Reads <c>Math.Abs(a - b) &lt; tolerance</c>.</summary>
    private static HandRolledCheck? ReadNearness(IBinaryOperation relation)
    {
        if (relation.OperatorKind is not (BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual))
            return null;

        var tolerance = relation.RightOperand.AsWritten();
        if (tolerance.Type?.IsNumber() != true || DifferenceUnderAbs(relation.LeftOperand) is not { } difference)
            return null;

        var left = difference.LeftOperand;
        var right = difference.RightOperand;
        if (!PlainPatterns.AreComparedAlike(left, right))
            return null;

        // C# rounds the other number to a float first, and the runtime does not.
        var isConverted = left is IConversionOperation || right is IConversionOperation;
        if (isConverted && difference.Type?.SpecialType == SpecialType.System_Single)
            return null;

        var (subject, expected) = LooksMoreExpected(left, right) ? (right, left) : (left, right);
        List<Pattern> arguments = [new OperandPattern(expected.AsWritten()), new OperandPattern(tolerance)];
        if (relation.OperatorKind == BinaryOperatorKind.LessThan)
            arguments.Add(new CodePattern("exclusive: true"));

        return HandRolledCheck.Total(subject, Pattern.Of("IsApproximately", [.. arguments]));
    }

    private static IBinaryOperation? DifferenceUnderAbs(IOperation value)
    {
        if (value is not IInvocationOperation { TargetMethod.Name: "Abs", Arguments: [var argument] } abs)
            return null;

        if (!abs.TargetMethod.ContainingType.IsPlatformType())
            return null;

        return argument.Value is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } minus ? minus : null;
    }

    private static bool LooksMoreExpected(IOperation one, IOperation other) =>
        ExpectedSide.Likelihood(one) > ExpectedSide.Likelihood(other);
}
