using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>A condition that asks whether a value is null, and nothing else, in any spelling.</summary>
/// <param name="Value">What is tested, without implicit conversions and casts to <c>object</c>.</param>
/// <param name="IsNegated">Whether the condition holds when the value is not null.</param>
internal sealed record NullTest(IOperation Value, bool IsNegated)
{
    /// <summary>The overloaded <c>==</c> or <c>!=</c> that answers, and may answer as it likes.</summary>
    public IMethodSymbol? Operator { get; private init; }

    public static NullTest? Of(IOperation? condition) =>
        condition switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => Of(not.Operand)?.Not(),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } same => OfOperator(same),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } different => OfOperator(different)?.Not(),
            IIsPatternOperation test when MatchesOnlyNull(test.Pattern) is { } isNull => On(test.Value, !isNull),
            IIsTypeOperation { TypeOperand.SpecialType: SpecialType.System_Object } any => On(any.ValueOperand, true),
            IInvocationOperation { Arguments: [var left, var right] } call when IsOfObject(call.TargetMethod) => OfPair(
                left.Value,
                right.Value
            ),
            IPropertyReferenceOperation { Property.Name: "HasValue", Instance: { Type.IsValueType: true } nullable }
                when nullable.Type.CanHoldNull() => On(nullable, isNegated: true),
            _ => null,
        };

    public static NullTest? Of(SyntaxNode? condition, SemanticModel model) =>
        condition switch
        {
            ParenthesizedExpressionSyntax brackets => Of(brackets.Expression, model),
            ExpressionSyntax => Of(model.GetOperation(condition)),
            _ => null,
        };

    /// <summary>
    /// True of the pattern <c>null</c>, false of one that takes all but null, such as <c>{ }</c>, and else null.
    /// </summary>
    public static bool? MatchesOnlyNull(IPatternOperation pattern) =>
        pattern switch
        {
            IConstantPatternOperation constant when constant.Value.IsNullConstant() => true,
            INegatedPatternOperation not => !MatchesOnlyNull(not.Pattern),
            ITypePatternOperation { MatchedType.SpecialType: SpecialType.System_Object } => false,
            {
                Syntax: RecursivePatternSyntax
                {
                    Type: null,
                    PositionalPatternClause: null,
                    PropertyPatternClause.Subpatterns: [],
                    Designation: null,
                },
            } => false,
            _ => null,
        };

    /// <summary>Whether this mention of a value is the one that a test for null is about.</summary>
    public static bool IsOf(IOperation mention)
    {
        var test = mention
            .Ancestors()
            .FirstOrDefault(outer => outer is not (IConversionOperation or IArgumentOperation));
        return Of(test) is not null;
    }

    /// <summary>The same, or it stands before <c>?.</c> or <c>??</c>.</summary>
    public static bool IsMadeOn(IOperation mention)
    {
        while (mention.Parent is IConversionOperation)
            mention = mention.Parent;

        return mention.Parent switch
        {
            IConditionalAccessOperation access => access.Operation == mention,
            ICoalesceOperation fallback => fallback.Value == mention,
            _ => IsOf(mention),
        };
    }

    /// <summary>The tested value as the source has it, without casts and brackets.</summary>
    public string Text => Value.Syntax.Bare().ToString();

    private NullTest Not() => this with { IsNegated = !IsNegated };

    private static NullTest? OfOperator(IBinaryOperation equality) =>
        OfPair(equality.LeftOperand, equality.RightOperand) is { } test
            ? test with
            {
                Operator = equality.OperatorMethod,
            }
            : null;

    private static NullTest? OfPair(IOperation left, IOperation right)
    {
        if (right.IsNullConstant())
            return On(left, isNegated: false);

        return left.IsNullConstant() ? On(right, isNegated: false) : null;
    }

    private static NullTest On(IOperation operand, bool isNegated)
    {
        var value = operand.AsCompared();
        return new(value.IsCastToObject() ? ((IConversionOperation)value).Operand : value, isNegated);
    }

    // Both answer for a null without asking the other value.
    private static bool IsOfObject(IMethodSymbol method) =>
        method
            is {
                Name: nameof(ReferenceEquals) or nameof(Equals),
                ContainingType.SpecialType: SpecialType.System_Object
            };
}
