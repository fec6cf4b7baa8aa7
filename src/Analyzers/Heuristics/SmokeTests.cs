namespace AssertLint.Analyzers.Heuristics;

/// <summary>Signs that a test with no assertion is meant to pass whenever nothing is thrown.</summary>
internal static class SmokeTests
{
    private static readonly string[] NameWords =
    [
        .. """
            smoke succeeds succeed successfully success ok okay passes valid allowed allows accepts accepted supported supports
            compiles compile safe safely gracefully silently harmless noop idempotent swallows tolerates survives completes
            ensure handled handles benchmark perf performance stress repro regression issue bug sample example demo
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    private static readonly string[] Phrases =
    [
        "not fail",
        "not error",
        "no error",
        "no errors",
        "without error",
        "without errors",
        "not raise",
        "not blow",
        "not break",
        "not deadlock",
        "not hang",
        "not leak",
        "not cause",
        "not propagate",
        "not rethrow",
        "not bubble",
        "no op",
        "would throw",
        "will throw",
        "used to throw",
        "throws if",
        "must compile",
        "should compile",
    ];

    /// <summary>Whether a test's name says that running is all that matters.</summary>
    public static bool IsNamedSo(string name)
    {
        var words = Words.Of(name);

        // In "Add_WithValidItem_RaisesTotal" only the last part says what is expected.
        var outcome = name.Count(letter => letter == '_') == 2 ? Words.Of(name.Split('_')[2]) : words;
        return IsSaidIn(name) || outcome.HasAny(NameWords) || words.All is ["can", ..] || words.HasPhrase("can be");
    }

    /// <summary>Whether a name, a comment or a message says that nothing may be thrown.</summary>
    public static bool IsSaidIn(string text) =>
        StatedIntent.PromisesNoException(text) || Words.Of(text).HasPhrase(Phrases);

    /// <summary>Whether a comment in a test with no assertion names what would be thrown.</summary>
    public static bool SpeaksOfFailure(string comment) =>
        Words.Of(comment).HasAny("exception", "throw", "throws", "crash");

    /// <summary>
    /// Whether a method of other code is named as one whose job is to throw, or to wait with a limit.
    /// </summary>
    public static bool MayJudge(IMethodSymbol method) =>
        Words
            .Of(method.Name)
            .HasAny(
                "ensure",
                "validate",
                "check",
                "require",
                "required",
                "throw",
                "throws",
                "guard",
                "wait",
                "test",
                "then",
                "match",
                "matches"
            );
}
