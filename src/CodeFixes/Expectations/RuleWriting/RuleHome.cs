using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Relocation;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>A class that receives rules as static fields, and once each function that they call.</summary>
/// <param name="editor">Its file.</param>
/// <param name="place">The class, or the one after which it is written.</param>
/// <param name="sharedClass">Its name, if it is there to hold rules for several test classes.</param>
internal sealed class RuleHome(Editor editor, TypeDeclarationSyntax place, string? sharedClass = null)
{
    private readonly List<List<string>> fields = [];
    private Relocator? relocator;

    public string? SharedClass => sharedClass;

    public INamespaceSymbol Namespace => editor.Model.GetDeclaredSymbol(place)!.ContainingNamespace;

    private bool IsNew => sharedClass is not null && (editor.File.IsNew || sharedClass != place.Identifier.ValueText);

    /// <summary>The fields of rules that a class has already.</summary>
    public static IEnumerable<VariableDeclaratorSyntax> RulesIn(TypeDeclarationSyntax type) =>
        type
            .Members.OfType<FieldDeclarationSyntax>()
            .Where(HoldsRules)
            .SelectMany(rules => rules.Declaration.Variables);

    /// <summary>The name of the field that holds the rules. Null if the runtime needs none.</summary>
    public string? Add(RuleRequest request, ConvertedTypes converted)
    {
        if (!IsNew && Existing(request, converted) is { } existing)
            return existing;

        relocator ??= converted.RelocatorTo(editor, place);
        var rules = RuleWriter.Write(request, converted, editor, place, relocator);
        if (rules.Chains.Count == 0)
            return null;

        var purpose = new RulePurpose(rules);
        var name = rules.Names.Member(purpose.Name(isShared: sharedClass is not null));
        var declaration = new RulesField(rules).Declare(sharedClass is null ? "private" : "public", name);
        fields.Add([.. purpose.Comments(), .. declaration]);
        return name;
    }

    public void Write()
    {
        var functions = relocator?.Functions ?? [];
        if (!IsNew)
        {
            fields.ForEach(rules => editor.InsertFirstMember(place, rules));
            functions.ForEach(function => editor.InsertLastMember(place, function));
            return;
        }

        var body = fields.Concat(functions).SelectMany(member => member.Select(Indented).Prepend("")).Skip(1);
        string[] lines =
        [
            "/// <summary>How tests compare the types that several of them check.</summary>",
            $"internal static class {sharedClass}",
            "{",
            .. body,
            "}",
        ];
        if (editor.File.IsNew)
            editor.Replace(place, editor.Layout.Indented(lines, editor.Layout.IndentAt(place.SpanStart)).TrimStart());
        else
            editor.InsertAfter(place, lines);
    }

    private static string Indented(string line) => line.Length == 0 ? "" : "\t" + line;

    private static bool HoldsRules(FieldDeclarationSyntax declaration) =>
        declaration.Declaration.Type.ToString().Contains("MatchRules")
        && declaration.Modifiers.Any(SyntaxKind.StaticKeyword)
        && declaration.Modifiers.Any(SyntaxKind.ReadOnlyKeyword);

    /// <summary>A field that an earlier fix wrote with the same rules.</summary>
    private string? Existing(RuleRequest request, ConvertedTypes converted)
    {
        if (!RulesIn(place).Any())
            return null;

        var trial = RuleWriter.Write(request, converted, Plan.Scratch(editor.File), place);
        if (trial.Chains.Count == 0)
            return null;

        var wanted = SyntaxFactory.ParseExpression(new RulesField(trial).Value);
        return RulesIn(place)
            .FirstOrDefault(variable => SyntaxFactory.AreEquivalent(variable.Initializer?.Value, wanted))
            ?.Identifier.ValueText;
    }
}
