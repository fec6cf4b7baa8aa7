using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Hashes;

/// <summary>Finds and changes what one member adds to a hash code.</summary>
internal static class HashTerms
{
    /// <summary>The mention of a member, with the call that takes its hash if one does.</summary>
    public static SyntaxNode TermOf(SyntaxNode mention)
    {
        switch (mention.Parent)
        {
            case MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call }:
                return call;
            case ConditionalAccessExpressionSyntax access:
                return access.Parent.IsKind(SyntaxKind.CoalesceExpression) ? access.Parent : access;
            case ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
                when IsCallOf(nameof(GetHashCode), call):
                return call;
            case BinaryExpressionSyntax fallback when fallback.IsKind(SyntaxKind.CoalesceExpression):
                return TermOf(fallback);
            case ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax:
                var outer = TermOf(mention.Parent);
                return outer == mention.Parent ? mention : outer;
            default:
                return mention;
        }
    }

    public static bool IsCallOf(string method, InvocationExpressionSyntax call) =>
        call.Expression.GetLastToken().ValueText == method;

    /// <summary>
    /// Takes a collection's reference out of the hash. Its length stands in only where that cannot change: an object
    /// whose hash moves when its list grows is lost in every set that holds it.
    /// </summary>
    public static void DropReference(SyntaxNode mention, ISymbol collection, Editor editor)
    {
        var type = collection.ValueType();
        if (type.IsImmutableArray())
            Replace(mention, $"{mention}.IsDefault ? 0 : {mention}.Length", editor);
        else if (type is not IArrayTypeSymbol)
            new HashTermRemoval(mention, collection, editor).Apply();
        else if (IsDereferenced(mention))
            Replace(mention, $"{mention}.Length", editor);
        else
            Replace(mention, $"{mention}?.Length ?? 0", editor);
    }

    /// <summary>Whether the hash calls a method on the value as it is, and so has no null to guard against.</summary>
    public static bool IsDereferenced(SyntaxNode mention) => mention.Parent is MemberAccessExpressionSyntax;

    /// <summary>Puts another int in place of the member's hash.</summary>
    public static void Replace(SyntaxNode mention, string value, Editor editor)
    {
        var term = TermOf(mention);
        var gaveItsName = term.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null };
        var isOperand =
            term.Parent is ExpressionSyntax and not (ParenthesizedExpressionSyntax or AssignmentExpressionSyntax);
        if (gaveItsName)
            editor.Replace(term, $"{mention.GetLastToken()} = {value}");
        else
            editor.Replace(term, isOperand ? NewCode.Tight(value) : value);
    }
}
