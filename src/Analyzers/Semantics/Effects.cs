using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>What evaluating some code may do, from the least to the most.</summary>
internal enum Effects
{
    /// <summary>It changes nothing, and runs no code but simple members of the platform.</summary>
    None,

    /// <summary>It runs a getter, a constructor or an operator, which is taken to look and to change nothing.</summary>
    Reads,

    /// <summary>It calls, assigns, awaits or throws.</summary>
    Unknown,
}

/// <summary>The one answer to "has it effects?".</summary>
internal static class EffectsOfCode
{
    extension(Effects)
    {
        /// <summary>Of the code with all its parts, and with the bodies of its lambdas.</summary>
        public static Effects Of(IOperation code) => code.DescendantsAndSelf().Max(OwnEffects);
    }

    /// <summary>Whether they are <see cref="Effects.Unknown"/>.</summary>
    public static bool HasEffects(this IOperation code) => Effects.Of(code) == Effects.Unknown;

    /// <summary>Of this one step, without its operands.</summary>
    public static Effects OwnEffects(this IOperation step) =>
        step switch
        {
            IInvocationOperation call when SetsUpNewObject(call) => OfRunning(call.TargetMethod),
            IInvocationOperation call => IsPure(call.TargetMethod) ? Effects.None : Effects.Unknown,
            IAssignmentOperation when SetsUpNewObject(step) => Effects.None,
            IPropertyReferenceOperation read => IsPlainRead(read.Property) ? Effects.None : Effects.Reads,
            IObjectCreationOperation { Constructor: { } constructor } => OfRunning(constructor),
            IBinaryOperation { OperatorMethod: { } method } => OfRunning(method),
            IUnaryOperation { OperatorMethod: { } method } => OfRunning(method),
            IConversionOperation { OperatorMethod: { } method } => OfRunning(method),
            IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation => Effects.Reads,
            IAwaitOperation or IThrowOperation or IEventAssignmentOperation => Effects.Unknown,
            IDynamicInvocationOperation or IInvalidOperation => Effects.Unknown,
            _ => Writes.TargetOf(step) is null or IDiscardOperation ? Effects.None : Effects.Unknown,
        };

    /// <summary>Whether evaluating it does nothing but read what is stored, in objects that are there.</summary>
    public static bool CannotThrow(this IOperation operand) =>
        operand switch
        {
            { ConstantValue.HasValue: true } => true,
            ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation => true,
            IConversionOperation { IsImplicit: true, OperatorMethod: null } widening => widening.Operand.CannotThrow(),
            IMemberReferenceOperation { Instance: null } shared => shared.Member.IsStored(),
            IMemberReferenceOperation { Instance: { } owner } own => own.Member.IsStored()
                && owner.CannotThrow()
                && owner.CannotBeNull(),
            _ => false,
        };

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

    // An initializer changes only the object that is being made.
    private static bool SetsUpNewObject(IOperation step) =>
        step.Parent is IObjectOrCollectionInitializerOperation or IAnonymousObjectCreationOperation;

    private static Effects OfRunning(IMethodSymbol method) =>
        method.ContainingType.IsPlatformType() ? Effects.None : Effects.Reads;

    private static bool IsPure(IMethodSymbol method) =>
        method.ContainingType.IsPlainValue() && !method.ReturnsVoid && method.Name != nameof(Guid.NewGuid);

    // A static property of the platform may be a clock.
    private static bool IsPlainRead(IPropertySymbol property)
    {
        var owner = property.ContainingType;
        var isOfPlatform = !property.IsStatic && owner.IsPlatformType();
        return (isOfPlatform && (owner.IsValueType || owner.IsPrimitive() || owner.IsCollection()))
            || property.IsStored();
    }

    // Any call may change a member or an array's element.
    private static bool ReadsSharedState(IOperation part) =>
        part is IMemberReferenceOperation or IArrayElementReferenceOperation
        && !part.IsTarget()
        && !part.ConstantValue.HasValue;

    // A local function or a lambda may have captured it.
    private static bool MayAssignLocal(IOperation step) =>
        step is IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction or MethodKind.DelegateInvoke }
        || Writes.TargetOf(step) is not (null or IMemberReferenceOperation);
}
