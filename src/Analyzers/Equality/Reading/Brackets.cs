using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Equality.Reading;

/// <summary>An expression of <c>&amp;&amp;</c> and <c>||</c> as it was meant.</summary>
/// <param name="Groups">All must hold. Each is about one member, and holds if all the terms of one of its alternatives do.</param>
/// <param name="Unchecked">A member that goes unchecked as the expression is written.</param>
internal sealed record Brackets(List<List<List<IOperation>>> Groups, string Unchecked)
{
    /// <summary>The operands of a chain of one operator. A long chain nests deeply, so this does not recurse.</summary>
    public static List<IOperation> Terms(IOperation chain, BinaryOperatorKind kind, bool throughBrackets = true)
    {
        var terms = new List<IOperation>();
        for (; chain is IBinaryOperation { OperatorMethod: null } binary && binary.OperatorKind == kind && (throughBrackets || !IsBracketed(chain)); chain = binary.LeftOperand)
            terms.Add(binary.RightOperand);

        terms.Add(chain);
        terms.Reverse();
        return terms;
    }

    /// <summary>Finds <c>a &amp;&amp; bothNull || b.Equals(…)</c>: every <c>||</c> stands between two terms about one member.</summary>
    public static Brackets? Missing(IBinaryOperation or)
    {
        var alternatives = Terms(or, BinaryOperatorKind.ConditionalOr).ConvertAll(one => Terms(one, BinaryOperatorKind.ConditionalAnd, throughBrackets: false));
        if (alternatives.TrueForAll(terms => terms.Count == 1))
            return null;

        var (groups, last, seen) = (new List<List<List<IOperation>>>(), "", new List<HashSet<string>>());
        foreach (var terms in alternatives)
        {
            seen.Add([]);
            foreach (var term in terms)
            {
                var member = MemberOf(term);
                if (term == terms[0] && groups.Count > 0 && (member != last || member == ""))
                    return null;

                if (member != last || groups.Count == 0)
                    groups.Add([[]]);
                else if (term == terms[0])
                    groups[groups.Count - 1].Add([]);

                groups[groups.Count - 1].Last().Add(term);
                seen[seen.Count - 1].Add(last = member);
            }
        }

        return seen.SelectMany(members => members).FirstOrDefault(member => member != "" && !seen.TrueForAll(members => members.Contains(member))) is { } skipped
            && groups.Count == groups.Select(group => MemberOf(group[0][0])).Distinct().Count()
                ? new Brackets(groups, skipped)
                : null;
    }

    private static bool IsBracketed(IOperation operation) => operation.Syntax.Parent is ParenthesizedExpressionSyntax;

    private static string MemberOf(IOperation term) => string.Join(", ", term.DescendantsAndSelf().OfType<IMemberReferenceOperation>()
        .Where(reference => reference.Instance is IInstanceReferenceOperation or ILocalReferenceOperation or IParameterReferenceOperation or IConversionOperation)
        .Select(reference => reference.Member.Name)
        .Distinct());
}
