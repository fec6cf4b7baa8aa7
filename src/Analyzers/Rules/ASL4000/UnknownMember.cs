using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL4000;

/// <summary>ASL4001: a pattern names a member that no value of the asserted type has.</summary>
internal sealed class UnknownMember() : Rule<PatternFault>(RuleCatalog.UnknownMember)
{
    public override IEnumerable<Diagnostic> Check(PatternFault fault)
    {
        if (fault is not MissingMember missing)
            return [];

        var hint = missing.Nearest is null ? "" : $"; did you mean '{missing.Nearest}'?";
        var forFix = (DiagnosticProperties.IntendedName, missing.Nearest);
        return [ReportWith(forFix, fault.Location, fault.Subject.Shown(), missing.Name, hint)];
    }
}
