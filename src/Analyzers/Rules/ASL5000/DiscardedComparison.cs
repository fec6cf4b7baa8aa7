using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5003: a test asks a question, as in <c>text.StartsWith("a");</c>, and drops the answer.</summary>
internal sealed class DiscardedComparison() : Rule<DroppedCall>(RuleCatalog.DiscardedComparison)
{
    public override IEnumerable<Diagnostic> Check(DroppedCall dropped)
    {
        var call = dropped.Call;
        if (!dropped.IsStatement || call.Type?.SpecialType != SpecialType.System_Boolean)
            return [];

        if (!call.IsQuestion() && !IsQuestionOfInspector(dropped))
            return [];

        // The one describes a call to a mock. The other is an assertion's own Equals, which has a rule of its own.
        if (MockReader.LibraryDescribing(call) is not null || AssertionReader.Read(call) is not null)
            return [];

        if (!StandsAmongChecks(dropped) || ExpectedFailure.Surrounds(call) || IsOnlyMeantToRun(dropped))
            return [];

        return [Report(dropped.Value, $"The result of '{dropped.Method.Name}' is thrown away")];
    }

    // An inspector that is one such call was taken for a predicate. The test project's own method may assert inside.
    private static bool IsQuestionOfInspector(DroppedCall dropped) =>
        dropped.Value.Syntax.Parent is LambdaExpressionSyntax
        && QuestionNames.AsksSomething(dropped.Method.Name)
        && !dropped.Method.IsIn(dropped.Call.SemanticModel!.Compilation)
        && dropped.Method.Parameters.All(parameter => parameter.RefKind == RefKind.None);

    private static bool StandsAmongChecks(DroppedCall dropped)
    {
        for (var outer = dropped.Value.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation lambda)
                return IsInspector(lambda);
        }

        var member = dropped.Call.SemanticModel!.GetDeclaredSymbol(dropped.Member);
        return (member is not null && TestMethods.IsTest(member)) || ChecksIn(dropped.Body).Any();
    }

    /// <summary>Whether an assertion runs the lambda for the checks in it.</summary>
    private static bool IsInspector(IAnonymousFunctionOperation lambda)
    {
        // A params list may stand between a lambda and the method that takes it.
        var holder = lambda.Parent?.Parent;
        while (holder is { IsImplicit: true } and not IArgumentOperation)
            holder = holder.Parent;

        return holder is IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var taker } }
            && AssertionLibrary.Of(taker) is { } library
            && (library.RunsChecksIn(taker) || library.CollectsIn(taker));
    }

    private static bool IsOnlyMeantToRun(DroppedCall dropped)
    {
        if (!dropped.Call.MayRunOtherCode())
            return false;

        var statement = dropped.Value.Parent!.Syntax;
        var comments = $"{statement.GetLeadingTrivia()}{statement.GetTrailingTrivia()}";
        var isMeasured = statement.Ancestors().Any(node => node is WhileStatementSyntax || IsCountedLoop(node));
        var test = (dropped.Member as MethodDeclarationSyntax)?.Identifier.ValueText ?? "";
        var isSaidSo = QuestionNames.SpeaksOfOnlyRunning($"{test} {comments}") || TestNames.NamesEquality(test);
        return isSaidSo || isMeasured || TriesNull(dropped.Call) || IsTheAct(dropped);

        // A loop whose counter picks no operand only repeats the call.
        bool IsCountedLoop(SyntaxNode node) =>
            node is ForStatementSyntax && !statement.DescendantNodes().OfType<ElementAccessExpressionSyntax>().Any();
    }

    private static bool TriesNull(IInvocationOperation call) =>
        call.Arguments.Any(argument => !argument.IsImplicit && argument.Value.IsNullConstant());

    // Where all the checks come after it, they may be about what it has done, such as the calls of a comparer.
    private static bool IsTheAct(DroppedCall dropped) =>
        ChecksIn(dropped.Body).FirstOrDefault()?.Syntax.SpanStart > dropped.Value.Syntax.Span.End;

    private static IEnumerable<IInvocationOperation> ChecksIn(IOperation code) =>
        code.Descendants().OfType<IInvocationOperation>().Where(LibraryCalls.IsCheck);
}
