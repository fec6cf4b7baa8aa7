using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1012: a longer or a different collection passes as equal.</summary>
internal sealed class PartOfCollection() : DefectRule(RuleCatalog.PartOfCollection)
{
    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        defect.Kind switch
        {
            DefectKind.AcceptsInsideLoop => $"returns true before it has seen all items of '{defect.Subject}'",

            // A comparer is chosen by name where it is used, and one that takes a prefix or a subset may mean to.
            _ when methods.IsComparer => null,
            DefectKind.LengthsNotCompared => $"pairs the items of '{defect.Subject}' and never compares the lengths",
            DefectKind.SearchedOneWay => $"looks for the items of '{defect.Subject}' in one direction only",
            _ => null,
        };
}
