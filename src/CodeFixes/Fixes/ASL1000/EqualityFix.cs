using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>A fix inside a type's own equality. It works from the same model as the rule.</summary>
internal abstract class EqualityFix : LocalFix
{
    protected EqualityFix(string title, string id)
        : base(title, id) { }

    protected EqualityFix(string[] ids, string title, string otherTitle)
        : base(ids, title, otherTitle) { }

    protected abstract void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor);

    protected sealed override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (ModelAround(node, editor.File) is { } equality)
            Edit(node, diagnostic, equality, editor);
    }

    protected static Defect? DefectAt(Diagnostic diagnostic, EqualityModel equality) =>
        equality.Defects.FirstOrDefault(defect => defect.Location.SourceSpan == diagnostic.Location.SourceSpan);

    /// <summary>Declines the fix if the guilty code is in a helper, which other code may rely on as it is.</summary>
    protected static Defect? OwnDefectAt(Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        var defect = DefectAt(diagnostic, equality);
        if (defect?.Source is not { } guilty)
            return defect;

        if (!defect.IsInHelper || BelongsToEquality(guilty, editor.Model))
            return defect;

        editor.Decline("the defect is in a helper that other code may use");
        return null;
    }

    internal static EqualityModel? ModelAround(SyntaxNode node, SourceFile file)
    {
        var member = node.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        if (member is null || file.Model.GetDeclaredSymbol(member) is not IMethodSymbol method)
            return null;

        var cancellation = file.Sources.CancellationToken;
        return EqualityModel.OfMethod(method, file.Model, cancellation)
            ?? EqualityModel.Of(method.ContainingType, file.Model, cancellation);
    }

    private static bool BelongsToEquality(SyntaxNode code, SemanticModel model)
    {
        if (code.SyntaxTree != model.SyntaxTree)
            return false;

        var method = model.GetEnclosingSymbol(code.SpanStart);
        return method is { DeclaredAccessibility: Accessibility.Private } or IMethodSymbol { Name: nameof(Equals) };
    }
}
