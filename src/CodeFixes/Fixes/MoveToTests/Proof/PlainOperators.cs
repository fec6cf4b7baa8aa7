using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>Accepts a type with no operators or conversions, or with a pair that only leaves the verdict to Equals.</summary>
internal static class PlainOperators
{
    public static bool AreAllOf(EqualityModel model, Sources sources)
    {
        var operators = model
            .Type.GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method => method.MethodKind is MethodKind.UserDefinedOperator or MethodKind.Conversion)
            .ToList();
        if (operators.Count == 0)
            return true;

        return model is { Operator: OperatorMeaning.SameAsEquals, OperatorsTellNull: true }
            && model.Methods is { EqualityOperator: { } equal, InequalityOperator: { } unequal }
            && operators.TrueForAll(model.Methods.Declares)
            && sources.BodyOf(equal)?.Descendants().All(TestsForNullOrAsksEquals) == true
            && OnlyNegates(sources.BodyOf(unequal));
    }

    private static bool TestsForNullOrAsksEquals(IOperation step)
    {
        if (MemberUse.Of(step) is { } use)
            return use.Member.Name is nameof(Equals) or nameof(ReferenceEquals) or nameof(EqualityComparer<>.Default);

        return step switch
        {
            IBinaryOperation binary => binary.Type?.SpecialType == SpecialType.System_Boolean,
            IBlockOperation or IReturnOperation or IConditionalOperation or IUnaryOperation or ILiteralOperation =>
                true,
            IConditionalAccessOperation or IConditionalAccessInstanceOperation or ICoalesceOperation => true,
            IIsPatternOperation or IConstantPatternOperation or INegatedPatternOperation => true,
            _ => PassesOperandOn(step),
        };
    }

    /// <summary>Whether the body is no more than <c>!(left == right)</c> or <c>!Equals(left, right)</c>.</summary>
    private static bool OnlyNegates(IOperation? body)
    {
        if (body is not IBlockOperation { Operations: [IReturnOperation { ReturnedValue: IUnaryOperation not }] })
            return false;

        var operands = not.Descendants().OfType<IParameterReferenceOperation>().Select(read => read.Parameter.Ordinal);
        return MemberUse.Of(not.Operand)?.Member
                is { IsStatic: true, Name: nameof(Equals) or WellKnownMemberNames.EqualityOperatorName }
            && not.Operand.Descendants().All(PassesOperandOn)
            && operands.Distinct().Count() == 2;
    }

    private static bool PassesOperandOn(IOperation step) =>
        step
            is IArgumentOperation
                or IParameterReferenceOperation
                or IConversionOperation { Conversion.IsImplicit: true, OperatorMethod: null };
}
