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
        "no longer throws",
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
        "not fail",
        "never fails",
        "without failing",
    ];

    private static readonly string[] NeedNotBeThere =
    [
        "is optional",
        "if present",
        "when present",
        "if any",
        "if exists",
        "if it exists",
    ];

    private static readonly string[] NeedNotThrow =
    [
        "or throw",
        "or throws",
        "throws or",
        "only throws",
        "may throw",
        "might throw",
        "can throw",
        "may fail",
        "might fail",
        "can fail",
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
        "backtracking",
    ];

    // No word such as "not" or "doesn't" stands before the verb.
    private static readonly Regex Throwing = new(
        """
        (?<! \b( not? | never | without | nothing | cannot | (does|did|do|wo|should|must|is|ca)n\ ?t
               | instead\ of | used\ to )\b (\ \w+)? \ )
        \b(re)?throw[sn]?\b
        (?! \ (no | nothing)\b )
        """,
        RegexOptions.IgnorePatternWhitespace
    );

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
        var onlyAsksForGrace = words.HasAny("gracefully") || words.HasPhrase(NeedNotBeThere);
        return (onlyAsksForGrace && !PromisesException(name))
            || PromisesNoException(name)
            || words.HasPhrase(NeedNotThrow);
    }

    /// <summary>Whether a test's name says that the code throws, and not just something of a failure.</summary>
    public static bool DemandsException(string name) => Throwing.IsMatch(Words.Of(name).ToString());

    /// <summary>Whether a test's name has a word that leaves room for a second good outcome.</summary>
    public static bool MayAllowChoice(string name) =>
        Words
            .Of(name)
            .HasAny(
                "optional",
                "optionally",
                "either",
                "or",
                "if",
                "unless",
                "may",
                "might",
                "could",
                "maybe",
                "possibly",
                "sometimes",
                "present",
                "available",
                "applicable",
                "tolerates",
                "only"
            );

    /// <summary>Whether a comment only marks a part of a test, as "// Act and assert" does.</summary>
    public static bool IsHeading(string comment) =>
        Words
            .Of(comment)
            .All.All(word => word is "arrange" or "act" or "assert" or "given" or "when" or "then" or "and");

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

    /// <summary>Whether it says that a value need not be there.</summary>
    public static bool AllowsNull(string text) =>
        Words.Of(text).HasPhrase([.. NeedNotBeThere, "may be null", "might be null", "can be null"]);

    /// <summary>Whether it says that there may be no items.</summary>
    public static bool AllowsEmpty(string text) =>
        Words
            .Of(text)
            .HasPhrase([
                .. NeedNotBeThere,
                "may be empty",
                "might be empty",
                "can be empty",
                "could be empty",
                "possibly empty",
                "or empty list",
                "gracefully",
            ]);

    /// <summary>Whether a test's name says that it is about getting a task, and not about its result.</summary>
    public static bool IsAboutTheTask(string name) =>
        Words.Of(name).HasPhrase("returns task", "returns a task", "return task", "return a task", "null task");

    /// <summary>Whether a test's name says that an object can be made.</summary>
    public static bool IsAboutConstruction(string name) =>
        Words.Of(name).HasPhrase("be constructed", "be created", "be instantiated", "can construct", "can instantiate");

    /// <summary>Whether a test's name says that a query must not run yet.</summary>
    public static bool IsAboutLaziness(string name) =>
        Words.Of(name).HasPhrase("is deferred", "is lazy", "deferred execution", "not enumerate");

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
