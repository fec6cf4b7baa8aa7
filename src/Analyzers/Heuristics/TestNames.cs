using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the name of a test, or of its class, suggests that it is about.</summary>
internal static class TestNames
{
    // Both look at the lower-case words of a name, with a space between them.
    private static readonly Regex EqualityItself = new(
        """
        (?<!in)equality | equatable | hash\ ?code | reflexiv
        | (^ | test\ ? | op\ | operator\ ?)inequality | inequality\ ?operator
        | equals?\ ?(operator | method | override | contract | tests?$)
        | operators?\ ?(not\ ?)?eq
        | ^(test\ ?)?(not\ ?)?equals
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    private static readonly Regex Comparing = new("equal|operator|symmetr|transitiv|compar|itself|identity|identical");

    /// <summary>Whether it names Equals, the hash or <c>==</c> as the thing that is tested.</summary>
    public static bool NamesEquality(string name) => EqualityItself.IsMatch(Words.Of(name).ToString());

    /// <summary>Whether it speaks of comparing, as "Plan_equals_the_expected_one" does of a solver's result.</summary>
    public static bool HintsAtEquality(string name) => Comparing.IsMatch(Words.Of(name).ToString());
}
