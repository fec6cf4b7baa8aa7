using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>What makes a new object differ from every other in its members: a new id, a number, the time.</summary>
internal static class UniqueState
{
    /// <summary>Whether the value may hold such a thing, by how the test makes it or by its type's own code.</summary>
    public static bool IsIn(IOperation value) => PartsOf(value).Any(IsUnique);

    private static IEnumerable<IOperation> PartsOf(IOperation value)
    {
        if (value.AsWritten() is not ILocalReferenceOperation local)
            return value.DescendantsAndSelf();

        // The test may set the members of a local one by one.
        var assignments = Operands
            .UsesOf(local.Local)
            .Select(use => use.Parent?.Parent)
            .OfType<AssignmentExpressionSyntax>();
        return assignments
            .Select(assignment => local.SemanticModel!.GetOperation(assignment.Right))
            .Append(local.Origin())
            .SelectMany(part => part.DescendantsAndSelf());
    }

    private static bool IsUnique(IOperation part) =>
        part switch
        {
            IObjectCreationOperation { Type: { } type } => type.Lineage().Any(MayStampItself),
            IPropertyReferenceOperation { Instance: null } read => IsClock(read.Property.Name),
            _ => UnmatchableValues.IsNewGuid(part),
        };

    private static bool MayStampItself(ITypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Interface || type.IsPlatformType())
            return false;

        var declarations = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).ToList();
        return declarations.Count == 0
            || declarations
                .SelectMany(declaration => declaration.DescendantNodes())
                .Where(node => node is ConstructorDeclarationSyntax or BaseListSyntax || IsInitializerOfMember(node))
                .SelectMany(code => code.DescendantNodes())
                .Any(MayGiveNewValue);
    }

    private static bool IsInitializerOfMember(SyntaxNode node) =>
        node
            is EqualsValueClauseSyntax
            {
                Parent: PropertyDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax }
            };

    private static bool MayGiveNewValue(SyntaxNode node) =>
        node switch
        {
            InvocationExpressionSyntax { Parent: ExpressionStatementSyntax } => false,
            InvocationExpressionSyntax call => call.Expression.ToString() != "nameof",
            IdentifierNameSyntax name => IsClock(name.Identifier.ValueText),
            _ => node.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression,
        };

    private static bool IsClock(string property) => property is nameof(DateTime.Now) or nameof(DateTime.UtcNow);
}
