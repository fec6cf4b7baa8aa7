using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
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

    /// <summary>The local in which the catch leaves its mark, which the new check makes needless.</summary>
    public CatchMark? Mark { get; init; }

    private SemanticModel Model => editor.Model;

    private bool IsAsync => throwing.Any(Awaits);

    /// <summary>False, with no edit, where the code would not mean the same or the library lacks the words.</summary>
    public bool TryApply(AssertionLibrary library, bool isExactType = false)
    {
        if (statement is not { Catches: [{ Filter: null } clause], Finally: null } || throwing.Count == 0)
            return false;

        if (
            !text.CanBeMoved
            || !CanStandInLambda(throwing[0], throwing[throwing.Count - 1], Model)
            || !CanStandOutsideCatch(clause)
        )
            return false;

        var marking = Mark?.Assignment;
        var uses = UsesOfVariable(clause).Where(use => marking?.Contains(use) != true).ToList();
        var kept = Mark is { IsReadLater: true } ? Mark.Declaration.Declaration : null;
        var variable = kept?.Variables[0].Identifier.Text ?? uses.FirstOrDefault()?.Identifier.Text;
        var expected = new ExpectedThrow(
            clause.Declaration?.Type.ToString() ?? editor.NamesAt(statement).Type("System.Exception"),
            Placeholder,
            IsAsync,
            KeepsException: variable is not null,
            Model.GetNullableContext(statement.SpanStart).WarningsEnabled()
        )
        {
            IsExactType = isExactType,
        };
        if (new CheckWriter(editor, statement).Throws(library, expected) is not { } check || TakesLastAwait(check))
            return false;

        // Another catch of the test may have a variable of the same name.
        var name =
            kept is null && variable is not null && text.Clashes([variable], [clause])
                ? editor.NamesAt(statement).Local(variable)
                : variable;
        var declaration = name is null ? "" : $"{(kept is null || uses.Count > 0 ? "var" : kept.Type)} {name} = ";
        var lines = $"{declaration}{check};".Replace(Placeholder, string.Join("\n", Lambda())).Split('\n');
        var changes = uses.ConvertAll(use => new TextChange(use.Span, name!));
        if (marking is not null)
            changes.Add(new TextChange(editor.Layout.WithOwnLines(marking.Span), ""));

        var handler = text.LinesOf(TryText.Inside(clause.Block), [.. changes.OrderBy(change => change.Span.Start)]);

        // Later code reads the exception, so its variable must not go into braces.
        List<string> opening = [.. CommentsAfterThrowing(), .. lines];
        text.ReplaceWith(
            kept is null
                ? text.Scoped([.. opening, .. handler], [clause.Block])
                : [.. opening, .. text.Scoped(handler, [clause.Block])]
        );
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

    public static bool CanStandInLambda(StatementSyntax first, StatementSyntax last, SemanticModel model)
    {
        var control = model.AnalyzeControlFlow(first, last);
        var data = model.AnalyzeDataFlow(first, last);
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
        var isLast = Mark is null && statement.Parent is BlockSyntax block && block.Statements.Last() == statement;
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
            if (LambdaOf(call.Expression, Model) is { } lambda)
                return [lambda];
        }

        return [arrow, .. TryText.InBraces(lines)];
    }

    /// <summary>Null where the expression's value could lead to another overload than the one that is meant.</summary>
    public static string? LambdaOf(ExpressionSyntax expression, SemanticModel model)
    {
        if (expression is AwaitExpressionSyntax awaited && !Awaits(awaited.Expression))
            return IsTask(model.GetTypeInfo(awaited.Expression).Type) ? $"() => {awaited.Expression}" : null;

        // Only a statement may declare variables by taking a value apart.
        if (expression is AssignmentExpressionSyntax { Left: DeclarationExpressionSyntax or TupleExpressionSyntax })
            return null;

        var type = model.GetTypeInfo(expression).Type;
        var isPlain =
            type is { IsRefLikeType: false, TypeKind: not TypeKind.Dynamic } && type.GetMembers("GetAwaiter").IsEmpty;
        return isPlain && !Awaits(expression) ? $"() => {expression}" : null;
    }

    private static bool IsTask(ITypeSymbol? type) => type is { Name: nameof(Task) } && type.IsPlatformType();
}
