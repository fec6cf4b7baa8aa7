using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5012: expects nothing but the empty text or collection, in place of anything that holds it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class StrictExpectationFix() : LocalFix("Expect it to be empty", RuleCatalog.EmptyExpectation.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (CheckWriter.At(node, editor) is not { Actual.Type: { } actual } check)
            return;

        if (check.Kind == AssertionKind.Includes && check.Library.StrictOption is { } strict)
        {
            editor.Plan.Doubt = check.Call.WhyItMayBeLenient();

            editor.Insert(check.Call.Syntax.GetLastToken().GetPreviousToken().Span.End, ", " + strict);
            return;
        }

        editor.Plan.Doubt = "the empty value may be a blank that was never filled in";
        if (check.Kind == AssertionKind.Includes && actual.ItemType() is null)
            editor.Decline("the type of the items is not known");
        else if (check.Expected is ILocalReferenceOperation)
            editor.Decline("nothing else reads the variable that holds what is expected");
        else
            CheckWriter.ReplaceWithEmptiness(check, isEmpty: true, editor);
    }
}
