using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Assertions in a row on the members of one variable, and the one pattern that says the same.</summary>
internal sealed record MemberRun(IOperation Subject, List<Assertion> Assertions, MembersPattern Pattern)
{
    private const int Fewest = 3;
    private const int Most = 100;

    /// <summary>The message that all the assertions have, if it is one and the same.</summary>
    public IOperation? SharedMessage =>
        Assertions.Select(MessageOf).Distinct().ToList() is [not null] ? Assertions[0].Message : null;

    /// <summary>The run that begins with this assertion, if it is long enough.</summary>
    public static MemberRun? From(Assertion first)
    {
        if (!first.Compares || SubjectOf(first) is not { } subject)
            return null;

        // An expression body has a block too, but its statement is implicit.
        if (first.Whole.Parent is not IExpressionStatementOperation { Syntax: StatementSyntax } statement)
            return null;

        if (statement.Parent is not IBlockOperation block)
            return null;

        var statements = block.Operations;
        var start = LocalMentions.IndexOf(statement, block);
        if (start + Fewest > statements.Length)
            return null;

        var run = new MemberRun(subject, [], MembersPattern.Empty);
        var beganEarlier = start > 0 && run.With(statements[start - 1]) is not null;
        if (beganEarlier)
            return null;

        for (var index = start; index < statements.Length && run.Assertions.Count < Most; index++)
        {
            var crossesDirective = index > start && statements[index].Syntax.ContainsDirectives;
            if (crossesDirective || run.With(statements[index]) is not { } longer)
                break;

            run = longer;
        }

        // A scope that collects failures already reports every member.
        return run.Assertions.Count >= Fewest && !first.IsCollected() ? run : null;
    }

    /// <summary>The run with one more statement. Null if that is no plain check of another member.</summary>
    private MemberRun? With(IOperation statement)
    {
        if (AssertionReader.ReadStatement(statement) is not { IsPlain: true } next || !HasPlainMessage(next))
            return null;

        if (SubjectOf(next)?.IsSameValueAs(Subject) != true || PatternOf(next) is not { } member)
            return null;

        if (PlainPatterns.PathFrom(Subject.IsSameValueAs, next.Actual, takesItems: true) is not [_, ..] path)
            return null;

        // An item has no line of its own in a pattern, where its comments could go.
        if (PlainPatterns.ItemAt(next.Actual.AsWritten()) is not null)
            return null;

        var longer = Pattern.With(path, member, new MemberSource(next.Whole.Parent!.Syntax, MessageOf(next)));
        return longer is null ? null : new MemberRun(Subject, [.. Assertions, next], longer);
    }

    private static string? MessageOf(Assertion assertion) =>
        assertion.Message?.AsWritten().ConstantValue.Value as string;

    /// <summary>Whether it has no message, or a fixed one that fits on a line.</summary>
    private static bool HasPlainMessage(Assertion assertion) =>
        !assertion.HasMessage
        || (assertion.MessageArguments is null && MessageOf(assertion) is { } text && !text.Any(IsLineBreak));

    private static bool IsLineBreak(char character) => SyntaxFacts.IsNewLine(character);

    /// <summary>The variable at the root of a checked member: <c>order</c> of <c>order.Buyer.Name</c>.</summary>
    private static IOperation? SubjectOf(Assertion assertion)
    {
        var member = assertion.Actual.AsWritten();
        var root = member;
        while (PlainPatterns.OwnerOf(root) is { } owner and not IInstanceReferenceOperation)
            root = owner;

        var isVariable = root is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation;
        return isVariable && root != member ? root : null;
    }

    private static Pattern? PatternOf(Assertion assertion) =>
        assertion switch
        {
            // The runtime takes a JSON null for a null.
            { Kind: AssertionKind.Null } when assertion.Actual.MayBeJson() => null,
            { Kind: AssertionKind.Null, Negated: false } => Patterns.Pattern.Of("IsNull"),
            { Kind: AssertionKind.Null, Negated: true } => Patterns.Pattern.Of("IsNotNull"),

            // What a user's conversion makes of the member is not the member.
            { Kind: AssertionKind.True, Actual: IConversionOperation } => null,
            { Kind: AssertionKind.True } => new CodePattern(assertion.Negated ? "false" : "true"),
            { Kind: AssertionKind.Equal, Expected: { } expected } => PatternOfEquality(assertion, expected),
            _ => null,
        };

    private static Pattern? PatternOfEquality(Assertion assertion, IOperation expected)
    {
        // The pattern is built before any member is read.
        if (expected.HasEffects())
            return null;

        var equal = PlainPatterns.Equality(assertion.Actual, expected, byOperator: false);
        if (equal is null || !assertion.Negated)
            return equal;

        // The libraries differ in whether a null text is "not equal" to another text.
        var isClear = assertion.Actual.Type?.IsValueType == true || expected.IsNullConstant();
        return isClear ? !equal : null;
    }
}
