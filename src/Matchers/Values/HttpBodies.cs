using System.Reflection;
using AssertLint.Values.Scalars;

namespace AssertLint.Values;

/// <summary>Reads the body of an HTTP message. It is buffered on the way, so it can be read again.</summary>
internal static class HttpBodies
{
    /// <summary>
    /// The text of the body, or else its bytes; <see cref="Unread"/> if reading it might have to wait.
    /// </summary>
    public static object IfAtHand(object body)
    {
        var content = (HttpContent)body;
        try
        {
            var reading = IsInMemory(content) ? content.ReadAsByteArrayAsync() : null;
            if (reading is { Status: TaskStatus.RanToCompletion })
                return Utf8.Decode(reading.Result) ?? (object)reading.Result;
        }
        catch (InvalidOperationException)
        {
            // The content was disposed, or its stream was used up.
        }

        return new Unread(content);
    }

    public static bool IsJson(HttpContent? content)
    {
        var type = content?.Headers.ContentType?.MediaType ?? "";
        return type.EndsWith("/json", StringComparison.OrdinalIgnoreCase)
            || type.EndsWith("+json", StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsInMemory(HttpContent content)
    {
        // HttpClient buffers a response unless it is told not to, and no public member says whether it has.
        var isBuffered = typeof(HttpContent).GetProperty("IsBuffered", BindingFlags.NonPublic | BindingFlags.Instance);
        if (content is ByteArrayContent || isBuffered?.GetValue(content) is true)
            return true;
        if (content is StreamContent)
            return content.ReadAsStreamAsync() is { Status: TaskStatus.RanToCompletion, Result.CanSeek: true };

        var type = content.GetType();
        return type.IsPlatform()
            && type.Name is "EmptyContent" or "ReadOnlyMemoryContent" or "JsonContent" or "JsonContent`1";
    }
}
