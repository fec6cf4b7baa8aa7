using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>A hand-written <c>==</c> or <c>!=</c> between two types that are not the same kind of thing.</summary>
internal static class ForeignOperator
{
    private static readonly string[] Arithmetic =
    [
        WellKnownMemberNames.AdditionOperatorName,
        WellKnownMemberNames.SubtractionOperatorName,
        WellKnownMemberNames.MultiplyOperatorName,
        WellKnownMemberNames.DivisionOperatorName,
    ];

    /// <summary>The operator that the comparison calls, if it is such a one.</summary>
    public static IMethodSymbol? Of(ComparedPair pair)
    {
        if (pair.Operation is not IBinaryOperation { OperatorMethod: { Parameters: [var first, var second] } method })
            return null;

        // An operator that returns no bool builds something, such as a query.
        if (method.ReturnType.SpecialType != SpecialType.System_Boolean)
            return null;

        if (SymbolEqualityComparer.Default.Equals(first.Type, second.Type) || method.ContainingType.IsPlatformType())
            return null;

        // A matcher is made to be compared with anything.
        if (pair.AsksMatcher)
            return null;

        if (pair is not { Left.Type: { } left, Right.Type: { } right, HasNull: false })
            return null;

        if (!AreForeign(left, right, pair.Compilation))
            return null;

        // An operand that was converted on its way in is judged as the operator sees it too.
        var takesAnything = method.Parameters.Any(one => one.Type.SpecialType == SpecialType.System_Object);
        return takesAnything || AreForeign(first.Type, second.Type, pair.Compilation) ? method : null;
    }

    private static bool AreForeign(ITypeSymbol left, ITypeSymbol right, Compilation compilation)
    {
        left = left.WithoutNullable();
        right = right.WithoutNullable();
        if (compilation.AreRelated(left, right))
            return false;

        if (SymbolEqualityComparer.Default.Equals(left.OriginalDefinition, right.OriginalDefinition))
            return false;

        if (StandsFor(left, right, compilation) || StandsFor(right, left, compilation))
            return false;

        return !(IsQuantity(left) && IsQuantity(right));
    }

    // The type says in its signatures that it is another spelling of the other.
    private static bool StandsFor(ITypeSymbol type, ITypeSymbol other, Compilation compilation) =>
        compilation.ClassifyCommonConversion(other, type).IsImplicit
        || type.IsEquatableTo(other, compilation)
        || type.AllInterfaces.Any(implemented => IsComparableOf(implemented, other));

    private static bool IsComparableOf(INamedTypeSymbol implemented, ITypeSymbol other) =>
        implemented is { Name: nameof(IComparable), TypeArguments: [var compared] }
        && SymbolEqualityComparer.Default.Equals(compared, other);

    private static bool IsQuantity(ITypeSymbol type) =>
        type.IsNumber() || Arithmetic.Any(name => type.HasOperator(name));
}
