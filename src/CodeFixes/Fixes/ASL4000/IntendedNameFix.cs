using AssertLint.Analyzers.Catalog;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL4000;

/// <summary>ASL4001 and ASL4002: puts in the member or the matcher that was meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class IntendedNameFix()
    : LocalFix("Use the name that was meant", RuleCatalog.UnknownMember.Id, RuleCatalog.NeverMatches.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        diagnostic.Properties.TryGetValue(DiagnosticProperties.IntendedName, out var name);
        var isOfMember = diagnostic.Id == RuleCatalog.UnknownMember.Id;
        if (name is null || (isOfMember && IsInPatternAlready(name, node)))
        {
            editor.Decline("it is not clear what was meant");
            return;
        }

        var written = node.GetLastToken().ValueText;
        if (isOfMember && !written.Equals(name, StringComparison.OrdinalIgnoreCase))
            editor.Plan.Doubt = "the nearest name may not be the one that was meant";

        // In 'new { mayor }' the value gives the member its name.
        if (node.Parent is AnonymousObjectMemberDeclaratorSyntax)
            editor.Insert(node.SpanStart, $"{NewCode.Identifier(name)} = ");
        else
            editor.Replace(node, NewCode.Identifier(name));
    }

    private static bool IsInPatternAlready(string name, SyntaxNode node) =>
        node.FirstAncestorOrSelf<AnonymousObjectCreationExpressionSyntax>() is { } pattern
        && pattern.Initializers.Any(member => NameOf(member) == name);

    private static string NameOf(AnonymousObjectMemberDeclaratorSyntax member) =>
        (member.NameEquals?.Name ?? member.Expression).GetLastToken().ValueText;
}
