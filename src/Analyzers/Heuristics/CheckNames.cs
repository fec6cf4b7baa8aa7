namespace AssertLint.Analyzers.Heuristics;

/// <summary>What names and comments suggest about the checks of a test.</summary>
internal static class CheckNames
{
    /// <summary>Whether a method may be a check, though its code cannot be read.</summary>
    public static bool MayCheck(IMethodSymbol method) =>
        IsForAsserting(method)
        || Words.Of(method.Name).HasAny("verify", "expect", "fail", "must", "received", "approve", "snapshot", "skip");

    /// <summary>Whether a helper is there to check, and does not just guard its own work.</summary>
    public static bool IsForAsserting(IMethodSymbol method) =>
        Words.Of(method.Name).HasStem("assert", "should") || Words.Of(method.ContainingType.Name).HasStem("assert");

    /// <summary>Whether a method only writes to a log or to the test's output.</summary>
    public static bool Logs(IMethodSymbol method) =>
        method.Name is "WriteLine" or "Print" or "PrintStackTrace"
        || Words.Of(method.Name).All is ["log" or "trace", ..]
        || method.ContainingType.Name is "Console" or "ILog" or "ILogger" or "Logger";

    /// <summary>Whether a test's name says that something is thrown.</summary>
    public static bool PromisesException(string name) => Words.Of(name).HasStem("throw", "exception", "fail");

    /// <summary>Whether a test's name allows that nothing is thrown.</summary>
    public static bool AllowsSuccess(string name)
    {
        var words = Words.Of(name);
        var phrase = $" {words} ";
        string[] allowances =
        [
            " not throw",
            "nt throw",
            " t throw",
            " no throw",
            " no exception",
            " or throw",
            "throws or ",
        ];
        return allowances.Any(phrase.Contains) || words.HasStem("graceful", "crash", "either", "fuzz");
    }

    /// <summary>Whether a comment says that an exception is one of several good outcomes.</summary>
    public static bool Tolerates(string comment) =>
        Words.Of(comment).HasAny("may", "might", "either", "acceptable", "allowed", "fine", "okay", "also", "if");

    /// <summary>Whether a name or a comment says that something is done once more on purpose.</summary>
    public static bool SpeaksOfRepeating(string text) =>
        Words.Of(text).HasStem("again", "twice", "repeat", "idempoten", "consisten", "cache", "still");
}
