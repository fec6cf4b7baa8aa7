using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Hashes;

/// <summary>Turns a comparison of two hashes into one of the members that they are made of.</summary>
internal static class HashedMembers
{
    /// <summary>A test that differs from the old one only where hashes collide. Null if there is none.</summary>
    public static string? Comparison(SyntaxNode ofHashes, EqualityModel equality, Editor editor)
    {
        if (MembersOf(equality.Hash) is not [_, ..] members || IsHashOverridden(equality.Type, editor))
            return null;
        if (!members.TrueForAll(member => editor.Model.IsAccessible(ofHashes.SpanStart, member)))
            return null;
        if (HashedObjects(ofHashes, equality.Type, editor.Model) is not [.., var other] objects)
            return null;

        var names = editor.NamesAt(ofHashes);
        var ownPrefix = objects is [var own, _] ? $"{own}." : "";
        return string.Join(" && ", members.Select(Test));

        string Test(ISymbol member)
        {
            var name = NewCode.Identifier(member.Name);
            return NewComparison.Of(ownPrefix + name, $"{other}.{name}", member, names)!;
        }
    }

    /// <summary>The hashed members, if each goes in whole: not rounded, not in lower case, not by its items.</summary>
    private static List<ISymbol> MembersOf(HashModel? hash)
    {
        if (hash is not { MayReadMore: false })
            return [];

        var mentions = hash
            .Mentions.Where(mention => !mention.IsBehindProperty && !mention.IsOnlyTestedForNull)
            .ToList();
        var areWhole = mentions.TrueForAll(mention =>
            mention.IsHashedAsItIs && !mention.Member.ValueType().IsCollection()
        );
        return areWhole
            ? [.. mentions.Select(mention => mention.Member).Distinct<ISymbol>(SymbolEqualityComparer.Default)]
            : [];
    }

    // Such a subclass is compared by members of its own today.
    private static bool IsHashOverridden(INamedTypeSymbol type, Editor editor) =>
        LocalSubtypes.Of(type, editor.File).Any(subtype => !subtype.GetMembers(nameof(GetHashCode)).IsEmpty);

    /// <summary>The objects other than this one whose hashes are compared. None unless all are of the type.</summary>
    private static List<ExpressionSyntax> HashedObjects(SyntaxNode comparison, ITypeSymbol type, SemanticModel model)
    {
        if (WrittenComparison.Of(comparison, model) is not var (left, right))
            return [];

        var objects = new[] { left, right }
            .OfType<InvocationExpressionSyntax>()
            .Select(call => call.Expression)
            .OfType<MemberAccessExpressionSyntax>()
            .Select(method => method.Expression)
            .Where(receiver => receiver is not ThisExpressionSyntax)
            .ToList();
        return objects.TrueForAll(IsOfType) ? objects : [];

        bool IsOfType(ExpressionSyntax value) =>
            SymbolEqualityComparer.Default.Equals(model.GetTypeInfo(value).Type, type);
    }
}
