using System.Text.RegularExpressions;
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
        if (MockReader.IsDescription(call) || AssertionReader.Read(call) is not null)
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
    private static bool IsInspector(IAnonymousFunctionOperation lambda) =>
        lambda.Taker() is { TargetMethod: var taker }
        && AssertionLibrary.Of(taker) is { } library
        && (library.RunsChecksIn(taker) || library.CollectsIn(taker));

    private static bool IsOnlyMeantToRun(DroppedCall dropped)
    {
        var statement = dropped.Value.Parent!.Syntax;
        var test = (dropped.Member as MethodDeclarationSyntax)?.Identifier.ValueText ?? "";
        if (Comments.In(statement).Append(test).Any(StatedIntent.OnlyRuns) || IsMeasured(dropped))
            return true;

        if (dropped.Method.ContainingType.Name == nameof(Regex))
            return TriesPattern(dropped);

        if (!dropped.Call.MayRunOtherCode())
            return false;

        var isRepeated = statement.Ancestors().Any(node => node is WhileStatementSyntax || IsCountedLoop(node));
        return TestNames.NamesEquality(test) || isRepeated || TriesNull(dropped.Call) || IsTheAct(dropped);

        // A loop whose counter picks no operand only repeats the call.
        bool IsCountedLoop(SyntaxNode node) =>
            node is ForStatementSyntax && !statement.DescendantNodes().OfType<ElementAccessExpressionSyntax>().Any();
    }

    // A match throws if its pattern is malformed, and takes long if that backtracks.
    private static bool TriesPattern(DroppedCall match) =>
        (match.Call.ValueAt(0) is { } input && SureValue.IsEmptyText(input))
        || (TestBody.Around(match.Call) is { } test && TestMethods.HasTimeLimit(test.Method));

    private static bool IsMeasured(DroppedCall dropped) =>
        dropped
            .Body.Descendants()
            .Where(part => part.IsAfter(dropped.Value))
            .Select(Chain.SymbolOf)
            .Any(member => member?.ContainingType?.Name is "Stopwatch" or nameof(GC));

    private static bool TriesNull(IInvocationOperation call) =>
        call.Arguments.Any(argument => !argument.IsImplicit && argument.Value.IsNullConstant());

    /// <summary>Whether later checks may be about what the call has done, such as the calls of a comparer.</summary>
    private static bool IsTheAct(DroppedCall dropped)
    {
        var checks = ChecksIn(dropped.Body).ToLookup(check => check.IsAfter(dropped.Value));
        var later = checks[true].ToList();
        var earlier = checks[false].ToList();
        if (later.Count == 0)
            return false;

        if (earlier.Count == 0 || dropped.Call.ChildOperations.Any(IsLazySequence))
            return true;

        // What is checked before and after is watched for a change. A search does not change a list.
        var watched = earlier.SelectMany(WatchedBy).ToList();
        return later.SelectMany(WatchedBy).Any(state => watched.Contains(state, SymbolEqualityComparer.Default));
    }

    private static bool IsLazySequence(IOperation operand) =>
        ((operand as IArgumentOperation)?.Value ?? operand).AsWritten().Type is { } type
        && type.IsCollection()
        && !type.HoldsItems();

    /// <summary>The counters and flags that a check reads, or the mocked method that it is about.</summary>
    private static IEnumerable<ISymbol> WatchedBy(IInvocationOperation check) =>
        from part in Chain.Whole(check).DescendantsAndSelf()
        let symbol = part switch
        {
            IInvocationOperation call when MockReader.IsDescription(call) => call.TargetMethod,
            { ConstantValue.HasValue: true } => null,
            { Type.SpecialType: not (SpecialType.System_Int32 or SpecialType.System_Boolean) } => null,
            ILocalReferenceOperation local => local.Local,
            IMemberReferenceOperation read when !read.Member.ContainingType.IsPlatformType() => read.Member,
            _ => (ISymbol?)null,
        }
        where symbol is not null
        select symbol;

    private static IEnumerable<IInvocationOperation> ChecksIn(IOperation code) =>
        code.Descendants().OfType<IInvocationOperation>().Where(LibraryCalls.IsCheck);
}
