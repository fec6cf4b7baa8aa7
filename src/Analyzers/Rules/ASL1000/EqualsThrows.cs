using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>
/// ASL1001: collections and test frameworks call Equals with null and any type, and expect an answer.
/// </summary>
internal sealed class EqualsThrows() : DefectRule(RuleCatalog.EqualsThrows)
{
    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        defect.Kind switch
        {
            DefectKind.ThrowsAlways => "whatever it is given",
            DefectKind.ThrowsOnNull => $"when '{defect.Subject}' is null",
            DefectKind.ThrowsOnOtherType => $"when it is given anything other than {defect.Subject}",
            DefectKind.ThrowsOnNullMember => $"when the member '{defect.Subject}' is null",
            DefectKind.ThrowsOnMissingKey => $"when '{defect.Subject}' has a key on one side that the other lacks",
            _ => null,
        };
}
