using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Dependence;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5013: a test is empty, or uses only literals and its own mocks.</summary>
internal sealed class RunsNoCode() : Rule<BlindTest>(RuleCatalog.RunsNoCode)
{
    public override IEnumerable<Diagnostic> Check(BlindTest test)
    {
        // What computes something may be a test of the platform, or of a helper.
        if (test.RunsAnything || test.Has(Traits.Computes))
            return [];

        var hasChecks = test.HasChecks || test.Has(SureCheck.NeverNull | SureCheck.Declared);
        if (hasChecks ? !test.Class.IsAboutCode : test.MayLeanOnSetUp)
            return [];

        // The set-up has then done all that the test is there for.
        if (
            !hasChecks
            && StatedIntent.IsAboutConstruction(test.Test.Method.Name)
            && test.Class.SetUp.Exists(step => step.Has(Traits.RunsCode | Traits.Builds))
        )
            return [];

        var fault = hasChecks ? "checks only its own literals and mocks" : "checks nothing";
        return [Report(test.Declaration.Identifier.GetLocation(), fault)];
    }
}
