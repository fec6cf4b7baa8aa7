using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>The words of a name: <c>_httpURL_v2</c> is http, url, v and 2. So "Paid" does not end with "id".</summary>
internal sealed class Words
{
    // A capitalised or lower-case word, a run of capitals that no such word follows, or a number.
    private static readonly Regex Word = new(@"\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+(?!\p{Ll})|\d+");

    // An apostrophe parts two words, and a name has none: "doesn t" and "doesnt".
    private static readonly Regex Contraction = new(@"\b((does|did|do|wo|should|must|is|ca)n ?t|cannot)\b");

    private Words(ImmutableArray<string> all) => All = all;

    /// <summary>The words in order, in lower case.</summary>
    public ImmutableArray<string> All { get; }

    /// <summary>The last word, or an empty text where the name has none.</summary>
    public string Last => All.IsEmpty ? "" : All[All.Length - 1];

    public static Words Of(string name) =>
        new(Word.Matches(name).Cast<Match>().Select(word => word.Value.ToLowerInvariant()).ToImmutableArray());

    /// <summary>Whether the name has one of the lower-case words.</summary>
    public bool HasAny(params string[] words) => All.Any(words.Contains);

    /// <summary>Whether a word begins with one of the lower-case stems, as "comparison" does with "compar".</summary>
    public bool HasStem(params string[] stems) =>
        All.Any(word => stems.Any(stem => word.StartsWith(stem, StringComparison.Ordinal)));

    /// <summary>Whether it has all the words of one of the phrases, in a row. "Doesn't" counts as "not".</summary>
    public bool HasPhrase(params string[] phrases)
    {
        var text = $" {Contraction.Replace(ToString(), "not")} ";
        return phrases.Any(phrase => text.Contains($" {phrase} "));
    }

    /// <summary>The words with a space between them, for a guess that looks for a phrase.</summary>
    public override string ToString() => string.Join(" ", All);
}
