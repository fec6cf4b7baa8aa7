using AssertLint.Engine;
using AssertLint.Engine.Policies;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>A <c>Guid</c>, or a string that spells one, of this version if one is given.</summary>
    public static Matcher IsUuid(int? version = null)
    {
        Require.That(version is null or (>= 1 and <= 8), "A UUID has a version from 1 to 8.", nameof(version));
        return new ValueMatcher(version is null ? "a UUID" : $"a UUID of version {version}", actual =>
            GuidOf(actual) is { } id && (version is null || VersionOf(id) == version)
        );
    }

    /// <summary>JSON: a string or UTF-8 bytes that parse, or an element, node or token.</summary>
    public static Matcher IsJson() => OnJson(() => "JSON", (_, _) => true);

    /// <summary>JSON whose value matches the pattern.</summary>
    public static Matcher IsJson(object? pattern) =>
        OnJson(() => "JSON of " + Printer.Print(pattern), (json, context) => context.Matches(json, pattern));

    /// <summary>JSON with the same value as this text, whatever its spacing and the order of its keys.</summary>
    public static Matcher IsJsonEquivalentTo(string json)
    {
        var expected = JsonValues.Parse(Require.NotNull(json), out var error)
            ?? throw new ArgumentException("This is not JSON: " + error, nameof(json));
        return OnJson(() => "JSON of " + Printer.Print(expected), Test);

        // It stays exact inside a pattern that is partial at every level.
        bool Test(object actual, MatchContext context) =>
            context.Within(Scope.Plain, () => context.Matches(actual, expected));
    }

    /// <summary>An absolute URL, as a string or a <c>Uri</c>.</summary>
    /// <param name="kind">The schemes that it may have.</param>
    /// <param name="parts">A pattern on its <c>Uri</c>, such as <c>new { Host = "example.com" }</c>.</param>
    public static Matcher IsUrl(UrlKind kind = UrlKind.Any, object? parts = null)
    {
        Require.That(kind is >= UrlKind.Any and <= UrlKind.Redis, "No such kind of URL exists.", nameof(kind));
        var name = kind == UrlKind.Any ? "a URL" : $"a URL of kind {kind}";
        return new ValueMatcher(() => parts is null ? name : $"{name} with {Printer.Print(parts)}", Test);

        bool Test(object? actual, MatchContext context) =>
            Addresses.Url(actual, kind) is { } url
            && (parts is null || context.MatchAs(isJson: false, url, parts, context.PatternScope));
    }

    /// <summary>A digest: hexadecimal digits as a string or as UTF-8, or its raw bytes.</summary>
    public static Matcher IsHash(HashKind kind)
    {
        var length = kind switch
        {
            HashKind.Md5 => 32,
            HashKind.Sha1 => 40,
            HashKind.Sha256 => 64,
            HashKind.Sha384 => 96,
            HashKind.Sha512 => 128,
            _ => throw new ArgumentException("No such kind of hash exists.", nameof(kind)),
        };
        return new ValueMatcher($"a hash of kind {kind} ({length} hexadecimal digits)", Test);

        bool Test(object? actual, MatchContext context)
        {
            var isRaw = IsOfBytes(actual) && context.ItemsOf(actual!).Count == length / 2;
            if (isRaw)
                return true;

            var text = actual as string ?? Utf8Text(actual, context);
            return text?.Length == length && text.All(Uri.IsHexDigit);
        }
    }

    /// <summary>
    /// An <c>IPAddress</c>, its 4 or 16 bytes, or a string that spells one in full, of version 4 or 6 if one is given.
    /// </summary>
    public static Matcher IsIPAddress(int? version = null) =>
        new ValueMatcher($"an {Family(version)} address", actual =>
            Addresses.IP(actual) is { } address && Addresses.IsOfVersion(address, version)
        );

    /// <summary>An <c>IPNetwork</c>, or an address with a prefix length, like "10.0.0.0/8" or "10.1.2.3/8".</summary>
    /// <param name="version">4 or 6, or null for either.</param>
    /// <param name="netmask">Its mask, such as "255.0.0.0".</param>
    public static Matcher IsIPNetwork(int? version = null, string? netmask = null)
    {
        var name = $"an {Family(version)} network";
        var mask = Addresses.IP(netmask);
        var isMask = mask is not null && Addresses.IsMask(mask) && Addresses.IsOfVersion(mask, version);
        Require.That(netmask is null || isMask, "This is not a netmask of that IP version.", nameof(netmask));
        return new ValueMatcher(netmask is null ? name : $"{name} with the mask {netmask}", Test);

        bool Test(object? actual) =>
            Addresses.MaskOfNetwork(actual) is { } own
            && Addresses.IsOfVersion(own, version)
            && (mask is null || mask.Equals(own));
    }

    private static string Family(int? version)
    {
        Require.That(version is null or 4 or 6, "An IP version is 4 or 6.", nameof(version));
        return version is null ? "IP" : $"IPv{version}";
    }

    // Guid.TryParse also takes padding, signs and "0x", so the text must be one that a Guid prints.
    private static Guid? GuidOf(object? actual)
    {
        if (actual is not string text)
            return actual as Guid?;
        if (!Guid.TryParse(text, out var id))
            return null;

        string[] spellings = [id.ToString("D"), id.ToString("N"), id.ToString("B"), id.ToString("P")];
        return spellings.Contains(text, StringComparer.OrdinalIgnoreCase) ? id : null;
    }

    // Only the variant of RFC 9562 has versions.
    private static int? VersionOf(Guid id)
    {
        var digits = id.ToString("N");
        var isStandardVariant = digits[16] is '8' or '9' or 'a' or 'b';
        return isStandardVariant ? digits[12] - '0' : null;
    }

    private static ValueMatcher OnJson(Func<string> describe, Func<object, MatchContext, bool> test) =>
        new(
            describe,
            (actual, context) =>
            {
                if (actual is not null && Shape.Of(actual).Kind == Kind.Json)
                    return test(actual, context);
                if ((actual as string ?? Utf8Text(actual, context)) is not { } text)
                    return false;

                return JsonValues.Parse(text, out var error) is { } json
                    ? test(json, context)
                    : Fail.Because(actual, describe(), "not JSON: " + error, context);
            },
            opensJson: false
        );
}
