using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using AssertLint.Values.Scalars;

namespace AssertLint.Values;

/// <summary>The platform's values, and when two of them are equal.</summary>
internal static class Leaves
{
    // Their Equals is by reference, and their members lead on for ever.
    private static readonly TextForm[] ByText =
    [
        new("System.Text.RegularExpressions.Regex", TextOfRegex),
        new("System.Xml.Linq.XObject", node => node.ToString()),
        new("System.Xml.XmlNode", node => (string?)node.ValueOf("OuterXml")),
        new("System.Uri", TextOfUri),
    ];

    /// <summary>Whether the type is sealed, and two of its values that match have one hash code.</summary>
    public static bool IsPlain(Type type) =>
        type.IsPrimitive
        || type.IsEnum
        || type == typeof(string)
        || type == typeof(decimal)
        || type == typeof(Guid)
        || Times.IsTime(type);

    /// <summary>
    /// Whether the type, though it may be enumerable or a user's subclass, is compared by text or by reference.
    /// </summary>
    public static bool IsSpecial(Type type)
    {
        if (type == typeof(Unread))
            return true;
        if (type.IsValueType || (type.BaseType == typeof(object) && !type.IsPlatform()))
            return false;

        return type == typeof(StringBuilder)
            || typeof(FileSystemInfo).IsAssignableFrom(type)
            || typeof(Delegate).IsAssignableFrom(type)
            || typeof(Stream).IsAssignableFrom(type)
            || typeof(Task).IsAssignableFrom(type)
            || typeof(MemberInfo).IsAssignableFrom(type)
            || typeof(Assembly).IsAssignableFrom(type)
            || typeof(Module).IsAssignableFrom(type)
            || TextFormOf(type) is not null;
    }

    /// <summary>Whether a leaf of the type is left to the platform's Equals, of which nothing more is known.</summary>
    public static bool IsComparedByEquals(Type type) =>
        !IsPlain(type) && !IsSpecial(type) && !Contents.IsOutOfReach(type);

    /// <summary>Whether the value is compared by reference, as reading it would use it up or block.</summary>
    public static bool IsUnreadable(object value) =>
        value is Stream or Task or Unread
        || (Shape.Of(value).Kind == Kind.Leaf && Contents.IsOutOfReach(value.GetType()));

    public static bool AreEqual(object actual, object expected) =>
        expected switch
        {
            string text => actual is string other && text == other,
            DateTime time => actual is DateTime other && AreSameTime(time, other),
            ValueType => expected.Equals(actual),
            Unread => expected.Equals(actual),
            _ when expected is Delegate || IsUnreadable(expected) => ReferenceEquals(actual, expected),
            _ when TextOf(expected) is { } text => actual.GetType() == expected.GetType() && text == TextOf(actual),
            _ => AreEqualByEquals(actual, expected),
        };

    /// <summary>Whether two enum values are named alike. Flags may be declared in another order.</summary>
    public static bool HaveSameNames(Enum first, Enum second)
    {
        return NamesOf(first).SetEquals(NamesOf(second));

        static HashSet<string> NamesOf(Enum value) => [.. value.ToString().Split([", "], StringSplitOptions.None)];
    }

    /// <summary>The text by which a value is compared, or null if it is not compared by text.</summary>
    public static string? TextOf(object value) =>
        value switch
        {
            StringBuilder => value.ToString(),
            FileSystemInfo file => file.FullName,
            _ => TextFormOf(value.GetType())?.Read(value),
        };

    private static TextForm? TextFormOf(Type type) => Array.Find(ByText, form => type.DerivesFrom(form.TypeName));

    // A time of no kind may be of either.
    private static bool AreSameTime(DateTime left, DateTime right)
    {
        var hasNoKind = left.Kind == DateTimeKind.Unspecified || right.Kind == DateTimeKind.Unspecified;
        return left.Ticks == right.Ticks && (hasNoKind || left.Kind == right.Kind);
    }

    // Some classes, such as MailAddress, call themselves equal to their text.
    private static bool AreEqualByEquals(object actual, object expected) =>
        actual is not string && expected.Equals(actual);

    private static string TextOfUri(object value) =>
        (Uri)value is { IsAbsoluteUri: true } uri ? uri.AbsoluteUri : ((Uri)value).OriginalString;

    private static string TextOfRegex(object value)
    {
        var regex = (Regex)value;
        return regex.Options == RegexOptions.None ? $"{regex}" : $"{regex} ({regex.Options})";
    }

    private sealed record TextForm(string TypeName, Func<object, string?> Read);
}
