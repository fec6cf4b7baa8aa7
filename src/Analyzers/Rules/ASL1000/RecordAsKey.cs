using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>
/// ASL1004 where a record is a key: the Equals that the compiler writes compares a list by reference.
/// </summary>
internal sealed class RecordAsKey() : Rule<KeyUse>(RuleCatalog.CollectionByReference)
{
    public override IEnumerable<Diagnostic> Check(KeyUse use)
    {
        var record = use.Key;
        if (record.IsPlatformType() || record.IsAnonymousType || !record.HasSynthesizedEquals())
            return [];

        // The nodes of a tree or a graph are told apart as the very objects, to visit each once.
        var collections = record.PublicState().Where(IsStoredCollection).ToList();
        if (collections is not [var first, ..] || collections.Exists(member => HoldsRelatives(member, record)))
            return [];

        return [Report(use.Operation, "", $"'{record.Name}.{first.Name}'", nameof(Equals))];
    }

    private static bool IsStoredCollection(ISymbol member) =>
        member.ValueType().IsCollectionWithoutEquals() && member.IsStored();

    private static bool HoldsRelatives(ISymbol collection, ITypeSymbol record) =>
        collection.ValueType().ValuesType() is { SpecialType: SpecialType.None } item && record.DerivesFrom(item);
}
