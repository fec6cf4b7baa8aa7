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
}
