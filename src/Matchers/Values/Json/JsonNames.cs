using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace AssertLint.Values.Json;

/// <summary>How System.Text.Json writes a member with its web defaults.</summary>
internal static class JsonNames
{
    public static string Of(Member member) =>
        member.Info?.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name
        ?? JsonNamingPolicy.CamelCase.ConvertName(member.Name);

    /// <summary>Whether <c>JsonIgnore</c> keeps the member out of the JSON when it has this value.</summary>
    public static bool IsLeftOut(Member member, object? value) =>
        member.Info?.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition switch
        {
            JsonIgnoreCondition.Always => true,
            JsonIgnoreCondition.WhenWritingNull => value is null,
            JsonIgnoreCondition.WhenWritingDefault => value is null || IsDefault(member.Type, value),
            _ => false,
        };

    /// <summary>Whether an attribute has a say in how the member is written.</summary>
    public static bool IsCustomised(Member member) =>
        member.Info?.CustomAttributes.Any(mark => mark.AttributeType.Namespace == "System.Text.Json.Serialization")
        == true;

    private static bool IsDefault(Type type, object value) =>
        type.IsValueType && value.Equals(Activator.CreateInstance(type));
}
