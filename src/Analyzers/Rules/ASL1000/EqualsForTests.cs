using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1009: an Equals that exists for tests hides what they check, and falls behind the type.</summary>
internal sealed class EqualsForTests() : Rule<EqualityOutline>(RuleCatalog.EqualsForTests)
{
    public override IEnumerable<Diagnostic> Check(EqualityOutline equality)
    {
        if (!equality.IsOfPlainData || equality.IsDesignedValue)
            return [];

        var making = equality.Basis switch
        {
            EqualityBasis.Reflection => "built on reflection",
            EqualityBasis.Serialization => "built on serialization",
            EqualityBasis.Text => "built on ToString",
            _ => "written by hand",
        };
        return [Report(equality.Methods.Primary.Locations[0], equality.Type.Name, making)];
    }
}
