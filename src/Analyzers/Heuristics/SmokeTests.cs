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

    private static readonly string[] Effects =
    [
        .. """
            return set save store create update delete remove add insert send publish raise log call invoke write record
            clear reset increment register throw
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
        "without failure",
        "without issue",
        "without issues",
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
        var telling = OutcomeIn(name) is [_, ..] outcome ? outcome : [.. words.All];
        return telling.Any(NameWords.Contains) || words.All is ["can", ..] || words.HasPhrase("can be");
    }

    /// <summary>Whether a test's name promises a result or an effect, which only a check could see.</summary>
    public static bool PromisesEffect(string name) =>
        OutcomeIn(name) is [var verb, ..] && Effects.Contains(verb.TrimEnd('s'));

    /// <summary>Whether a name, a comment or a message says that nothing may be thrown.</summary>
    public static bool IsSaidIn(string text) =>
        StatedIntent.PromisesNoException(text) || Words.Of(text).HasPhrase(Phrases);

    /// <summary>Whether the name of an empty test, or a comment in it, points to the code that runs around it.</summary>
    public static bool SpeaksOfSetUp(string text) =>
        !HidesAssertion(text)
        && Words
            .Of(text)
            .HasStem(
                "setup",
                "teardown",
                "fixture",
                "init",
                "construct",
                "instantiat",
                "start",
                "boot",
                "smoke",
                "migrat"
            );

    /// <summary>Whether a comment is an assertion that was switched off.</summary>
    public static bool HidesAssertion(string comment) => comment.Contains("Assert.") || comment.Contains(".Should");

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

    /// <summary>The words after "should", or the last part of "Add_WithItem_RaisesTotal". Else none.</summary>
    private static string[] OutcomeIn(string name)
    {
        var afterShould = Words
            .Of(name)
            .All.SkipWhile(word => word != "should")
            .Skip(1)
            .TakeWhile(word => word != "when");
        if (afterShould.ToArray() is [_, ..] outcome)
            return outcome;

        return name.Split('_') is [_, _, var last] ? [.. Words.Of(last).All] : [];
    }
}
