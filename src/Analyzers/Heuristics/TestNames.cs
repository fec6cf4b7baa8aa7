using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the name of a test, or of its class, suggests that it is about.</summary>
internal static class TestNames
{
    // Both look at the lower-case words of a name, with a space between them.
    private static readonly Regex EqualityItself = new(
        """
        \b(
            (test)?equality | i?equatable | (get)?hash\ ?codes? | reflexiv(e|ity)
            | (^ | test\ ? | op\ | operator\ ?)inequality | inequality\ ?operators?
            | (reference | value)\ semantics
          | equals?\ ?(operators? | method | override | contract | tests?$)
            | operators?\ ?(not\ ?)?eq(uals?)?
            | ^(test\ ?)?(not\ ?)?equals
        )\b
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    private static readonly Regex Comparing = new(
        """
        \b(
            (un|in)?equal(s|ity)? | operators? | symmetr(y|ic) | transitiv(e|ity) | compar(e[sd]?|er|ing|isons?)
            | itself | identity | identical
        )\b
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    /// <summary>Whether it names Equals, the hash or <c>==</c> as the thing that is tested.</summary>
    public static bool NamesEquality(string name) => EqualityItself.IsMatch(Words.Of(name).ToString());

    /// <summary>Whether it speaks of comparing, as "Plan_equals_the_expected_one" does of a solver's result.</summary>
    public static bool HintsAtEquality(string name) => Comparing.IsMatch(Words.Of(name).ToString());

    /// <summary>Whether a class of a test project is a stand-in, makes data for tests, or holds their helpers.</summary>
    public static bool ServesTests(INamedTypeSymbol type)
    {
        var words = Words.Of(type.Name);
        if (words.All is ["test" or "fake" or "stub" or "mock" or "dummy", _, ..])
            return true;

        var makesData =
            words.Last is "factory" or "builder" or "mother" or "data" or "helper" or "helpers" or "fixtures";
        var standsAmongTests = Words.Of(type.ToDisplayString()).HasAny("test", "tests");

        // A source generator may be what is tested.
        var isHandWritten =
            type.Locations is [{ SourceTree: { } file }]
            && !file.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)
            && !GeneratedFiles.SaysSo(file, CancellationToken.None);
        return standsAmongTests && isHandWritten && (makesData || type.IsStatic);
    }

    /// <summary>Whether a test class is named as one that learns how a library or the language behaves.</summary>
    public static bool TriesThingsOut(string type) =>
        Words
            .Of(type)
            .HasStem(
                "learn",
                "explor",
                "experiment",
                "playground",
                "sandbox",
                "scratch",
                "spike",
                "koan",
                "assumption",
                "platform",
                "framework"
            );
}
