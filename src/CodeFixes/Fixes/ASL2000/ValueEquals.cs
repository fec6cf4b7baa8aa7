using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>Puts a call of Equals in the place of an <c>==</c> that compares references.</summary>
internal static class ValueEquals
{
    public static void Write(ComparedPair pair, Editor editor)
    {
        var comparison = pair.Operation.Syntax;
        var setting = pair.FindSetting();
        if (setting == Setting.Query)
        {
            editor.Decline("whatever reads this expression tree may not know Equals");
            return;
        }

        if (setting == Setting.Equality)
            DeclineIfEndless(pair, editor);

        // Nobody asks a literal for its identity, and only a test's verdict can change there.
        if (setting == Setting.Assertion && pair.EitherSide(operand => operand.ConstantValue.HasValue))
            editor.Plan.Kind = FixKind.Mending;
        else
            editor.Plan.Doubt = "the very same object may be meant";

        var equals = editor.NamesAt(comparison).ObjectEquals;
        editor.ReplaceComparison(comparison, $"{equals}({pair.Left.Syntax}, {pair.Right.Syntax})");
    }

    private static void DeclineIfEndless(ComparedPair pair, Editor editor)
    {
        var owner = editor.Model.GetEnclosingSymbol(pair.Operation.Syntax.SpanStart)?.ContainingType;
        if (owner is null || EqualityModel.Of(owner, editor.Model, editor.CancellationToken) is not { } equality)
            return;

        var backReferences = new BackReferences(equality, editor);
        backReferences.Check(pair.Left.Type!);
        backReferences.Check(pair.Right.Type!);
    }
}
