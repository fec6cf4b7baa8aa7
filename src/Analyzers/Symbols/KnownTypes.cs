namespace AssertLint.Analyzers.Symbols;

/// <summary>Types that are recognised by their full names, where no compilation is at hand to resolve them.</summary>
internal static class KnownTypes
{
    /// <summary>Whether the type is <c>Task&lt;T&gt;</c> or <c>ValueTask&lt;T&gt;</c>.</summary>
    public static bool IsTaskWithResult(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: "Task" or "ValueTask", Arity: 1 } && type.IsPlatformType();

    /// <summary>
    /// Whether the type is a class of the platform whose Equals goes by value. Most of its other overrides stand for
    /// identity: Type, MemberInfo, Assembly.
    /// </summary>
    public static bool IsPlatformValueClass(this ITypeSymbol? type) =>
        type?.Name
            is "String"
                or "Uri"
                or "Version"
                or "Tuple"
                or "IPAddress"
                or "IPEndPoint"
                or "DnsEndPoint"
                or "PhysicalAddress"
                or "MailAddress"
                or "ContentType"
                or "MediaTypeHeaderValue"
                or "AuthenticationHeaderValue"
                or "EntityTagHeaderValue"
        && type.IsPlatformType();

    /// <summary>Whether the type is a matcher of the runtime, or derives from one.</summary>
    public static bool IsRuntimeMatcher(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None }
        && type.DerivesFrom("AssertLint", "Matcher");
}
