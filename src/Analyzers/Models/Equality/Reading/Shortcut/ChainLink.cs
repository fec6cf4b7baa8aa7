using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Shortcut;

/// <summary>One member of a <see cref="PlainChain"/>, held against its opposite in a way that no rule objects to.</summary>
/// <param name="Member">The field or property.</param>
/// <param name="Kind">How it is compared.</param>
/// <param name="Source">The comparison.</param>
internal sealed record ChainLink(ISymbol Member, ComparisonKind Kind, SyntaxNode Source)
{
    /// <summary>Whether the comparison would throw on a null, which the member's type does not announce.</summary>
    public bool IsUnguarded { get; init; }

    public bool ComparesItems => Kind == ComparisonKind.ItemsInOrder;

    /// <summary>Null for any other condition.</summary>
    /// <param name="term">The condition.</param>
    /// <param name="isOther">Tells the variables that hold the other object.</param>
    public static ChainLink? Of(IOperation term, Func<IOperation, bool> isOther)
    {
        var link = term is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } or
            ? OfShortcutAndCall(or, isOther)
            : OfComparison(term, isOther);
        return link is not null && link.SuitsType() ? link : null;
    }

    /// <summary>The link for <c>A != o.A</c> on a plain value, whose operators agree. Null for any other condition.</summary>
    public static ChainLink? OfDifference(IOperation term, Func<IOperation, bool> isOther)
    {
        if (term is not IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } test)
            return null;

        var member = MemberOfBoth(test.LeftOperand, test.RightOperand, isOther);
        return member?.ValueType().IsPlainValue() == true
            ? new ChainLink(member, ComparisonKind.Operator, term.Syntax)
            : null;
    }

    public ComparedMember AsComparedMember() =>
        new(new MemberPath(ImmutableArray.Create(Member)), new Comparison(Kind), Source.GetLocation());

    private bool SuitsType()
    {
        var type = Member.ValueType();
        if (IsUnguarded && type.NullableAnnotation == NullableAnnotation.Annotated)
            return false;
        if (!ComparesItems)
            return IsComparedWhole(type);

        var item = type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { IsReferenceType: true, TypeArguments: [var only] } => only,
            _ => null,
        };
        return item is not null && type.IsCollectionWithoutEquals() && IsComparedWhole(item);
    }

    private static bool IsComparedWhole(ITypeSymbol type) =>
        type.TypeKind is not (TypeKind.Error or TypeKind.Dynamic) && !type.IsCollectionWithoutEquals();

    /// <summary>
    /// What generators write: <c>A == o.A || A != null &amp;&amp; A.Equals(o.A)</c>, and the same for items.
    /// </summary>
    private static ChainLink? OfShortcutAndCall(IBinaryOperation or, Func<IOperation, bool> isOther)
    {
        if (OfComparison(or.LeftOperand, isOther) is not { Kind: ComparisonKind.Operator } shortcut)
            return null;

        var terms = OperatorChain.Terms(or.RightOperand, BinaryOperatorKind.ConditionalAnd);
        if (terms.Last() is not IInvocationOperation call || OfComparison(call, isOther) is not { } link)
            return null;
        if (!SymbolEqualityComparer.Default.Equals(link.Member, shortcut.Member))
            return null;

        var isGuarded = terms switch
        {
            [_] => !link.IsUnguarded,
            [var guard, _] => !link.ComparesItems && IsOwn(call.Instance) && Guards(guard, IsThis),
            [var first, var second, _] => Guards(first, IsThis) && Guards(second, isOther),
            _ => false,
        };
        if (!isGuarded)
            return null;

        return link with
        {
            IsUnguarded = false,
            Source = link.ComparesItems ? link.Source : shortcut.Source,
        };

        bool IsOwn(IOperation? receiver) => receiver is not null && MemberOf(receiver, IsThis) is not null;

        bool Guards(IOperation test, Func<IOperation, bool> isOwner) =>
            NullTest.Of(test) is { IsNegated: true } notNull
            && SymbolEqualityComparer.Default.Equals(MemberOf(notNull.Value, isOwner), link.Member);
    }

    private static ChainLink? OfComparison(IOperation term, Func<IOperation, bool> isOther)
    {
        switch (term)
        {
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test:
                return Between(test.LeftOperand, test.RightOperand, ComparisonKind.Operator);
            case IInvocationOperation { TargetMethod.Name: nameof(Equals), Instance: { } self, Arguments: [var only] }:
                var link = Between(self, only.Value, ComparisonKind.Equals);
                return link is null ? null : link with { IsUnguarded = !link.Member.ValueType().IsValueType };
            case IInvocationOperation { Arguments: [var left, var right] } call when IsDefaultEquals(call):
                return Between(left.Value, right.Value, ComparisonKind.Equals);
            case IInvocationOperation { Arguments: [var left, var right] } call when IsSequenceEqual(call):
                var items = Between(left.Value, right.Value, ComparisonKind.ItemsInOrder);
                return items is null ? null : items with { IsUnguarded = true };
            default:
                return null;
        }

        ChainLink? Between(IOperation left, IOperation right, ComparisonKind kind) =>
            MemberOfBoth(left, right, isOther) is { } member ? new ChainLink(member, kind, term.Syntax) : null;
    }

    /// <summary>The member that one operand reads from this object, and the other from its opposite.</summary>
    private static ISymbol? MemberOfBoth(IOperation left, IOperation right, Func<IOperation, bool> isOther)
    {
        var own = MemberOf(left, IsThis) ?? MemberOf(right, IsThis);
        var opposite = MemberOf(right, isOther) ?? MemberOf(left, isOther);
        return SymbolEqualityComparer.Default.Equals(own, opposite) ? own : null;
    }

    private static bool IsDefaultEquals(IInvocationOperation call) =>
        call.TargetMethod.Name == nameof(Equals)
        && call.TargetMethod.ContainingType.IsPlatformType()
        && call.Instance
            is null
                or IPropertyReferenceOperation
                {
                    Property: { Name: "Default", ContainingType.Name: "EqualityComparer" }
                };

    private static bool IsSequenceEqual(IInvocationOperation call) =>
        call.TargetMethod.Name == nameof(Enumerable.SequenceEqual) && call.TargetMethod.IsLinqToObjects();

    private static ISymbol? MemberOf(IOperation operand, Func<IOperation, bool> isOwner) =>
        operand.Unconverted() switch
        {
            IFieldReferenceOperation { Instance: { } owner } read when isOwner(owner) => read.Field,
            IPropertyReferenceOperation { Instance: { } owner, Arguments: [] } read when isOwner(owner) =>
                read.Property,
            _ => null,
        };

    private static bool IsThis(IOperation owner) => owner is IInstanceReferenceOperation;
}
