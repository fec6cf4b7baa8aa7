using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1003: with a tolerance, a can equal b and b equal c while a differs from c.</summary>
internal sealed class HiddenTolerance() : Rule<EqualityModel>(RuleCatalog.HiddenTolerance)
{
    public override IEnumerable<Diagnostic> Check(EqualityModel equality)
    {
        // A comparer is chosen by name where it is used, so its tolerance is no surprise.
        if (equality.Methods.IsComparer)
            yield break;

        // However many members have a limit, the method has one defect and one fix.
        var byMethod = equality
            .AllMembers.Where(member => member.Tolerance is not null && !member.IsInherited)
            .OrderBy(member => member.Tolerance!.SourceSpan.Start)
            .GroupBy(member => member.Tolerance!.MemberAround());
        foreach (var members in byMethod)
        {
            var names = Phrases.List(members.Select(member => member.Name));
            var isThreshold = members.All(member => member.Comparison.Kind == ComparisonKind.Threshold);
            yield return Report(members.First().Tolerance!, names, isThreshold ? "threshold" : "tolerance");
        }
    }
}
