using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.NativeKind;
using static AssertLint.CodeFixes.Expectations.Native.NativeValues;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>Reads an asserted condition as a check that a library may have, with the same verdict.</summary>
internal static class NativeConditions
{
    public static NativeCheck? Of(Assertion assertion)
    {
        if (ConditionAsPattern.Of(assertion) is not var (subject, pattern))
            return null;

        var actual = subject.AsWritten();
        if (assertion.Actual is not IInvocationOperation call)
            return OfLimits(assertion, actual, pattern) is { } limits && IsOrderedAlike(limits) ? limits : null;

        return call.TargetMethod.ContainingType.Name switch
        {
            nameof(Enumerable) when actual.Type!.IsReferenceType => OfItems(assertion, actual, call),

            // A null text made the condition throw, and the libraries' negations let it pass.
            _ when assertion.Negated || actual.Type?.SpecialType != SpecialType.System_String => null,
            "Regex" => new(assertion, MatchesRegex, actual, Chain.Argument(call, 1)!.AsWritten()),
            nameof(String) => OfSubstring(assertion, actual, call),
            _ => null,
        };
    }

    private static NativeCheck? OfItems(Assertion assertion, IOperation items, IInvocationOperation call)
    {
        if (Chain.Argument(call, 1) is not { } lambda)
            return new(assertion, assertion.Negated ? Empty : NotEmpty, items);

        // A cast around the lambda names a type that the libraries do not take.
        if (!lambda.IsImplicit)
            return null;

        if (call.TargetMethod.Name == nameof(Enumerable.Any))
            return new(assertion, assertion.Negated ? NoItem : AnyItem, items, lambda);

        return assertion.Negated ? null : new(assertion, AllItems, items, lambda);
    }

    private static NativeCheck? OfSubstring(Assertion assertion, IOperation text, IInvocationOperation call)
    {
        var part = Chain.Argument(call, 0)!.AsWritten();
        var kind = call.TargetMethod.Name switch
        {
            nameof(string.StartsWith) => StartsWith,
            nameof(string.EndsWith) => EndsWith,
            _ => HasSubstring,
        };
        if (part.Type?.SpecialType != SpecialType.System_String)
            return null;

        return Chain.Argument(call, 1) is { ConstantValue.Value: not (int)StringComparison.Ordinal } comparison
            ? new(assertion, kind, text, part, comparison.AsWritten())
            : new(assertion, kind, text, part);
    }

    private static NativeCheck? OfLimits(Assertion assertion, IOperation actual, Pattern pattern)
    {
        switch (pattern)
        {
            case MatcherCall { Name: "IsBetween", Arguments: [OperandPattern low, OperandPattern high] }:
                // Some libraries refuse a range of one value.
                var isOneValue = NumberOf(low.Value) == NumberOf(high.Value);
                return isOneValue ? null : new(assertion, InRange, actual, low.Value, high.Value);

            case BothPatterns both when LimitOf(both.Left) is var (first, one) && LimitOf(both.Right) is var (and, two):
                return new(assertion, first, actual, one, two) { And = and };

            // A null and a NaN are on neither side of a limit.
            case NotPattern not when LimitOf(not.Pattern) is var (negated, limit):
                var isTotal = !actual.Type!.CanHoldNull() && !IsFloatingPoint(actual.Type!);
                return isTotal ? new(assertion, Opposite(negated), actual, limit) : null;

            default:
                return LimitOf(pattern) is var (kind, value) ? new(assertion, kind, actual, value) : null;
        }
    }

    private static double NumberOf(IOperation constant) => ((IConvertible)constant.ConstantValue.Value!).ToDouble(null);

    private static (NativeKind Kind, IOperation Limit)? LimitOf(Pattern pattern) =>
        pattern switch
        {
            MatcherCall { Name: "IsGreaterThan", Arguments: [OperandPattern limit] } => (GreaterThan, limit.Value),
            MatcherCall { Name: "IsAtLeast", Arguments: [OperandPattern limit] } => (AtLeast, limit.Value),
            MatcherCall { Name: "IsLessThan", Arguments: [OperandPattern limit] } => (LessThan, limit.Value),
            MatcherCall { Name: "IsAtMost", Arguments: [OperandPattern limit] } => (AtMost, limit.Value),
            _ => null,
        };

    private static NativeKind Opposite(NativeKind limit) =>
        limit switch
        {
            GreaterThan => AtMost,
            AtLeast => LessThan,
            LessThan => AtLeast,
            _ => GreaterThan,
        };

    /// <summary>Whether <c>CompareTo</c>, in the type of actual, orders the values as the operators did.</summary>
    private static bool IsOrderedAlike(NativeCheck check)
    {
        if (check.Actual.OwnType() is not { } type || !check.Operands.All(limit => Fits(limit, type)))
            return false;

        if (!IsFloatingPoint(type))
            return HasOneEquality(type);

        // CompareTo puts a NaN below every number, so only a lower limit fails it, as every operator does.
        var hasLowerLimit = check.Kind is GreaterThan or AtLeast or InRange || check.And is GreaterThan or AtLeast;
        return hasLowerLimit && check.Operands.All(IsConstantButNotNaN);
    }
}
