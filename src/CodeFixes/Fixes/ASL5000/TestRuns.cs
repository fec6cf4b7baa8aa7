using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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

        var title = $"{test.Method.ContainingType.Name} {test.Method.Name}";
        if (StatedIntent.MayAllowChoice(title) || StatedIntent.PromisesNoException(title))
            return "the test's name may allow a second outcome";

        return code.HasRemark() ? "a comment or a message may give a reason for it" : null;
    }

    /// <summary>Whether its test has words for a reader: a comment, a description or the message of a check.</summary>
    public static bool HasRemark(this IOperation code)
    {
        var test = code.Ancestors().Last();
        return test.Syntax.DescendantTrivia().Any(IsRemark)
            || test.Syntax.ChildNodes().OfType<AttributeListSyntax>().Any(HasDescription)
            || CheckFinder
                .In(test)
                .Any(site => site.Check.Kind != AssertionKind.Fail && CheckWriter.HasMessage(site.Check));
    }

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

    // A doc comment and a directive have a structure.
    private static bool IsRemark(SyntaxTrivia trivia) =>
        (NewCode.IsComment(trivia) || trivia.HasStructure) && !StatedIntent.IsHeading(trivia.ToString());

    // One word is only a category.
    private static bool HasDescription(AttributeListSyntax attributes) =>
        attributes.DescendantTokens().Any(token => token.Value is string text && text.Contains(' '));

    private static bool OnlyArrangesMock(IOperation part) =>
        part is IInvocationOperation call
        && MockLibrary.Of(call.TargetMethod) is not null
        && !LibraryCalls.VerifiesMock(call);
}
