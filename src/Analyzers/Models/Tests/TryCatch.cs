using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>A <c>try</c> with a <c>catch</c>, and what it does to the checks in it.</summary>
internal sealed record TryCatch(ITryOperation Try)
{
    /// <summary>Whether it stands in a loop that may go round until the code works.</summary>
    public bool MayBeRetried => Try.Ancestors().OfType<ILoopOperation>().Any(MayRetry);

    /// <summary>The catch that an assertion's failure ends up in without being asked for by its type.</summary>
    public ICatchClauseOperation? CatchOfFailures
    {
        get
        {
            var first = Try.Catches.FirstOrDefault(clause => MayCatchFailure(clause) || CatchesCheckOfTime(clause));
            return first is { Filter: null } && !IsFailure(first.ExceptionType) ? first : null;
        }
    }

    /// <summary>The checks in the <c>try</c> block whose failure reaches the catches.</summary>
    public IEnumerable<CheckSite> TriedChecks =>
        Try.Body.OwnParts().OfType<IInvocationOperation>().Where(IsMeantAsCheck).SelectMany(ChecksAt).Where(Throws);

    /// <summary>Whether the <c>try</c> block only marks its end as good, and every catch lets the test pass.</summary>
    public bool PassesBothWays
    {
        get
        {
            var checks = Try.Body.Descendants().Where(CheckFinder.MayCheck).ToList();
            return checks.Count > 0
                && checks.TrueForAll(IsPass)
                && Try.Catches.All(clause => clause.Handler.Descendants().Where(CheckFinder.MayCheck).All(IsPass));

            static bool IsPass(IOperation part) =>
                part is IInvocationOperation call && CheckReader.Read(call) is { Kind: AssertionKind.Pass };
        }
    }

    public static bool CatchesAll(ICatchClauseOperation clause) =>
        clause.ExceptionType.SpecialType == SpecialType.System_Object || IsException(clause.ExceptionType);

    /// <summary>Whether the operand is the exception that the clause caught.</summary>
    public static bool IsCaughtBy(ICatchClauseOperation clause, IOperation? operand) =>
        operand?.AsWritten() is ILocalReferenceOperation read
        && clause.ExceptionDeclarationOrExpression is IVariableDeclaratorOperation declared
        && SymbolEqualityComparer.Default.Equals(read.Local, declared.Symbol);

    /// <summary>Whether a part of the block sets something that outlives the block, such as a flag.</summary>
    public static bool SetsOuterState(IOperation part, IOperation block)
    {
        // An initializer sets only the object that is being made.
        var target = part.OwnEffects() == Effects.Unknown ? Writes.TargetOf(part) : null;
        return target switch
        {
            null => false,
            ILocalReferenceOperation local => !block.Syntax.Span.Contains(local.Local.Locations[0].SourceSpan),
            _ => true,
        };
    }

    private static bool IsException(ITypeSymbol type) => type.Name == nameof(Exception) && type.IsPlatformType();

    private static bool MayRetry(ILoopOperation loop) =>
        loop is not IForEachLoopOperation
        || loop.Body.OwnParts()
            .Any(part => part is IReturnOperation or IBranchOperation { BranchKind: BranchKind.Break });

    public static bool MayCatchFailure(ICatchClauseOperation clause) =>
        CatchesAll(clause) || IsFailure(clause.ExceptionType);

    /// <summary>Whether it is an exception by which some library's checks fail.</summary>
    public static bool IsFailure(ITypeSymbol exception) =>
        AssertionLibrary.Of(exception) is not null
        || MockLibrary.Of(exception) is not null
        || exception.DerivesFrom("AssertLint", "MatchException");

    /// <summary>The tried checks whose failure ends up in the <see cref="CatchOfFailures"/>.</summary>
    public IEnumerable<CheckSite> ChecksCaughtBy(ICatchClauseOperation clause) =>
        CatchesAll(clause)
            ? TriedChecks
            : TriedChecks.Where(site => site.Check.Library.FailsByTimeout(site.Call.TargetMethod));

    private bool CatchesCheckOfTime(ICatchClauseOperation clause) =>
        clause.ExceptionType.Name == nameof(TimeoutException) && ChecksCaughtBy(clause).Any();

    // A helper that does some work may assert on the way. Tidying up calls it, and rightly ignores how it went.
    private static bool IsMeantAsCheck(IInvocationOperation call) =>
        !call.TargetMethod.IsIn(call.SemanticModel!.Compilation) || CheckNames.IsForAsserting(call.TargetMethod);

    // A mock's verification fails by throwing too.
    private static IEnumerable<CheckSite> ChecksAt(IInvocationOperation call) =>
        LibraryCalls.VerifiesMock(call) ? [new CheckSite(call, NoLibrary.AssertionAt(call))] : CheckFinder.At(call);

    private bool Throws(CheckSite site)
    {
        if (site.Check.Kind is AssertionKind.Pass or AssertionKind.Skip)
            return false;

        if (site.Check.Library is { } library && IsRecorded(site, library))
            return false;

        // An inner try answers for what is in it.
        return !ControlFlow.Between(site.Call, Try).Any(outer => outer is ITryOperation { Catches.IsEmpty: false });
    }

    private static bool IsRecorded(CheckSite site, AssertionLibrary library) =>
        library.RecordsFailures || FailureScopes.Surround(site.Call, library);
}
