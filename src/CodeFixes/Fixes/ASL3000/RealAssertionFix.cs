using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.Native;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>
/// ASL3001 and ASL3009: makes an assertion that could not pass, or could not fail, compare what was meant.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class RealAssertionFix()
    : LocalFix("Assert what was meant", RuleCatalog.NeverEqual.Id, RuleCatalog.CannotFail.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (Expectation.At(node, editor) is not { } assertion)
            return;

        if (assertion.Kind == AssertionKind.Mistaken)
        {
            if (Intended(assertion) is not { } intended || !NativeAssertion.TryReplace(intended, editor))
                editor.Decline("it is not clear which assertion was meant");

            return;
        }

        var comparison = assertion.Hidden ?? assertion;
        var actual = comparison.Actual.AsWritten();
        var expected = comparison.Expected!.AsWritten();
        var isEquality = comparison.Kind == AssertionKind.Equal;
        if (diagnostic.Id == RuleCatalog.CannotFail.Id)
            UseForgottenLocal(actual, expected, editor);
        else if (isEquality && actual.Type.IsTaskWithResult())
            ForgottenAwait.Add(task: actual, other: expected, editor);
        else if (isEquality && expected.Type.IsTaskWithResult())
            ForgottenAwait.Add(task: expected, other: actual, editor);
        else if (isEquality && !NamesComparedType(node))
            Convert(actual, expected, editor);
        else
            editor.Decline("it is not clear which side has the wrong type");
    }

    /// <summary>The assertion that a call of <c>Equals</c> or <c>ReferenceEquals</c> on the library stood for.</summary>
    private static Assertion? Intended(Assertion mistaken)
    {
        if (mistaken is not { Actual.Type: { } actual, Expected.Type: { } expected })
            return null;
        if (!mistaken.Compilation.HasImplicitConversion(expected, actual))
            return null;

        // Two boxes are never the same object.
        if (mistaken.Call.TargetMethod.Name == nameof(ReferenceEquals))
            return actual.IsReferenceType ? mistaken with { Kind = AssertionKind.Same } : null;

        return mistaken with
        {
            Kind = actual.IsCollection() ? AssertionKind.SequenceEqual : AssertionKind.Equal,
        };
    }

    // The test may be right to fail, as where the code under test gives a value of the wrong type.
    private static void Convert(IOperation actual, IOperation expected, Editor editor)
    {
        editor.Plan.Kind = FixKind.Judgement;
        Conversions.Reconcile(actual, expected, editor);
    }

    // A converted operand may no longer fit a type argument that is written out.
    private static bool NamesComparedType(SyntaxNode call) =>
        call.DescendantNodes()
            .OfType<GenericNameSyntax>()
            .Any(method => method.Parent?.Parent == call && method.TypeArgumentList.ToString() != "<object>");

    private static void ReplaceIfClear(SyntaxNode node, string? meant, Editor editor)
    {
        if (meant is null)
            editor.Decline("it is not clear which assertion was meant");
        else
            editor.Replace(node, meant);
    }

    private static void UseForgottenLocal(IOperation actual, IOperation expected, Editor editor)
    {
        // That the unread local is the one that was meant is only likely.
        editor.Plan.Kind = FixKind.Judgement;

        // The variable keeps the side that its name or its origin speaks for.
        var mistaken = ExpectedSide.Likelihood(actual) > 0 ? actual : expected;
        ReplaceIfClear(mistaken.Syntax, ForgottenLocal(actual, editor.Model), editor);
    }

    /// <summary>The one earlier local of the same type that nothing reads, which is the one that was meant.</summary>
    private static string? ForgottenLocal(IOperation repeated, SemanticModel model)
    {
        if (repeated is not (ILocalReferenceOperation or IParameterReferenceOperation))
            return null;

        var position = repeated.Syntax.SpanStart;
        var unread = model
            .LookupSymbols(position)
            .OfType<ILocalSymbol>()
            .Where(local => SymbolEqualityComparer.Default.Equals(local.Type, repeated.Type))
            .Where(local => local.Locations[0].SourceSpan.End < position)
            .Where(local => !Operands.UsesOf(local).Any())
            .ToList();
        return unread is [var only] ? NewCode.Identifier(only.Name) : null;
    }
}
