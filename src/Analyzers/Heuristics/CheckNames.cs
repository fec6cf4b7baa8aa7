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

    /// <summary>Whether the type is of a library for tests, such as one that compares with approved files.</summary>
    public static bool IsOfTestingTool(ITypeSymbol type) =>
        Words.Of(type.ContainingAssembly?.Name ?? "").HasAny("test", "tests", "testing", "specifications")
        || Words.Of(type.RootNamespace() ?? "").HasAny("verify", "approval", "snapshooter", "fluent", "should");

    /// <summary>Whether a method is named as one that writes to a log.</summary>
    public static bool Logs(IMethodSymbol method) =>
        method.Name is "WriteLine" or "Print" or "PrintStackTrace"
        || Words.Of(method.Name).All is ["log" or "trace", ..]
        || method.ContainingType.Name is "Log" or "ILog" or "ILogger" or "Logger";
}
