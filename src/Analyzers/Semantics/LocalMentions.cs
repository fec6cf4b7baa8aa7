using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>What a block mentions, indexed once so that a method of many assertions is not walked for each.</summary>
internal static class LocalMentions
{
    private static readonly Comparer<IOperation> InSourceOrder = Comparer<IOperation>.Create(ByEnd);
    private static readonly ConditionalWeakTable<SyntaxNode, ILookup<string, IdentifierNameSyntax>> Names = new();
    private static readonly ConditionalWeakTable<SyntaxNode, HashSet<string>> Members = new();
    private static readonly ConditionalWeakTable<SyntaxNode, StrongBox<bool>> Usings = new();

    /// <summary>The names that stand alone, as those of locals do.</summary>
    public static ILookup<string, IdentifierNameSyntax> In(SyntaxNode scope) => Names.GetValue(scope, IndexNames);

    /// <summary>The block that holds all mentions of the local.</summary>
    public static SyntaxNode? ScopeOf(ILocalSymbol local) =>
        local.DeclaringSyntaxReferences is [var declaration]
            ? declaration.GetSyntax().Ancestors().FirstOrDefault(node => node is BlockSyntax or CompilationUnitSyntax)
            : null;

    /// <summary>The names that stand after a dot.</summary>
    public static HashSet<string> MembersIn(SyntaxNode scope) => Members.GetValue(scope, IndexMembers);

    /// <summary>Whether the name is that of a parameter of the constructor or method around it.</summary>
    public static bool IsParameter(SyntaxNode value) =>
        value is IdentifierNameSyntax name
        && name.Ancestors()
            .SelectMany(outer => outer.ChildNodes().OfType<ParameterListSyntax>())
            .SelectMany(list => list.Parameters)
            .Any(parameter => parameter.Identifier.ValueText == name.Identifier.ValueText);

    public static bool HasUsingDeclaration(SyntaxNode block) => Usings.GetValue(block, FindUsingDeclaration).Value;

    /// <summary>The position of a statement in its block, by binary search.</summary>
    public static int IndexOf(IOperation statement, IBlockOperation block) =>
        block.Operations.BinarySearch(statement, InSourceOrder);

    private static int ByEnd(IOperation left, IOperation right) =>
        left.Syntax.FullSpan.End.CompareTo(right.Syntax.FullSpan.End);

    private static ILookup<string, IdentifierNameSyntax> IndexNames(SyntaxNode scope) =>
        scope
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(StandsAlone)
            .ToLookup(name => name.Identifier.ValueText);

    private static bool StandsAlone(IdentifierNameSyntax name) =>
        name.Parent switch
        {
            NameColonSyntax or NameEqualsSyntax => false,
            MemberAccessExpressionSyntax access => access.Name != name,
            _ => true,
        };

    private static HashSet<string> IndexMembers(SyntaxNode scope)
    {
        var accesses = scope.DescendantNodes().OfType<MemberAccessExpressionSyntax>();
        return [.. accesses.Select(access => access.Name.Identifier.ValueText)];
    }

    private static StrongBox<bool> FindUsingDeclaration(SyntaxNode block)
    {
        var declarations = block.ChildNodes().OfType<LocalDeclarationStatementSyntax>();
        return new(declarations.Any(declaration => declaration.UsingKeyword.IsKind(SyntaxKind.UsingKeyword)));
    }
}
