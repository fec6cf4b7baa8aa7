using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5018: all the checks of a test stand in callbacks, and nothing shows that any was called.</summary>
internal sealed class ChecksOnlyInCallback() : Rule<Lambda>(RuleCatalog.CheckMayNotRun)
{
    public override IEnumerable<Diagnostic> Check(Lambda candidate)
    {
        var lambda = candidate.Function;
        if (FirstCheckIn(lambda) is not { } first || !IsCallback(lambda) || TestBody.Around(lambda) is not { } test)
            return [];

        var callbacks = test.Code.Descendants().OfType<IAnonymousFunctionOperation>().Where(IsCallback).ToList();
        if (callbacks.First(callback => FirstCheckIn(callback) is not null) != lambda)
            return [];

        var outside = test.Code.Descendants().Where(part => !callbacks.Exists(part.IsInside));
        if (outside.Any(MayNoticeMissingCall) || callbacks.Exists(LeavesTrace) || IsCheckedElsewhere(test))
            return [];

        return [Report(first, "Every check of this test is in a callback, so it passes when that is never called")];
    }

    // A Fail in a callback says that it must not be called.
    private static IInvocationOperation? FirstCheckIn(IAnonymousFunctionOperation lambda) =>
        lambda
            .Body.Descendants()
            .OfType<IInvocationOperation>()
            .FirstOrDefault(call => CheckReader.Read(call) is { Kind: not (AssertionKind.Fail or AssertionKind.Skip) });

    /// <summary>Whether the code under test decides if it runs. A test's helper is there to run it.</summary>
    private static bool IsCallback(IAnonymousFunctionOperation lambda) =>
        lambda.Parent?.Parent switch
        {
            IEventAssignmentOperation => true,
            IAssignmentOperation { Target: IMemberReferenceOperation { Member: var member } } => IsNamedAsCallback(
                member,
                lambda
            ),
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var taker } }
                when MockLibrary.Of(taker) is { } mocks => !mocks.TakesDescription(taker),
            IArgumentOperation { Parameter: { } given } => IsNamedAsCallback(given.ContainingSymbol, lambda)
                || IsOneCallbackOnly(given, lambda),
            _ => false,
        };

    // Of 'Match(onValue, onError)' one always runs.
    private static bool IsOneCallbackOnly(IParameterSymbol given, IOperation lambda) =>
        IsNamedAsCallback(given, lambda)
        && given.ContainingSymbol is IMethodSymbol taker
        && taker.Parameters.Count(parameter => parameter.Type.TypeKind == TypeKind.Delegate) == 1;

    private static bool IsNamedAsCallback(ISymbol symbol, IOperation lambda) =>
        CheckNames.TakesCallback(symbol.Name) && !symbol.IsIn(lambda.SemanticModel!.Compilation);

    private static bool MayNoticeMissingCall(IOperation part) =>
        part is IInvocationOperation call && MockLibrary.Of(call.TargetMethod) is { } mocks
            ? LibraryCalls.VerifiesMock(call) || call.TargetMethod.Name == mocks.Verification?.Mark
            : CheckFinder.MayCheck(part);

    // As in 'wasCalled = true' or 'done.SetResult()', for which the test may wait.
    private static bool LeavesTrace(IAnonymousFunctionOperation callback) =>
        callback.Body.Descendants().Any(part => TryCatch.SetsOuterState(part, callback) || Signals(part));

    private static bool Signals(IOperation part) =>
        part is IInvocationOperation { Parent: IExpressionStatementOperation } call
        && call.TargetMethod.ContainingType.IsPlatformType()
        && !Logging.OnlyPrints(call);

    private static bool IsCheckedElsewhere(TestBody test) =>
        TestMethods.ExpectsException(test.Method)
        || test.Method.ContainingType.Lineage()
            .Where(type => type.TypeKind == TypeKind.Class)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
            .Any(method => MayVerifyAfterTest(method, test));

    private static bool MayVerifyAfterTest(IMethodSymbol method, TestBody test)
    {
        var isHook =
            method.Name is "Dispose" or "DisposeAsync"
            || (!method.GetAttributes().IsEmpty && !TestMethods.IsTest(method));
        if (!isHook || method.ContainingType.IsPlatformType())
            return false;

        var model = test.Code.SemanticModel!;
        return !method.IsIn(model.Compilation)
            || CheckFinder
                .BodyOf(method.OriginalDefinition, model)
                .Descendants()
                .OfType<IInvocationOperation>()
                .Any(LibraryCalls.IsCheck);
    }
}
