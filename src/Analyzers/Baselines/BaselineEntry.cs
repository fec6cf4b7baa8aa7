using System.Globalization;

namespace AssertLint.Analyzers.Baselines;

/// <summary>One finding, and its line in a baseline.</summary>
/// <param name="Identity">What it shares with its copies.</param>
/// <param name="Copy">Which of them it is, from one.</param>
internal sealed record BaselineEntry(FindingIdentity Identity, int Copy)
{
    private const string RulePrefix = "ASL";
    private const int RuleLength = 7;

    private static readonly char[] Gaps = [' ', '\t'];

    public string Fingerprint => $"{Identity.Hash}:{Copy.ToString(CultureInfo.InvariantCulture)}";

    public string Line => $"{EntryPath.Escape(Identity.File)} {Identity.Member} {Identity.Rule} {Fingerprint}";

    /// <summary>Null if the line is no entry. The rule need not be one that this release has.</summary>
    public static BaselineEntry? Parse(string line)
    {
        if (line.Split(Gaps, StringSplitOptions.RemoveEmptyEntries) is not [var file, var member, var rule, var print])
            return null;

        var isRule = rule.Length == RuleLength && rule.StartsWith(RulePrefix, StringComparison.Ordinal);
        if (!isRule || print.IndexOf(':') != CodeHash.Digits)
            return null;

        var hash = print.Substring(0, CodeHash.Digits);
        var number = print.Substring(CodeHash.Digits + 1);
        var isNumber = int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var copy);
        if (!isNumber || copy == 0 || !IsHex(hash))
            return null;

        // No system has a file with this character in its name.
        var path = EntryPath.Unescape(file).Replace('\\', '/');
        return path.IndexOf('\0') >= 0 ? null : new BaselineEntry(new FindingIdentity(path, member, rule, hash), copy);
    }

    private static bool IsHex(string text)
    {
        foreach (var letter in text)
        {
            if (letter is not (>= '0' and <= '9' or >= 'a' and <= 'f'))
                return false;
        }

        return true;
    }
}
