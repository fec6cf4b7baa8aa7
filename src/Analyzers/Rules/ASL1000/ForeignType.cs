using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1005: the other type's Equals knows nothing of this one, so it matters which is asked.</summary>
internal sealed class ForeignType() : DefectRule(RuleCatalog.ForeignType)
{
    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        defect.Kind == DefectKind.AcceptsForeignType
            ? $"{Phrases.One(defect.Subject)}, which never accepts {Phrases.One(methods.Subject.Name)}"
            : null;
}
