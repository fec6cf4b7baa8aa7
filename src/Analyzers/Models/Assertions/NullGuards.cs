using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>
/// Whether a null before <c>?.</c> is ruled out, or would be noticed elsewhere in the member. An expression is known
/// by its tokens, since <c>a?.B</c> is no node of <c>a?.B?.C</c>. Any use that is not understood counts as a guard.
/// </summary>
internal sealed class NullGuards(SyntaxNode member, SemanticModel model)
{
    private readonly List<SyntaxToken> code = Spelling(member.DescendantTokens());

    /// <summary>Whether the receiver of the access is not null in any run in which the test passes.</summary>
    /// <param name="access">One <c>?.</c> of the expression.</param>
    /// <param name="whole">The expression.</param>
    public bool Cover(IConditionalAccessOperation access, SyntaxNode whole)
    {
        var receiver = access.Operation;
        var end = ((ConditionalAccessExpressionSyntax)access.Syntax).OperatorToken.SpanStart;
        var written = Spelling(whole.DescendantTokens().TakeWhile(token => token.SpanStart < end));
        if (IsGuarded(written, followed: ImmutableHashSet<string>.Empty) || IsSetUpByTheClass(receiver))
            return true;

        var origin = receiver.Origin();
        if (IsGivenByCheck(origin))
            return true;

        var made = origin == receiver ? written : Spelling(origin.Syntax.DescendantTokens());
        return IsItemOfCheckedList(made) || IsCastOfCheckedType(origin) || IsNotNull(receiver) || IsNotNull(origin);
    }

    private static List<SyntaxToken> Spelling(IEnumerable<SyntaxToken> tokens) => [.. tokens.Where(NamesSomething)];

    private static bool NamesSomething(SyntaxToken token) =>
        token.Parent switch
        {
            ConditionalAccessExpressionSyntax or ThisExpressionSyntax => false,
            MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } => false,
            _ => !token.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression),
        };

    /// <summary>The last token of each place where the member has this expression.</summary>
    private IEnumerable<SyntaxToken> EndsOf(List<SyntaxToken> expression)
    {
        for (var start = 1; start + expression.Count <= code.Count; start++)
        {
            var isMemberOfAnother = code[start - 1].IsKind(SyntaxKind.DotToken);
            if (!isMemberOfAnother && StandsAt(start, expression))
                yield return code[start + expression.Count - 1];
        }
    }

    private bool StandsAt(int start, List<SyntaxToken> expression)
    {
        for (var index = 0; index < expression.Count; index++)
        {
            if (code[start + index].ValueText != expression[index].ValueText)
                return false;
        }

        return true;
    }

    private bool IsGuarded(List<SyntaxToken> expression, ImmutableHashSet<string> followed) =>
        EndsOf(expression).Any(end => Guards(end, followed));

    private bool Guards(SyntaxToken end, ImmutableHashSet<string> followed)
    {
        if (IsGivenAValue(end) || IsOnlyLogged(end))
            return false;

        if (end.GetNextToken().Parent is not ConditionalAccessExpressionSyntax access)
            return true;

        SyntaxNode use = access;
        while (use.Parent is ConditionalAccessExpressionSyntax || use.Parent.IsKind(SyntaxKind.AsExpression))
            use = use.Parent!;

        return use.Parent switch
        {
            ExpressionStatementSyntax or ArrowExpressionClauseSyntax or LambdaExpressionSyntax => false,

            // A null goes on into the local, and is noticed if that one's is.
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax { Identifier: var local } } =>
                !followed.Contains(local.ValueText) && IsGuarded([local], followed.Add(local.ValueText)),
            _ => true,
        };
    }

    // To print a null, or what follows it after '?.', throws nothing.
    private bool IsOnlyLogged(SyntaxToken end) =>
        end.GetNextToken().Text is not ("." or "[" or "(" or "!")
        && end.Parent!.FirstAncestorOrSelf<StatementSyntax>() is ExpressionStatementSyntax statement
        && model.GetOperation(statement.Expression) is IInvocationOperation call
        && Logging.OnlyPrints(call);

    private static bool IsGivenAValue(SyntaxToken end) =>
        end.Parent is VariableDeclaratorSyntax or ParameterSyntax or ForEachStatementSyntax
        || end.GetNextToken().IsKind(SyntaxKind.EqualsToken);

    // As the exception that Throws returns is, or the subject of a check of its type.
    private static bool IsGivenByCheck(IOperation value)
    {
        var last = (value as IAwaitOperation)?.Operation ?? value;
        for (var link = last; AssertionLibrary.Of(Chain.SymbolOf(link)) is not null; link = Chain.Previous(link!))
        {
            if (
                link is IInvocationOperation call
                && CheckReader.Read(call) is { Negated: false } or { IsNotNull: true }
            )
                return true;
        }

        return false;
    }

    // As in items.FirstOrDefault(), where the test also looks at the items in some other way, such as their count.
    private bool IsItemOfCheckedList(List<SyntaxToken> value)
    {
        if (value is not [_, .., { Text: "." }, var method, { Text: "(" }, { Text: ")" }] || !MayGiveDefault(method))
            return false;

        var list = value.GetRange(0, value.Count - ".M()".Length);
        return EndsOf(list).Any(end => !IsGivenAValue(end) && !MayGiveDefault(NameAfter(end)));
    }

    private static bool MayGiveDefault(SyntaxToken method) =>
        method.ValueText.EndsWith("OrDefault", StringComparison.Ordinal);

    private SyntaxToken NameAfter(SyntaxToken end) => code.ElementAtOrDefault(code.IndexOf(end) + 2);

    // As in 'result as OkResult', where another statement has both the value and the type, and is no such cast.
    private bool IsCastOfCheckedType(IOperation value)
    {
        if (value.Syntax is not BinaryExpressionSyntax cast || !cast.IsKind(SyntaxKind.AsExpression))
            return false;

        var statementsWithValue = EndsOf(Spelling(cast.Left.DescendantTokens()))
            .Where(end => !IsGivenAValue(end))
            .Select(end => end.Parent!.FirstAncestorOrSelf<StatementSyntax>())
            .ToList();
        return EndsOf(Spelling(cast.Right.DescendantTokens()))
            .Where(end => !end.Parent!.Ancestors().Any(node => node.IsKind(SyntaxKind.AsExpression)))
            .Any(end => statementsWithValue.Contains(end.Parent!.FirstAncestorOrSelf<StatementSyntax>()));
    }

    // A field is often nullable only because a set-up method fills it, in this class or in its base class.
    private static bool IsSetUpByTheClass(IOperation receiver)
    {
        if (
            receiver
            is not IMemberReferenceOperation
            {
                Instance: IInstanceReferenceOperation { Type: INamedTypeSymbol type }
            } own
        )
            return false;

        var values = Writes.AssignmentsTo(own.Member.Name, type).Select(assignment => assignment.Right).ToList();
        return values.Count == 0 || values.Exists(value => value is BaseObjectCreationExpressionSyntax);
    }

    private static bool IsNotNull(IOperation value) => Nullness.Of(value) != Nullness.Maybe;
}
