using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AssertLint.Values.Scalars;

namespace AssertLint.Values.Json;

/// <summary>The properties of a JSON object, as written. Two may have one name.</summary>
internal sealed class JsonMembers : List<KeyValuePair<string, object?>>
{
    // Among more, a set finds a repeated key sooner than a search does.
    private const int Few = 12;

    public JsonMembers() { }

    public JsonMembers(IEnumerable<(string Name, object? Value)> members)
        : base(members.Select(member => new KeyValuePair<string, object?>(member.Name, member.Value))) { }

    public bool HasRepeatedKeys
    {
        get
        {
            if (Count > Few)
                return new HashSet<string>(this.Select(member => member.Key)).Count < Count;

            for (var index = 1; index < Count; index++)
            {
                if (IndexOf(this[index].Key) < index)
                    return true;
            }

            return false;
        }
    }

    /// <summary>The position of the first property of that name, or -1.</summary>
    public int IndexOf(string name)
    {
        for (var index = 0; index < Count; index++)
        {
            if (this[index].Key == name)
                return index;
        }

        return -1;
    }
}

/// <summary>The items of a JSON array.</summary>
internal sealed class JsonItems(IEnumerable<object?> items) : List<object?>(items);

/// <summary>
/// Reads the JSON types of System.Text.Json and Newtonsoft.Json as plain values, one level at a time.
/// </summary>
internal static class JsonValues
{
    // The namespace is asked first, so that a comparison without JSON loads no JSON library.
    public static bool IsJson(Type type) =>
        type.Namespace switch
        {
            "System.Text.Json" => type.Name is "JsonElement" or "JsonDocument",
            "System.Text.Json.Nodes" => type.DerivesFrom("System.Text.Json.Nodes.JsonNode"),
            "Newtonsoft.Json.Linq" => type.DerivesFrom("Newtonsoft.Json.Linq.JToken"),
            _ => false,
        };

    /// <summary>The root of the text, or else what is wrong with it.</summary>
    public static object? Parse(string text, out string? error)
    {
        try
        {
            error = null;
            return JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = int.MaxValue }).RootElement;
        }
        catch (Exception failure) when (failure is JsonException or ArgumentException)
        {
            error = failure.Message;
            return null;
        }
    }

    public static object? OpenIfJson(object? value) =>
        value is not null && Shape.Of(value).Kind == Kind.Json ? Open(value) : value;

    /// <summary>Null, a bool, a number, a string, <see cref="JsonMembers"/> or <see cref="JsonItems"/>.</summary>
    public static object? Open(object json) =>
        json switch
        {
            JsonElement element => Open(element),
            JsonDocument document => Open(document.RootElement),
            JsonNode node => Open(node),
            _ => NewtonsoftJson.Open(json),
        };

    private static object? Open(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => MembersOf(element),
            JsonValueKind.Array => new JsonItems(element.EnumerateArray().Select(Child)),
            JsonValueKind.String => TextOf(element),
            JsonValueKind.Number => element.TryGetInt32(out var small)
                ? small
                : JsonScalars.Number(element.GetRawText()),
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => null,
        };

    private static JsonMembers MembersOf(JsonElement element)
    {
        var members = new JsonMembers();
        foreach (var property in element.EnumerateObject())
            members.Add(new(NameOf(property), Child(property.Value)));

        return members;
    }

    private static string NameOf(JsonProperty property)
    {
        try
        {
            return property.Name;
        }
        catch (InvalidOperationException)
        {
            return FirstString(property.ToString());
        }
    }

    // Half a surrogate pair is valid JSON, but the library does not decode it. A regex has all of JSON's escapes.
    private static string FirstString(string json) =>
        Regex.Unescape(Regex.Match(json, """^"((?:[^"\\]|\\.)*)""").Groups[1].Value);

    private static object? Child(JsonElement element) =>
        element.ValueKind is JsonValueKind.Object or JsonValueKind.Array ? element : Open(element);

    private static string? TextOf(JsonElement element)
    {
        try
        {
            return element.GetString();
        }
        catch (InvalidOperationException)
        {
            return FirstString(element.GetRawText());
        }
    }

    private static object? Open(JsonNode node)
    {
        try
        {
            if (node is JsonObject members)
                return new JsonMembers(members.Select(member => (member.Key, Child(member.Value))));
        }
        catch (ArgumentException)
        {
            // A parsed object finds a repeated key only when it is first read. Its text still has both.
        }

        if (node is JsonArray items)
            return new JsonItems(items.Select(Child));

        if (node is JsonValue parsed && parsed.TryGetValue(out JsonElement element))
            return Open(element);

        return NumberBeyondJson(node) ?? Open(Parse(node.ToJsonString(), out _)!);
    }

    // A node that was made in code can hold NaN or an infinity, which no JSON text can.
    private static double? NumberBeyondJson(JsonNode node) =>
        node is JsonValue value && value.TryGetValue(out double number) && !Numbers.IsFinite(number) ? number : null;

    private static object? Child(JsonNode? node) => node is JsonValue ? Open(node) : node;
}
