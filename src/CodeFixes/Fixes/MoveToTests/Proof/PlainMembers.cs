using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>What the source of any project says of a field or a property.</summary>
internal static class PlainMembers
{
    /// <summary>Whether it is a field, or a property whose accessors have no code.</summary>
    public static bool IsAutomatic(this Sources sources, ISymbol member)
    {
        if (member is not IPropertySymbol property)
            return member is IFieldSymbol;

        IMethodSymbol?[] accessors = [property.GetMethod, property.SetMethod];
        return property is { DeclaringSyntaxReferences: [var declaration], IsIndexer: false }
            && sources.Find(declaration.SyntaxTree) is not null
            && property.IsStored()
            && accessors.OfType<IMethodSymbol>().All(accessor => sources.BodyOf(accessor) is null);
    }

    /// <summary>What it is declared with, and each conversion of that. Null if there is none in sight.</summary>
    public static IOperation? InitialValueOf(this Sources sources, ISymbol member)
    {
        var clause = Writes.InitialValueOf(member)?.Parent;
        var initializer = clause is null ? null : sources.Find(clause.SyntaxTree)?.Model.GetOperation(clause);
        return (initializer as ISymbolInitializerOperation)?.Value;
    }
}
