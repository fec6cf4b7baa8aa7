using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Conditions that hold of every value.</summary>
internal static class Tautology
{
    private const int MostAlternatives = 20;

    /// <summary>Why a limit is no limit, as a clause. Null if a value can break it.</summary>
    public static string? WhyWithin(Condition limit)
    {
        var allowsZero = limit switch
        {
            { Negated: true } => false,
            { Kind: AtLeast or CountAtLeast } => IsNumber(limit.Expected, 0),
            { Kind: GreaterThan } => IsNumber(limit.Expected, -1),
            _ => false,
        };
        if (!allowsZero)
            return null;

        var value = limit.Actual.AsWritten().Origin();
        if (limit.Kind == CountAtLeast || IsCount(value))
            return "A count is never below zero";

        return IsOfStopwatch(value) ? "A stopwatch never runs backwards" : null;
    }

    /// <summary>Whether one of the alternatives of a condition is true, whatever the values.</summary>
    public static bool Holds(IOperation condition)
    {
        if (condition is IIsPatternOperation { Value.Type.SpecialType: SpecialType.System_Boolean } test)
            return test.Pattern is IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either
                && (either.LeftPattern, either.RightPattern)
                    is (IConstantPatternOperation one, IConstantPatternOperation other)
                && !Equals(one.Value.ConstantValue.Value, other.Value.ConstantValue.Value);

        var terms = OperatorChain.Terms(condition, BinaryOperatorKind.ConditionalOr);
        if (terms.Count is 1 or > MostAlternatives)
            return false;

        var alternatives = terms.ConvertAll(Read);
        return terms.Exists(term => term is ILiteralOperation { ConstantValue.Value: true })
            || alternatives.Exists(first =>
                WhyWithin(first) is not null || alternatives.Exists(second => CoverAll(first, second))
            );
    }

    public static bool IsNumber(IOperation? operand, int number) =>
        operand?.AsWritten() is { ConstantValue.Value: int or long or double } written
        && Convert.ToDouble(written.ConstantValue.Value, null) == number
        && IsSpelledOut(written);

    /// <summary>A test that pins a named constant fails when somebody changes it.</summary>
    public static bool IsSpelledOut(IOperation constant) =>
        constant.DescendantsAndSelf().All(part => part is ILiteralOperation or IUnaryOperation or IBinaryOperation);

    private static Condition Read(IOperation term) =>
        NullTest.Of(term) is { } test
            ? new Condition(Null, test.Value) { Negated = test.IsNegated }
            : AsTruth(default(ConditionReader).Read(term));

    // "x == false" says what "!x" does.
    private static Condition AsTruth(Condition term) =>
        term
            is {
                Kind: Equal,
                Actual.Type.SpecialType: SpecialType.System_Boolean,
                Expected.ConstantValue.Value: bool wanted
            }
            ? new Condition(True, term.Actual) { Negated = term.Negated == wanted }
            : term;

    private static bool CoverAll(Condition first, Condition second)
    {
        // The operators of a type may be what is tested.
        if (!AreSame(first.Actual, second.Actual) || first.ComparisonMethod?.ContainingType.IsPlatformType() == false)
            return false;

        var haveOneLimit = first.Expected is null ? second.Expected is null : AreSame(first.Expected, second.Expected);
        if (!haveOneLimit || !first.IsPlain || !second.IsPlain)
            return false;
        if (first.Kind == second.Kind)
            return first.Negated != second.Negated && first.Semantics == second.Semantics;

        var isOrdered =
            first.Actual.Type?.IsValueType == true && !first.Actual.Type.CanHoldNull() && !first.HasFloatingPoint;
        return isOrdered
            && !first.Negated
            && !second.Negated
            && (first.Kind, second.Kind) switch
            {
                (AtLeast, LessThan or AtMost) or (GreaterThan, AtMost) => true,
                (Equal, GreaterThan) => IsNumber(first.Expected, 0) && IsCount(first.Actual.Origin()),
                _ => false,
            };
    }

    private static bool AreSame(IOperation one, IOperation? other) =>
        other is not null
        && (one.IsSameValueAs(other) || (SyntaxFactory.AreEquivalent(one.Syntax, other.Syntax) && !one.HasEffects()));

    // Any collection's Count is one by the contract of its interface.
    private static bool IsCount(IOperation value) =>
        Sequences.Counted(value) is not null
        || (
            value is IPropertyReferenceOperation { Property.Name: "Count", Instance.Type: { } owner }
            && owner.HoldsItems()
        );

    private static bool IsOfStopwatch(IOperation value) =>
        value is IPropertyReferenceOperation { Property.ContainingType: var owner } read
        && owner.IsPlatformType()
        && (owner.Name == "Stopwatch" || (read.Instance is { } span && IsOfStopwatch(span.Origin())));
}
