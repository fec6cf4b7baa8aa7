using System.Text.RegularExpressions;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.Analyzers.Texts;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions.Conditions;

/// <summary>Reads the platform's tests of a string.</summary>
internal static class TextChecks
{
    private static readonly Regex PlainText = new(@"\A[\w ,:;/@!%&=<>'-]+\z");

    private static readonly Regex EscapeOrClass = new(@"\\.|\[(?:\\.|[^\]])+\]");
    private static readonly Regex WholeOutline = new(@"\A(\^|\\A)[^|?*{][^|]*(\$|\\z)\z");
    private static readonly Regex Group = new(@"\((?>[^()]+|(?<open>\()|(?<-open>\)))*\)");

    /// <summary>Reads <c>Guid.TryParse(text, out _)</c>.</summary>
    public static HandRolledCheck? ReadGuidParse(IInvocationOperation call)
    {
        if (
            call.TargetMethod is not { Name: "TryParse", ContainingType: { Name: nameof(Guid) } owner }
            || !owner.IsPlatformType()
        )
            return null;

        var dropsResult = call.Arguments.Length == 2 && Chain.Argument(call, 1) is IDiscardOperation;
        if (!dropsResult || Chain.Argument(call, 0) is not { } text || !IsText(text))
            return null;

        // IsUuid refuses the padding and the 0x form that TryParse takes.
        return new(text, Pattern.Of("IsUuid"), Negation: null) { IsExact = false };
    }

    /// <summary>Reads <c>Regex.IsMatch(text, "constant")</c>.</summary>
    public static HandRolledCheck? ReadRegexMatch(Condition match)
    {
        var text = match.Actual;
        if (!IsText(text) || match.Expected is not { ConstantValue.Value: string regex } given)
            return null;

        if (PlainText.IsMatch(regex))
            return ThrowingOnNull(text, Pattern.Of("HasSubstring", new OperandPattern(given)));

        if (regex is ['^', ..] && regex.Substring(1) is var start && PlainText.IsMatch(start))
            return ThrowingOnNull(text, Pattern.Of("StartsWith", new CodePattern($"\"{start}\"")));

        // IsString matches a whole string. To make it search would take a regex that nobody wants to read.
        if (!IsAnchored(regex))
            return null;

        // A $ also stands before a last line break, which IsString does not let pass.
        var whole = ThrowingOnNull(text, Pattern.Of("IsString", new OperandPattern(given)));
        return whole with { IsExact = regex is not [.., '$'] };
    }

    /// <summary>Reads <c>Contains</c>, <c>StartsWith</c> and <c>EndsWith</c>.</summary>
    public static HandRolledCheck? ReadSubstring(Condition search)
    {
        // Named arguments may be evaluated in another order.
        var isInOrder = search.Comparison is IInvocationOperation { Arguments: [{ Parameter.Ordinal: 0 }, ..] };
        if (!isInOrder || search.HasOptions || !IsText(search.Expected!))
            return null;

        // Alone, StartsWith and EndsWith go by the current culture, which few mean and no matcher implies.
        if (search.Comparer is null && search.Kind != AssertionKind.HasSubstring)
            return null;

        List<Pattern> arguments = [new OperandPattern(search.Expected!.AsWritten())];
        if (search.Comparer is { ConstantValue.Value: not (int)StringComparison.Ordinal } comparison)
            arguments.Add(new OperandPattern(comparison.AsWritten()));

        // The matchers have the names of these kinds.
        return ThrowingOnNull(search.Actual, Pattern.Of(search.Kind.ToString(), [.. arguments]));
    }

    private static bool IsText(IOperation value) => value.Type?.SpecialType == SpecialType.System_String;

    private static HandRolledCheck ThrowingOnNull(IOperation text, Pattern pattern) =>
        new(text.AsWritten(), pattern, Pattern.Of("IsString") & !pattern);

    private static bool IsAnchored(string regex)
    {
        // An inline option can make the anchors those of a line.
        if (regex.Contains("(?") || !RegexSyntax.IsValid(regex, RegexOptions.None))
            return false;

        var outline = EscapeOrClass.Replace(regex, part => part.Value is @"\A" or @"\z" ? part.Value : "x");
        return WholeOutline.IsMatch(Group.Replace(outline, "x"));
    }
}
