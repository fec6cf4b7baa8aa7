using System.Text;
using AssertLint.Rules;

namespace AssertLint.Reporting;

/// <summary>Prints rules: <c>For&lt;Plan&gt;().Ignore(Id, Depot.Name).Check(Total, less than 20)</c>.</summary>
internal static class RuleText
{
    public static string Of(MatchRule[] rules)
    {
        if (rules.Length == 0)
            return "no rules";

        var text = new StringBuilder();
        MatchRule? previous = null;
        foreach (var rule in rules)
        {
            var isSameOwner = rule.Owner == previous?.Owner;
            if (!isSameOwner)
                text.Append(previous is null ? "For<" : ", For<").Append(TypeNames.Of(rule.Owner)).Append(">()");

            if (isSameOwner && rule.Kind == previous!.Kind && TakesList(rule.Kind))
                text.Insert(text.Length - 1, ", " + rule.PathText);
            else
                text.Append('.').Append(rule.Kind).Append('(').Append(ArgumentsOf(rule)).Append(')');

            previous = rule;
        }

        return text.ToString();
    }

    private static bool TakesList(MatchRuleKind kind) =>
        kind is MatchRuleKind.Only or MatchRuleKind.Ignore or MatchRuleKind.IgnoreWhenExpectedNull;

    private static string ArgumentsOf(MatchRule rule) =>
        rule.Kind switch
        {
            MatchRuleKind.Check => $"{rule.PathText}, {Printer.Print(rule.Pattern)}",
            MatchRuleKind.CompareBy => $"{rule.PathText}, {FunctionOf(rule)}",
            MatchRuleKind.Within => $"{rule.PathText}, {rule.Tolerance}",
            MatchRuleKind.Using => FunctionOf(rule),
            _ => rule.PathText,
        };

    private static string FunctionOf(MatchRule rule) =>
        FailureMessage.Shorten(FailureMessage.OnOneLine(rule.Description ?? "a function"));
}
