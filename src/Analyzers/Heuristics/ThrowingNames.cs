namespace AssertLint.Analyzers.Heuristics;

/// <summary>Whether a name suggests a method or an attribute that expects an exception.</summary>
internal static class ThrowingNames
{
    private static readonly string[] Stems = ["throw", "exception", "catch"];

    /// <summary>Every library, and most home-made helpers, have one of these words in the name.</summary>
    public static bool SpeaksOfThrowing(string name)
    {
        // This spares parting most names into words.
        if (!Array.Exists(Stems, stem => name.IndexOf(stem, StringComparison.OrdinalIgnoreCase) >= 0))
            return false;

        // A first word in lower case begins a variable's name, such as "exception", which says nothing of a call.
        var words = Words.Of(new string([.. name.SkipWhile(letter => !char.IsUpper(letter))]));
        return words.HasAny("throw", "throws", "thrown", "throwing", "exception", "exceptions", "catch", "catches");
    }
}
