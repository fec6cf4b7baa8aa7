using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>Turns a <c>try</c> into the library's check that code throws, followed by what its catch did.</summary>
/// <param name="statement">The <c>try</c>.</param>
/// <param name="throwing">The statements at the start of its block that must throw.</param>
/// <param name="editor">Its file.</param>
internal sealed class ThrowsRewrite(
    TryStatementSyntax statement,
    IReadOnlyList<StatementSyntax> throwing,
    Editor editor
)
{
    private const string Placeholder = "\0";

    private readonly TryText text = new(statement, editor);

    private SemanticModel Model => editor.Model;

    private bool IsAsync => throwing.Any(Awaits);

    /// <summary>False, with no edit, where the code would not mean the same or the library lacks the words.</summary>
    public bool TryApply(AssertionLibrary library)
    {
        if (statement is not { Catches: [{ Filter: null } clause], Finally: null } || throwing.Count == 0)
            return false;

        if (!text.CanBeMoved || !CanStandInLambda() || !CanStandOutsideCatch(clause))
            return false;

        var variable = UsedVariableOf(clause);
        var expected = new ExpectedThrow(
            clause.Declaration?.Type.ToString() ?? editor.NamesAt(statement).Type("System.Exception"),
            Placeholder,
            IsAsync,
            KeepsException: variable is not null,
            Model.GetNullableContext(statement.SpanStart).WarningsEnabled()
        );
        if (new CheckWriter(editor, statement).Throws(library, expected) is not { } check || TakesLastAwait(check))
            return false;

        var declaration = variable is null ? "" : $"var {variable} = ";
        var lines = $"{declaration}{check};".Replace(Placeholder, string.Join("\n", Lambda())).Split('\n');
        var handler = text.LinesOf(TryText.Inside(clause.Block));
        text.ReplaceWith(text.Scoped([.. lines, .. handler], variable is null ? [clause.Block] : [clause]));
        return true;
    }

    private static bool Awaits(SyntaxNode code) =>
        code.DescendantTokens(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Any(token => token.IsKind(SyntaxKind.AwaitKeyword));

    private static string? UsedVariableOf(CatchClauseSyntax clause)
    {
        var name = clause.Declaration?.Identifier ?? default;
        var uses = clause.Block.DescendantNodes().OfType<IdentifierNameSyntax>();
        return uses.Any(use => use.Identifier.ValueText == name.ValueText) ? name.Text : null;
    }

    private static bool CannotBeCaptured(ISymbol variable) =>
        variable
            is IParameterSymbol { RefKind: not RefKind.None }
                or IParameterSymbol { Type.IsRefLikeType: true }
                or ILocalSymbol { IsRef: true }
                or ILocalSymbol { Type.IsRefLikeType: true };

    private bool CanStandInLambda()
    {
        var control = Model.AnalyzeControlFlow(throwing[0], throwing[throwing.Count - 1]);
        var data = Model.AnalyzeDataFlow(throwing[0], throwing[throwing.Count - 1]);
        var runsToItsEnd = control is { Succeeded: true, ExitPoints: [], EndPointIsReachable: true };
        if (!runsToItsEnd || data is not { Succeeded: true })
            return false;

        // The compiler does not follow an assignment out of a lambda.
        var outer = data
            .ReadInside.Concat(data.WrittenInside)
            .Where(variable => !data.VariablesDeclared.Contains(variable));
        return data.DataFlowsOut.IsEmpty && !outer.Any(CannotBeCaptured);
    }

    private bool CanStandOutsideCatch(CatchClauseSyntax clause)
    {
        var rethrows = clause.Block.DescendantNodes().Any(node => node is ThrowStatementSyntax { Expression: null });
        var isLast = statement.Parent is BlockSyntax block && block.Statements.Last() == statement;
        return !rethrows && (isLast || Model.AnalyzeControlFlow(clause.Block) is { EndPointIsReachable: true });
    }

    // A library that blocks on the lambda would leave an async test without an await.
    private bool TakesLastAwait(string check)
    {
        if (!IsAsync || CheckWriter.IsAwaited(check))
            return false;

        var others = statement.Parent!.ChildNodes().Where(other => other is not TryStatementSyntax);
        return !others.Any(Awaits) && !Awaits(statement.Catches[0]);
    }

    private List<string> Lambda()
    {
        var block = statement.Block;
        var isWholeBlock = throwing.Count == block.Statements.Count;
        var end = isWholeBlock ? block.CloseBraceToken.SpanStart : throwing[throwing.Count - 1].FullSpan.End;
        var span = TextSpan.FromBounds(block.OpenBraceToken.Span.End, end);
        var lines = text.LinesOf(span);
        var arrow = IsAsync ? "async () =>" : "() =>";
        if (lines is [var only] && throwing is [ExpressionStatementSyntax call] && only == call.ToString())
        {
            if (ShortLambda(call.Expression) is { } lambda)
                return [lambda];
        }

        return [arrow, .. TryText.InBraces(lines)];
    }

    /// <summary>Null where the expression's value could lead to another overload than the one that is meant.</summary>
    private string? ShortLambda(ExpressionSyntax expression)
    {
        if (expression is AwaitExpressionSyntax awaited && !Awaits(awaited.Expression))
            return IsTask(Model.GetTypeInfo(awaited.Expression).Type) ? $"() => {awaited.Expression}" : null;

        var type = Model.GetTypeInfo(expression).Type;
        var isPlain =
            type is { IsRefLikeType: false, TypeKind: not TypeKind.Dynamic } && type.GetMembers("GetAwaiter").IsEmpty;
        return isPlain && !IsAsync ? $"() => {expression}" : null;
    }

    private static bool IsTask(ITypeSymbol? type) => type is { Name: nameof(Task) } && type.IsPlatformType();
}
