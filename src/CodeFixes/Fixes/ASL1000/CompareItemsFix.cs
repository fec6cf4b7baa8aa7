using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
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

        // A bare sequence may be a query, which can be endless, or give other items each time.
        if (type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            editor.Plan.Kind = FixKind.Judgement;

        new BackReferences(equality, editor).Check(type);
        editor.ReplaceComparison(comparison, test);
        if (member.Path.Symbols is [_])
            MendHash(equality, collection, editor);
        else if (IsHashed(member.Path.Symbols[0], equality))
            editor.Plan.Kind = FixKind.Judgement;
    }

    // The hash is followed only as far as the type's own members, and not into a collection inside one of them.
    private static bool IsHashed(ISymbol holder, EqualityModel equality) =>
        equality.Hash is { } hash && (hash.MayReadMore || MentionsOf(holder, hash).Any());

    private static IEnumerable<HashMention> MentionsOf(ISymbol member, HashModel hash) =>
        hash.Mentions.Where(mention =>
            SymbolEqualityComparer.Default.Equals(mention.Member, member.OriginalDefinition)
        );

    private static string? ByItems(SyntaxNode comparison, ISymbol collection, Editor editor)
    {
        if (WrittenComparison.Of(comparison, editor.Model) is not var (left, right))
            return null;

        // Such an operand is not the collection itself.
        if (left is ConditionalAccessExpressionSyntax or TupleExpressionSyntax)
            return null;

        return NewComparison.Of(NewCode.Tight(left), NewCode.Tight(right), collection, editor.NamesAt(comparison));
    }

    /// <summary>Objects that become equal must hash alike. Where that is not shown, the fix is a judgement.</summary>
    private static void MendHash(EqualityModel equality, ISymbol collection, Editor editor)
    {
        if (equality.Hash is not { } hash)
        {
            var isHashedElsewhere =
                equality.Type.IsRecord || equality.Type.IsValueType || InheritsHash(equality.Type, collection);
            if (isHashedElsewhere && !equality.Methods.IsComparer)
                editor.Plan.Kind = FixKind.Judgement;

            return;
        }

        if (hash.MayReadMore)
            editor.Plan.Kind = FixKind.Judgement;

        foreach (var mention in MentionsOf(collection, hash))
        {
            if (mention.IsHashedAsItIs)
                DropReference(mention, editor);
            else if (!ReadsOnlyItems(mention.Syntax, collection.ValueType()))
                editor.Plan.Kind = FixKind.Judgement;
        }
    }

    private static bool InheritsHash(INamedTypeSymbol type, ISymbol member) =>
        type.Lineage()
            .Where(ancestor => ancestor.DerivesFrom(member.ContainingType))
            .Any(ancestor => !ancestor.GetMembers(nameof(GetHashCode)).IsEmpty);

    private static void DropReference(HashMention mention, Editor editor)
    {
        if (mention.IsBehindProperty || editor.File.Sources.Find(mention.Syntax.SyntaxTree) is not { } file)
            editor.Decline("the hash takes the collection's reference in code that cannot be changed with it");
        else
            HashTerms.DropReference(mention.Syntax, mention.Member, editor.Plan.In(file));
    }

    /// <summary>Whether the hash gets the same from this mention for any two collections that become equal.</summary>
    private static bool ReadsOnlyItems(SyntaxNode mention, ITypeSymbol type)
    {
        if (mention.Ancestors().Any(outer => NullTest.Of(outer)?.Value == mention.Bare().ToString()))
            return true;

        // Equal sets and dictionaries may list their items in another order.
        var keepsOrder = !type.IsSet() && !type.IsDictionary();
        return mention.Parent switch
        {
            ForEachStatementSyntax => keepsOrder,
            MemberAccessExpressionSyntax access => IsOfItems(access.Name),
            ConditionalAccessExpressionSyntax access => access
                .WhenNotNull.DescendantNodesAndSelf()
                .OfType<SimpleNameSyntax>()
                .Take(1)
                .Any(IsOfItems),
            _ => false,
        };

        bool IsOfItems(SimpleNameSyntax member) =>
            member.Identifier.Text switch
            {
                "Count" or "Length" or "Sum" or "IsDefault" => true,
                "Aggregate" or "Select" => keepsOrder,
                _ => false,
            };
    }
}
