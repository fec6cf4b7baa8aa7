using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Cli.Fixing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Probing;

/// <summary>
/// The predicates of mocks that have become patterns in one statement. The probe gives the mock a predicate again,
/// which answers as the pattern does and tries both forms on each argument that it is asked about.
/// </summary>
internal sealed record RewrittenPredicates(List<(MemberTests Old, InvocationExpressionSyntax New)> Pairs)
{
    private const string Argument = "assertLintArgument";
    private const string Copy = "assertLintCopy";

    /// <summary>Null unless each new pattern stands for a predicate.</summary>
    public static RewrittenPredicates? In(StatementPair pair, ChangedFile file)
    {
        if (pair is not { Old: [var old], New: [var now] })
            return null;

        var predicates = CallsIn(old, file.Old)
            .Select(MockReader.Read)
            .SelectMany(mock => mock?.Call.Arguments.Select(argument => MemberTests.Of(argument, mock.Library)) ?? [])
            .OfType<MemberTests>()
            .ToList();
        var patterns = CallsIn(now, file.New)
            .Where(call => MockReader.IsMatcher(call) && call.TargetMethod.ContainingAssembly.Name == RuntimePackage.Id)
            .Select(call => (InvocationExpressionSyntax)call.Syntax)
            .ToList();
        return patterns.Count > 0 && patterns.Count == predicates.Count ? new([.. predicates.Zip(patterns)]) : null;
    }

    public IEnumerable<TextChange> Probed(int number) =>
        Pairs.Select(pair => new TextChange(pair.New.Span, Probed(pair.Old, pair.New, number)));

    private static string Probed(MemberTests old, InvocationExpressionSyntax now, int number)
    {
        var lambda = old.Predicate.Syntax;
        var newForm = $"{Copy} => ({now.ArgumentList.Arguments[0]}).Matches({Copy})";
        var tried = $"{Argument} => {ProbeProgram.Runtime}.Accepts({number}, {Argument}, {lambda}, {newForm})";
        var start = lambda.SpanStart - old.Matcher.Syntax.SpanStart;
        return old.Matcher.Syntax.ToString().Remove(start, lambda.Span.Length).Insert(start, tried);
    }

    private static IEnumerable<IInvocationOperation> CallsIn(SyntaxNode code, SemanticModel model) =>
        code.DescendantNodesAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .Select(call => model.GetOperation(call))
            .OfType<IInvocationOperation>();
}
