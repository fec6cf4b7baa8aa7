using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Tests;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3011: an attribute takes the exception from any statement of the test.</summary>
internal sealed class ThrowsByAttribute() : Rule<ThrowingTest>(RuleCatalog.ThrowsByHand)
{
    public override IEnumerable<Diagnostic> Check(ThrowingTest test) =>
        [Report(test.Attribute.GetLocation(), "This test passes whichever of its statements throws")];
}
