using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5008: removes a null check that cannot fail.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class RemoveNullCheckFix() : LocalFix("Remove the null check", RuleCatalog.NeedlessNullCheck.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (CheckWriter.At(node, editor) is not { Actual: { } subject, Whole.Parent: { } statement } check)
            return;

        if (statement.Syntax is not ExpressionStatementSyntax { Parent: BlockSyntax })
            editor.Decline("the check is all that its place holds");
        else if (!OnlyReads(subject, statement) || check.Message?.HasEffects() == true)
            editor.Decline("working out the checked value may itself fail the test");
        else if (!OthersThatStay(check).Any(other => TakesOverFrom(check, other)))
            editor.Decline("it is the test's only check");
        else if (subject is ILocalReferenceOperation local && !Operands.UsesOf(local.Local).Skip(1).Any())
            editor.Decline("nothing else reads the variable");
        else
            editor.Delete(statement.Syntax.Span);
    }

    private static bool OnlyReads(IOperation subject, IOperation statement) =>
        subject.CannotThrow()
        || (
            subject is IMemberReferenceOperation { Instance: { } owner } read
            && read.Member.IsStored()
            && IsDereferencedForGood(owner, statement)
        );

    // Fix All may remove an earlier null check too, and with it the use of the owner.
    private static bool IsDereferencedForGood(IOperation owner, IOperation statement) =>
        Dereferences.Before(statement, owner) is { } use
        && !use.Ancestors()
            .TakeWhile(outer => outer is not IBlockOperation)
            .SelectMany(CheckFinder.In)
            .Any(site => site.Check.IsNotNull);

    // An async test must keep an await.
    private static bool TakesOverFrom(Assertion removed, Assertion other) =>
        removed.Whole is not IAwaitOperation || other.Whole is IAwaitOperation;

    private static IEnumerable<Assertion> OthersThatStay(Assertion check) =>
        CheckFinder
            .In(check.Call.Ancestors().Last())
            .Where(site => site.IsThroughHelper || SureValue.WhyNeverNull(site.Check) is null)
            .Select(site => site.Check);
}
