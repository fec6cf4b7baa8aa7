using System.Runtime.CompilerServices;

namespace AssertLint;

/// <summary>Refuses a wrong argument when a matcher or a rule is made.</summary>
internal static class Require
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string? parameter = null)
        where T : class => value ?? throw new ArgumentNullException(parameter);

    public static void That(bool holds, string message, string parameter)
    {
        if (!holds)
            throw new ArgumentException(message, parameter);
    }

    /// <summary>A copy of a <c>params</c> list, in which a lone null is one null item.</summary>
    public static object?[] List(object?[]? patterns) => patterns is null ? [null] : [.. patterns];

    public static object?[] Some(object?[]? patterns)
    {
        That(patterns is not [], "Give at least one pattern.", nameof(patterns));
        return List(patterns);
    }
}
