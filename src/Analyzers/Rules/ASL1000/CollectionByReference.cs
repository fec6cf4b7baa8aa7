using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1004: a list equals only itself, whatever its items.</summary>
internal sealed class CollectionByReference() : Rule<EqualityModel>(RuleCatalog.CollectionByReference)
{
    public override IEnumerable<Diagnostic> Check(EqualityModel equality)
    {
        foreach (var member in equality.AllMembers)
        {
            if (!member.ComparesCollectionByReference || member.IsInherited)
                continue;

            // Two views are equal when they are of the very same collection.
            if (equality.Viewed.Contains(member.Path.Symbols.Last(), SymbolEqualityComparer.Default))
                continue;

            var part = member.Comparison.Items is null ? "" : "the items of ";
            yield return Report(member.Location, part, member.Name, equality.Methods.Name);
        }
    }
}
