using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5002: hands the null to the assertion, as in <c>(a?.B).Should()</c>, or else lets it throw.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class FailOnNullFix() : LocalFix("Let null fail", RuleCatalog.SkippedOnNull.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (DroppedCall.At(editor.Model.GetOperation(node, editor.CancellationToken)) is not { } dropped)
            return;

        if (NullSkip.Of(dropped) is not { } skip)
            return;

        editor.Plan.Doubt = dropped.Value.WhyItMayBeLenient() ?? WhyNullMayBeRight(skip, dropped);

        var assertion = AssertionReader.Read(skip.Check);
        var handingOn = assertion is not null && JudgesNull(assertion) ? HandNullOn(skip, assertion, node) : null;
        if (handingOn is not null && StillBinds(node, handingOn, editor))
            handingOn.ForEach(change => editor.Replace(change.Span, change.NewText!));
        else if (MayExpectNull(assertion))
            editor.Decline("the test may expect a null, and the assertion cannot be handed one");
        else
            Dereference(skip, editor);
    }

    private static string? WhyNullMayBeRight(NullSkip skip, DroppedCall dropped)
    {
        if (!skip.IsOfResult)
            return "the value may be optional";

        if (skip.ExpectsDefault)
            return "a null may be as good as the value that is expected";

        var value = skip.Accesses[0].Operation;
        if (value.Type?.DerivesFrom(nameof(System), nameof(Exception)) == true)
            return "it may be right that there is no exception";

        return dropped.Value.OtherChecks().All(IsSkippedToo)
            ? null
            : "the test's other checks may be all that it demands";

        bool IsSkippedToo(IOperation check) =>
            check.Ancestors().OfType<IConditionalAccessOperation>().LastOrDefault() is { } access
            && access.Operation.IsSameValueAs(value)
            && DroppedCall.At(access) is { } other
            && NullSkip.Of(other) is { ExpectsNothing: false, ExpectsDefault: false };
    }

    /// <summary>Whether the assertion fails on an unexpected null, and means the same for a nullable.</summary>
    private static bool JudgesNull(Assertion assertion)
    {
        if (assertion.Actual.Type is not { } type || !(type.CanHoldNull() || type.IsPlainValue()))
            return false;

        return assertion.Kind switch
        {
            AssertionKind.True => true,
            AssertionKind.Null => assertion.Negated,
            AssertionKind.Equal or AssertionKind.Same or AssertionKind.Equivalent => !assertion.Negated,
            _ => false,
        };
    }

    private static bool MayExpectNull(Assertion? assertion) =>
        assertion is { Expected: IParameterReferenceOperation { Type: { } type } } && type.CanHoldNull();

    private static List<TextChange> HandNullOn(NullSkip skip, Assertion assertion, SyntaxNode whole)
    {
        var subjectEnd = assertion.Actual.AsWritten().Syntax.Span.End;
        var marks = skip.Accesses.Select(MarkOf).ToList();
        var changes = new List<TextChange>();
        if (marks[0].SpanStart < subjectEnd)
        {
            changes.Add(new TextChange(new TextSpan(whole.SpanStart, 0), "("));
            changes.Add(new TextChange(new TextSpan(subjectEnd, 0), ")"));
        }

        changes.AddRange(
            marks.Where(mark => mark.SpanStart >= subjectEnd).Select(mark => new TextChange(mark.Span, ""))
        );
        return changes;
    }

    // A library may have no overload for the nullable form of a value.
    private static bool StillBinds(SyntaxNode old, List<TextChange> changes, Editor editor)
    {
        var growth = changes.Sum(change => change.NewText!.Length - change.Span.Length);
        var text = editor
            .File.Text.WithChanges(changes)
            .ToString(new TextSpan(old.SpanStart, old.Span.Length + growth));
        var changed = editor.Model.GetSpeculativeSymbolInfo(
            old.SpanStart,
            SyntaxFactory.ParseExpression(text),
            SpeculativeBindingOption.BindAsExpression
        );
        return changed.Symbol is IMethodSymbol;
    }

    private static void Dereference(NullSkip skip, Editor editor)
    {
        editor.Plan.Doubt ??= "the check may be meant only for a value that is there";
        foreach (var access in skip.Accesses)
        {
            var mark = MarkOf(access);
            var forgiven = editor.Model.GetNullableContext(mark.SpanStart).WarningsEnabled() ? "!" : "";
            var unwrapped = access.Operation.Type?.IsValueType == true ? ".Value" : "";
            editor.Replace(mark, forgiven + unwrapped);
        }
    }

    private static SyntaxToken MarkOf(IConditionalAccessOperation access) =>
        ((ConditionalAccessExpressionSyntax)access.Syntax).OperatorToken;
}
