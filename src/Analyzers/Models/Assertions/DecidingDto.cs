using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Finds the DTO whose hand-written Equals decides an assertion.</summary>
internal static class DecidingDto
{
    // A collection can be its own item type.
    private const int DeepestNesting = 4;

    public static ITypeSymbol? Of(Assertion assertion)
    {
        var usesBuiltInOperator = assertion is { Comparison: IBinaryOperation, ComparisonMethod: null };
        if (usesBuiltInOperator || !AsksEquals(assertion))
            return null;

        var (actual, expected) = assertion.ComparedTypes;
        return Within(expected, assertion.Semantics) ?? Within(actual, assertion.Semantics);
    }

    private static bool AsksEquals(Assertion assertion) =>
        assertion.Semantics is not (EqualitySemantics.None or EqualitySemantics.StructEndsWalk);

    private static ITypeSymbol? Within(ITypeSymbol? type, EqualitySemantics semantics, int depth = 0)
    {
        if (type is null || depth > DeepestNesting)
            return null;

        var isBuiltIn = type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;
        if (isBuiltIn)
            return null;

        if (semantics.Has(EqualitySemantics.CollectionsByItems) && type.IsCollection())
            return Within(type.ValuesType(), semantics, depth + 1);

        return type.HasHandWrittenEquals() && type.IsDto() ? type : null;
    }
}
