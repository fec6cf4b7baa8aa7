using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace AssertLint.Values;

/// <summary>
/// Questions about types. Those of optional assemblies are known by name, so that asking loads nothing.
/// </summary>
internal static class Types
{
    public const BindingFlags DeclaredMembers =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly string[] PlatformKeys =
    [
        "PublicKeyToken=b03f5f7f11d50a3a",
        "PublicKeyToken=b77a5c561934e089",
        "PublicKeyToken=cc7b13ffcd2ddd51",
        "PublicKeyToken=7cec85d7bea7798e",
        "PublicKeyToken=31bf3856ad364e35",
    ];
#if NET
    public static bool CanGenerateCode => RuntimeFeature.IsDynamicCodeCompiled;
#else
    public static bool CanGenerateCode { get; } =
        typeof(object)
            .Assembly.GetType("System.Runtime.CompilerServices.RuntimeFeature")
            ?.GetProperty("IsDynamicCodeCompiled")
            ?.GetValue(null)
        is not false;
#endif

    public static Type WithoutNullable(this Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool CanBeNull(this Type type) => !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;

    /// <summary>Whether the type is in one of the System assemblies that .NET's own keys have signed.</summary>
    public static bool IsPlatform(this Type type)
    {
        if (type.Assembly == typeof(object).Assembly)
            return true;

        var name = type.Assembly.FullName!;
        var isSystem = name.StartsWith("System", StringComparison.Ordinal);
        return isSystem && Array.Exists(PlatformKeys, key => name.EndsWith(key, StringComparison.Ordinal));
    }

    /// <summary>Whether the value is what a member of the type holds until it is set.</summary>
    public static bool IsDefault(this Type type, object? value) =>
        type.CanBeNull()
            ? value is null
            : value?.GetType() == type && value.Equals(Array.CreateInstance(type, 1).GetValue(0));

    public static bool IsOfMicrosoft(this Type type) =>
        type.Namespace is { } name && name.StartsWith("Microsoft.", StringComparison.Ordinal);

    /// <summary>The type and its base classes, short of <c>object</c> and <c>ValueType</c>.</summary>
    public static IEnumerable<Type> Lineage(this Type type)
    {
        for (var owner = type; owner?.BaseType is not null && owner != typeof(ValueType); owner = owner.BaseType)
            yield return owner;
    }

    public static bool CanBeBoxed(this Type type) =>
        type.IsByRef ? CanBeBoxed(type.GetElementType()!) : !type.IsPointer && !IsRefStruct(type);

    public static bool IsAnonymous(this Type type) =>
        type.Namespace is null
        && type.Name.Contains("AnonymousType")
        && type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    public static bool IsRecord(this Type type)
    {
        if (!type.IsValueType)
            return type.GetMethod("<Clone>$") is not null;

        // A record struct has no mark but the operator that the compiler writes for it.
        var equality = type.GetMethod("op_Equality", [type, type]);
        return equality is not null && equality.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
    }

    public static bool IsPair(this Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    /// <summary>Whether the type is an item of a dictionary, generic or not.</summary>
    public static bool IsEntry(this Type type) => type.IsPair() || type == typeof(DictionaryEntry);

    public static bool OverridesEquals(this Type type)
    {
        const BindingFlags Exact = BindingFlags.Public | BindingFlags.Instance | BindingFlags.ExactBinding;
        var equals = type.GetMethod(nameof(Equals), Exact, binder: null, [typeof(object)], modifiers: null);
        return equals is not null && equals.DeclaringType != typeof(object);
    }

    /// <summary>Reads a public member of a value whose type is known only by its name.</summary>
    public static object? ValueOf(this object owner, string member) => Shape.Of(owner).Find(member)!.Read(owner);

    public static bool DerivesFrom(this Type type, string fullName)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (!current.IsGenericType && current.FullName == fullName)
                return true;
        }

        return false;
    }

    /// <summary>The interface of that name which the type is or implements.</summary>
    public static Type? Implementation(this Type type, string name) =>
        type.IsInterface && type.Name == name
            ? type
            : Array.Find(type.GetInterfaces(), implemented => implemented.Name == name);

    public static Type? ItemType(this Type type) =>
        type.IsArray ? type.GetElementType() : type.Implementation("IEnumerable`1")?.GenericTypeArguments[0];

    /// <summary>The class that a mock or an ORM's proxy stands in for.</summary>
    public static Type WithoutProxy(this Type type) =>
        type.Assembly.IsDynamic && type.BaseType is { } parent && parent != typeof(object) ? parent : type;

#if NET
    private static bool IsRefStruct(Type type) => type.IsByRefLike;
#else
    private static bool IsRefStruct(Type type) =>
        type.IsValueType
        && !type.IsPrimitive
        && type.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "IsByRefLikeAttribute");
#endif
}
