using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Assertions;

/// <summary>The simple names in a block, indexed once so that a method of many assertions is not walked for each.</summary>
internal static class LocalMentions
{
    private static readonly ConditionalWeakTable<SyntaxNode, ILookup<string, IdentifierNameSyntax>> Indexes = new();
    private static readonly ConditionalWeakTable<SyntaxNode, HashSet<string>> Members = new();

    /// <summary>The names that stand after a dot.</summary>
    public static HashSet<string> MembersIn(SyntaxNode scope) =>
        Members.GetValue(scope, static node => [.. node.DescendantNodes().OfType<MemberAccessExpressionSyntax>().Select(access => access.Name.Identifier.ValueText)]);

    /// <summary>The names that stand alone, as those of locals do.</summary>
    public static ILookup<string, IdentifierNameSyntax> In(SyntaxNode scope) => Indexes.GetValue(scope, Index);

    private static ILookup<string, IdentifierNameSyntax> Index(SyntaxNode scope) =>
        scope.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Parent is not (NameColonSyntax or NameEqualsSyntax) && (name.Parent as MemberAccessExpressionSyntax)?.Name != name)
            .ToLookup(name => name.Identifier.ValueText);
}
