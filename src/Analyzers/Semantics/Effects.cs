using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>
/// What evaluating an operand can do and depend on. Getters and constructors are taken to do nothing.
/// </summary>
internal static class Effects
{
    // Two longer operands are hardly ever the same, and comparing them costs time at each keystroke.
    private const int LongestComparedText = 500;

    public static bool HasEffects(this IOperation operand) => operand.DescendantsAndSelf().Any(IsEffect);

    /// <summary>Whether it gives the same value before and after the other operand is evaluated.</summary>
    public static bool IsUntouchedBy(this IOperation operand, IOperation other)
    {
        if (operand.HasEffects())
            return false;
        if (!other.HasEffects())
            return true;

        var parts = operand.DescendantsAndSelf().ToList();
        if (parts.Exists(ReadsSharedState))
            return false;

        var readsLocal = parts.Exists(part => part is ILocalReferenceOperation or IParameterReferenceOperation);
        return !readsLocal || !other.DescendantsAndSelf().Any(MayAssignLocal);
    }

    /// <summary>Whether two operands are the same text, and read only what stays as it is between two reads.</summary>
    public static bool IsSameValueAs(this IOperation operand, IOperation other)
    {
        if (operand.Kind != other.Kind || operand.Syntax.Span.Length >= LongestComparedText)
            return false;

        return SyntaxFactory.AreEquivalent(operand.Syntax.Bare(), other.Syntax.Bare())
            && SymbolEqualityComparer.Default.Equals(operand.Type, other.Type)
            && operand.DescendantsAndSelf().All(IsStable);
    }

    public static bool IsKnownNotNull(this IOperation operand)
    {
        if (operand.Type is { } type && !type.CanHoldNull())
            return true;

        var origin = operand.AsWritten().Origin();
        var isText = origin.Syntax is InterpolatedStringExpressionSyntax;
        if (isText || origin.IsCreation() || origin.ConstantValue.Value is not null)
            return true;

        var nullability = operand.SemanticModel!.GetTypeInfo(operand.Syntax).Nullability;
        return nullability is { FlowState: NullableFlowState.NotNull, Annotation: NullableAnnotation.NotAnnotated };
    }

    private static bool IsEffect(IOperation operation)
    {
        // An initializer changes only the object that is being made.
        var isInInitializer = operation.Parent is IObjectOrCollectionInitializerOperation;
        return operation switch
        {
            IInvocationOperation call => !isInInitializer && !IsPure(call.TargetMethod),
            IAssignmentOperation => !isInInitializer && operation.Parent is not IAnonymousObjectCreationOperation,
            IIncrementOrDecrementOperation or IAwaitOperation or IThrowOperation => true,
            IDynamicInvocationOperation or IInvalidOperation => true,
            _ => false,
        };
    }

    private static bool IsPure(IMethodSymbol method) =>
        method.ContainingType.IsPlainValue() && method.Name != nameof(Guid.NewGuid);

    // Any call may change a member or an array's element.
    private static bool ReadsSharedState(IOperation part)
    {
        if (part is not (IMemberReferenceOperation or IArrayElementReferenceOperation))
            return false;

        var isWritten = part.Parent is IAssignmentOperation assignment && assignment.Target == part;
        return !isWritten && !part.ConstantValue.HasValue;
    }

    private static bool IsStable(IOperation part) =>
        part switch
        {
            { ConstantValue.HasValue: true } => true,
            ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation => true,
            IFieldReferenceOperation or IArrayElementReferenceOperation or IArgumentOperation => true,

            // A static property may be a clock.
            IPropertyReferenceOperation property => property.Instance is not null,
            IConversionOperation conversion => conversion.OperatorMethod is null,
            _ => false,
        };

    private static bool MayAssignLocal(IOperation operation) =>
        operation switch
        {
            IIncrementOrDecrementOperation => true,
            IAssignmentOperation assignment => assignment.Target is not IMemberReferenceOperation,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IInvocationOperation call => MayCaptureLocals(call.TargetMethod),
            _ => false,
        };

    private static bool MayCaptureLocals(IMethodSymbol method) =>
        method.MethodKind is MethodKind.LocalFunction or MethodKind.DelegateInvoke;
}
