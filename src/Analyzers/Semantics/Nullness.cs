using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Whether a value can be null. An exact fix accepts only <see cref="Never"/>.</summary>
internal enum Nullness
{
    Maybe,

    /// <summary>The nullable annotations say that it is not null, which nothing enforces at run time.</summary>
    ByAnnotation,

    /// <summary>It is not null in any run.</summary>
    Never,
}

/// <summary>The one answer to "can this be null?".</summary>
internal static class NullnessOfValues
{
    extension(Nullness)
    {
        /// <param name="value">The operand.</param>
        /// <param name="readsOtherProjects">Only a fix may, as an analyzer must say the same of metadata.</param>
        public static Nullness Of(IOperation value, bool readsOtherProjects = false)
        {
            if (IsNeverNull(value, readsOtherProjects))
                return Nullness.Never;

            return IsAnnotatedNotNull(value) ? Nullness.ByAnnotation : Nullness.Maybe;
        }

        /// <summary>Of a field or property, in any object that is fully made. It reads any project's source.</summary>
        public static Nullness Of(ISymbol member)
        {
            var type = member.ValueType();
            if (!type.CanHoldNull() || IsPlatformSingleton(member) || (type.IsReferenceType && HoldsNewObject(member)))
                return Nullness.Never;

            var isDeclaredSo = type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.NotAnnotated };
            return isDeclaredSo ? Nullness.ByAnnotation : Nullness.Maybe;
        }
    }

    /// <summary>Whether it is <see cref="Nullness.Never"/>. This spares the compiler's nullable analysis.</summary>
    public static bool CannotBeNull(this IOperation value) => IsNeverNull(value, readsOtherProjects: false);

    /// <summary>Whether it is never null for the plainest reason: it is made on the spot, or in its local's declaration.</summary>
    public static bool IsNewObject(this IOperation value) =>
        value.CannotBeNull()
        && value.Unconverted().Origin().Unconverted() is not IConversionOperation and var origin
        && (origin.IsCreation() || Sequences.IsNewSequence(origin));

    private static bool IsNeverNull(IOperation value, bool readsOtherProjects)
    {
        if (value.Type is { } type && !type.CanHoldNull())
            return true;

        return value.HasOrigin(origin => IsMadeNonNull(origin, readsOtherProjects));
    }

    private static bool IsMadeNonNull(IOperation origin, bool readsOtherProjects)
    {
        return origin switch
        {
            { ConstantValue.HasValue: true } => origin.ConstantValue.Value is not null,
            { Type: { } own } when !own.CanHoldNull() => true,
            IConversionOperation { OperatorMethod: null, IsTryCast: false } conversion => Has(conversion.Operand),
            ICoalesceOperation fallback => Has(fallback.WhenNull),
            IConditionalOperation { WhenFalse: { } otherwise } choice => Has(choice.WhenTrue) && Has(otherwise),

            // "new int?()" is null.
            IObjectCreationOperation { Type.IsValueType: true } wrapped => !wrapped.Arguments.IsEmpty,
            IInstanceReferenceOperation or IWithOperation or IThrowOperation or ITypeOfOperation => true,
            IDelegateCreationOperation or IAnonymousFunctionOperation or IInterpolatedStringOperation => true,
            IFieldReferenceOperation or IPropertyReferenceOperation => IsAlwaysSet((IMemberReferenceOperation)origin),
            _ => origin is not IConversionOperation && (origin.IsCreation() || Sequences.IsNewSequence(origin)),
        };

        bool Has(IOperation part) => IsNeverNull(part, readsOtherProjects);

        bool IsAlwaysSet(IMemberReferenceOperation read)
        {
            var member = read.Member;
            var isInSight = readsOtherProjects || member.IsIn(read.SemanticModel!.Compilation);
            return isInSight
                ? Nullness.Of(member) == Nullness.Never && !MayRunBeforeInitializer(read)
                : IsPlatformSingleton(member);
        }
    }

    // The compiler takes an earlier '?.' for a hint that a value may be null, so its declaration counts too.
    private static bool IsAnnotatedNotNull(IOperation value)
    {
        var nullability = value.SemanticModel!.GetTypeInfo(value.Syntax).Nullability;
        var isDeclaredSo =
            nullability.Annotation == NullableAnnotation.NotAnnotated && value.Type?.IsValueType == false;
        return isDeclaredSo || nullability.FlowState == NullableFlowState.NotNull;
    }

    /// <summary>As <c>string.Empty</c> and <c>StringComparer.Ordinal</c> are.</summary>
    private static bool IsPlatformSingleton(ISymbol member) =>
        member is IFieldSymbol { Name: nameof(string.Empty), ContainingType.SpecialType: SpecialType.System_String }
        || (
            member is IPropertySymbol { IsStatic: true, SetMethod: null, ContainingType: var owner }
            && owner.Name.EndsWith("Comparer", StringComparison.Ordinal)
            && owner.IsPlatformType()
        );

    private static bool HoldsNewObject(ISymbol member) =>
        Writes.OnlyValueOf(member)?.Kind()
            is SyntaxKind.ObjectCreationExpression
                or SyntaxKind.ImplicitObjectCreationExpression
                or SyntaxKind.ArrayCreationExpression
                or SyntaxKind.ImplicitArrayCreationExpression
                or SyntaxKind.CollectionExpression;

    // Static initializers run in the order of the source, and one that stands above the member finds it null.
    private static bool MayRunBeforeInitializer(IMemberReferenceOperation read)
    {
        if (!read.Member.IsStatic || !read.Member.IsStored())
            return false;

        var initialized = read.Ancestors().LastOrDefault() switch
        {
            IFieldInitializerOperation stored => stored.InitializedFields[0],
            IPropertyInitializerOperation shown => (ISymbol)shown.InitializedProperties[0],
            _ => null,
        };
        if (
            initialized is not { IsStatic: true }
            || !initialized.ContainingType.DerivesFrom(read.Member.ContainingType)
        )
            return false;

        var declared = read.Member.Locations[0];
        return declared.SourceTree != read.Syntax.SyntaxTree || declared.SourceSpan.Start > read.Syntax.SpanStart;
    }
}
