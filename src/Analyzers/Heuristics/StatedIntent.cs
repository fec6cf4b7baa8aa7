using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>
/// What a test's name or a comment says outright. Most of these silence a warning, so only a whole phrase counts.
/// </summary>
internal static class StatedIntent
{
    private static readonly string[] NothingIsThrown =
    [
        "not throw",
        "never throws",
        "no throw",
        "nothrow",
        "no exception",
        "no exceptions",
        "without throwing",
        "without exception",
        "without an exception",
        "throws nothing",
        "not crash",
        "never crashes",
        "no crash",
        "without crashing",
    ];

    private static readonly string[] EitherOutcomeIsGood =
    [
        "or throw",
        "or throws",
        "throws or",
        "may throw",
        "might throw",
        "may also throw",
        "may fail",
        "might fail",
        "may or may not",
        "may not throw",
        "if it does throw",
        "is acceptable",
        "are acceptable",
        "also acceptable",
        "is fine",
        "are fine",
        "also fine",
        "is ok",
        "is okay",
        "also ok",
        "also okay",
        "either way",
        "either outcome",
    ];

    private static readonly string[] OnlyRunningMatters =
    [
        "not overflow",
        "no overflow",
        "no stack overflow",
        "not stack overflow",
        "not hang",
        "not allocate",
        "no allocation",
        "no allocations",
        "warm up",
        "warmup",
        "benchmark",
        "for coverage",
        "code coverage",
    ];

    private static readonly Regex TestAttribute = new(@"\[[\w.]*(Test|Fact|Theory)");

    /// <summary>Whether the text above a method has a test's attribute, which the compiler then does not see.</summary>
    public static bool SwitchesTestOff(string text) => TestAttribute.IsMatch(text);

    /// <summary>Whether a test's name says that something is thrown.</summary>
    public static bool PromisesException(string name) =>
        !PromisesNoException(name)
        && Words.Of(name).HasAny("throw", "throws", "thrown", "throwing", "exception", "fail", "fails", "failure");

    /// <summary>Whether it says that the code runs without an exception.</summary>
    public static bool PromisesNoException(string text) => Words.Of(text).HasPhrase(NothingIsThrown);

    /// <summary>Whether a test's name allows that nothing is thrown.</summary>
    public static bool AllowsSuccess(string name)
    {
        var words = Words.Of(name);
        var onlyAsksForGrace = words.HasAny("gracefully") && !PromisesException(name);
        return onlyAsksForGrace || PromisesNoException(name) || words.HasPhrase("or throw", "or throws", "throws or");
    }

    /// <summary>Whether a comment says that an exception is one of several good outcomes, or no good one.</summary>
    public static bool ToleratesSuccess(string comment)
    {
        var words = Words.Of(comment);

        // Not so "Check if it throws".
        var beginsWithCondition = words.All is ["if", ..] && words.HasAny("throws", "thrown", "fails", "exception");
        return beginsWithCondition || words.HasPhrase(EitherOutcomeIsGood) || PromisesNoException(comment);
    }

    /// <summary>Whether it says that code is run only to see that it runs.</summary>
    public static bool OnlyRuns(string text) =>
        PromisesNoException(text) || Words.Of(text).HasPhrase(OnlyRunningMatters);

    /// <summary>Whether a comment says that a value need not be there.</summary>
    public static bool AllowsNull(string comment) =>
        Words
            .Of(comment)
            .HasPhrase("is optional", "if present", "when present", "may be null", "might be null", "can be null");

    /// <summary>Whether a test's name says that it is about getting a task, and not about its result.</summary>
    public static bool IsAboutTheTask(string name) =>
        Words.Of(name).HasPhrase("returns task", "returns a task", "return task", "return a task", "null task");

    /// <summary>Whether it says that something is done once more on purpose.</summary>
    public static bool Repeats(string text) =>
        Words
            .Of(text)
            .HasAny(
                "again",
                "twice",
                "repeat",
                "repeated",
                "repeatedly",
                "idempotent",
                "consistent",
                "consistently",
                "cached",
                "caches",
                "still"
            );
}
