using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Texts;

/// <summary>Puts names into the sentences of messages.</summary>
internal static class Phrases
{
    // A "u" before two consonants is a vowel, as in Update. In User, Uri and uint it is spoken "you".
    private static readonly Regex VowelSound = new("^([aeio]|u(?!rl|tf|short)[^aeiou]{2})", RegexOptions.IgnoreCase);

    /// <summary>A type's name in quotes, with its article: <c>a 'Dto'</c>, <c>an 'int'</c>.</summary>
    public static string One(string type) => $"{(VowelSound.IsMatch(type) ? "an" : "a")} '{type}'";

    /// <summary>The items as a sentence lists them: <c>A, B and C</c>.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.Distinct().ToList();
        if (all.Count < 2)
            return string.Concat(all);

        return $"{string.Join(", ", all.Take(all.Count - 1))} {conjunction} {all.Last()}";
    }
}
