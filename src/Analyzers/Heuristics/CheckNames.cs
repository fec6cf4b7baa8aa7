using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the name of a method suggests: that it checks something, or only logs.</summary>
internal static class CheckNames
{
    /// <summary>Whether a method that serves tests may be a check. Of other code, such a name means nothing.</summary>
    public static bool MayCheck(IMethodSymbol method) =>
        IsForAsserting(method)
        || Words.Of(method.Name).HasAny("verify", "expect", "fail", "must", "received", "approve", "snapshot", "skip");

    /// <summary>Whether a helper is there to check, and does not just guard its own work.</summary>
    public static bool IsForAsserting(IMethodSymbol method) =>
        SaysAssert(method) || Words.Of(method.Name).HasAny("should");

    public static bool SaysAssert(IMethodSymbol method) =>
        Words.Of($"{method.ContainingType.Name} {method.Name}").HasAny("assert", "asserts", "assertion", "assertions");

    /// <summary>Whether a helper's name says that it looks at its arguments, as "VerifyOrder" does.</summary>
    public static bool IsNamedAsCheck(IMethodSymbol method) =>
        IsForAsserting(method)
        || Words.Of(method.Name).All is ["verify" or "check" or "expect" or "validate" or "compare" or "then", ..];

    /// <summary>Whether a parameter is named as what is expected, or as what is checked.</summary>
    public static bool IsSideOfComparison(string parameter) => Words.Of(parameter).HasAny("expected", "actual");

    /// <summary>Whether a parameter is named as a text for the reader of a failure.</summary>
    public static bool OnlyDescribes(string parameter)
    {
        var words = Words.Of(parameter);
        return words.HasAny(
                "message",
                "msg",
                "because",
                "reason",
                "description",
                "label",
                "context",
                "comment",
                "scenario"
            ) || words.HasPhrase("test name", "case name", "test case", "unused", "ignored");
    }

    /// <summary>Whether an attribute only tells tools that its method is an assertion.</summary>
    public static bool MarksAssertion(ITypeSymbol attribute) => Words.Of(attribute.Name).HasAny("assertion");

    /// <summary>Whether code that takes a function by this name calls it later, if at all.</summary>
    public static bool TakesCallback(string name)
    {
        var words = Words.Of(name);
        return words.All is ["on", _, ..] || words.HasAny("subscribe", "callback", "handler", "listener");
    }

    /// <summary>Whether the type is of a library for tests, such as one that compares with approved files.</summary>
    public static bool IsOfTestingTool(ITypeSymbol type) =>
        Words.Of(type.ContainingAssembly?.Name ?? "").HasAny("test", "tests", "testing", "specifications")
        || Words.Of(type.RootNamespace() ?? "").HasAny("verify", "approval", "snapshooter", "fluent", "should");

    /// <summary>Whether a method is named as one that writes to a log.</summary>
    public static bool Logs(IMethodSymbol method) =>
        method.Name is "WriteLine" or "Print" or "PrintStackTrace"
        || (Words.Of(method.Name) is { All: ["log" or "trace", ..] } words && !words.HasAny("and", "then"))
        || method.ContainingType.Name is "Log" or "ILog" or "ILogger" or "Logger";
}
