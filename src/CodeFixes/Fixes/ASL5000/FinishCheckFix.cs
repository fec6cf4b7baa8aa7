using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5004: finishes a check, where its beginning shows how.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class FinishCheckFix()
    : LocalFix([RuleCatalog.UnfinishedCheck.Id], "Finish the check", "Assert that it is false")
{
    private const string Unclear = "it is not clear what was to be checked";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (DroppedCall.At(editor.Model.GetOperation(node, editor.CancellationToken)) is not { } dropped)
            return;

        if (dropped.IsConditional)
            editor.Decline(Unclear);
        else if (dropped.Library is MockLibrary { Verification: not null } verifier)
            VerifyEverySetup(dropped, verifier, editor);
        else if (dropped.Library is MockLibrary { CallLog: { } log } mocks && ExpectsNoCall(mocks, dropped))
            AssertNoCalls(dropped, log, editor);
        else if ((dropped.Library as MockLibrary)?.SpellFinished(dropped.Call) is { } finished)
            Finish(finished, dropped, editor);
        else
            AssertCondition(dropped, holds: true, editor);
    }

    protected override void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (DroppedCall.At(editor.Model.GetOperation(node, editor.CancellationToken)) is { } dropped)
            AssertCondition(dropped, holds: false, editor);
    }

    private static void AssertCondition(DroppedCall dropped, bool holds, Editor editor)
    {
        editor.Plan.Doubt = "either true or false may be expected";
        var writer = new CheckWriter(editor, dropped.Value.Syntax);
        if (dropped.Library is AssertionLibrary library && ConditionOf(dropped, library) is { } condition)
            NewAssertion.Write(writer.Truth(library, condition, holds)!, dropped, editor);
        else
            editor.Decline(Unclear);
    }

    private static IOperation? ConditionOf(DroppedCall beginning, AssertionLibrary library) =>
        beginning.Method.Name == library.SubjectMethod
        && beginning.Call.ValueAt(0) is { Type.SpecialType: SpecialType.System_Boolean } condition
            ? condition
            : null;

    private static bool ExpectsNoCall(MockLibrary library, DroppedCall dropped) =>
        library.PurposeOf(dropped.Call) == MockPurpose.ExpectsNoCall;

    private static void VerifyEverySetup(DroppedCall verification, MockLibrary library, Editor editor)
    {
        // A setup that all the tests share is not meant to be called by each.
        var setups = KnownMock.Of(verification.Call.Instance, library)?.Setups.ToList() ?? [];
        if (setups.Count == 0 || !setups.TrueForAll(setup => setup.IsInside(verification.Body)))
            editor.Decline(Unclear);

        editor.Plan.Doubt = "a setup may be there never to be called";
        var method = ((InvocationExpressionSyntax)verification.Call.Syntax).Expression.GetLastToken();
        editor.Replace(method, library.Verification!.VerifyAll);
    }

    private static void AssertNoCalls(DroppedCall dropped, string log, Editor editor)
    {
        editor.Plan.Doubt = "one method only may be meant";
        var calls = NewCode.Tight(Chain.Previous(dropped.Call)!.Syntax) + log;
        var writer = new CheckWriter(editor, dropped.Value.Syntax);
        NewAssertion.Replace(dropped, library => writer.Emptiness(library, calls, isEmpty: true), editor);
    }

    private static void Finish(string finished, DroppedCall dropped, Editor editor)
    {
        // A described call may as well be half a setup, which it is likely to be before the code under test runs.
        if (!IsAmongLastChecks(dropped))
            editor.Decline(Unclear);

        NewAssertion.Write(finished, dropped, editor);
    }

    private static bool IsAmongLastChecks(DroppedCall dropped) =>
        dropped.Value.Parent is { Parent: IBlockOperation block } statement
        && block.Operations.SkipWhile(other => other != statement).All(other => Checks(other, dropped.Library!));

    private static bool Checks(IOperation statement, TestLibrary mocks) =>
        statement
            .Descendants()
            .OfType<IInvocationOperation>()
            .Any(call => LibraryCalls.IsCheck(call) || mocks.Declares(call.TargetMethod));
}
