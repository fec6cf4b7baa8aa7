using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5005: a test examines an exception in a <c>catch</c>, and passes when none is thrown.</summary>
internal sealed class ChecksOnlyInCatch() : Rule<TryCatch>(RuleCatalog.ChecksOnlyInCatch)
{
    public override IEnumerable<Diagnostic> Check(TryCatch tryCatch)
    {
        var tried = tryCatch.Try;
        if (TestBody.Around(tried) is not { } test)
            return [];

        var expecting = tried.Catches.FirstOrDefault(clause => ExpectsException(clause, test));
        var passesBothWays = tryCatch.PassesBothWays;
        if (expecting is null && !passesBothWays)
            return [];

        // Whoever runs a lambda, a branch or a retry may allow both outcomes.
        if (tryCatch.MayBeRetried || tried.Ancestors().Any(IsOneWayOfSeveral) || SuccessIsAllowed(tried, test))
            return [];

        var triedParts = passesBothWays ? [] : tried.Body.Descendants();
        if (triedParts.Any(CheckFinder.MayCheck) || SuccessMayBeNoticedLater(tried, test))
            return [];

        var what = passesBothWays
            ? "Nothing here can fail when this is thrown"
            : "These assertions run only if something is thrown";
        return [Report((expecting ?? tried.Catches[0]).Syntax.GetFirstToken().GetLocation(), what)];
    }

    private static bool IsOneWayOfSeveral(IOperation outer) =>
        outer.IsFunction()
        || outer is IConditionalOperation or ISwitchOperation or ITryOperation { Catches.Length: > 0 };

    private static bool ExpectsException(ICatchClauseOperation clause, TestBody test)
    {
        var block = new CatchBlock(clause);
        if (block.MayReject || !block.Asserts)
            return false;

        if (StatedIntent.PromisesException(test.Method.Name))
            return true;

        // A check of something else may only say when the exception is to be borne, as on some platform.
        return (block.ExaminesException || block.OnlyPasses) && !block.DependsOnTheMachine;
    }

    private static bool SuccessIsAllowed(ITryOperation tried, TestBody test)
    {
        if (
            StatedIntent.AllowsSuccess(test.Method.Name) || Comments.In(tried.Syntax).Any(StatedIntent.ToleratesSuccess)
        )
            return true;

        // After the test's real checks, a try may only tidy up.
        return !StatedIntent.PromisesException(test.Method.Name) && OutsideCatches(test.Before(tried)).Any(IsCheck);
    }

    private static bool SuccessMayBeNoticedLater(ITryOperation tried, TestBody test)
    {
        if (TestMethods.WatchesFailures(test.Method))
            return true;

        // A field can carry the outcome to the code that runs after the test. A local needs a later check.
        if (tried.Descendants().Any(SetsOwnMember))
            return true;

        return tried.Finally.Descendants().Concat(OutsideCatches(test.After(tried))).Any(CheckFinder.MayCheck);
    }

    private static IEnumerable<IOperation> OutsideCatches(IEnumerable<IOperation> parts) =>
        parts.Where(part => !part.Ancestors().Any(outer => outer is ICatchClauseOperation));

    private static bool IsCheck(IOperation part) => part is IInvocationOperation call && LibraryCalls.IsCheck(call);

    private static bool SetsOwnMember(IOperation part) =>
        part.Parent is IExpressionStatementOperation
        && Writes.TargetOf(part) is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation };
}
