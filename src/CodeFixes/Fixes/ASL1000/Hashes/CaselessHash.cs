using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Hashes;

/// <summary>Hashes a text without its case, in the very way in which Equals disregards it.</summary>
internal static class CaselessHash
{
    /// <summary>The new term for the mention. Null if Equals has a way of its own.</summary>
    public static string? Of(SyntaxNode mention, ComparedMember? member, Editor editor)
    {
        if (member is not { IsIrregular: false, Path.Type.SpecialType: SpecialType.System_String })
            return null;

        // The old term took a null unless it called a method on the text, whatever the annotation says.
        var text = HashTerms.IsDereferenced(mention) ? mention.ToString() : $"{mention} ?? \"\"";
        if (PlatformComparer(member.Comparison.Argument, editor.File.Sources) is { } comparer)
            return $"{editor.NamesAt(mention).Type("System.StringComparer")}.{comparer}.GetHashCode({text})";

        return CaseChange(member.Source) is { } change ? $"{NewCode.Tight(text)}.{change}().GetHashCode()" : null;
    }

    // Each StringComparison has a StringComparer of the same name.
    private static string? PlatformComparer(ExpressionSyntax? option, Sources sources)
    {
        if (option is null || sources.Find(option.SyntaxTree)?.Model.GetSymbolInfo(option).Symbol is not { } symbol)
            return null;

        return symbol.ContainingType?.ToDisplayString() is "System.StringComparison" or "System.StringComparer"
            ? symbol.Name
            : null;
    }

    /// <summary>The one method, such as <c>ToLower</c>, that the comparison calls on both sides.</summary>
    private static string? CaseChange(SyntaxNode? comparison)
    {
        var calls = comparison?.DescendantNodes().OfType<InvocationExpressionSyntax>().ToList();
        if (calls is not [{ ArgumentList.Arguments: [] } left, { ArgumentList.Arguments: [] } right])
            return null;

        var name = left.Expression.GetLastToken().Text;
        var changesCase = name is "ToLower" or "ToUpper" or "ToLowerInvariant" or "ToUpperInvariant";
        return changesCase && name == right.Expression.GetLastToken().Text ? name : null;
    }
}
