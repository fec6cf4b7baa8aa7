using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace AssertLint.Values.Scalars;

/// <summary>
/// Reads URLs and IP addresses strictly. The platform takes "/a/b" for a URL, and "1" for an address.
/// </summary>
internal static class Addresses
{
    public static Uri? Url(object? value, UrlKind kind)
    {
        var url = value is string text ? Parse(text) ?? ParsePostgres(text) : value as Uri;
        if (url is not { IsAbsoluteUri: true })
            return null;

        // A bare path is given the scheme "file".
        var namesScheme = url.OriginalString.StartsWith(url.Scheme + ":", StringComparison.OrdinalIgnoreCase);

        return namesScheme && HasPlace(url) && IsOfKind(url.Scheme, kind) ? url : null;
    }

    public static IPAddress? IP(object? value)
    {
        if (value is byte[] { Length: 4 or 16 } bytes)
            return new IPAddress(bytes);
        if (value is not string text)
            return value as IPAddress;
        if (!IPAddress.TryParse(text, out var address))
            return null;

        var isPlain =
            address.AddressFamily == AddressFamily.InterNetwork
                ? address.ToString() == text
                : text.Split('%')[0].All(letter => letter is ':' or '.' || Uri.IsHexDigit(letter));
        return isPlain ? address : null;
    }

    public static bool IsOfVersion(IPAddress address, int? version) =>
        version is null || (address.AddressFamily == AddressFamily.InterNetwork) == (version == 4);

    /// <summary>Whether all the ones come before all the zeros.</summary>
    public static bool IsMask(IPAddress mask)
    {
        var bits = string.Concat(mask.GetAddressBytes().Select(part => Convert.ToString(part, 2).PadLeft(8, '0')));
        return !bits.Contains("01");
    }

    /// <summary>The mask of a network such as "10.0.0.0/8", or null if the value is no network.</summary>
    public static IPAddress? MaskOfNetwork(object? value)
    {
        var text = value?.GetType().FullName == "System.Net.IPNetwork" ? value.ToString() : value as string;
        if (text?.Split('/') is not [var start, var prefix])
            return null;
        if (IP(start)?.GetAddressBytes() is not { } address)
            return null;

        var isNumber = int.TryParse(prefix, NumberStyles.None, CultureInfo.InvariantCulture, out var length);
        if (!isNumber || length > address.Length * 8)
            return null;

        var mask = new byte[address.Length];
        for (var bit = 0; bit < length; bit++)
            mask[bit / 8] |= (byte)(0x80 >> (bit % 8));

        return new IPAddress(mask);
    }

    // The platform would mend a space, a backslash or a stray percent sign, and not say so.
    private static Uri? Parse(string text)
    {
        if (Regex.IsMatch(text, @"[\x00- \\]|%(?![0-9A-Fa-f]{2})"))
            return null;

        return Uri.TryCreate(text, UriKind.Absolute, out var url) ? url : null;
    }

    /// <summary>
    /// A Postgres URL may have a user and no host, or several hosts. It is read as the URL of the first.
    /// </summary>
    private static Uri? ParsePostgres(string text)
    {
        var parts = Regex.Match(text, @"\A(?<scheme>[^:/]+)://(?<user>[^/?#\s]*@)?(?<hosts>[^/?#]*)(?<rest>.*)\z");
        var scheme = parts.Groups["scheme"].Value;
        if (!IsOfKind(scheme, UrlKind.Postgres))
            return null;

        var urls = Array.ConvertAll(parts.Groups["hosts"].Value.Split(','), WithHost);
        return Array.TrueForAll(urls, url => url is not null) ? urls[0] : null;

        Uri? WithHost(string host)
        {
            var authority = host.Length == 0 ? "" : parts.Groups["user"].Value + host;
            return Parse($"{scheme}://{authority}{parts.Groups["rest"].Value}");
        }
    }

    // "localhost:8080" parses as a scheme and a path, while "sqlite:///a.db" has an empty host on purpose.
    private static bool HasPlace(Uri url)
    {
        if (url.Host.Length > 0 || url.Scheme is "file" or "urn" or "data" or "tel")
            return true;

        var hasEmptyHost = url.OriginalString.StartsWith(url.Scheme + "://", StringComparison.OrdinalIgnoreCase);
        return hasEmptyHost && (url.AbsolutePath.Length > 1 || IsOfKind(url.Scheme, UrlKind.Postgres));
    }

    private static bool IsOfKind(string scheme, UrlKind kind) =>
        kind switch
        {
            UrlKind.Http => scheme is "http" or "https",
            UrlKind.File => scheme is "file",
            UrlKind.Postgres => scheme.Split('+')[0] is "postgres" or "postgresql",
            UrlKind.Amqp => scheme is "amqp" or "amqps",
            UrlKind.Redis => scheme is "redis" or "rediss",
            _ => true,
        };
}
