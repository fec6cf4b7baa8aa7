using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3004: a range, a tolerance or a format, checked in a bool.</summary>
internal sealed class CheckByHand() : Rule<Assertion>(RuleCatalog.CheckByHand)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion) =>
        HandRolledCheck.Of(assertion) is { } check && !assertion.MessageShows(check.Subject)
            ? [Report(assertion.Call)]
            : [];
}
