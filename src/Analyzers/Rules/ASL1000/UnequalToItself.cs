using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1011: a value that is unequal to itself cannot be found in any collection.</summary>
internal sealed class UnequalToItself() : DefectRule(RuleCatalog.UnequalToItself)
{
    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        defect.Kind switch
        {
            DefectKind.UnequalToItself => $"'{defect.Subject}' is false for an object and itself",
            DefectKind.NullsUnequal => $"'{defect.Subject}' is false for two nulls",
            DefectKind.NullMembersUnequal =>
                $"'{methods.Owner.Name}' is false for an object and itself when '{defect.Subject}' is null",
            DefectKind.EndlessRecursion => $"'{defect.Subject}' calls itself for ever, and overflows the stack",
            _ => null,
        };
}
