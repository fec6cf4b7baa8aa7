using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Finds the kind of a check that says in plain C# what a library has a word for.</summary>
internal static class PlainChecks
{
    public static Check Simplify(Check check) =>
        check.Kind switch
        {
            CheckKind.True => OfCondition(check),
            CheckKind.Equal when ComparesUnequalLiterals(check) => check with { Kind = CheckKind.Fail },
            CheckKind.Null when ContradictsLiteral(check) => Always(CheckKind.Fail, check),
            _ => check,
        };

    private static bool ContradictsLiteral(Check check) =>
        check.Subject?.AsWritten() is ILiteralOperation literal && literal.IsNullConstant() == check.Negated;

    private static bool ComparesUnequalLiterals(Check check) =>
        check is { Negated: false, Subject: ILiteralOperation actual, Operand: ILiteralOperation expected }
        && check.Assertion is not { IsPlain: false }
        && SymbolEqualityComparer.Default.Equals(actual.Type, expected.Type)
        && !Equals(actual.ConstantValue.Value, expected.ConstantValue.Value);

    private static Check OfCondition(Check check) =>
        check.Subject switch
        {
            { ConstantValue.Value: bool value } when value == check.Negated => Always(CheckKind.Fail, check),
            ILiteralOperation { ConstantValue.Value: bool } => Always(CheckKind.Pass, check),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => OfCondition(
                check with
                {
                    Subject = not.Operand,
                    Negated = !check.Negated,
                }
            ),
            IBinaryOperation { OperatorMethod: null } binary => OfOperator(check, binary),
            IIsPatternOperation test => OfPattern(check, test),
            IInvocationOperation call when call.TargetMethod.ContainingType.IsPlatformType() => OfCall(check, call),
            _ => check,
        };

    private static Check Always(CheckKind kind, Check check) => check with { Kind = kind, Negated = false };

    private static Check OfOperator(Check check, IBinaryOperation binary)
    {
        var left = binary.LeftOperand;
        var right = binary.RightOperand;
        if (binary.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals)
        {
            var isInequality = binary.OperatorKind == BinaryOperatorKind.NotEquals;
            return right.IsNullConstant() ? OfNull(check, left, isInequality) : check;
        }

        // Only of whole numbers is "not less" the same as "at least": NaN and null are neither.
        if (left.Type?.SpecialType is not (SpecialType.System_Int32 or SpecialType.System_Int64))
            return check;

        return (binary.OperatorKind, check.Negated) switch
        {
            (BinaryOperatorKind.GreaterThanOrEqual, false) => Ordered(CheckKind.AtLeast, left, right),
            (BinaryOperatorKind.LessThan, true) => Ordered(CheckKind.AtLeast, left, right),
            (BinaryOperatorKind.LessThanOrEqual, false) => Ordered(CheckKind.AtLeast, right, left),
            (BinaryOperatorKind.GreaterThan, false) => Ordered(CheckKind.GreaterThan, left, right),
            (BinaryOperatorKind.LessThan, false) => Ordered(CheckKind.GreaterThan, right, left),
            _ => check,
        };

        Check Ordered(CheckKind kind, IOperation greater, IOperation less) =>
            check with
            {
                Kind = kind,
                Subject = greater,
                Operand = less,
                Negated = false,
            };
    }

    private static Check OfPattern(Check check, IIsPatternOperation test)
    {
        var not = test.Pattern as INegatedPatternOperation;
        var isOfNull = (not?.Pattern ?? test.Pattern) is IConstantPatternOperation only && only.Value.IsNullConstant();
        return isOfNull ? OfNull(check, test.Value, isInequality: not is not null) : check;
    }

    private static Check OfNull(Check check, IOperation value, bool isInequality) =>
        check with
        {
            Kind = CheckKind.Null,
            Subject = value.AsCompared(),
            Negated = check.Negated ^ isInequality,
        };

    private static Check OfCall(Check check, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var receiver = Chain.Previous(call);
        var argument = Chain.Argument(call, call.Instance is null ? 1 : 0)?.AsCompared();
        var isOfText = method.ContainingType.SpecialType == SpecialType.System_String;
        CheckKind? kind = method.Name switch
        {
            "Contains" or "StartsWith" or "EndsWith" when isOfText => CheckKind.HasText,
            "All" or "TrueForAll" when !check.Negated => CheckKind.EveryItem,
            "Any" when argument is null => CheckKind.Empty,
            _ => null,
        };
        if (kind is null || receiver is null)
            return check;

        return check with
        {
            Kind = kind.Value,
            Subject = receiver,
            Operand = argument,
            Negated = check.Negated ^ (kind == CheckKind.Empty),
        };
    }
}
