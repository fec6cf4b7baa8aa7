using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL4000;

/// <summary>ASL4002: a pattern is for another kind of value than the asserted one.</summary>
internal sealed class NeverMatches() : Rule<PatternFault>(RuleCatalog.NeverMatches)
{
    public override IEnumerable<Diagnostic> Check(PatternFault fault)
    {
        if (fault is not WrongKind wrong)
            return [];

        var forFix = (DiagnosticProperties.IntendedName, wrong.MeantIsIn ? "IsIn" : null);
        return [ReportWith(forFix, fault.Location, fault.Subject.Shown(), wrong.Reason)];
    }
}
