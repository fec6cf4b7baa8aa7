using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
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
        if (TestBody.Around(tried) is not { } test || tried.Catches.FirstOrDefault(ExpectsException) is not { } clause)
            return [];

        // Whoever runs a lambda, a branch or a retry may allow both outcomes.
        if (tryCatch.MayBeRetried || tried.Ancestors().Any(IsOneWayOfSeveral))
            return [];

        if (SuccessIsAllowed(tried, test) || SuccessMayBeNoticed(tried, test))
            return [];

        return [Report(clause.Syntax.GetFirstToken().GetLocation())];
    }

    private static bool IsOneWayOfSeveral(IOperation outer) =>
        outer.IsFunction()
        || outer is IConditionalOperation or ISwitchOperation or ITryOperation { Catches.Length: > 0 };

    private static bool ExpectsException(ICatchClauseOperation clause)
    {
        if (clause.Handler.OwnParts().Any(part => part is IThrowOperation))
            return false;

        var sites = CheckFinder.In(clause.Handler).ToList();
        if (sites.Exists(site => RejectsException(site.Check, clause)))
            return false;

        return sites.Exists(site => site.Call.AlwaysRunsIn(clause.Handler) && SaysWhatItIs(site.Check));
    }

    // A catch that fails, or asserts that there is no exception, is there for what should not happen.
    private static bool RejectsException(Check check, ICatchClauseOperation clause) =>
        check switch
        {
            { Kind: CheckKind.Fail or CheckKind.Skip } => true,
            { Negated: true } => false,
            { Kind: CheckKind.Null or CheckKind.Empty } => IsAlwaysThere(check.Subject, clause),
            { Kind: CheckKind.Equal } when IsNothing(check.Operand) => IsAlwaysThere(check.Subject, clause),
            { Kind: CheckKind.Equal } when IsNothing(check.Subject) => IsAlwaysThere(check.Operand, clause),
            _ => false,
        };

    private static bool IsAlwaysThere(IOperation? value, ICatchClauseOperation clause) =>
        TryCatch.IsCaughtBy(clause, value)
        || value is IPropertyReferenceOperation { Property.Name: nameof(Exception.Message) }
        || value is IInvocationOperation { TargetMethod.Name: nameof(ToString) };

    private static bool IsNothing(IOperation? value) =>
        value
            is { ConstantValue: { HasValue: true, Value: null or "" } }
                or IFieldReferenceOperation { Field.Name: nameof(string.Empty) };

    // "Anything but this" and "this or that" are how a test bears with exceptions that it does not ask for.
    private static bool SaysWhatItIs(Check check) =>
        check switch
        {
            { IsNotNull: true } => true,
            { Negated: true } => false,
            { Kind: CheckKind.True, Subject: { } condition } => !condition.DescendantsAndSelf().Any(LeavesChoice),
            _ => true,
        };

    private static bool LeavesChoice(IOperation part) =>
        part
            is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.NotEquals }
                or IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or }
                or INegatedPatternOperation
                or IParameterReferenceOperation { Type.SpecialType: SpecialType.System_Boolean };

    private static bool SuccessIsAllowed(ITryOperation tried, TestBody test)
    {
        if (CheckNames.AllowsSuccess(test.Method.Name))
            return true;

        if (Comments.In(tried.Syntax).Any(CheckNames.Tolerates))
            return true;

        // After the test's real checks, a try may only tidy up.
        return !CheckNames.PromisesException(test.Method.Name) && OutsideCatches(test.Before(tried)).Any(IsCheck);
    }

    private static bool SuccessMayBeNoticed(ITryOperation tried, TestBody test)
    {
        if (TestMethods.WatchesFailures(test.Method))
            return true;

        // A field can carry the outcome to the code that runs after the test. A local needs a later check.
        if (tried.Descendants().Any(SetsField))
            return true;

        var onSuccess = tried.Body.Descendants().Concat(tried.Finally.Descendants());
        return onSuccess.Concat(OutsideCatches(test.After(tried))).Any(CheckFinder.MayCheck);
    }

    private static IEnumerable<IOperation> OutsideCatches(IEnumerable<IOperation> parts) =>
        parts.Where(part => !part.Ancestors().Any(outer => outer is ICatchClauseOperation));

    private static bool IsCheck(IOperation part) =>
        part is IInvocationOperation call && CheckReader.Read(call) is not null;

    private static bool SetsField(IOperation part) =>
        part is IAssignmentOperation { Target: IFieldReferenceOperation, Parent: IExpressionStatementOperation };
}
