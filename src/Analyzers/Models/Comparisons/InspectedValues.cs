using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>
/// The values that a member looks into, by their text. A reference comparison of two such values is a shortcut beside
/// the real one. A member is read once, however many comparisons it holds.
/// </summary>
internal sealed class InspectedValues
{
    // A long chain of calls is the subject of each of its links, so printing every subject would take quadratic time.
    private const int LongestSubject = 200;

    private static readonly ConditionalWeakTable<SyntaxNode, InspectedValues> Known = new();

    private readonly HashSet<string> read = [];
    private readonly HashSet<string> called = [];
    private readonly HashSet<(string, string)> compared = [];

    private InspectedValues(SyntaxNode member)
    {
        foreach (var node in member.DescendantNodes())
        {
            if (TextOf(SubjectOf(node)) is { } subject)
                read.Add(subject);

            if (node is InvocationExpressionSyntax call)
                AddCall(call);
        }
    }

    public static InspectedValues In(SyntaxNode member) => Known.GetValue(member, node => new InspectedValues(node));

    public static InspectedValues Beside(ComparedPair pair) => In(pair.Member ?? pair.Operation.Syntax);

    /// <summary>Whether the member calls a method of this name, or a static method of a type of this name.</summary>
    public bool Calls(string name) => called.Contains(name);

    public bool AreBothRead(ComparedPair pair) => IsRead(pair.Left) && IsRead(pair.Right);

    /// <summary>Whether one call takes both operands.</summary>
    public bool AreCompared(ComparedPair pair) =>
        TextOf(pair.Left.Syntax) is { } left
        && TextOf(pair.Right.Syntax) is { } right
        && (compared.Contains((left, right)) || compared.Contains((right, left)));

    private bool IsRead(IOperation operand) => TextOf(operand.Syntax) is { } text && read.Contains(text);

    private void AddCall(InvocationExpressionSyntax call)
    {
        called.Add(call.Expression.GetLastToken().ValueText);
        if (call.Expression is MemberAccessExpressionSyntax access)
            called.Add(access.Expression.GetLastToken().ValueText);

        var (first, second) = OperandsOf(call);
        if (TextOf(first) is { } one && TextOf(second) is { } other)
            compared.Add((one, other));
    }

    /// <summary>The value that the node looks into, or hands to other code.</summary>
    private static ExpressionSyntax? SubjectOf(SyntaxNode node) =>
        node switch
        {
            ArgumentSyntax argument => argument.Expression,
            MemberAccessExpressionSyntax access => access.Expression,
            ConditionalAccessExpressionSyntax access => access.Expression,
            ElementAccessExpressionSyntax access => access.Expression,
            CastExpressionSyntax cast => cast.Expression,
            CommonForEachStatementSyntax loop => loop.Expression,
            BinaryExpressionSyntax test when IsTypeTest(test) => test.Left,
            IsPatternExpressionSyntax test when !IsNullTest(test) => test.Expression,
            _ => null,
        };

    private static bool IsTypeTest(BinaryExpressionSyntax test) =>
        test.Kind() is SyntaxKind.IsExpression or SyntaxKind.AsExpression;

    private static bool IsNullTest(IsPatternExpressionSyntax test) =>
        test.Pattern.GetLastToken().IsKind(SyntaxKind.NullKeyword);

    /// <summary>
    /// The two values of <c>a.M(b)</c>, <c>a.Link().M(b)</c>, <c>M(a, b)</c> or <c>M(a, Wrap(b))</c>.
    /// </summary>
    private static (ExpressionSyntax?, ExpressionSyntax?) OperandsOf(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments switch
        {
            [var only] when call.Expression is MemberAccessExpressionSyntax access => (
                WithoutLink(access.Expression),
                only.Expression
            ),
            [var first, var second, ..] => (first.Expression, Unwrapped(second.Expression)),
            _ => default,
        };

    private static ExpressionSyntax WithoutLink(ExpressionSyntax receiver) =>
        receiver is InvocationExpressionSyntax { ArgumentList.Arguments: [] } link
        && link.Expression is MemberAccessExpressionSyntax access
            ? access.Expression
            : receiver;

    private static ExpressionSyntax Unwrapped(ExpressionSyntax argument) =>
        argument is InvocationExpressionSyntax { ArgumentList.Arguments: [var inner] } ? inner.Expression : argument;

    private static string? TextOf(SyntaxNode? node) =>
        node?.Bare() is { Span.Length: <= LongestSubject } bare ? bare.ToString().Replace("this.", "") : null;
}
