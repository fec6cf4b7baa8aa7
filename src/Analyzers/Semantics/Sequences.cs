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

    private static bool IsPlatformSequence(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String || (type.IsPlatformType() && type.IsCollection());
}
