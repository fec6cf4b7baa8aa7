using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>ASL1010: compares the member that was left out, next to the last one that is compared.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AddMemberFix() : EqualityFix("Compare the missing member", RuleCatalog.ForgottenMember.Id)
{
    private const string NoPlace = "there is no clear place for the comparison";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        // Such a one is replaced with matchers.
        if (equality.Methods.IsComparer)
            return;

        diagnostic.Properties.TryGetValue(DiagnosticProperties.Member, out var name);
        var missing = equality.Unread.FirstOrDefault(member => member.Name == name);
        var last = LastOwnComparison(equality);
        if (missing is null || last is null || last.SyntaxTree != editor.Model.SyntaxTree)
        {
            editor.Decline(NoPlace);
            return;
        }

        var objects = WrittenComparison.ObjectsInScope(equality.Type, last, editor.Model);
        if (objects is not [var other] || Test(missing, other, last, editor) is not { } test)
        {
            editor.Decline(NoPlace);
            return;
        }

        if (!WrittenComparison.CanDereference(other, last, editor.Model))
            editor.Decline($"'{other}' may be null there");

        new BackReferences(equality, editor) { FollowsUncompared = true }.Check(missing.ValueType());
        if (ReturnedConjunction(last) is { } result)
            editor.Insert(result.Span.End, AndAsIn(result, editor.Layout) + test);
        else if (FinalReturn(last) is { } exit && IsInScope(exit))
            editor.InsertBefore(exit, [.. editor.IfLines($"!{NewCode.Tight(test)}", "return false;"), ""]);
        else
            editor.Decline(NoPlace);

        bool IsInScope(SyntaxNode place) =>
            WrittenComparison.ObjectsInScope(equality.Type, place, editor.Model).Contains(other);
    }

    /// <summary>
    /// The last comparison that stands in the type's own Equals, and not in a base class or a helper.
    /// </summary>
    private static SyntaxNode? LastOwnComparison(EqualityModel equality)
    {
        if (!equality.IsUnderstood)
            return null;

        return equality
            .Members.Where(member => !member.IsInherited)
            .LastOrDefault(member => member.Source?.Span == member.Location.SourceSpan)
            ?.Source;
    }

    private static string? Test(ISymbol member, string other, SyntaxNode neighbour, Editor editor)
    {
        var name = NewCode.Identifier(member.Name);
        var own = neighbour.ToString().Contains("this.") ? $"this.{name}" : name;
        return NewComparison.Of(own, $"{other}.{name}", member, editor.NamesAt(neighbour));
    }

    /// <summary>The method's result, if it holds the comparison and can take one more <c>&amp;&amp;</c>.</summary>
    private static ExpressionSyntax? ReturnedConjunction(SyntaxNode comparison)
    {
        var whole = (ExpressionSyntax)comparison.AncestorsAndSelf().TakeWhile(node => node is ExpressionSyntax).Last();
        var isReturned = whole.Parent is ReturnStatementSyntax or ArrowExpressionClauseSyntax;
        return isReturned && !NewCode.BindsLooserThanAnd(whole) ? whole : null;
    }

    /// <summary>The statement that ends the method, unless it is the one for values that differ.</summary>
    private static ReturnStatementSyntax? FinalReturn(SyntaxNode comparison)
    {
        var body = comparison.Ancestors().OfType<BlockSyntax>().LastOrDefault();
        if (body is not { Statements: [.., ReturnStatementSyntax { Expression: { } result } exit] })
            return null;

        return result.IsKind(SyntaxKind.FalseLiteralExpression) ? null : exit;
    }

    /// <summary>An <c>&amp;&amp;</c> with the line break that the chain has at its last operator.</summary>
    private static string AndAsIn(ExpressionSyntax chain, Layout layout)
    {
        if (chain is not BinaryExpressionSyntax { OperatorToken: var sign, Right: var last })
            return " && ";
        if (layout.StartsLine(sign.SpanStart))
            return $"{layout.NewLine}{layout.IndentAt(sign.SpanStart)}&& ";
        if (layout.StartsLine(last.SpanStart))
            return $" &&{layout.NewLine}{layout.IndentAt(last.SpanStart)}";

        return " && ";
    }
}
