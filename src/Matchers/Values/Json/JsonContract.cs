using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace AssertLint.Values.Json;

/// <summary>How System.Text.Json writes a type with its web defaults, as that library tells it.</summary>
internal sealed class JsonContract
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    private static readonly ConcurrentDictionary<Type, JsonContract> Known = new();

    private readonly JsonTypeInfo? info;
    private readonly Dictionary<string, JsonPropertyInfo> byMemberName = [];
    private readonly Dictionary<string, Lazy<JsonTypeInfo?>> convertedByName = [];

    private JsonContract(Type type)
    {
        // An anonymous object is a pattern, which nobody writes as JSON.
        info = type.IsAnonymous() ? null : InfoOf(type, Web);
        if (info is not { Kind: JsonTypeInfoKind.Object })
            return;

        var members = new List<Member>();
        foreach (var property in info.Properties)
        {
            var member = new Member((MemberInfo)property.AttributeProvider!);
            if (byMemberName.ContainsKey(member.Name))
                continue;

            byMemberName[member.Name] = property;
            if (property.CustomConverter is not null || (property.NumberHandling ?? info.NumberHandling) is not null)
                convertedByName[member.Name] = new(() => InfoOf(property.PropertyType, OptionsFor(property)));
            if (property.Get is not null && Shape.Of(type).Find(member.Name) is null)
                members.Add(member);
        }

        NonPublicMembers = [.. members];
        Discriminator = FindDiscriminator(type);
    }

    /// <summary>Whether a converter writes the whole value, and not the library member by member.</summary>
    public bool HasConverter => info is { Kind: JsonTypeInfoKind.None };

    /// <summary>Those that <c>JsonInclude</c> adds.</summary>
    public Member[] NonPublicMembers { get; } = [];

    /// <summary>The key that names the type among those of its base type, and its value, if the type has one.</summary>
    public (string Key, object? Value)? Discriminator { get; }

    public static JsonContract Of(Type type) => Known.GetOrAdd(type, known => new JsonContract(known));

    /// <summary>Whether an attribute has a say in how a type or a member is written. This loads no library.</summary>
    public static bool IsCustomised(MemberInfo? declaration) =>
        declaration is not null
        && declaration.CustomAttributes.Any(mark =>
            mark.AttributeType.Lineage().Any(kind => kind.Namespace == "System.Text.Json.Serialization")
        );

    /// <summary>
    /// The key that must name the value's type, because the member is declared as a base type. Or else null.
    /// </summary>
    public static string? DiscriminatorIn(Member member, object? value)
    {
        if (value is null or Matcher || value.GetType() == member.Type || !Shape.Of(member.Type).HasJsonAttributes)
            return null;

        var isPolymorphic = Of(member.Type).info?.PolymorphismOptions is not null;
        return isPolymorphic && Of(value.GetType()).Discriminator is (var key, not null) ? key : null;
    }

    public string KeyOf(Member member) =>
        PropertyOf(member)?.Name ?? Web.PropertyNamingPolicy!.ConvertName(member.Name);

    /// <summary>Whether the member holds further keys of the object itself.</summary>
    public bool IsExtensionData(Member member) => PropertyOf(member) is { IsExtensionData: true };

    /// <summary>
    /// What is written for the member's value, if that is not what its type alone would give. Or else null.
    /// </summary>
    public object? WriteConverted(Member member, object? value) =>
        member.Type.IsInstanceOfType(value) && convertedByName.TryGetValue(member.Name, out var converted)
            ? Write(value!, converted.Value)
            : null;

    /// <summary>Whether the member is written when it has this value.</summary>
    public bool Writes(Member member, object owner, object? value)
    {
        if (info is not { Kind: JsonTypeInfoKind.Object })
            return true;
        if (PropertyOf(member) is not { Get: not null } property)
            return false;

        return value is Thrown || property.ShouldSerialize?.Invoke(owner, value) != false;
    }

    /// <summary>The JSON that the library writes for the value, or null if it refuses.</summary>
    public object? Write(object value) => Write(value, info);

    private static JsonElement? Write(object value, JsonTypeInfo? info)
    {
        try
        {
            return info is null ? null : JsonSerializer.SerializeToElement(value, info);
        }
        catch (Exception refusal) when (refusal is JsonException or NotSupportedException or ArgumentException)
        {
            return null;
        }
    }

    private static JsonTypeInfo? InfoOf(Type type, JsonSerializerOptions options)
    {
        try
        {
            return options.GetTypeInfo(type);
        }
        catch (Exception refusal) when (refusal is InvalidOperationException or NotSupportedException)
        {
            // The library cannot write the type, so something else has. Each member is then expected in camel case.
            return null;
        }
    }

    private static (string, object?)? FindDiscriminator(Type type)
    {
        var bases = type.Lineage().Concat(type.GetInterfaces()).Where(IsCustomised);
        foreach (var family in bases.Select(parent => InfoOf(parent, Web)?.PolymorphismOptions))
        {
            if (family is null)
                continue;

            var own = family.DerivedTypes.FirstOrDefault(derived => derived.DerivedType == type);
            return (family.TypeDiscriminatorPropertyName, own.TypeDiscriminator);
        }

        return null;
    }

    private JsonSerializerOptions OptionsFor(JsonPropertyInfo property)
    {
        var numbers = property.NumberHandling ?? info!.NumberHandling ?? Web.NumberHandling;
        var options = new JsonSerializerOptions(Web) { NumberHandling = numbers };
        if (property.CustomConverter is { } converter)
            options.Converters.Add(converter);

        return options;
    }

    private JsonPropertyInfo? PropertyOf(Member member) =>
        byMemberName.TryGetValue(member.Name, out var property) ? property : null;
}
