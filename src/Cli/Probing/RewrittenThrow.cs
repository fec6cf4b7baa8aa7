using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Probing;

/// <summary>
/// A check by hand that code throws, and the library's check that has taken its place. The probe runs the new form
/// as the test would. It then tries both around a stand-in for the act, which throws what the probe gives it.
/// </summary>
internal sealed class RewrittenThrow(ChangedFile file, ThrowByHand old, StatementSyntax statement, SyntaxNode check)
    : RewrittenCheck(file, new StatementPair([old.Statements[0]], [statement]))
{
    public List<SyntaxNode> OldStatements => old.Statements;

    public override string? Obstacle => KeepsHandler() ? null : "the statements of its catch have changed too";

    /// <summary>Each old check of the pair for which a new one runs the very same act.</summary>
    public static List<RewrittenThrow> In(StatementPair pair, ChangedFile file)
    {
        var rewrites = new List<RewrittenThrow>();
        var checks = pair.New.SelectMany(code => ChecksIn(code, file.New)).ToList();
        foreach (var old in pair.Old.Select(code => ThrowByHand.At(code, file.Old)).OfType<ThrowByHand>())
        {
            var act = WordsOf(old.Act).ToList();
            if (checks.Find(check => WordsOf([LambdaIn(check)!.Body]).SequenceEqual(act)) is not { } same)
                continue;

            checks.Remove(same);
            rewrites.Add(new RewrittenThrow(file, old, same.FirstAncestorOrSelf<StatementSyntax>()!, same));
        }

        return rewrites;
    }

    public override IEnumerable<TextChange> Probed(int number)
    {
        var name = $"AssertLintSubclass{number}";
        var subclass = SubclassNamed(name);
        var types = $"typeof({Spelled(old.Exception)}), {(subclass is null ? "null" : $"typeof({name})")}";
        var probed = $"{statement} {ProbeProgram.Runtime}.TryThrows({number}, {types}, {OldForm()}, {NewForm()});";

        // Later code may read the exception, so its variable must not go into braces.
        yield return new TextChange(
            statement.Span,
            statement is LocalDeclarationStatementSyntax ? probed : $"{{ {probed} }}"
        );

        if (subclass is not null)
            yield return new TextChange(new TextSpan(Member.Span.End, 0), subclass);
    }

    private MemberDeclarationSyntax Member => statement.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;

    private static string Raise(bool isAsync) => $"{ProbeProgram.Runtime}.{(isAsync ? "RaiseAsync" : "Raise")}({Copy})";

    private static string Spelled(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The checks that a lambda throws, each with its <c>await</c>.</summary>
    private static IEnumerable<SyntaxNode> ChecksIn(SyntaxNode code, SemanticModel model) =>
        code.DescendantNodesAndSelf(node => node is not AnonymousFunctionExpressionSyntax)
            .OfType<InvocationExpressionSyntax>()
            .Select(call => model.GetOperation(call))
            .OfType<IInvocationOperation>()
            .Select(CheckReader.Read)
            .Where(check => check is { Kind: AssertionKind.Throws, Negated: false })
            .Select(check => check!.Whole.Syntax)
            .Where(check => LambdaIn(check) is not null && check.FirstAncestorOrSelf<StatementSyntax>() is not null);

    private static LambdaExpressionSyntax? LambdaIn(SyntaxNode check) =>
        check.DescendantNodes().OfType<LambdaExpressionSyntax>().FirstOrDefault();

    /// <summary>The tokens of some code, less those that change when it moves into a lambda or out of a block.</summary>
    private static IEnumerable<string> WordsOf(IEnumerable<SyntaxNode> code) =>
        code.SelectMany(node => node.DescendantTokens())
            .Select(token => token.Text)
            .Where(word => word is not ("await" or ";" or "{" or "}"));

    private string OldForm()
    {
        var act = old.IsAwaited ? $"await {Raise(isAsync: true)};" : $"{Raise(isAsync: false)};";
        return Function($"{{ {old.Around(act)} }}", old.IsAwaited);
    }

    // The lambda keeps its shape, so that a task which the new form would drop is dropped here too.
    private string NewForm()
    {
        var lambda = LambdaIn(check)!;
        var standIn = lambda.AsyncKeyword.IsKind(SyntaxKind.AsyncKeyword)
            ? $"async () => {{ await {Raise(isAsync: true)}; }}"
            : $"() => {Raise(old.IsAwaited)}";
        var tried = check.ReplaceNode(lambda, SyntaxFactory.ParseExpression(standIn));
        return Function($"{{ {tried}; }}", awaits: check is AwaitExpressionSyntax);
    }

    // The tries leave these statements out, as they may have effects, and would refuse any exception but the real one.
    private bool KeepsHandler()
    {
        var variable = (statement as LocalDeclarationStatementSyntax)?.Declaration.Variables[0].Identifier.Text;
        var following = statement.Parent!.ChildNodes().Where(other => other.SpanStart > statement.SpanStart);
        var handler = WordsOf(old.Handler).Select(WithNewName).ToList();
        return WordsOf(following).Select(WithNewName).Take(handler.Count).SequenceEqual(handler);

        string? WithNewName(string word) => word == old.Variable ? variable : word;
    }

    /// <summary>The declaration of a class that derives from the expected exception. Null if none can.</summary>
    private string? SubclassNamed(string name)
    {
        if (old.Exception is not INamedTypeSymbol { IsSealed: false } type || !type.IsFullyKnown())
            return null;
        if (type.IsAbstract && type.Lineage().Any(HasAbstractMembers))
            return null;
        if (type.InstanceConstructors.Where(CanBeCalled).MinBy(one => one.Parameters.Length) is not { } constructor)
            return null;

        var arguments = constructor.Parameters.Select(parameter => $"default({Spelled(parameter.Type)})");
        return $" private class {name} : {Spelled(type)} {{ public {name}() : base({string.Join(", ", arguments)}) {{ }} }}";

        static bool HasAbstractMembers(ITypeSymbol ancestor) =>
            ancestor.TypeKind == TypeKind.Class && ancestor.GetMembers().Any(member => member.IsAbstract);

        static bool CanBeCalled(IMethodSymbol constructor) =>
            constructor.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected
            && constructor.Parameters.All(parameter => parameter.RefKind == RefKind.None);
    }
}
