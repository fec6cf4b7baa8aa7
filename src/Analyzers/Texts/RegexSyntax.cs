using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Texts;

/// <summary>Whether a text is a regular expression.</summary>
internal static class RegexSyntax
{
    // An editor's own runtime may not know the newer options. Only these two change the syntax.
    private const RegexOptions SyntaxOptions = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    public static bool IsValid(string pattern, RegexOptions options)
    {
        try
        {
            _ = new Regex(pattern, options & SyntaxOptions);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
