namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the names in and around a comparison suggest about it.</summary>
internal static class ComparisonNames
{
    private static readonly string[] Identity =
    [
        "same instance",
        "same object",
        "same reference",
        "is same",
        "are same",
        "not same",
        "be same",
        "is the same",
        "are the same",
        "not the same",
        "be the same",
        "returns same",
        "returns the same",
        "new instance",
        "different instance",
        "different instances",
        "by reference",
        "reference equal",
        "reference equals",
        "reference equality",
        "referential",
        "identity",
        "singleton",
        "cached",
        "caches",
        "clone",
        "clones",
        "cloned",
        "copy",
        "copies",
        "interned",
    ];

    private static readonly string[] Inequality =
    [
        "not equal",
        "not equals",
        "not be equal",
        "never equal",
        "never equals",
        "unequal",
        "equals returns",
        "equals should",
        "equals with",
    ];

    /// <summary>Whether a test of this name is about being the very same object.</summary>
    public static bool SpeaksOfIdentity(string name) => Words.Of(name).HasPhrase(Identity);

    /// <summary>Whether a test of this name tries out Equals. "Total_equals_the_sum" does not.</summary>
    public static bool SpeaksOfEquality(string name) =>
        TestNames.NamesEquality(name) || Words.Of(name).HasPhrase(Inequality);

    /// <summary>Whether the names stand for the same state, as a property's and its field's do.</summary>
    public static bool AreOneMember(string name, string other) =>
        string.Concat(Words.Of(name).All) == string.Concat(Words.Of(other).All);
}
