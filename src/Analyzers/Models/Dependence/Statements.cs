using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Takes a test's body apart into what runs one after the other.</summary>
internal static class Statements
{
    /// <summary>A scope that only cleans up, or only gathers failures, counts as the statements in it.</summary>
    public static IEnumerable<IOperation> In(IOperation code) =>
        code switch
        {
            IBlockOperation block => block.Operations.SelectMany(In),
            IUsingOperation scope => [scope.Resources, .. In(scope.Body)],
            ITryOperation { Catches: [], Finally: { } cleanUp } scope => [.. In(scope.Body), cleanUp],
            IReturnOperation { IsImplicit: true, ReturnedValue: null } => [],
            _ when GroupedChecks(code) is [_, ..] groups => groups.SelectMany(In),
            _ => [code],
        };

    /// <summary>The assertion that the statement consists of.</summary>
    public static IInvocationOperation? CallOf(IOperation statement)
    {
        var last = (statement as IExpressionStatementOperation)?.Operation;
        return (last is IAwaitOperation awaited ? awaited.Operation : last) as IInvocationOperation;
    }

    private static List<IOperation> GroupedChecks(IOperation statement)
    {
        if (CallOf(statement) is not { Arguments: [var only], TargetMethod: var method })
            return [];
        if (AssertionLibrary.Of(method)?.RunsChecksIn(method) != true)
            return [];

        var given = only.Value.AsWritten();
        IEnumerable<IOperation> groups = given is IArrayCreationOperation { Initializer: { } list }
            ? list.ElementValues.AsEnumerable()
            : [given];
        var lambdas = groups
            .Select(group => (group as IDelegateCreationOperation)?.Target as IAnonymousFunctionOperation)
            .ToList();
        return lambdas.Contains(null) ? [] : [.. lambdas.Select(lambda => lambda!.Body)];
    }
}
