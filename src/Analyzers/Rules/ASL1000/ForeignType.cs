using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1005: the other type's Equals knows nothing of this one, so it matters which is asked.</summary>
internal sealed class ForeignType() : Rule<EqualityModel>(RuleCatalog.ForeignType)
{
    public override IEnumerable<Diagnostic> Check(EqualityModel equality)
    {
        foreach (var defect in equality.Defects)
        {
            if (defect.Kind != DefectKind.AcceptsForeignType)
                continue;

            var foreign = Phrases.One(defect.Subject);
            yield return Report(defect.Location, $"{foreign}, which never accepts {Phrases.One(equality.Type.Name)}");
        }
    }
}
