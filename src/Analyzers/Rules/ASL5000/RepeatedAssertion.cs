using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5011: an assertion stands twice in one run of assertions.</summary>
internal sealed class RepeatedAssertion() : Rule<Assertion>(RuleCatalog.RepeatedAssertion)
{
    // A copy stands near its original, and a longer look back would cost time at every assertion.
    private const int MostStatements = 12;

    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var check = assertion.Meaning;
        if (check.Whole.Parent is not IExpressionStatementOperation { Parent: IBlockOperation block } statement)
            return [];

        var index = LocalMentions.IndexOf(statement, block);
        var twin = TwinBefore(index, block);
        if (
            twin < 0
            || !IsLastOfChain(check)
            || check.Kind is AssertionKind.Fail or AssertionKind.Pass or AssertionKind.Skip
        )
            return [];

        if (!block.Operations.Skip(twin).Take(index - twin).All(OnlyLooks) || IsOnPurpose(check, statement))
            return [];

        var line = block.Operations[twin].Syntax.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        return [Report(statement.Operation, line)];
    }

    private static int TwinBefore(int index, IBlockOperation block)
    {
        if (index <= 0)
            return -1;

        var text = block.Operations[index].Syntax;
        var length = text.Span.Length;
        for (var earlier = index - 1; earlier >= Math.Max(0, index - MostStatements); earlier--)
        {
            if (block.Operations[earlier] is not IExpressionStatementOperation { Syntax: var other })
                break;

            if (other.Span.Length == length && other.IsEquivalentTo(text, topLevel: false))
                return earlier;
        }

        return -1;
    }

    private static bool IsLastOfChain(Assertion check)
    {
        for (var link = Chain.Next(check.Call); link is not null; link = Chain.Next(link))
        {
            if (link is IInvocationOperation call && CheckReader.Read(call) is not null)
                return false;
        }

        return true;
    }

    private static bool OnlyLooks(IOperation statement) => statement.Descendants().All(ChangesNothing);

    // A getter, a call or a lazy sequence runs code, and the test may be there to run it twice.
    private static bool ChangesNothing(IOperation part) =>
        part switch
        {
            IInvocationOperation call => IsOfCheck(call.TargetMethod) || IsPlatformQuery(call),
            IPropertyReferenceOperation read when IsOfCheck(read.Property) => !MayRunCode(part),
            ILocalReferenceOperation
            or IParameterReferenceOperation
            or IMemberReferenceOperation when MayRunCode(part) => false,
            IAwaitOperation => part.Parent is IExpressionStatementOperation,
            _ => part.OwnEffects() == Effects.None,
        };

    private static bool IsOfCheck(ISymbol member) =>
        AssertionLibrary.Of(member) is not null || member.ContainingType.RootNamespace() == "AssertLint";

    private static bool IsPlatformQuery(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var asks = method.Name is "Exists" or "Contains" or "ContainsKey" or "Combine" or "GetType";
        return call.OwnEffects() == Effects.None || method.IsLinq() || (asks && method.ContainingType.IsPlatformType());
    }

    private static bool MayRunCode(IOperation value) =>
        value.Type is { } type && (type.TypeKind == TypeKind.Delegate || (type.IsCollection() && !type.HoldsItems()));

    private static bool IsOnPurpose(Assertion check, IOperation statement) =>
        Comments.In(statement.Syntax).Any(StatedIntent.Repeats)
        || (TestBody.Around(statement) is { } test && StatedIntent.Repeats(test.Method.Name))
        || TestPurpose.IsEquality(check);
}
