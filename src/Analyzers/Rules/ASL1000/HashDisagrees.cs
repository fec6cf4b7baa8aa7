using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1007: sets and dictionaries lose an object whose equal twin has another hash code.</summary>
internal sealed class HashDisagrees() : DefectRule(RuleCatalog.HashDisagrees)
{
    private const string MayDiffer = "so equal objects can hash differently";
    private const string Differ = "so equal objects hash differently";

    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        Disagreement(defect) is { } disagreement ? $"In '{methods.Owner.Name}', {disagreement}" : null;

    private static string? Disagreement(Defect defect) =>
        defect.Kind switch
        {
            DefectKind.HashOfIgnoredMember => $"the hash uses '{defect.Subject}', which Equals ignores, {MayDiffer}",
            DefectKind.HashOfCollection =>
                $"the hash uses the reference of '{defect.Subject}', whose items Equals compares, {Differ}",
            DefectKind.HashWithCase =>
                $"the hash uses the case of '{defect.Subject}', which Equals ignores, {MayDiffer}",
            DefectKind.HashOfWholeValue =>
                $"the hash uses '{defect.Subject}' itself, while Equals compares what is made from it, {MayDiffer}",
            DefectKind.HashOfItemsInOrder =>
                $"the hash uses the order of '{defect.Subject}', which Equals ignores, {MayDiffer}",
            DefectKind.HashOfMembersInOrder =>
                $"the hash uses the order of {defect.Subject}, which Equals takes either way round, {MayDiffer}",
            DefectKind.HashOfIdentity => $"the hash is that of a reference, while Equals compares members, {Differ}",
            DefectKind.DecidedByHash =>
                "Equals is decided by hash codes, so different objects whose hashes collide are equal",
            _ => null,
        };
}
