using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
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
        if (tryCatch.CatchOfFailures is not { } clause || !clause.Handler.Operations.All(step => Ignores(step, clause)))
            return [];

        if (tryCatch.MayBeRetried || tryCatch.TriedChecks.FirstOrDefault() is not { } first)
            return [];

        // What runs only if the check passes can tell the code further on.
        var body = tryCatch.Try.Body;
        if (body.OwnParts().Any(part => part.IsAfter(first.Call) && TellsOfSuccess(part, body)))
            return [];

        // A test of an assertion leaves when it fails, and so skips the check that would fail the test.
        if (clause.Handler.OwnParts().Any(Leaves) && ChecksFollow(tryCatch.Try))
            return [];

        return [Report(first.Call, first.Call.TargetMethod.Name)];
    }

    /// <summary>Whether a statement of the catch does nothing that could fail the test, now or later.</summary>
    private static bool Ignores(IOperation statement, ICatchClauseOperation clause) =>
        statement switch
        {
            IEmptyOperation or IReturnOperation { ReturnedValue: null } => true,
            IExpressionStatementOperation { Operation: IAwaitOperation awaited } => IsIdle(awaited.Operation, clause),
            IExpressionStatementOperation expression => IsIdle(expression.Operation, clause),
            _ => false,
        };

    private static bool IsIdle(IOperation expression, ICatchClauseOperation clause)
    {
        if (expression is not IInvocationOperation call)
            return expression
                is ISimpleAssignmentOperation { Target: IDiscardOperation, Value: ILocalReferenceOperation };

        if (CheckReader.Read(call) is not { } check)
            return CheckNames.Logs(call.TargetMethod) && !CheckFinder.MayCheck(call);

        // A failure is an exception that is not null, like any other.
        var holdsOfFailure = check.IsNotNull && TryCatch.IsCaughtBy(clause, check.Subject) && !check.IsChained;
        return holdsOfFailure || check.Kind == CheckKind.Pass;
    }

    private static bool Leaves(IOperation part) =>
        part is IReturnOperation
        || (part is IInvocationOperation call && CheckReader.Read(call) is { Kind: CheckKind.Pass, Subject: null });

    private static bool ChecksFollow(ITryOperation tried) =>
        tried.Ancestors().Last().Descendants().Any(part => part.IsAfter(tried) && CheckFinder.MayCheck(part));

    private static bool TellsOfSuccess(IOperation part, IOperation body) =>
        part is IReturnOperation or IBranchOperation
        || TryCatch.SetsOuterState(part, body)
        || (part is IInvocationOperation { Parent: IExpressionStatementOperation } call && MaySignal(call));

    // As in done.Set(), passed.Add(item) or Interlocked.Increment(ref successes).
    private static bool MaySignal(IInvocationOperation call) =>
        call.TargetMethod.ContainingType.IsPlatformType() && !CheckNames.Logs(call.TargetMethod);
}
