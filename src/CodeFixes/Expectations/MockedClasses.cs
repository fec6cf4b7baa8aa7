using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>A mock of a class is a subclass that no source shows, and whose Equals is the library's affair.</summary>
internal static class MockedClasses
{
    /// <summary>Whether the project, or one in the solution that it references, makes a mock of the class.</summary>
    public static bool Include(ITypeSymbol type, Compilation project) =>
        !type.IsSealed
        && Mentions.InSight(type.Name, project).Any(mention => IsGivenToMaker(mention.Name, mention.Model));

    private static bool IsGivenToMaker(SimpleNameSyntax mention, SemanticModel model)
    {
        var name = mention.Parent as QualifiedNameSyntax ?? (SyntaxNode)mention;
        if (name.Parent is not TypeArgumentListSyntax { Parent: GenericNameSyntax taker })
            return false;

        var symbol = model.GetSymbolInfo(taker).Symbol;
        return MockLibrary.Of(symbol)?.Makers.Contains(taker.Identifier.ValueText) == true;
    }
}
