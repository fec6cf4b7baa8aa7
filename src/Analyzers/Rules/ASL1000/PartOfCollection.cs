using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1012: a longer or a different collection passes as equal.</summary>
internal sealed class PartOfCollection() : DefectRule(RuleCatalog.PartOfCollection)
{
    protected override string? Describe(Defect defect, EqualityMethods methods) =>
        GapOf(defect, methods) is { } gap ? $"{methods.Name} {gap}" : null;

    private static string? GapOf(Defect defect, EqualityMethods methods) =>
        defect.Kind switch
        {
            DefectKind.AcceptsInsideLoop => $"returns true before it has seen all items of '{defect.Subject}'",
            _ when defect.Walk is null || MayMeanPart(methods) => null,
            DefectKind.LengthsNotCompared => $"pairs the items of '{defect.Subject}' and never compares the lengths",
            DefectKind.SearchedOneWay => $"looks for the items of '{defect.Subject}' in one direction only",
            _ => null,
        };

    // In production code, a comparer is chosen by name where it is used, and may mean to take a prefix or a subset.
    private static bool MayMeanPart(EqualityMethods methods) =>
        methods.IsComparer && (!methods.IsForTests || methods.AdmitsLeniency() || CallersMayCount(methods));

    /// <summary>Whether a method beside the function calls it, and asks for a length too.</summary>
    private static bool CallersMayCount(EqualityMethods methods)
    {
        var function = methods.Primary.DeclaringSyntaxReferences[0].GetSyntax();
        return methods.IsFunction
            && function
                .Parent!.ChildNodes()
                .OfType<MethodDeclarationSyntax>()
                .Where(caller => caller != function && LocalMentions.In(caller).Contains(methods.Primary.Name))
                .Any(caller => LocalMentions.MembersIn(caller).Any(EqualityNames.AsksForLength));
    }
}
