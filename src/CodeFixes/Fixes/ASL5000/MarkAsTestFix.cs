using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5017: gives a method the attribute that the tests beside it have.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class MarkAsTestFix() : LocalFix("Make it a test", RuleCatalog.UnmarkedTest.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (node is not MethodDeclarationSyntax { Parent: TypeDeclarationSyntax type } method)
            return;

        var attributes = type
            .Members.OfType<MethodDeclarationSyntax>()
            .Where(other => other.ParameterList.Parameters.Count == 0)
            .SelectMany(other => other.AttributeLists.SelectMany(list => list.Attributes));
        if (attributes.FirstOrDefault(attribute => MarksPlainTest(attribute, editor.Model)) is not { } usual)
        {
            editor.Decline("no test beside it shows which attribute it needs");
            return;
        }

        editor.Plan.Doubt = "it may be meant to set up or tear down, or to be left out";
        editor.InsertBefore(method, $"[{usual.Name}]");
    }

    private static bool MarksPlainTest(AttributeSyntax attribute, SemanticModel model) =>
        attribute.ArgumentList is null
        && model.GetTypeInfo(attribute).Type is INamedTypeSymbol type
        && AssertionLibrary.IsTestAttribute(type);
}
