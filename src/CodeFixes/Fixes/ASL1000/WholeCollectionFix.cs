using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL1000.Hashes;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>ASL1012: makes Equals see the items that it has passed over.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class WholeCollectionFix()
    : EqualityFix("Compare the whole collection", RuleCatalog.PartOfCollection.Id)
{
    private const string NoPlace = "there is no clear place to compare the rest of the collection";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        if (OwnDefectAt(diagnostic, equality, editor) is not { Walk: { } walk, Source: { } source } defect)
            return;

        if (defect.IsInHelper && !ServesOnlyEquality(source, equality))
        {
            editor.Decline("the defect is in a helper that other code uses");
            return;
        }

        if (defect.Kind == DefectKind.SearchedOneWay)
            editor.Plan.Doubt = "callers may rely on a subset being enough";

        var isEarlyReturn = defect.Kind == DefectKind.AcceptsInsideLoop;
        if (isEarlyReturn)
            GoOnToNextItem(source, walk, editor);

        // A loop that now goes on must not run past the end of the other collection.
        if (!isEarlyReturn || !walk.ComparesLengths)
            RequireRest(walk, editor);
    }

    /// <summary>Whether the helper is called from nowhere but the type's own equality members.</summary>
    private static bool ServesOnlyEquality(SyntaxNode code, EqualityModel equality)
    {
        if (code.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not { } helper)
            return false;

        if (helper.Identifier.ValueText == nameof(Equals))
            return true;

        var members = equality
            .Methods.Declared.SelectMany(method => method.DeclaringSyntaxReferences)
            .Select(method => method.GetSyntax())
            .ToList();
        return equality
            .Methods.Owner.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<SimpleNameSyntax>()
            .Where(name => name.Identifier.ValueText == helper.Identifier.ValueText)
            .All(use => helper.Contains(use) || members.Exists(member => member.Contains(use)));
    }

    private static void GoOnToNextItem(SyntaxNode exit, ItemWalk walk, Editor editor)
    {
        var loop = walk.Start.FirstAncestorOrSelf<StatementSyntax>()!;
        var canContinue = Returns(exit, SyntaxKind.TrueLiteralExpression) && exit.Ancestors().First(IsLoop) == loop;

        // Unless the loop can refuse, and success follows it, it is a search that was written to find one item.
        if (!canContinue || !Refuses(loop) || !IsFollowedByAcceptance(loop))
            editor.Decline("it is not clear what should happen after the last item");
        else if (EndsBody(exit, loop))
            editor.Delete(exit.Span);
        else
            editor.Replace(exit, "continue;");
    }

    private static void RequireRest(ItemWalk walk, Editor editor)
    {
        var loop = walk.Start.Parent is StatementSyntax statement && IsLoop(statement) ? statement : null;
        if (RestOfCollection.Of(walk, loop ?? walk.Start, editor) is not { } rest)
            editor.Decline(NoPlace);
        else if (loop is not null)
            RequireBefore(loop, rest, editor);
        else
            RequireBeside(walk.Start, rest, editor);
    }

    private static void RequireBefore(StatementSyntax loop, RestOfCollection rest, Editor editor)
    {
        // In a helper that only sets a flag, false may be the answer for "no difference".
        var method = loop.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>();
        var isInEquals =
            method is MethodDeclarationSyntax { Identifier.ValueText: nameof(Equals) }
            && !GuardPlace.IsInNestedFunction(loop);
        if (loop.Parent is BlockSyntax && (isInEquals || Refuses(loop)))
            editor.ReturnEarly(loop, rest.Violation, "false");
        else
            editor.Decline(NoPlace);
    }

    private static void RequireBeside(SyntaxNode query, RestOfCollection rest, Editor editor)
    {
        if (query is not ExpressionSyntax test || HoldsIfAlike(test) is not { } holdsIfAlike)
        {
            editor.Decline(NoPlace);
            return;
        }

        if (test.Parent is PrefixUnaryExpressionSyntax negation && negation.IsKind(SyntaxKind.LogicalNotExpression))
        {
            test = negation;
            holdsIfAlike = !holdsIfAlike;
        }

        var sign = holdsIfAlike ? SyntaxKind.LogicalAndExpression : SyntaxKind.LogicalOrExpression;
        var whole = holdsIfAlike ? $"{rest.Requirement} && {test}" : $"{rest.Violation} || {test}";
        var standsFree =
            test.Parent is not ExpressionSyntax or ParenthesizedExpressionSyntax || test.Parent.IsKind(sign);
        editor.Replace(test, standsFree ? whole : $"({whole})");
    }

    /// <summary>
    /// Whether the query is true where the items are alike, or where they differ. Null if that is not plain.
    /// </summary>
    private static bool? HoldsIfAlike(ExpressionSyntax query) =>
        query switch
        {
            InvocationExpressionSyntax call => !HashTerms.IsCallOf(nameof(Enumerable.Any), call),
            BinaryExpressionSyntax none when none.IsKind(SyntaxKind.EqualsExpression) => true,
            BinaryExpressionSyntax some when some.IsKind(SyntaxKind.NotEqualsExpression) => false,
            _ => null,
        };

    private static bool EndsBody(SyntaxNode statement, StatementSyntax loop) =>
        statement.Parent is BlockSyntax { Statements: [_, .., var last] } body
        && body.Parent == loop
        && last == statement;

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool Returns(SyntaxNode statement, SyntaxKind literal) =>
        statement is ReturnStatementSyntax exit && exit.Expression.IsKind(literal);

    private static bool Refuses(StatementSyntax loop) =>
        loop.DescendantNodes(inner => inner is not AnonymousFunctionExpressionSyntax)
            .Any(inner => Returns(inner, SyntaxKind.FalseLiteralExpression));

    private static bool IsFollowedByAcceptance(StatementSyntax loop) =>
        loop.Parent is BlockSyntax { Statements: var statements }
        && statements.ElementAtOrDefault(statements.IndexOf(loop) + 1) is { } next
        && Returns(next, SyntaxKind.TrueLiteralExpression);
}
