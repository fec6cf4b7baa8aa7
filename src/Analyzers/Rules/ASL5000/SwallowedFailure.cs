using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5006: an assertion fails by throwing, and a <c>catch</c> of every exception hides that.</summary>
internal sealed class SwallowedFailure() : Rule<TryCatch>(RuleCatalog.SwallowedFailure)
{
    public override IEnumerable<Diagnostic> Check(TryCatch tryCatch)
    {
        if (tryCatch.CatchOfFailures is not { } clause || !clause.Handler.Operations.All(MayBeIdle))
            return [];

        if (tryCatch.MayBeRetried || tryCatch.ChecksCaughtBy(clause).FirstOrDefault() is not { } first)
            return [];

        var checksFollow = ChecksFollow(tryCatch.Try);
        if (!clause.Handler.Operations.All(statement => Ignores(statement, clause, checksFollow)))
            return [];

        // What runs only if the check passes can tell the code further on.
        var body = tryCatch.Try.Body;
        if (body.OwnParts().Any(part => part.IsAfter(first.Call) && TellsOfSuccess(part, body, checksFollow)))
            return [];

        // A test of an assertion leaves when it fails, and so skips the check that would fail the test.
        if (checksFollow && clause.Handler.OwnParts().Any(Leaves))
            return [];

        var calls = tryCatch.ChecksCaughtBy(clause).Select(site => site.Call).Distinct();
        return calls.Select(call => Report(call, call.TargetMethod.Name));
    }

    private static bool MayBeIdle(IOperation statement) =>
        statement is IEmptyOperation or IExpressionStatementOperation or IReturnOperation { ReturnedValue: null };

    /// <summary>Whether a statement of the catch does nothing that could fail the test, now or later.</summary>
    private static bool Ignores(IOperation statement, ICatchClauseOperation clause, bool checksFollow)
    {
        if (statement is not IExpressionStatementOperation { Operation: var expression })
            return true;

        if (((expression as IAwaitOperation)?.Operation ?? expression) is not IInvocationOperation call)
            return expression
                is ISimpleAssignmentOperation { Target: IDiscardOperation, Value: ILocalReferenceOperation };

        // A later check may read the log.
        if (CheckReader.Read(call) is not { } check)
            return checksFollow ? Logging.OnlyPrints(call) : Logging.MayOnlyLog(call);

        // A failure is an exception that is not null, like any other.
        var holdsOfFailure = check.IsNotNull && TryCatch.IsCaughtBy(clause, check.Actual) && !check.IsChained;
        return holdsOfFailure || check.Kind == AssertionKind.Pass;
    }

    private static bool Leaves(IOperation part) =>
        part is IReturnOperation
        || (
            part is IInvocationOperation call
            && CheckReader.Read(call) is { Kind: AssertionKind.Pass, HasActual: false }
        );

    private static bool ChecksFollow(ITryOperation tried) =>
        tried
            .Ancestors()
            .Last()
            .Descendants()
            .Any(part => part.IsAfter(tried.Catches.Last()) && CheckFinder.MayCheck(part));

    private static bool TellsOfSuccess(IOperation part, IOperation body, bool checksFollow)
    {
        // When a test ends, only its fields are left to be looked at.
        var isEndOfTest = !checksFollow && TestBody.Around(body) is not null && !body.Ancestors().Any(MayRunAgain);
        if (isEndOfTest)
            return ChangesOwnMember(part);

        return part is IReturnOperation or IBranchOperation
            || TryCatch.SetsOuterState(part, body)
            || (part is IInvocationOperation { Parent: IExpressionStatementOperation } call && MaySignal(call));

        // As in done.Set(), passed.Add(item) or Interlocked.Increment(ref successes).
        bool MaySignal(IInvocationOperation call) =>
            (checksFollow || call.TargetMethod.ContainingType.IsPlatformType())
            && call.TargetMethod.Name != nameof(IDisposable.Dispose)
            && !CheckFinder.MayCheck(call)
            && !Logging.OnlyPrints(call);
    }

    private static bool MayRunAgain(IOperation outer) => outer is ILoopOperation || outer.IsFunction();

    private static bool ChangesOwnMember(IOperation part)
    {
        var isOfPlatform =
            part is IInvocationOperation { TargetMethod: { Name: not nameof(IDisposable.Dispose) } method }
            && method.ContainingType.IsPlatformType()
            && part.Parent is IExpressionStatementOperation;
        var changed = isOfPlatform ? Chain.Previous(part) : Writes.TargetOf(part);
        return changed
            is IMemberReferenceOperation { Instance: IInstanceReferenceOperation }
                or IFieldReferenceOperation { Instance: null };
    }
}
