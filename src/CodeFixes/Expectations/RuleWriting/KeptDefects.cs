using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>The defects that an Equals takes along when it is carried over as a function.</summary>
internal static class KeptDefects
{
    /// <summary>One for each rule that would report the method's code, with the reason why it stays.</summary>
    public static IEnumerable<Suppression> In(IMethodSymbol method, EqualityModel model)
    {
        var declaration = method.DeclaringSyntaxReferences[0];
        return model
            .AllMembers.SelectMany(Of)
            .Concat(model.Defects.SelectMany(Of))
            .Where(kept => kept.Location.SourceTree?.FilePath == declaration.SyntaxTree.FilePath)
            .Where(kept => declaration.Span.Contains(kept.Location.SourceSpan))
            .Select(kept => new Suppression(
                kept.Rule.Descriptor,
                $"Kept from Equals, so that no verdict changes: {kept.What}."
            ))
            .Distinct();
    }

    private static IEnumerable<KeptDefect> Of(ComparedMember member)
    {
        if (member.WildcardSides != Sides.None)
            yield return new(RuleCatalog.NullWildcard, member.Location, "a missing value matches anything");
        if (member.Tolerance is not null)
            yield return new(RuleCatalog.HiddenTolerance, member.Location, "values may differ");
        if (member.ComparesCollectionByReference)
            yield return new(RuleCatalog.CollectionByReference, member.Location, "collections go by reference");
    }

    private static IEnumerable<KeptDefect> Of(Defect defect) =>
        defect.Kind switch
        {
            DefectKind.WrongMember or DefectKind.MemberWithItself or DefectKind.MissingBrackets =>
            [
                new(RuleCatalog.WrongComparison, defect.Location, "a member may go unchecked"),
            ],
            DefectKind.DecidedByHash => [new(RuleCatalog.HashDisagrees, defect.Location, "hash codes decide")],
            DefectKind.LengthsNotCompared or DefectKind.SearchedOneWay or DefectKind.AcceptsInsideLoop =>
            [
                new(RuleCatalog.PartOfCollection, defect.Location, "some items go unchecked"),
            ],
            _ => [],
        };

    private sealed record KeptDefect(RuleInfo Rule, Location Location, string What);
}
