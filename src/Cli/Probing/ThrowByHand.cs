using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Cli.Probing;

/// <summary>The old form of a check that code throws: a <c>try</c>, or the end of a test with an attribute.</summary>
/// <param name="Exception">The type that it expects.</param>
/// <param name="Act">The code that must throw.</param>
/// <param name="Statements">All that the check is made of, with the <c>try</c> or the act first.</param>
/// <param name="Around">Spells the check around a statement that stands in for the act.</param>
internal sealed record ThrowByHand(
    ITypeSymbol Exception,
    IReadOnlyList<SyntaxNode> Act,
    List<SyntaxNode> Statements,
    Func<string, string> Around
)
{
    private const string Prefix = "assertLint_";

    /// <summary>What the catch does besides leaving its mark, such as to check the message.</summary>
    public List<SyntaxNode> Handler { get; private init; } = [];

    /// <summary>The name that the catch gives the exception.</summary>
    public string? Variable { get; private init; }

    public bool IsAwaited =>
        Act.SelectMany(code => code.DescendantTokens(node => node is not AnonymousFunctionExpressionSyntax))
            .Any(token => token.IsKind(SyntaxKind.AwaitKeyword));

    public static ThrowByHand? At(SyntaxNode statement, SemanticModel model)
    {
        if (model.GetOperation(statement) is ITryOperation tried)
            return ThrowingTry.Of(tried) is { } throwing ? Of(throwing) : null;

        if (statement.Parent is not BlockSyntax { Parent: MethodDeclarationSyntax method } body)
            return null;

        var code = (IMethodBodyOperation)model.GetOperation(method)!;
        return statement == body.Statements[^1] && ThrowingTest.Of(model.GetDeclaredSymbol(method)!, code) is { } test
            ? Of(test, statement)
            : null;
    }

    private static ThrowByHand Of(ThrowingTry tried)
    {
        var statement = (TryStatementSyntax)tried.Try.Syntax;
        var clause = statement.Catches[0];
        var variable = clause.Declaration?.Identifier.ValueText;
        var verdict = tried.Verdict.Whole.Parent!.Syntax;
        var mark = tried.Mark;
        List<SyntaxNode> statements = mark is null ? [statement] : [statement, mark.Declaration, verdict];
        var exception = clause.Declaration is null
            ? tried.Verdict.Compilation.GetTypeByMetadataName("System.Exception")!
            : tried.Try.Catches[0].ExceptionType;
        return new ThrowByHand(exception, tried.Throwing, statements, Around)
        {
            Handler = [.. clause.Block.Statements.Where(own => own != mark?.Assignment)],
            Variable = variable,
        };

        string Around(string act)
        {
            var caught = $"catch {Renamed(clause.Declaration)}";
            return mark is null
                ? $"try {{ {act} {verdict} }} {caught} {{ }}"
                : $"{Renamed(mark.Declaration)} try {{ {act} }} {caught} {{ {Renamed(mark.Assignment)} }} {Renamed(verdict)}";
        }

        // The new form may declare the same names, which a lambda cannot hide before C# 8.
        SyntaxNode? Renamed(SyntaxNode? code) =>
            code?.ReplaceTokens(code.DescendantTokens().Where(IsOwnName), (name, _) =>
                SyntaxFactory.Identifier(Prefix + name.ValueText).WithTriviaFrom(name)
            );

        bool IsOwnName(SyntaxToken token) =>
            token.IsKind(SyntaxKind.IdentifierToken)
            && (
                token.ValueText == variable
                || token.ValueText == mark?.Declaration.Declaration.Variables[0].Identifier.ValueText
            );
    }

    // The runner cannot be asked, so its rule is spelled out.
    private static ThrowByHand Of(ThrowingTest test, SyntaxNode last)
    {
        var type = test.Exception.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var filter = test.Exception.AllowsDerived ? "" : $"when ({Prefix}.GetType() == typeof({type}))";
        var act = last is LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: var value }] }
            ? value
            : last;
        return new ThrowByHand(test.Exception.Type, [act], [last], Around);

        string Around(string standIn) =>
            $"try {{ {standIn} }} catch ({type} {Prefix}) {filter} {{ return; }} throw new global::System.Exception();";
    }
}
