using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>An expression of <c>&amp;&amp;</c> and <c>||</c> that lacks brackets, as it was meant.</summary>
/// <param name="Groups">The tests of each member in turn. All must hold.</param>
/// <param name="Unchecked">A member that goes unchecked as the expression is written.</param>
internal sealed record Brackets(List<Brackets.Group> Groups, string Unchecked)
{
    /// <summary>The stretches of source that need brackets around them.</summary>
    public ImmutableArray<TextSpan> Spans =>
        Groups.Where(group => group.HasAlternatives).Select(group => group.Span).ToImmutableArray();

    /// <summary>
    /// Finds <c>a &amp;&amp; bothNull || b.Equals(…)</c>, where every <c>||</c> stands between two ways for one member
    /// to be equal.
    /// </summary>
    public static Brackets? Missing(IBinaryOperation or)
    {
        var alternatives = OperatorChain.Terms(or, BinaryOperatorKind.ConditionalOr).ConvertAll(UnbracketedTerms);
        if (alternatives.TrueForAll(terms => terms.Count == 1))
            return null;
        if (GroupByMember(alternatives) is not { } groups)
            return null;

        var namesMemberTwice = groups.Select(group => group.Member).Distinct().Count() < groups.Count;
        if (namesMemberTwice || !groups.TrueForAll(group => ReadsAsOneTest(group, group == groups.Last())))
            return null;

        var skipped = groups.Find(group => group.Ways.Exists(way => way.SaysEqual) && IsSkipped(group, alternatives));
        return skipped is null ? null : new Brackets(groups, skipped.Member);
    }

    private static List<IOperation> UnbracketedTerms(IOperation alternative) =>
        OperatorChain.Terms(alternative, BinaryOperatorKind.ConditionalAnd, throughBrackets: false);

    /// <summary>
    /// Puts neighbouring terms about one member together. Null if a <c>||</c> stands between two members.
    /// </summary>
    private static List<Group>? GroupByMember(List<List<IOperation>> alternatives)
    {
        var groups = new List<Group>();
        foreach (var terms in alternatives)
        {
            foreach (var term in terms)
            {
                var member = MemberOf(term);
                var previous = groups.LastOrDefault();
                var followsOr = previous is not null && term == terms[0];
                if (followsOr && (member.Length == 0 || member != previous!.Member))
                    return null;

                if (previous is null || member != previous.Member)
                    groups.Add(new Group(member, new Way(term)));
                else if (followsOr)
                    previous.Ways.Add(new Way(term));
                else
                    previous.Ways.Last().Terms.Add(term);
            }
        }

        return groups;
    }

    private static bool ReadsAsOneTest(Group group, bool isLast)
    {
        if (!group.HasAlternatives)
            return true;
        if (!group.Ways.TrueForAll(way => way.SaysEqual))
            return false;

        // What follows "or both are null" may be meant for that case alone, as a name that stands in for a missing id.
        return isLast || group.Ways.Last().Conditions.Exists(Compares);
    }

    private static bool IsSkipped(Group group, List<List<IOperation>> alternatives) =>
        alternatives.Exists(terms => !terms.Exists(term => MemberOf(term) == group.Member));

    private static bool Compares(IOperation term) => MembersIn(term).Skip(1).Any() && !IsNegated(term);

    private static bool TestsForNull(IOperation term) =>
        MembersIn(term).Count() == 1 && term.DescendantsAndSelf().Any(part => NullTest.Of(part) is not null);

    private static bool IsNegated(IOperation term) =>
        term
            is IUnaryOperation
                or IIsPatternOperation { Pattern: INegatedPatternOperation }
                or IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals or BinaryOperatorKind.ExclusiveOr }
                or IBinaryOperation { RightOperand.ConstantValue.Value: false };

    /// <summary>The name of the member that the term is about. It is empty for none, and a list for several.</summary>
    private static string MemberOf(IOperation term) =>
        string.Join(", ", MembersIn(term).Select(reference => reference.Member.Name).Distinct());

    private static IEnumerable<IMemberReferenceOperation> MembersIn(IOperation term) =>
        term.DescendantsAndSelf().OfType<IMemberReferenceOperation>().Where(read => MayBeComparedObject(read.Instance));

    private static bool MayBeComparedObject(IOperation? owner) =>
        owner
            is IInstanceReferenceOperation
                or ILocalReferenceOperation
                or IParameterReferenceOperation
                or IConversionOperation;

    private static TextSpan SpanWithBrackets(SyntaxNode term) =>
        term.Parent is ParenthesizedExpressionSyntax brackets ? SpanWithBrackets(brackets) : term.Span;

    /// <summary>The tests of one member. It holds if one of its ways does.</summary>
    internal sealed class Group(string member, Way first)
    {
        public string Member => member;

        public List<Way> Ways { get; } = [first];

        public bool HasAlternatives => Ways.Count > 1;

        public TextSpan Span =>
            TextSpan.FromBounds(
                SpanWithBrackets(Ways[0].Terms[0].Syntax).Start,
                SpanWithBrackets(Ways.Last().Terms.Last().Syntax).End
            );
    }

    /// <summary>One way for a member to pass. It holds if all its terms do.</summary>
    internal sealed class Way(IOperation first)
    {
        public List<IOperation> Terms { get; } = [first];

        /// <summary>The terms, with those in brackets taken apart too.</summary>
        public List<IOperation> Conditions =>
            [.. Terms.SelectMany(term => OperatorChain.Terms(term, BinaryOperatorKind.ConditionalAnd))];

        /// <summary>
        /// Whether it compares the two sides, or says that both are null. A test of a flag or a tag says instead when
        /// another member counts, and in a test for a difference <c>&amp;&amp;</c> rightly binds first.
        /// </summary>
        public bool SaysEqual
        {
            get
            {
                var conditions = Conditions;
                if (conditions.Exists(Compares))
                    return conditions.TrueForAll(term => Compares(term) || TestsForNull(term));

                return conditions.Count == 2 && conditions.TrueForAll(term => TestsForNull(term) && !IsNegated(term));
            }
        }
    }
}
