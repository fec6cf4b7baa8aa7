namespace AssertLint.Analyzers.Catalog;

// The rules about == and calls of Equals.
internal static partial class RuleCatalog
{
    public static readonly RuleInfo OperatorAcrossTypes = new("ASL2001", "Comparison", DiagnosticSeverity.Warning)
    {
        Title = "An assertion compares unrelated types through an overloaded operator",
        Message =
            "'{0}' between '{1}' and '{2}' calls an operator of '{3}', so the assertion does not say what it "
            + "checks",
        Description = "The comparison reads as equality, and means whatever the operator's author chose.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL3003"],
    };

    public static readonly RuleInfo ReferenceFallback = new("ASL2002", "Comparison", DiagnosticSeverity.Warning)
    {
        Title = "== compares references where values were meant",
        Message = "'{0}' between '{1}' and '{2}' compares references, so equal values count as different",
        Description = "No operator fits the operands, so == compares references, though their type has an Equals.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL3003"],
    };

    public static readonly RuleInfo ImpossibleEquals = new("ASL2003", "Comparison", DiagnosticSeverity.Warning)
    {
        Title = "Equals compares types that are never equal",
        Message = "A value of type '{0}' never equals one of type '{1}', so Equals is false whatever the values",
        Description = "Equals(object) takes anything, so the call compiles, and is false for every value.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL3003"],
    };

    public static readonly RuleInfo FloatAgainstDouble = new("ASL2004", "Comparison", DiagnosticSeverity.Warning)
    {
        Title = "A float is compared with a double constant that no float equals",
        Message = "No float equals the double {0}, so this comparison has the same result for every value",
        Description = "A float is widened before it is compared, and (double)0.1f is not 0.1.",
        FixKinds = [FixKind.Mending],
        Supersedes = ["ASL3001", "ASL3003"],
    };

    public static readonly RuleInfo MatcherEquality = new("ASL2005", "Comparison", DiagnosticSeverity.Info)
    {
        Title = "A matcher is used through == or Equals",
        Message = "'{0}' cannot say why a value does not match; Expect.That does",
        Description = "Behind == or Equals a matcher gives a bare false, where it could have said what differs.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL3003", "ASL3008"],
    };

    public static readonly RuleInfo MixedComparison = new("ASL2006", "Comparison", RuleInfo.Refactoring)
    {
        Title = "A comparison hides a conversion or a special meaning",
        Message = "'{0}' between '{1}' and '{2}' {3}",
        Description = "The comparison may be meant, but it does something that its reader cannot see.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL3003"],
    };
}
