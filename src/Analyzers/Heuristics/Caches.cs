using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Fields that an object fills in for itself when first asked. A null there means "not worked out".</summary>
internal static class Caches
{
    public static bool IsCache(ISymbol? member)
    {
        if (member is not IFieldSymbol { DeclaredAccessibility: Accessibility.Private, IsReadOnly: false })
            return false;

        var fillers = Writes
            .AssignmentsTo(member.Name, member.ContainingType)
            .Where(write => !Clears(write.Right))
            .ToList();
        return fillers.Count > 0 && fillers.TrueForAll(IsInQuestion);
    }

    private static bool Clears(ExpressionSyntax value) =>
        value.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression
        || value is LiteralExpressionSyntax { Token.Value: 0 };

    /// <summary>Whether the code is in a getter, or in a method that takes nothing and gives an answer.</summary>
    private static bool IsInQuestion(SyntaxNode code) =>
        code.Ancestors().First(node => node is AccessorDeclarationSyntax or MemberDeclarationSyntax) switch
        {
            AccessorDeclarationSyntax accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration),
            MethodDeclarationSyntax { ReturnType: PredefinedTypeSyntax { Keyword.ValueText: "void" } } => false,
            MethodDeclarationSyntax method => method.ParameterList.Parameters.Count == 0,
            PropertyDeclarationSyntax => true,
            _ => false,
        };
}
