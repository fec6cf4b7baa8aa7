using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Whether a library can find values of two static types equal. Whatever is unknown is "yes".</summary>
internal readonly struct LibraryEquality(EqualitySemantics semantics, Compilation compilation)
{
    public bool MayEquate(ITypeSymbol actual, ITypeSymbol expected)
    {
        if (SymbolEqualityComparer.Default.Equals(actual, expected))
            return true;

        actual = actual.WithoutNullable();
        expected = expected.WithoutNullable();
        return compilation.CanBeEqual(actual, expected)
            || AsNumbers(actual, expected)
            || AsCollections(actual, expected)
            || AsTuples(actual, expected)
            || AsStreams(actual, expected)
            || ByOrder(actual, expected)
            || ByConversion(actual, expected);
    }

    private bool AsNumbers(ITypeSymbol actual, ITypeSymbol expected) =>
        semantics.Has(EqualitySemantics.WidensNumbers) && IsNumeric(actual) && IsNumeric(expected);

    private bool AsCollections(ITypeSymbol actual, ITypeSymbol expected)
    {
        if (!semantics.Has(EqualitySemantics.CollectionsByItems) || !MayEnumerate(actual) || !MayEnumerate(expected))
            return false;

        // A string goes by its characters only against a collection.
        return actual.IsCollection() || expected.IsCollection() || actual.SpecialType == expected.SpecialType;
    }

    private bool AsTuples(ITypeSymbol actual, ITypeSymbol expected) =>
        semantics.Has(EqualitySemantics.TuplesByItems | EqualitySemantics.PairsByItems)
        && actual is INamedTypeSymbol { Name: "ValueTuple" or "Tuple" or "KeyValuePair" }
        && actual.Name == expected.Name;

    private bool AsStreams(ITypeSymbol actual, ITypeSymbol expected) =>
        semantics.Has(EqualitySemantics.StreamsByContent)
        && actual.DerivesFrom("System.IO", "Stream")
        && expected.DerivesFrom("System.IO", "Stream");

    private bool ByOrder(ITypeSymbol actual, ITypeSymbol expected) =>
        semantics.Has(EqualitySemantics.Comparable) && (IsOrderedByHand(actual) || IsOrderedByHand(expected));

    private bool ByConversion(ITypeSymbol actual, ITypeSymbol expected) =>
        semantics.Has(EqualitySemantics.MayConvert) && (Converts(actual, expected) || Converts(expected, actual));

    private bool Converts(ITypeSymbol source, ITypeSymbol target) =>
        compilation.ClassifyCommonConversion(source, target).IsUserDefined;

    private bool IsNumeric(ITypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Enum)
            return semantics.Has(EqualitySemantics.EnumIsNumber);
        if (type.SpecialType == SpecialType.System_Char)
            return semantics.Has(EqualitySemantics.CharIsNumber);

        var isRareNumber = type.Name is "Half" or "IntPtr" or "UIntPtr" or "Int128" or "UInt128";
        return type.IsNumber() || (isRareNumber && type.IsPlatformType());
    }

    private static bool MayEnumerate(ITypeSymbol type) =>
        type.IsCollection()
        || type.SpecialType == SpecialType.System_String
        || type.IsAbstract
        || type.Name.Contains("Memory")
        || type.IsRefLikeType;

    private static bool IsOrderedByHand(ITypeSymbol type) =>
        !type.IsPlatformType()
        && type.TypeKind != TypeKind.Enum
        && type.AllInterfaces.Any(implemented => implemented.Name == nameof(IComparable));
}
