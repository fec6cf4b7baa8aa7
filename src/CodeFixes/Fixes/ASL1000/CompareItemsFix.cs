using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL1000.Hashes;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>ASL1004: compares a collection by its items, and takes its reference out of the hash.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class CompareItemsFix() : EqualityFix("Compare the items", RuleCatalog.CollectionByReference.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        var reported = diagnostic.Location.SourceSpan;
        var member = equality.AllMembers.FirstOrDefault(compared => compared.Location.SourceSpan == reported);
        if (member is not { Source: { } comparison, Path.Type: { } type })
            return;

        var collection = member.Path.Symbols.Last();
        var isInHelper = comparison.Span != node.Span;
        if (isInHelper || ByItems(comparison, collection, editor) is not { } test)
        {
            editor.Decline("the items cannot be compared in one short expression here");
            return;
        }

        new BackReferences(equality, editor).Check(type);
        editor.ReplaceComparison(comparison, test);

        // Objects that become equal must hash alike.
        foreach (var mention in equality.Hash?.Mentions.Where(HashesReference) ?? [])
            DropReference(mention, editor);

        bool HashesReference(HashMention mention) =>
            mention.IsHashedAsItIs
            && SymbolEqualityComparer.Default.Equals(mention.Member, collection.OriginalDefinition);
    }

    private static string? ByItems(SyntaxNode comparison, ISymbol collection, Editor editor)
    {
        if (WrittenComparison.Of(comparison, editor.Model) is not var (left, right))
            return null;

        // Such an operand is not the collection itself.
        if (left is ConditionalAccessExpressionSyntax or TupleExpressionSyntax)
            return null;

        return NewComparison.Of(NewCode.Tight(left), NewCode.Tight(right), collection, editor.NamesAt(comparison));
    }

    private static void DropReference(HashMention mention, Editor editor)
    {
        if (mention.IsBehindProperty || editor.File.Sources.Find(mention.Syntax.SyntaxTree) is not { } file)
            editor.Decline("the hash takes the collection's reference in code that cannot be changed with it");
        else
            HashTerms.DropReference(mention.Syntax, mention.Member, editor.Plan.In(file));
    }
}
