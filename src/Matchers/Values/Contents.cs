using System.Globalization;
using System.Net;
using System.Reflection;
using System.Security;

namespace AssertLint.Values;

/// <summary>Content that could not be read. It equals only itself.</summary>
internal sealed class Unread(object source)
{
    public object Source => source;

    public override bool Equals(object? obj) => obj is Unread other && other.Source == source;

    public override int GetHashCode() => 0;

    public override string ToString() => "unread content";
}

/// <summary>
/// The types of .NET and ASP.NET Core whose content lies behind a method. It is read where that neither uses it up
/// nor blocks. Otherwise the value is compared by reference.
/// </summary>
internal static class Contents
{
    private const BindingFlags Private = BindingFlags.NonPublic | BindingFlags.Instance;

    public const string Configuration = "Microsoft.Extensions.Configuration";

    // These are disposable, and yet their members and their content say all that they are.
    private static readonly string[] DisposableData =
    [
        "System.Net.Http.HttpRequestMessage",
        "System.Net.Http.HttpResponseMessage",
        "System.Net.Mail.MailMessage",
        "System.Security.Cryptography.X509Certificates.X509Certificate",
    ];

    /// <summary>
    /// Whether the type is an async sequence or a resource of the platform: a reader, a key, a connection.
    /// </summary>
    public static bool IsOutOfReach(Type type)
    {
        if (type.IsValueType)
            return false;
        if (type.Implementation("IAsyncEnumerable`1") is not null)
            return true;

        // A user's subclass of a reader or a writer has the same hidden content.
        var isText = typeof(TextReader).IsAssignableFrom(type) || typeof(TextWriter).IsAssignableFrom(type);
        var isResource = isText || (type.IsPlatform() && typeof(IDisposable).IsAssignableFrom(type));
        return isResource && MembersOf(type).Length == 0 && !Array.Exists(DisposableData, type.DerivesFrom);
    }

    /// <summary>The content of a type, as members.</summary>
    public static Member[] MembersOf(Type type)
    {
        for (var owner = type; owner?.BaseType is not null; owner = owner.BaseType)
        {
            if ((owner.IsPlatform() || owner.IsOfMicrosoft()) && DeclaredBy(owner) is { Length: > 0 } members)
                return members;
        }

        return [];
    }

    private static Member[] DeclaredBy(Type owner) =>
        $"{owner.Namespace}.{owner.Name}" switch
        {
            "System.IO.StringWriter" => [new(owner, "Text", writer => writer.ToString())],
            "System.Net.Http.HttpContent" => [new(owner, "Body", HttpBodies.IfAtHand)],
            "System.Security.SecureString" => [new(owner, "Text", TextOfSecret)],
            "System.Net.CookieContainer" => [ResultOf(owner, "GetAllCookies", "Cookies")],
            "System.Formats.Asn1.AsnWriter" => [ResultOf(owner, "Encode", "Bytes")],
            "System.Reflection.Metadata.BlobBuilder" => [ResultOf(owner, "ToArray", "Bytes")],
            "System.Threading.Tasks.ValueTask`1" => [new(owner, "Result", ResultIfAtHand)],
            "System.FormattableString" => [ResultOf(owner, "GetArguments", "Arguments")],
            "Microsoft.AspNetCore.Html.HtmlContentBuilder" => [new(owner, "Html", TextOfHtml)],
            "Microsoft.AspNetCore.Http.FormFile" => [new(owner, "Content", ContentOfFile)],
            $"{Configuration}.ConfigurationRoot"
            or $"{Configuration}.ConfigurationManager"
            or $"{Configuration}.ConfigurationSection" => [ResultOf(owner, "GetChildren", "Children")],
            DataTables.Table => [new(owner.GetProperty("TableName")!), new(owner, "Columns", DataTables.ColumnsOf)],
            _ => [],
        };

    // An older platform may lack the method.
    private static Member ResultOf(Type owner, string method, string name) =>
        new(owner, name, value => owner.GetMethod(method, [])?.Invoke(value, null) ?? new Unread(value));

    // Reading moves the stream that the file is a part of, so that is put back.
    private static object ContentOfFile(object file)
    {
        var type = file.GetType().Lineage().Last();
        var source = type.GetField("_baseStream", Private)?.GetValue(file);
        if (source is not Stream { CanSeek: true } whole)
            return new Unread(source ?? file);

        var position = whole.Position;
        using var copy = new MemoryStream();
        using (var part = (Stream)type.GetMethod("OpenReadStream")!.Invoke(file, null)!)
            part.CopyTo(copy);

        whole.Position = position;
        return copy.ToArray();
    }

    // This is builder.WriteTo(writer, HtmlEncoder.Default).
    private static string TextOfHtml(object builder)
    {
        var write = builder.GetType().GetMethod("WriteTo")!;
        var encoder = write.GetParameters()[1].ParameterType.GetProperty("Default")!.GetValue(null);
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        write.Invoke(builder, [writer, encoder]);
        return writer.ToString();
    }

    private static string TextOfSecret(object secret) => new NetworkCredential("", (SecureString)secret).Password;

    // Result waits for a pending task, and uses up a pooled source.
    private static object? ResultIfAtHand(object valueTask)
    {
        var source = valueTask.GetType().GetField("_obj", Private)!.GetValue(valueTask);
        var isAtHand = source is null or Task { IsCompleted: true };
        return isAtHand ? valueTask.ValueOf("Result") : new Unread(source!);
    }
}
