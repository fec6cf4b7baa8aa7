using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>A rule that puts some kinds of <see cref="Defect"/> into words.</summary>
internal abstract class DefectRule(RuleInfo info) : Rule<EqualityDefects>(info)
{
    public sealed override IEnumerable<Diagnostic> Check(EqualityDefects equality)
    {
        foreach (var defect in equality.Defects)
        {
            if (Describe(defect, equality.Methods) is { } description)
                yield return Report(defect.Location, description);
        }
    }

    /// <summary>The part of the message that varies. Null for a defect that this rule is not about.</summary>
    protected abstract string? Describe(Defect defect, EqualityMethods methods);
}
