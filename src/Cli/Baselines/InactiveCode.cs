using System.Text.RegularExpressions;
using AssertLint.Analyzers.Baselines;
using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Cli.Baselines;

/// <summary>The code under an <c>#if</c> that no target framework of a run has compiled.</summary>
internal static partial class InactiveCode
{
    /// <param name="member">As a baseline names it.</param>
    /// <param name="views">One file, in each target framework.</param>
    public static bool MayHold(string member, List<SyntaxTree> views)
    {
        var unseen = InactiveIn(views[0]).Where(code => views.TrueForAll(view => IsInactiveIn(view, code)));
        return unseen.Any(code =>
            MemberName.Around(code.Token.Parent!) == member || MayDeclare(code.ToString(), member)
        );
    }

    private static IEnumerable<SyntaxTrivia> InactiveIn(SyntaxTree tree) =>
        tree.GetRoot().DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));

    private static bool IsInactiveIn(SyntaxTree tree, SyntaxTrivia code) =>
        InactiveIn(tree).Any(other => other.Span.OverlapsWith(code.Span));

    // A constructor is called "new" there, and is declared by the name of its type.
    private static bool MayDeclare(string code, string member)
    {
        var name = Word().Matches(member.Split('(')[0]).LastOrDefault(word => word.Value != "new")?.Value;
        return name is null || Word().Matches(code).Any(word => word.Value == name);
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
