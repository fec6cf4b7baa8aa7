using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>When a piece of a test runs. A fix may demand more of it unasked only where that is plain.</summary>
internal static class TestRuns
{
    /// <summary>Whether it runs exactly once, with no second row, item or caller that may differ.</summary>
    public static bool RunsOnce(this IOperation code) =>
        TestBody.Around(code) is { HasRows: false } test && code.AlwaysRunsIn(test.Code);

    /// <summary>Whether its statement is the last thing that a test does, with no scope left to end.</summary>
    public static bool EndsItsTest(this IOperation code)
    {
        var statement = code.Ancestors().FirstOrDefault(outer => outer.Parent is IBlockOperation);
        if (
            TestBody.Around(code) is null
            || statement?.Parent is not IBlockOperation { Parent: IMethodBodyOperation } body
        )
            return false;

        var isSimple = statement is IExpressionStatementOperation or IVariableDeclarationGroupOperation;
        return isSimple
            && statement == body.Operations.Last(step => step is not ILocalFunctionOperation)
            && !body.Operations.Any(step => step is IUsingDeclarationOperation);
    }
}
