using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Unary and binary operators.
internal sealed partial class Interpreter
{
    // Enough for the squared distance of two points in five dimensions.
    private const int LongestChain = 8;

    private Value Unary(IUnaryOperation unary) =>
        unary switch
        {
            { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null, IsLifted: false } => new Truth(
                logic.Not(Condition(unary.Operand))
            ),
            { OperatorKind: UnaryOperatorKind.Minus } => Computed(unary, Evaluate(unary.Operand)),
            _ => Unread(unary),
        };

    private Value Binary(IBinaryOperation binary)
    {
        var isBuiltInTest = binary is { Type.SpecialType: SpecialType.System_Boolean, OperatorMethod: null };
        if (isBuiltInTest && Logical(binary) is { } formula)
            return new Truth(formula);

        // A long sum or concatenation means nothing here, and would nest too deeply.
        if (IsLongChain(binary))
            return Unread(binary);

        var left = Evaluate(binary.LeftOperand);
        var right = Evaluate(binary.RightOperand);
        var hasAlternatives = left is Choice || right is Choice;
        return Map(left, first => Map(right, second => Apply(binary, first, second, hasAlternatives)));
    }

    private static bool IsLongChain(IBinaryOperation binary)
    {
        var length = 1;
        for (
            var inner = binary.LeftOperand;
            inner is IBinaryOperation next && length <= LongestChain;
            inner = next.LeftOperand
        )
            length++;

        return length > LongestChain;
    }

    private Value Apply(IBinaryOperation binary, Value left, Value right, bool hasAlternatives)
    {
        switch (binary.OperatorKind)
        {
            case BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals:
                // In "Name == (other.Name ?? Name)" a member meets itself on purpose.
                var meetsItself = hasAlternatives && left is Part && left == right;
                return meetsItself ? Verdict(binary.OperatorKind, True) : Equality(left, right, binary);
            case >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan:
                return new Truth(Relation(left, right, Inequality.Of(binary.OperatorKind), binary));
            case BinaryOperatorKind.Subtract when left is Part part && part.IsOppositeOf(right):
                return new Difference(part.Place);
            case BinaryOperatorKind.Add
            or BinaryOperatorKind.Subtract when left is Part part && right is Constant { IsNull: false } offset:
                return new Shifted(part, offset, IsUp: binary.OperatorKind == BinaryOperatorKind.Add);
            case BinaryOperatorKind.Add when SumOfDistances(left, right) is { } sum:
                return sum;
            case BinaryOperatorKind.Multiply when left is Difference factor && left == right:
                return factor with { IsAbsolute = true, IsScaled = true };
            case BinaryOperatorKind.Divide or BinaryOperatorKind.Multiply when left is Difference difference:
                return difference with { IsScaled = true };
            default:
                return Computed(binary, left, right);
        }
    }

    private static Difference? SumOfDistances(Value left, Value right) =>
        (left, right) is (Difference { IsAbsolute: true } first, Difference { IsAbsolute: true } second)
            ? first.Plus(second)
            : null;

    /// <summary>What is worked out from constants is a constant, if its text means the same anywhere.</summary>
    private static Value Computed(IOperation operation, params Value[] operands)
    {
        var isConstant =
            Array.TrueForAll(operands, operand => operand is Constant { IsNull: false })
            && operation.Descendants().All(part => VariableOf(part) is null);
        return isConstant ? new Constant(null, operation) : Opaque(operation, operands);
    }

    /// <summary>The formula of a logical operator, or null for any other.</summary>
    private int? Logical(IBinaryOperation binary)
    {
        switch (binary.OperatorKind)
        {
            case BinaryOperatorKind.ConditionalAnd:
                return AllOf(Terms(), Condition);
            case BinaryOperatorKind.ConditionalOr:
                return Brackets.Missing(binary) is { } meant ? AsMeant(meant, binary) : AnyOf(Terms(), Condition);
            case BinaryOperatorKind.And:
                return Terms().Select(Condition).Aggregate(True, logic.And);
            case BinaryOperatorKind.Or:
                return Terms().Select(Condition).Aggregate(False, logic.Or);
            case BinaryOperatorKind.ExclusiveOr:
                var same = Compare(Evaluate(binary.LeftOperand), Evaluate(binary.RightOperand), ByOperator, binary);
                return logic.Not(same);
            default:
                return null;
        }

        List<IOperation> Terms() => OperatorChain.Terms(binary, binary.OperatorKind);
    }

    /// <summary>Reads an expression as if the missing brackets were there, so that the slip is reported once.</summary>
    private int AsMeant(Brackets meant, IBinaryOperation written)
    {
        trace.MissingBrackets.Add((PointOf(written), meant));
        return AllOf(meant.Groups, group => AnyOf(group.Ways, way => AllOf(way.Terms, Condition)));
    }

    /// <summary>The value of <c>==</c> or <c>!=</c>, given when the operands are equal.</summary>
    private Truth Verdict(BinaryOperatorKind kind, int areEqual) =>
        new(kind == BinaryOperatorKind.NotEquals ? logic.Not(areEqual) : areEqual);

    private Truth TupleEquality(ITupleBinaryOperation tuples)
    {
        var areEqual = Compare(Evaluate(tuples.LeftOperand), Evaluate(tuples.RightOperand), ByOperator, tuples);
        return Verdict(tuples.OperatorKind, areEqual);
    }

    private Value Equality(Value left, Value right, IBinaryOperation binary)
    {
        if (binary.OperatorMethod is { } method)
        {
            var areNulls = left == Value.Null && right == Value.Null;
            if (left.IsWhole || right.IsWhole || (areNulls && methods.Declares(method)))
                return CallOperator(method, left, right, binary);

            // A helper that takes a base class calls the operator of that class, and not that of the member's type.
            if (left is Part { Place.IsPlain: true } part && right is Part)
                ExactOnlyIf(IsOperandOfOwnType(binary.LeftOperand, part.Place), binary);
        }

        return Verdict(binary.OperatorKind, Compare(left, right, ComparisonBy(binary), binary));
    }

    private static bool IsOperandOfOwnType(IOperation operand, Place place) =>
        HaveOneDefinition(operand.AsWritten().Type?.WithoutNullable(), place.DeclaredType?.WithoutNullable());

    private static Comparison ComparisonBy(IBinaryOperation binary)
    {
        var comparesReferences =
            binary is { OperatorMethod: null, LeftOperand.Type.SpecialType: SpecialType.System_Object };
        if (!comparesReferences)
            return ByOperator;

        var saysSo = binary.LeftOperand.IsCastToObject() || binary.RightOperand.IsCastToObject();
        return saysSo ? ByIdentity : ByReference;
    }

    /// <summary>A user's <c>==</c> or <c>!=</c> on the compared objects themselves.</summary>
    private Value CallOperator(IMethodSymbol method, Value left, Value right, IBinaryOperation binary)
    {
        var hasNull = left == Value.Null || right == Value.Null;
        if (binary.IsLifted && hasNull)
            return Verdict(binary.OperatorKind, Of(left == right));
        if (bodies.Of(method) is { } body)
            return Enter(method, body, null, AsMeant(null, [left, right], binary).Arguments, binary);

        // A record's own operator handles nulls, and then asks Equals.
        if (method.IsSynthesized())
            return Verdict(binary.OperatorKind, WholeEquals(left, right, prefersTyped: true, binary));

        // An operator that is out of sight is trusted to tell an object from null.
        return hasNull ? Verdict(binary.OperatorKind, False) : Opaque(binary, left, right);
    }
}
