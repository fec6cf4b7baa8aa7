using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.RuleWriting;
using AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>
/// Turns a test's comparer or comparison function into rules. Each member that it left out stands as an <c>Ignore</c>
/// for a reviewer to see, and a member that is added later counts.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ReplaceWithMatchersFix()
    : Fix(
        [
            RuleCatalog.NullWildcard.Id,
            RuleCatalog.HiddenTolerance.Id,
            RuleCatalog.HashDisagrees.Id,
            RuleCatalog.ForgottenMember.Id,
        ],
        "Replace with matchers"
    )
{
    protected override async Task<ImmutableArray<Plan>> PlanAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        string title
    )
    {
        var found = new List<(Finding Finding, SourceFile File, EqualityModel Equality)>();
        foreach (var finding in findings)
        {
            var file = await sources.OpenAsync(finding.Document).ConfigureAwait(false);
            if (EqualityFix.ModelAround(file.NodeAt(finding.Span), file) is { Methods.IsForTests: true } equality)
                found.Add((finding, file, equality));
        }

        // However many findings a function has, it is replaced once.
        var plans = new List<Plan>();
        foreach (var group in found.GroupBy(one => one.Equality.Methods.Primary, SymbolEqualityComparer.Default))
        {
            var plan = new Plan([.. group.Select(one => one.Finding)])
            {
                Doubt = "the matchers also compare the types of the two values, and take two nulls as equal",
            };
            Replace(group.First().Equality, plan.In(group.First().File));
            plans.Add(plan);
        }

        LinkedFiles.DeclineDisagreements(plans);
        return plans.ToImmutableArray();
    }

    private static void Replace(EqualityModel equality, Editor editor)
    {
        var methods = equality.Methods.Declared.Select(DeclarationOf).ToList();
        if (Obstacle(equality, methods, editor) is { } obstacle)
        {
            editor.Decline(obstacle);
            return;
        }

        var function = methods[0];
        var expectedIsFirst = ExpectedIsFirst(equality);
        var parameters = function.ParameterList.Parameters;
        var expected = parameters[expectedIsFirst ? 0 : 1].Identifier.Text;
        var actual = parameters[expectedIsFirst ? 1 : 0].Identifier.Text;
        var rules = DeclareRules(equality, expectedIsFirst, (TypeDeclarationSyntax)function.Parent!, editor);

        var names = editor.NamesAt(function.Body ?? (SyntaxNode)function.ExpressionBody!);
        var matcher = $"{names.Matcher("IsEquivalentTo")}({expected}{(rules is null ? "" : ", " + rules)})";
        var isAssertion = equality.Methods.IsAssertion;
        var check = isAssertion
            ? $"{names.Runtime("Expect")}.That({actual}, {matcher})"
            : $"{matcher}.Matches({actual})";
        ReplaceBody(function, check, editor);
        if (methods is not [_, var hash])
            return;

        var comparer = PreparedRules.Comparer(equality.Type, rules, names);
        ReplaceBody(hash, $"{comparer}.GetHashCode({hash.ParameterList.Parameters[0].Identifier.Text})", editor);
    }

    private static MethodDeclarationSyntax DeclarationOf(IMethodSymbol method) =>
        (MethodDeclarationSyntax)(method.PartialImplementationPart ?? method).DeclaringSyntaxReferences[0].GetSyntax();

    private static string? Obstacle(EqualityModel equality, List<MethodDeclarationSyntax> methods, Editor editor)
    {
        if (!equality.IsExact)
            return "it does more than compare member by member";
        if (methods.Exists(method => method.SyntaxTree != editor.Model.SyntaxTree || method.ContainsDirectives))
            return "a part of it is in another file, or under #if";
        if (methods.Exists(method => Comments.In(method.Body ?? (SyntaxNode)method.ExpressionBody!).Any()))
            return "its comments would be lost";

        // The rules of a type hold at every depth, and the function was for the top alone.
        var inner = equality.Members.SelectMany(member => Equalities.Asked(member.Path.Type));
        return inner.Contains(equality.Type, SymbolEqualityComparer.Default)
            ? $"'{equality.Type.Name}' holds values of its own type"
            : null;
    }

    /// <summary>The names of the parameters tell, or else the side that has wildcards. Libraries pass expected first.</summary>
    private static bool ExpectedIsFirst(EqualityModel equality) =>
        ComparerNames.ActualOf(equality.Methods.Primary) is { } actual
            ? actual.Ordinal == 1
            : !equality.Members.Any(member => member.WildcardSides == Sides.Right);

    /// <summary>Adds a field for the rules, and gives its name. Null if the function needs none.</summary>
    private static string? DeclareRules(
        EqualityModel equality,
        bool expectedIsFirst,
        TypeDeclarationSyntax home,
        Editor editor
    )
    {
        var converted = new ConvertedTypes(new Equalities(editor.File.Sources), includes: _ => false)
        {
            Function = equality,
        };
        var asks = expectedIsFirst ? EqualitySemantics.AsksExpected : EqualitySemantics.AsksActual;
        var rules = new RuleHome(editor, home);
        var name = rules.Add(new RuleRequest(equality.Type, asks), converted);
        rules.Write();
        return name;
    }

    private static void ReplaceBody(MethodDeclarationSyntax method, string expression, Editor editor)
    {
        var layout = editor.Layout;
        var body = method.Body ?? (SyntaxNode)method.ExpressionBody!;
        var start = body.GetFirstToken().GetPreviousToken().Span.End;
        var indent = layout.IndentAt(method.SpanStart) + layout.Indent;
        editor.Replace(TextSpan.FromBounds(start, method.Span.End), $" =>{layout.NewLine}{indent}{expression};");
    }
}
