using System.Collections;
using System.Globalization;
using AssertLint.Values.Scalars;

namespace AssertLint.Values.Json;

/// <summary>Reads the tokens of Newtonsoft.Json by name, as the runtime does not reference it.</summary>
internal static class NewtonsoftJson
{
    public static object? Open(object token)
    {
        if (IsValue(token))
            return Scalar(token.ValueOf("Value"));

        var children = ((IEnumerable)token).Cast<object>();
        return token.GetType().Name switch
        {
            "JObject" => new JsonMembers(children.Select(Property)),
            "JProperty" => new JsonMembers([Property(token)]),
            _ => new JsonItems(children.Select(Child)),
        };
    }

    private static bool IsValue(object token) => token.GetType().DerivesFrom("Newtonsoft.Json.Linq.JValue");

    private static (string, object?) Property(object property) =>
        ((string)property.ValueOf("Name")!, Child(property.ValueOf("Value")!));

    private static object? Child(object token) => IsValue(token) ? Open(token) : token;

    // Newtonsoft.Json turns strings that look like dates into dates. This turns them back.
    private static object? Scalar(object? value) =>
        value switch
        {
            DateTime or DateTimeOffset => ((IFormattable)value).ToString(Times.IsoFormat, CultureInfo.InvariantCulture),
            Guid or TimeSpan or char => value.ToString(),
            Uri uri => uri.OriginalString,
            byte[] bytes => Convert.ToBase64String(bytes),
            Enum => Convert.ToInt64(value, null),
            _ => value,
        };
}
