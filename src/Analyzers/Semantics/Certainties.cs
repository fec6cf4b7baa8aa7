using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>What holds of an operand in every run. A nullable annotation counts for nothing here.</summary>
internal static class Certainties
{
    public static bool CannotBeNull(this IOperation operand)
    {
        if (operand.Type is { } type && !type.CanHoldNull())
            return true;

        var origin = operand.AsWritten().Origin().AsWritten();
        return origin.IsCreation()
            || origin is IInstanceReferenceOperation or IWithOperation
            || origin.ConstantValue.Value is not null
            || origin.Syntax is InterpolatedStringExpressionSyntax
            || IsQuery(origin);
    }

    /// <summary>Whether evaluating it does nothing but read what is stored.</summary>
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

    /// <summary>A field, or an automatic property that no subclass can give a body.</summary>
    public static bool IsStored(this ISymbol member)
    {
        if (member is not IPropertySymbol property)
            return member is IFieldSymbol;

        if (property.IsVirtual || property.IsAbstract || property.IsOverride)
            return false;

        // Source shows the field behind the property, and metadata a mark on its getter.
        var fields = property.ContainingType.GetMembers().OfType<IFieldSymbol>();
        var hasField = fields.Any(stored => SymbolEqualityComparer.Default.Equals(stored.AssociatedSymbol, property));
        return hasField || property.GetMethod?.IsHandWritten() == false;
    }

    /// <summary>Whether it is a sequence with an order and no comparer: never a set, also at run time.</summary>
    public static bool IsSurelyList(this IOperation operand)
    {
        var origin = operand.AsWritten().Origin();
        if (IsListType(operand.Type) || IsListType(origin.Type) || IsQuery(origin))
            return true;

        // For an interface that a list has, the compiler makes a list.
        var isLiteral = origin.Syntax is CollectionExpressionSyntax;
        return isLiteral && origin.Type is { TypeKind: TypeKind.Interface } target && !target.IsSet();
    }

    /// <summary>An array or a list class of the platform. Even <c>IList</c> can hide a sorted set.</summary>
    public static bool IsListType(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => array.IsSZArray,
            { Name: "List" or "Collection" or "ObservableCollection" or "ImmutableList" } => type.IsPlatformType(),
            _ => false,
        };

    /// <summary>A step of LINQ that gives a new sequence, and never its source.</summary>
    private static bool IsQuery(IOperation value) =>
        value is IInvocationOperation { TargetMethod: { ContainingType.Name: nameof(Enumerable) } step }
        && step.ContainingType.IsPlatformType()
        && step.Name is "Select" or "Where" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ToList" or "ToArray";
}
