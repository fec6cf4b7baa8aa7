using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1006: a slip of the pen, which lets different values pass as equal.</summary>
internal sealed class WrongComparison() : DefectRule(RuleCatalog.WrongComparison)
{
    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        defect.Kind switch
        {
            // An assertion that cannot fail has a rule of its own.
            DefectKind.MemberWithItself or DefectKind.ObjectWithItself when methods.IsAssertion => null,
            DefectKind.WrongMember when methods.ClaimsSameness() =>
                $"compares {defect.Subject}, which is another member",
            DefectKind.MemberWithItself => $"compares '{defect.Subject}' with itself, so that member is never checked",
            DefectKind.ObjectWithItself =>
                $"compares '{defect.Subject}' with itself, so the other value is never checked",
            DefectKind.MissingBrackets => $"lacks brackets around '||', so '{defect.Subject}' can go unchecked",
            DefectKind.OperatorsDisagree => $"of '{defect.Subject}' has a '!=' that is not the negation of its '=='",
            _ => null,
        };
}
