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

    /// <summary>Reads one of the four operators of order.</summary>
    public static HandRolledCheck? ReadRelation(IBinaryOperation relation, Func<IOperation, bool>? isAboutSubject)
    {
        if (ReadNearness(relation) is { } nearness)
            return nearness;

        var left = relation.LeftOperand.AsCompared();
        var right = relation.RightOperand.AsCompared();
        var subjectIsLeft = isAboutSubject?.Invoke(left) ?? !LooksMoreExpected(left, right);
        return subjectIsLeft
            ? Bound(left, relation.OperatorKind, right)
            : Bound(right, Mirrored(relation.OperatorKind), left);
    }

    /// <summary>Reads <c>x is &gt; 0 and &lt; 20</c>, and its like.</summary>
    public static HandRolledCheck? ReadPattern(IOperation subject, IPatternOperation pattern, int depth = 0)
    {
        if (depth > ConditionReader.MostTerms)
            return null;

        switch (pattern)
        {
            case IRelationalPatternOperation relation:
                return Bound(subject, relation.OperatorKind, relation.Value);

            case INegatedPatternOperation not:
                var inner = ReadPattern(subject, not.Pattern, depth + 1);
                return inner is null ? null : HandRolledCheck.Total(subject, !inner.Pattern);

            case IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both:
                var first = ReadPattern(subject, both.LeftPattern, depth + 1);
                var second = ReadPattern(subject, both.RightPattern, depth + 1);
                if (first is null || second is null)
                    return null;

                return HandRolledCheck.Total(subject, AllOf([first, second]).Pattern);

            default:
                return null;
        }
    }

    /// <summary>Joins checks of one subject. A lower and an upper limit become a range.</summary>
    public static HandRolledCheck AllOf(List<HandRolledCheck> checks)
    {
        var patterns = checks.ConvertAll(check => check.Pattern);
        var pattern = AsRange(patterns) ?? patterns.Aggregate((all, next) => all & next);
        var noneThrows = checks.TrueForAll(check => check.Negation is NotPattern);
        return new(checks[0].Subject, pattern, noneThrows ? !pattern : null)
        {
            IsExact = checks.TrueForAll(check => check.IsExact),
        };
    }

    private static Pattern? AsRange(List<Pattern> patterns)
    {
        if (patterns is not [MatcherCall { Name: "IsAtLeast" } lower, MatcherCall { Name: "IsAtMost" } upper])
            return null;

        // IsBetween throws on limits in the wrong order, so their order must be in sight.
        var areInOrder = ConstantLimit(lower) <= ConstantLimit(upper);
        return areInOrder ? Pattern.Of("IsBetween", lower.Arguments[0], upper.Arguments[0]) : null;
    }

    private static double? ConstantLimit(MatcherCall bound) =>
        bound.Arguments is [OperandPattern { Value.ConstantValue.Value: IConvertible limit }]
            ? limit.ToDouble(null)
            : null;

    private static HandRolledCheck? Bound(IOperation subject, BinaryOperatorKind relation, IOperation limit)
    {
        // The matchers throw on a null limit, where the operator is only false.
        if (limit.AsWritten().Type is not { } type || type.CanHoldNull())
            return null;

        if (!type.Kind().IsAny(OrderedAlike) || !PlainPatterns.AreComparedAlike(subject, limit))
            return null;

        var matcher = relation switch
        {
            BinaryOperatorKind.LessThan => "IsLessThan",
            BinaryOperatorKind.LessThanOrEqual => "IsAtMost",
            BinaryOperatorKind.GreaterThan => "IsGreaterThan",
            _ => "IsAtLeast",
        };
        return HandRolledCheck.Total(subject, Pattern.Of(matcher, new OperandPattern(limit.AsWritten())));
    }

    private static BinaryOperatorKind Mirrored(BinaryOperatorKind relation) =>
        relation switch
        {
            BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
            BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
            BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
            _ => BinaryOperatorKind.LessThanOrEqual,
        };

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
