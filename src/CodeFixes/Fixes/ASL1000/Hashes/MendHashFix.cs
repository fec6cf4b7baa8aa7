using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Hashes;

/// <summary>ASL1007: makes the hash agree with Equals, or makes Equals compare what the hash was made of.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class MendHashFix() : EqualityFix("Make Equals and the hash agree", RuleCatalog.HashDisagrees.Id)
{
    // A few members spread values well enough, and keep the line short.
    private const int MostHashedMembers = 4;

    private const string Unclear = "it is not clear which members should count";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        if (OwnDefectAt(diagnostic, equality, editor) is not { Source: { } source } defect)
            return;

        var compared = equality.Members.FirstOrDefault(member => member.Path.Name == defect.Subject);
        switch (defect.Kind)
        {
            // As sets, [1] and [1, 1] are equal, so not even their length may count.
            case DefectKind.HashOfCollection when compared?.Comparison.Kind != ComparisonKind.ItemsAsSets:
                HashTerms.DropReference(source, defect.Member!, editor);
                break;
            case DefectKind.HashWithCase when CaselessHash.Of(source, compared, editor) is { } caseless:
                HashTerms.Replace(source, caseless, editor);
                break;

            // A hash that leaves a member out agrees with any way to compare it.
            case DefectKind.HashOfIgnoredMember
            or DefectKind.HashOfCollection
            or DefectKind.HashOfWholeValue
            or DefectKind.HashWithCase:
                new HashTermRemoval(source, defect.Member!, editor).Apply();
                break;
            case DefectKind.HashOfItemsInOrder when OrderFreeHash.Of(source, editor.Model) is var (step, text):
                editor.Replace(step, text);
                break;
            case DefectKind.HashOfIdentity:
                HashMembers(source, equality, editor);
                break;
            case DefectKind.DecidedByHash when HashedMembers.Comparison(source, equality, editor) is { } test:
                editor.ReplaceComparison(source, test);
                break;
            default:
                editor.Decline(Unclear);
                break;
        }
    }

    private static void HashMembers(SyntaxNode identityHash, EqualityModel equality, Editor editor)
    {
        var candidates = equality.Members.Where(CanBeHashed).Select(member => member.Path.Symbols[0]).ToList();
        if (!equality.IsUnderstood || equality.Methods.IsComparer || candidates.Count == 0)
        {
            editor.Decline(Unclear);
            return;
        }

        // The hash of a reference never moved. One over a member that is set later loses the object in a set.
        var lasting = candidates.FindAll(Writes.IsFixed);
        var members = lasting.Count > 0 ? lasting : candidates;
        editor.Replace(identityHash, HashOf([.. members.Take(MostHashedMembers)]));
    }

    private static string HashOf(List<ISymbol> members)
    {
        var names = members.ConvertAll(member => NewCode.Identifier(member.Name));
        if (names is not [var only])
            return $"new {{ {string.Join(", ", names)} }}.GetHashCode()";

        return members[0].ValueType().IsValueType ? $"{only}.GetHashCode()" : $"({only}?.GetHashCode() ?? 0)";
    }

    /// <summary>Whether equal objects are sure to agree in the member's own hash, and this type can read it.</summary>
    private static bool CanBeHashed(ComparedMember member)
    {
        if (member.Path.Symbols is not [var symbol] || !symbol.ValueType().IsPlainValue())
            return false;

        var isPlainEquality = member.Comparison.Kind is ComparisonKind.Equals or ComparisonKind.Operator;
        var hasWildcard = member.NullMatchesAnything != Sides.None || member.DefaultMatchesAnything != Sides.None;
        var isHiddenInBase = member.IsInherited && symbol.DeclaredAccessibility == Accessibility.Private;
        return isPlainEquality && !member.IsIrregular && !hasWildcard && !isHiddenInBase;
    }
}
