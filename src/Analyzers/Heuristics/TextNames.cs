namespace AssertLint.Analyzers.Heuristics;

/// <summary>What names suggest about a text: whether its very characters are the work of the code under test.</summary>
internal static class TextNames
{
    /// <summary>Whether a test of this name is about how a text is written.</summary>
    public static bool SpeaksOfFormat(string name) =>
        Words
            .Of(name)
            .HasStem(
                "serializ",
                "serialis",
                "format",
                "render",
                "write",
                "converter",
                "encod",
                "escap",
                "indent",
                "canonical"
            );

    /// <summary>Whether a method of this name writes a value out as text.</summary>
    public static bool WritesText(string name)
    {
        var words = Words.Of(name);
        return words.All is ["to" or "as", "string" or "json", ..]
            || words.HasStem("serializ", "serialis", "stringify", "render", "format", "write", "encode", "dump");
    }
}
