namespace AssertLint.Analyzers.Heuristics;

/// <summary>Which side of a comparison a name suggests.</summary>
internal static class SideNames
{
    public static bool SaysExpected(string name) => Words.Of(name).HasStem("expect", "unexpect");

    public static bool SaysWanted(string name) =>
        Words.Of(name).ToString().StartsWith("want", StringComparison.Ordinal);

    public static bool SaysActual(string name) => Words.Of(name).HasStem("actual", "result");
}
