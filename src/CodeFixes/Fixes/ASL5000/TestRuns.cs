using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>When a piece of a test runs. A fix may demand more of it unasked only where that is plain.</summary>
internal static class TestRuns
{
    /// <summary>Why the code may be meant to be as lenient as it is. Null if nothing suggests that.</summary>
    public static string? WhyItMayBeLenient(this IOperation code)
    {
        if (TestBody.Around(code) is not { HasRows: false } test || !code.AlwaysRunsIn(test.Code))
            return "some rows, items or callers may rightly differ";

        if (StatedIntent.MayAllowChoice(test.Method.Name) || StatedIntent.PromisesNoException(test.Method.Name))
            return "the test's name may allow a second outcome";

        return code.HasRemark() ? "a comment may give a reason for it" : null;
    }

    /// <summary>Whether its test has a comment, in it or above it, that is more than a heading.</summary>
    public static bool HasRemark(this IOperation code) =>
        code.Ancestors()
            .Last()
            .Syntax.DescendantTrivia()
            .Any(trivia =>
                (NewCode.IsComment(trivia) || trivia.HasStructure) && !StatedIntent.IsHeading(trivia.ToString())
            );

    /// <summary>What else may fail its test. Where nothing can, the code was surely meant to.</summary>
    public static IEnumerable<IOperation> OtherChecks(this IOperation code) =>
        code.Ancestors()
            .Last()
            .Descendants()
            .Where(part => !part.IsInside(code) && !OnlyArrangesMock(part) && CheckFinder.MayCheck(part));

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

    private static bool OnlyArrangesMock(IOperation part) =>
        part is IInvocationOperation call
        && MockLibrary.Of(call.TargetMethod) is not null
        && !LibraryCalls.VerifiesMock(call);
}
