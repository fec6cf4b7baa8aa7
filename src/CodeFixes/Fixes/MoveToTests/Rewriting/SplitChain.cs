using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>
/// Takes one check out of a chain such as <c>order.Should().NotBeNull().And.Be(expected)</c>, as a statement of its
/// own. The checks before and after it stay chained, and all run in the same order.
/// </summary>
internal sealed class SplitChain
{
    private readonly IInvocationOperation start;
    private readonly List<IInvocationOperation> checks;
    private readonly int index;

    private SplitChain(IInvocationOperation start, List<IInvocationOperation> checks, int index)
    {
        this.start = start;
        this.checks = checks;
        this.index = index;
    }

    /// <summary>Null unless the assertion is one of several checks of a subject that can be read again.</summary>
    public static SplitChain? At(Assertion assertion)
    {
        var whole = assertion.Whole;
        if (!assertion.IsChained || whole.Parent is not IExpressionStatementOperation { Syntax.Parent: BlockSyntax })
            return null;
        if (assertion.Library.SubjectMethod is not { } subjectMethod)
            return null;
        if (
            AssertionChain.Start(assertion.Call, subjectMethod) is not { } start
            || ChecksAfter(start) is not { } checks
        )
            return null;

        var readsAlike =
            assertion.Actual.IsSameValueAs(assertion.Actual)
            && whole.Descendants().All(part => Writes.TargetOf(part) is null || IsInInitializer(part));
        var hasComments = Expectation.TriviaInside(whole.Syntax).Any(NewCode.IsComment);
        var isWhole = checks[^1] == whole;
        return readsAlike && !hasComments && isWhole
            ? new SplitChain(start, checks, checks.IndexOf(assertion.Call))
            : null;
    }

    /// <summary>Puts a statement in the place of the check.</summary>
    /// <param name="statement">The new check, without its semicolon.</param>
    /// <param name="isRewritten">Whether another check of the chain is taken out too.</param>
    /// <param name="editor">The chain's file.</param>
    public void Replace(string statement, Predicate<SyntaxNode> isRewritten, Editor editor)
    {
        var call = checks[index].Syntax;
        var separator = ";" + editor.Layout.NewLine + editor.Layout.IndentAt(call.SpanStart);
        var from = index == 0 ? call.SpanStart : checks[index - 1].Syntax.Span.End;
        var text = index == 0 ? statement : separator + statement;
        if (index == checks.Count - 1 || isRewritten(checks[index + 1].Syntax))
        {
            editor.Replace(TextSpan.FromBounds(from, call.Span.End), text);
            return;
        }

        var and = Chain.Next(checks[index])!.Syntax;
        editor.Replace(TextSpan.FromBounds(from, and.Span.End), text + separator + start.Syntax);
    }

    private static bool IsInInitializer(IOperation write) => write.Parent is IObjectOrCollectionInitializerOperation;

    /// <summary>
    /// The calls of the library that follow, joined by <c>And</c>. Null if the chain has any other link.
    /// </summary>
    private static List<IInvocationOperation>? ChecksAfter(IInvocationOperation start)
    {
        var checks = new List<IInvocationOperation>();
        IOperation? link = start;
        while (link is not null)
        {
            if (Chain.Next(link) is not IInvocationOperation check || AssertionLibrary.Of(check.TargetMethod) is null)
                return null;

            checks.Add(check);
            link = Chain.Next(check);
            if (link is not null && Chain.NameOf(link) != "And")
                return null;
        }

        return checks;
    }
}
