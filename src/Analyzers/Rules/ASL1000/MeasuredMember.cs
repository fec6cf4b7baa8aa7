using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1008: a duration or a clock reading differs from run to run.</summary>
internal sealed class MeasuredMember() : Rule<EqualityOutline>(RuleCatalog.MeasuredMember)
{
    public override IEnumerable<Diagnostic> Check(EqualityOutline equality)
    {
        if (!equality.IsOfDto)
            yield break;

        foreach (var member in equality.Members)
        {
            if (member is { IsInherited: false, Path.Symbols: [var own] } && Measurements.IsMeasured(own))
                yield return Report(member.Location, member.Name);
        }
    }
}
