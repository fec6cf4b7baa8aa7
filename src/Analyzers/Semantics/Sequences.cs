using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>What an expression shows about the collection that it makes or measures.</summary>
internal static class Sequences
{
    /// <summary>Whether the method is a step of LINQ.</summary>
    public static bool IsLinq(this IMethodSymbol method) =>
        method.ContainingType is { Name: "Enumerable" or "Queryable" } owner && owner.IsPlatformType();

    /// <summary>Whether it is a step that no query provider reads.</summary>
    public static bool IsLinqToObjects(this IMethodSymbol method) =>
        method.ContainingType is { Name: nameof(Enumerable) } owner && owner.IsPlatformType();

    /// <summary>Whether a collection of this type holds its items, so that reading them again runs no query.</summary>
    public static bool HoldsItems(this ITypeSymbol type) =>
        type is IArrayTypeSymbol
        || type.Lineage().Any(ancestor => ancestor.Name is "ICollection" or "IReadOnlyCollection");

    /// <summary>The collection or text whose size the operand is, as the platform counts it.</summary>
    public static IOperation? Counted(IOperation size) =>
        size switch
        {
            IPropertyReferenceOperation { Property.Name: "Count" or "Length", Instance: { } owner } read
                when IsPlatformSequence(read.Property.ContainingType) => owner,
            IInvocationOperation { TargetMethod.Name: "Count" or "LongCount" } call when call.TargetMethod.IsLinq() =>
                Chain.Previous(call),
            _ => null,
        };

    /// <summary>Whether the operand makes a collection with no items.</summary>
    public static bool MakesEmpty(IOperation value) =>
        value switch
        {
            { Syntax: CollectionExpressionSyntax literal } => literal.Elements.Count == 0,
            IArrayCreationOperation { DimensionSizes: [{ ConstantValue.Value: 0 }] } => true,
            IObjectCreationOperation { Arguments: [], Initializer: null or { Initializers: [] }, Type: { } type } =>
                IsPlatformSequence(type),
            IInvocationOperation { TargetMethod: { Name: "Empty", ContainingType: var owner } method } =>
                method.IsLinq() || owner.SpecialType == SpecialType.System_Array,
            _ => false,
        };

    /// <summary>Whether it is a sequence with an order and no comparer: never a set, also at run time.</summary>
    public static bool IsSurelyList(this IOperation operand)
    {
        var origin = operand.AsWritten().Origin();
        if (IsListType(operand.Type) || IsListType(origin.Type) || IsNewSequence(origin))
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
    public static bool IsNewSequence(IOperation value) =>
        value is IInvocationOperation { TargetMethod: var step }
        && step.IsLinqToObjects()
        && step.Name is "Select" or "Where" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ToList" or "ToArray";

    private static bool IsPlatformSequence(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String || (type.IsPlatformType() && type.IsCollection());
}
