namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the name of a check suggests of a value that is not there.</summary>
internal static class AbsenceNames
{
    /// <summary>True of "BeNull", "BeEmpty" and "NotContain", and false of "NotBeNull" and "Contain".</summary>
    public static bool AcceptsNothing(string check)
    {
        var words = Words.Of(check);
        return words.HasAny("not") != words.HasAny("null", "empty");
    }

    /// <summary>True of "BeLessThan" and "HaveCountLessThanOrEqualTo".</summary>
    public static bool SetsUpperLimit(string check) => Words.Of(check).HasAny("less");

    /// <summary>True of "BeGreaterThan", and false of "BeGreaterThanOrEqualTo" and "Be".</summary>
    public static bool ExcludesItsOperand(string check)
    {
        var words = Words.Of(check);
        return words.HasAny("not") || (words.HasAny("greater") && !words.HasAny("or"));
    }

    /// <summary>True of "AllSatisfy", "OnlyHaveUniqueItems" and "BeInAscendingOrder".</summary>
    public static bool HoldsOfEveryItem(string check) =>
        Words.Of(check).HasPhrase("only", "unique", "ascending", "descending", "subset", "all be", "all satisfy");
}
