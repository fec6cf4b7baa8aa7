using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>
/// ASL2001 to ASL2006, and the compiler's CS0252 and CS0253: says in so many words what a comparison across types
/// means.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ComparisonFix()
    : LocalFix(
        [
            RuleCatalog.OperatorAcrossTypes.Id,
            RuleCatalog.ReferenceFallback.Id,
            RuleCatalog.ImpossibleEquals.Id,
            RuleCatalog.FloatAgainstDouble.Id,
            RuleCatalog.MatcherEquality.Id,
            RuleCatalog.MixedComparison.Id,
            "CS0252",
            "CS0253",
        ],
        "Make the comparison explicit",
        "Say that the same object is meant"
    )
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var assertion = Expectation.At(node, editor);
        var comparison = ComparedPair.Of(editor.Model.GetOperation(node, editor.CancellationToken));
        if (diagnostic.Id == RuleCatalog.MatcherEquality.Id)
            MatcherExpectation.Write(assertion, editor);
        else if (comparison is { } pair)
            EditComparison(pair, assertion, editor);
        else if (assertion is { Expected: { } expected })
            HiddenConversions.SpellOut(assertion.Actual.AsWritten(), expected.AsWritten(), editor);
    }

    protected override void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var comparison = ComparedPair.Of(editor.Model.GetOperation(node, editor.CancellationToken));
        if (
            comparison is not { ComparesReferences: true } pair
            || pair.EitherSide(operand => operand.ConstantValue.HasValue)
        )
            return;

        editor.Plan.Kind = FixKind.Exact;
        editor.ReplaceComparison(node, $"ReferenceEquals({pair.Left.Syntax}, {pair.Right.Syntax})");
    }

    private static void EditComparison(ComparedPair pair, Assertion? assertion, Editor editor)
    {
        if (pair.IsCallOfEquals)
            Conversions.Reconcile(ComparedPair.Unboxed(pair.Left), ComparedPair.Unboxed(pair.Right), editor);
        else if (pair.ComparesReferences)
            ValueEquals.Write(pair, editor);
        else if (ForeignOperator.Of(pair) is not { } method)
            HiddenConversions.SpellOut(pair.Left, pair.Right, editor);
        else if (!OperatorAsPattern.TryWrite(pair, method, assertion, editor))
            OperatorAsFunction.Write(pair, method, assertion, editor);
    }
}
