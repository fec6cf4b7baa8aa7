namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the names in and around a comparison suggest about it.</summary>
internal static class ComparisonNames
{
    private static readonly string[] IdentityRoots =
    [
        "same",
        "reference",
        "identity",
        "instance",
        "singleton",
        "cache",
        "clone",
        "copy",
        "copies",
        "intern",
    ];

    /// <summary>Whether a test of this name is about being the very same object.</summary>
    public static bool SpeaksOfIdentity(string name) => HasRoot(name, IdentityRoots);

    public static bool SpeaksOfEquality(string name) => HasRoot(name, "equal");

    /// <summary>Whether the names stand for the same state, as a property's and its field's do.</summary>
    public static bool AreOneMember(string name, string other) =>
        string.Concat(Words.Of(name).All) == string.Concat(Words.Of(other).All);

    // A root may stand anywhere in its word: "uncached", "inequality".
    private static bool HasRoot(string name, params string[] roots) =>
        Words.Of(name).All.Any(word => roots.Any(root => word.Contains(root)));
}
