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
            else
                editor.Plan.Doubt = DoubtOf(intended);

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
            Conversions.Reconcile(actual, expected, editor);
        else
            editor.Decline("it is not clear which side has the wrong type");
    }

    /// <summary>
    /// The assertion that a call of <c>Equals</c> or <c>ReferenceEquals</c> on the library stood for.
    /// </summary>
    private static Assertion? Intended(Assertion mistaken)
    {
        if (mistaken is not { Actual.Type: { } actual, Expected.Type: { } expected })
            return null;
        if (!mistaken.Compilation.HasImplicitConversion(expected, actual))
            return null;

        // Two boxes are never the same object.
        if (mistaken.Call.TargetMethod.Name == nameof(ReferenceEquals))
            return actual.IsReferenceType ? mistaken with { Kind = AssertionKind.Same } : null;

        // Objects without an Equals would be compared by reference, which is seldom what is meant.
        var compared = actual.IsCollection() ? actual.ItemType() : actual;
        var isOfClass = compared is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None };
        if (compared is null || (isOfClass && compared.EqualsOverride() is null))
            return null;

        return mistaken with
        {
            Kind = actual.IsCollection() ? AssertionKind.SequenceEqual : AssertionKind.Equal,
        };
    }

    private static string? DoubtOf(Assertion intended) =>
        intended switch
        {
            { Kind: AssertionKind.Same } => "equal values may be meant, and not one object",
            { Kind: AssertionKind.SequenceEqual } => "the order of the items may not be meant to count",
            { HasFloatingPoint: true } => "the numbers may be meant to be only close",
            _ => intended.Actual.Type!.IsPlainValue() ? null : "the members may be meant to decide, and not Equals",
        };

    // A converted operand may no longer fit a type argument that is written out.
    private static bool NamesComparedType(SyntaxNode call) =>
        call.DescendantNodes()
            .OfType<GenericNameSyntax>()
            .Any(method => method.Parent?.Parent == call && method.TypeArgumentList.ToString() != "<object>");

    private static void UseForgottenLocal(IOperation actual, IOperation expected, Editor editor)
    {
        editor.Plan.Doubt = "it is only likely that the unread variable is the one that was meant";
        var unread = OverlookedLocals.Beside(actual).Where(local => !Operands.UsesOf(local).Any()).ToList();

        // The variable keeps the side that its name or its origin speaks for.
        var mistaken = ExpectedSide.Likelihood(actual) > 0 ? actual : expected;
        if (unread is [var only] && actual is ILocalReferenceOperation or IParameterReferenceOperation)
            editor.Replace(mistaken.Syntax, NewCode.Identifier(only.Name));
        else
            editor.Decline("it is not clear which value was meant");
    }
}
