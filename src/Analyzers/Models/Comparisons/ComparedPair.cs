using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>
/// <c>a == b</c>, <c>a != b</c>, or a call of <c>Equals</c> that takes objects. The operands are as written, before the
/// conversions that the compiler adds.
/// </summary>
internal readonly record struct ComparedPair(IOperation Operation, IOperation Left, IOperation Right)
{
    public Compilation Compilation => Operation.SemanticModel!.Compilation;

    /// <summary>The member in which the comparison stands.</summary>
    public MemberDeclarationSyntax? Member => Operation.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>();

    /// <summary>The name of that member if it is a method, and else an empty text.</summary>
    public string MethodName => Member is MethodDeclarationSyntax method ? method.Identifier.ValueText : "";

    public bool IsCallOfEquals => Operation is IInvocationOperation;

    public bool IsBuiltInOperator => Operation is IBinaryOperation { OperatorMethod: null };

    public bool IsNegated => Operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals };

    /// <summary>The operator or method, as a message names it.</summary>
    public string Symbol =>
        this switch
        {
            { IsCallOfEquals: true } => "Equals",
            { IsNegated: true } => "!=",
            _ => "==",
        };

    public bool HasNull => Left.IsNullConstant() || Right.IsNullConstant();

    /// <summary>Whether no operator fits, so that the compiler compares two objects by reference.</summary>
    public bool ComparesReferences =>
        Operation is IBinaryOperation { OperatorMethod: null } binary
        && binary.LeftOperand.Type?.SpecialType == SpecialType.System_Object
        && binary.RightOperand.Type?.SpecialType == SpecialType.System_Object
        && Left.Type is not null
        && Right.Type is not null
        && !HasNull;

    /// <summary>Whether a matcher is asked about the other operand.</summary>
    public bool AsksMatcher
    {
        get
        {
            if (IsBuiltInOperator)
                return false;

            // 'value.Equals(matcher)' never asks the matcher.
            return IsCallOfEquals ? IsMatcherAndValue(Left, Right) : EitherWay(IsMatcherAndValue);
        }
    }

    /// <summary>The operands, where a float is widened to meet a double.</summary>
    public (IOperation Float, IOperation Double)? FloatAndDouble =>
        (IsBuiltInOperator, Left.ValueKind(), Right.ValueKind()) switch
        {
            (true, SpecialType.System_Single, SpecialType.System_Double) => (Left, Right),
            (true, SpecialType.System_Double, SpecialType.System_Single) => (Right, Left),
            _ => null,
        };

    /// <summary>Null if the operation is no such comparison.</summary>
    public static ComparedPair? Of(IOperation? operation) =>
        operation switch
        {
            IBinaryOperation binary => OfOperator(binary),
            IInvocationOperation { TargetMethod.Name: WellKnownMemberNames.ObjectEquals } call => OfCall(call),
            _ => null,
        };

    /// <summary>A cast to <c>object</c> hides the type from the compiler, and changes nothing for Equals.</summary>
    public static IOperation Unboxed(IOperation operand) =>
        operand.IsCastToObject() && operand is IConversionOperation { Operand: { Type: not null } value }
            ? value
            : operand;

    /// <summary>The operand's type, as a message names it.</summary>
    public static string NameOf(IOperation operand) => operand.Type?.Shown() ?? "null";

    /// <summary>Against null or another matcher, a matcher is only an object.</summary>
    public static bool IsMatcherAndValue(IOperation matcher, IOperation value) =>
        matcher.Type.IsRuntimeMatcher() && !value.Type.IsRuntimeMatcher() && !value.IsNullConstant();

    /// <summary>Whether the test holds of the operands, taken in either order.</summary>
    public bool EitherWay(Func<IOperation, IOperation, bool> test) => test(Left, Right) || test(Right, Left);

    public bool EitherSide(Func<IOperation, bool> test) => test(Left) || test(Right);

    private static ComparedPair? OfOperator(IBinaryOperation binary) =>
        binary.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
            ? new(binary, binary.LeftOperand.AsWritten(), binary.RightOperand.AsWritten())
            : null;

    private static ComparedPair? OfCall(IInvocationOperation call)
    {
        var isOfObject = call.TargetMethod.ContainingType?.SpecialType == SpecialType.System_Object;
        if (isOfObject && call.Arguments is [var first, var second])
            return new(call, first.Value.AsWritten(), second.Value.AsWritten());

        if (call is not { Instance: { } receiver, Arguments: [var only] })
            return null;

        var takesObject = only.Parameter?.Type.SpecialType == SpecialType.System_Object;
        var isObjectEquals = takesObject && (isOfObject || call.TargetMethod.IsOverride);
        return isObjectEquals ? new(call, receiver.AsWritten(), only.Value.AsWritten()) : null;
    }
}
