using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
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

        var variable = UsesOfVariable(clause).FirstOrDefault()?.Identifier.Text;
        var expected = new ExpectedThrow(
            clause.Declaration?.Type.ToString() ?? editor.NamesAt(statement).Type("System.Exception"),
            Placeholder,
            IsAsync,
            KeepsException: variable is not null,
            Model.GetNullableContext(statement.SpanStart).WarningsEnabled()
        );
        if (new CheckWriter(editor, statement).Throws(library, expected) is not { } check || TakesLastAwait(check))
            return false;

        // Another catch of the test may have a variable of the same name.
        var name =
            variable is not null && text.Clashes([variable], [clause])
                ? editor.NamesAt(statement).Local(variable)
                : variable;
        var declaration = name is null ? "" : $"var {name} = ";
        var lines = $"{declaration}{check};".Replace(Placeholder, string.Join("\n", Lambda())).Split('\n');
        var renames = UsesOfVariable(clause).Select(use => new TextChange(use.Span, name!));
        var handler = text.LinesOf(TryText.Inside(clause.Block), [.. renames]);
        text.ReplaceWith(text.Scoped([.. CommentsAfterThrowing(), .. lines, .. handler], [clause.Block]));
        return true;
    }

    private static bool Awaits(SyntaxNode code) =>
        code.DescendantTokens(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Any(token => token.IsKind(SyntaxKind.AwaitKeyword));

    private static bool CannotBeCaptured(ISymbol variable) =>
        variable
            is IParameterSymbol { RefKind: not RefKind.None }
                or IParameterSymbol { Type.IsRefLikeType: true }
                or ILocalSymbol { IsRef: true }
                or ILocalSymbol { Type.IsRefLikeType: true };

    private IEnumerable<IdentifierNameSyntax> UsesOfVariable(CatchClauseSyntax clause)
    {
        if (clause.Declaration is null || Model.GetDeclaredSymbol(clause.Declaration) is not { } caught)
            return [];

        return LocalMentions
            .In(clause.Block)[caught.Name]
            .Where(use => SymbolEqualityComparer.Default.Equals(Model.GetSymbolInfo(use).Symbol, caught));
    }

    /// <summary>The comments around a <c>Fail</c> that the new check stands for.</summary>
    private IEnumerable<string> CommentsAfterThrowing()
    {
        var block = statement.Block;
        var rest = TextSpan.FromBounds(throwing[throwing.Count - 1].FullSpan.End, block.Span.End);
        return throwing.Count == block.Statements.Count ? [] : TryText.CommentsIn(block, rest);
    }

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
