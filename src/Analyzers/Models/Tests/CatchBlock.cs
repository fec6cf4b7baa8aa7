using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>What a <c>catch</c> in a test makes of its exception.</summary>
internal sealed class CatchBlock(ICatchClauseOperation clause)
{
    /// <summary>Whether on some path it rethrows, fails, skips, or asserts that there is no exception.</summary>
    public bool MayReject => Rejections.Any();

    public bool AlwaysRejects => Rejections.Any(rejection => rejection.AlwaysRunsIn(clause.Handler));

    /// <summary>Whether it always makes a check that says what is so, and leaves no choice.</summary>
    public bool Asserts => Sites.Exists(site => site.Call.AlwaysRunsIn(clause.Handler) && IsDefinite(site.Check));

    /// <summary>Whether it reads the exception for more than a message or a log.</summary>
    public bool ExaminesException => ReadsOfException(clause.Handler).Any();

    /// <summary>Whether its checks only mark the place as good, as <c>Assert.True(true)</c> does.</summary>
    public bool OnlyPasses => Sites.TrueForAll(site => site.Check.Kind == AssertionKind.Pass);

    /// <summary>Whether its exception may come on one machine, or in one run, and not on another.</summary>
    public bool DependsOnTheMachine =>
        clause.ExceptionType.Name
            is nameof(PlatformNotSupportedException)
                or nameof(DllNotFoundException)
                or nameof(TimeoutException)
                or nameof(OperationCanceledException)
                or nameof(TaskCanceledException)
                or "SocketException"
                or "HttpRequestException";

    private List<CheckSite> Sites => field ??= [.. CheckFinder.In(clause.Handler)];

    private IEnumerable<IOperation> Rejections =>
        clause
            .Handler.OwnParts()
            .Where(part => part is IThrowOperation)
            .Concat(Sites.Where(site => Rejects(site.Check)).Select(site => site.Call));

    // "Anything but this" and "this or that" are how a test bears with exceptions that it does not ask for.
    private static bool IsDefinite(Assertion check) =>
        check switch
        {
            { IsNotNull: true } => true,
            { Negated: true } => false,
            { Kind: AssertionKind.True, Actual: { } condition } => !condition.DescendantsAndSelf().Any(LeavesChoice),
            _ => !check.Call.Descendants().Any(part => Chain.NameOf(part) is "Or" or "AnyOf")
                && !Words.Of(check.Call.TargetMethod.Name).HasPhrase("one of", "any"),
        };

    private static bool LeavesChoice(IOperation part) =>
        part
            is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.NotEquals }
                or IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or }
                or INegatedPatternOperation
                or IConditionalOperation
                or IParameterReferenceOperation { Type.SpecialType: SpecialType.System_Boolean };

    private static bool IsInMessage(IOperation part) =>
        part.Ancestors()
            .Any(outer =>
                (outer is IArgumentOperation { Parameter: { } given } && IsMessageOfCheck(given))
                || (outer is IInvocationOperation call && Logging.MayOnlyLog(call))
            );

    private static bool IsMessageOfCheck(IParameterSymbol parameter) =>
        AssertionLibrary.IsMessage(parameter.Name) && AssertionLibrary.Of(parameter.ContainingSymbol) is not null;

    /// <summary>Whether a read of the exception gives what every exception has: itself, or one of its texts.</summary>
    private static bool IsAlwaysThere(IOperation read) =>
        Chain.Next(read) is not { } member
        || AssertionLibrary.Of(Chain.SymbolOf(member)) is not null
        || Chain.NameOf(member) is nameof(Exception.Message) or nameof(Exception.StackTrace) or nameof(ToString);

    private static bool SpeaksOfNothing(IOperation part) =>
        part switch
        {
            ILiteralOperation { ConstantValue.Value: null or "" } => !part.IsImplicit,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals, RightOperand.ConstantValue.Value: 0 } => true,
            IFieldReferenceOperation stored => stored.Field.Name == nameof(string.Empty),
            _ => Chain.NameOf(part) is { } name && Words.Of(name).HasAny("null", "empty"),
        };

    private static bool IsCountOfZero(Assertion check) =>
        check is { Kind: AssertionKind.Equal or AssertionKind.Count, Expected.ConstantValue.Value: 0 };

    private IEnumerable<IOperation> ReadsOfException(IOperation code) =>
        code.Descendants()
            .Where(part => part is ILocalReferenceOperation && TryCatch.IsCaughtBy(clause, part))
            .Where(read => !IsInMessage(read));

    private bool Rejects(Assertion check)
    {
        if (check.Kind is AssertionKind.Fail or AssertionKind.Skip)
            return true;

        // As in 'Assert.Null(e)' and 'Assert.True(string.IsNullOrEmpty(e.Message))', which no exception passes.
        var reads = ReadsOfException(check.Call).ToList();
        if (check.Negated || reads.Count == 0 || !reads.TrueForAll(IsAlwaysThere))
            return false;

        return IsCountOfZero(check)
            || check.Call.DescendantsAndSelf().Any(part => SpeaksOfNothing(part) && !IsInMessage(part));
    }
}
