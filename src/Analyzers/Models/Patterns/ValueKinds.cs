using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>Tells from a static type how the runtime will treat its values.</summary>
internal static class ValueKinds
{
    // The runtime takes their keys for members, and those are known only when the test runs.
    private static readonly HashSet<string> TypesWithKeys =
    [
        "IDictionary",
        "IReadOnlyDictionary",
        "ILookup",
        "NameValueCollection",
        "StringDictionary",
        "IDynamicMetaObjectProvider",
        "DataRow",
        "JsonElement",
        "JsonDocument",
        "JsonNode",
    ];

    public static bool IsAny(this ValueKind kind, ValueKind kinds) => (kind & kinds) != 0;

    public static ValueKind Kind(this ITypeSymbol? type)
    {
        if (type is null)
            return ValueKind.Unknown;

        var value = type.WithoutNullable();
        return ByShape(value) ?? BySpecialType(value) ?? ByName(value) ?? ByLineage(value);
    }

    private static ValueKind? ByShape(ITypeSymbol type) =>
        type.TypeKind switch
        {
            TypeKind.Error or TypeKind.Dynamic or TypeKind.TypeParameter or TypeKind.Pointer => ValueKind.Unknown,
            TypeKind.Enum => ValueKind.Enum,
            TypeKind.Array => ValueKind.Collection,
            _ => type.IsTupleType ? ValueKind.Tuple : null,
        };

    private static ValueKind? BySpecialType(ITypeSymbol type) =>
        type.SpecialType switch
        {
            SpecialType.System_Object or SpecialType.System_ValueType => ValueKind.Unknown,
            >= SpecialType.System_SByte and <= SpecialType.System_UInt64 => ValueKind.Integer,
            SpecialType.System_Decimal or SpecialType.System_Single or SpecialType.System_Double => ValueKind.Fraction,
            SpecialType.System_String => ValueKind.String,
            SpecialType.System_Boolean => ValueKind.Boolean,
            SpecialType.System_Char => ValueKind.Character,
            SpecialType.System_DateTime => ValueKind.DateTime,
            _ => null,
        };

    private static ValueKind? ByName(ITypeSymbol type)
    {
        if (type.ContainingNamespace is not { Name: "System", ContainingNamespace.IsGlobalNamespace: true })
            return null;

        return type.Name switch
        {
            "Guid" => ValueKind.Guid,
            "DateTimeOffset" => ValueKind.DateTimeOffset,
            "DateOnly" => ValueKind.DateOnly,
            "TimeOnly" => ValueKind.TimeOnly,
            "TimeSpan" => ValueKind.TimeSpan,
            "Uri" => ValueKind.Uri,
            _ => null,
        };
    }

    private static ValueKind ByLineage(ITypeSymbol type)
    {
        if (type.Lineage().Any(ancestor => ancestor.TypeKind == TypeKind.Error || HasKeysForMembers(ancestor)))
            return ValueKind.Unknown;
        if (!MayHaveOwnComparison(type))
            return type.IsCollection() ? ValueKind.Collection : ValueKind.Object;
        if (type.TypeKind != TypeKind.Interface)
            return type.IsCollection() ? ValueKind.Collection : ValueKind.Platform;

        // A string, a dictionary or a JSON value could stand behind these interfaces.
        var item = type.ItemType();
        if (item is null or { Name: "KeyValuePair" } || item.Kind().IsAny(ValueKind.Character | ValueKind.Unknown))
            return ValueKind.Unknown;

        return ValueKind.Collection;
    }

    private static bool HasKeysForMembers(ITypeSymbol type) =>
        type.Name == "JToken" || (TypesWithKeys.Contains(type.Name) && MayHaveOwnComparison(type));

    // The runtime knows types of ASP.NET Core and other frameworks too, so no rule says how it compares them.
    private static bool MayHaveOwnComparison(ITypeSymbol type) =>
        type.IsPlatformType() || type.RootNamespace() == "Microsoft";
}
