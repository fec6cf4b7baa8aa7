using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>What the code after an assertion learns from it, and would not learn from its replacement.</summary>
internal static class LaterCode
{
    private const int MostMentions = 20;

    /// <summary>Whether the assertion declares a variable, or shows later code that a value is not null.</summary>
    public static bool LeansOn(Assertion assertion, IOperation actual, int laterFrom)
    {
        var model = assertion.Call.SemanticModel!;
        var whole = assertion.Whole.Syntax;
        var declared = whole.DescendantNodes().OfType<SingleVariableDesignationSyntax>();
        if (declared.Any(variable => !actual.Syntax.Span.Contains(variable.Span)))
            return true;

        if (!model.GetNullableContext(whole.SpanStart).WarningsEnabled())
            return false;

        if (assertion.Whole.Descendants().Any(TellsOfNullByItsResult) && HasCodeAfter(assertion.Whole, laterFrom))
            return true;

        // What the assertion shows holds in the rest of its block, and may hold after each block around that.
        var blocks = whole.Ancestors().OfType<BlockSyntax>().ToList();
        var ends = blocks.Select(block => block.Span.End).Prepend(Math.Max(laterFrom, whole.Span.End)).ToList();
        return blocks.Count > 0
            && whole
                .DescendantNodes()
                .Where(node => node is IdentifierNameSyntax or MemberAccessExpressionSyntax)
                .Where(value => StateOf(value) == NullableFlowState.MaybeNull)
                .SelectMany(value => ends.Select(end => NextUse(value, blocks[^1], end)))
                .Any(next => next is not null && StateOf(next) == NullableFlowState.NotNull);

        NullableFlowState StateOf(SyntaxNode value) => model.GetTypeInfo(value).Nullability.FlowState;
    }

    /// <summary>Whether later code reads the value, and the compiler knows there that it is not null.</summary>
    public static bool TakesForNotNull(IOperation value)
    {
        var model = value.SemanticModel!;
        var code = value.Syntax;
        return code is not InvocationExpressionSyntax
            && model.GetNullableContext(code.SpanStart).WarningsEnabled()
            && code.Ancestors().OfType<BlockSyntax>().LastOrDefault() is { } body
            && NextUse(code, body, code.Span.End) is { } next
            && model.GetTypeInfo(next).Nullability.FlowState == NullableFlowState.NotNull;
    }

    // The end of a method that is no test may promise something to its callers, by an attribute or an 'out'.
    private static bool HasCodeAfter(IOperation assertion, int laterFrom) =>
        assertion.Parent?.Parent is not IBlockOperation { Parent: IMethodBodyOperation } body
        || body.Operations.Last().Syntax.SpanStart > Math.Max(laterFrom, assertion.Syntax.Span.End)
        || TestBody.Around(assertion) is null;

    /// <summary>Whether it is like <c>TryGetValue</c>, whose being true rules out a null elsewhere.</summary>
    private static bool TellsOfNullByItsResult(IOperation part)
    {
        var symbols = part switch
        {
            IInvocationOperation { TargetMethod: var method } => [method, .. method.Parameters],
            IPropertyReferenceOperation { Property: var property } => new ISymbol?[] { property, property.GetMethod },
            _ => [],
        };
        var isOfLibrary = symbols is [var first, ..] && AssertionLibrary.Of(first) is not null;

        // What Equals says of its argument is found among the later uses.
        if (isOfLibrary || symbols is [{ Name: nameof(Equals) }, ..])
            return false;

        return symbols
            .SelectMany(symbol => symbol?.GetAttributes() ?? ImmutableArray<AttributeData>.Empty)
            .Any(attribute =>
                attribute.AttributeClass?.Name.EndsWith("NullWhenAttribute", StringComparison.Ordinal) == true
            );
    }

    /// <summary>The first expression after a position that has the same text as the value.</summary>
    private static ExpressionSyntax? NextUse(SyntaxNode value, BlockSyntax block, int position) =>
        LocalMentions
            .In(block)[value.GetFirstToken().ValueText]
            .Where(mention => mention.SpanStart > position)
            .Take(MostMentions)
            .SelectMany(mention => mention.AncestorsAndSelf().OfType<ExpressionSyntax>())
            .FirstOrDefault(later => SyntaxFactory.AreEquivalent(later, value));
}
