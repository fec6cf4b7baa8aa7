using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using AssertLint.Engine;

namespace AssertLint;

/// <summary>The assertion. It works in any test framework.</summary>
public static class Expect
{
    /// <summary>Fails the test unless the value matches the pattern.</summary>
    /// <param name="actual">The value under test.</param>
    /// <param name="pattern">
    /// A matcher, a plain value, an anonymous object, a collection or a dictionary, nested freely.
    /// </param>
    /// <param name="message">Shown above the mismatches.</param>
    /// <param name="expression">The text of <paramref name="actual"/>, which the compiler fills in.</param>
    /// <exception cref="MatchException">The value does not match.</exception>
    [StackTraceHidden]
    [DebuggerHidden]
    [RequiresUnreferencedCode(Trimming.Warning)]
    public static void That<T>(
        T actual,
        object? pattern,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null
    )
    {
        var result = MatchRunner.Explain(actual, pattern, expression);
        if (!result.IsMatch)
            throw new MatchException(message, result);
    }
}
