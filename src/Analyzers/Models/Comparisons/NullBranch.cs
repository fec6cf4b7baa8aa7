using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>
/// A branch that runs only where an operand of a comparison is null, as in <c>if (l == null || r == null)</c>. There
/// the references say all that there is to say.
/// </summary>
internal static class NullBranch
{
    public static bool Holds(ComparedPair pair)
    {
        for (var inner = pair.Operation; inner.Parent is { } outer; inner = outer)
        {
            if (IsReachedOnlyWithNull(inner, outer, pair))
                return true;
        }

        return false;
    }

    private static bool IsReachedOnlyWithNull(IOperation inner, IOperation outer, ComparedPair pair) =>
        outer switch
        {
            IConditionalOperation choice when inner != choice.Condition => ShowsNull(
                choice.Condition,
                inner == choice.WhenTrue,
                pair
            ),
            IBlockOperation block => block
                .Operations.TakeWhile(earlier => earlier != inner)
                .OfType<IConditionalOperation>()
                .Any(exit => Returns(exit.WhenTrue) && ShowsNull(exit.Condition, outcome: false, pair)),
            _ => false,
        };

    private static bool Returns(IOperation branch) =>
        branch is IReturnOperation or IBlockOperation { Operations: [.., IReturnOperation] };

    /// <summary>Whether this outcome of the condition means that one of the operands is null.</summary>
    private static bool ShowsNull(IOperation condition, bool outcome, ComparedPair pair)
    {
        var either = outcome ? BinaryOperatorKind.ConditionalOr : BinaryOperatorKind.ConditionalAnd;
        return OperatorChain.Terms(condition, either).TrueForAll(FindsOperandNull);

        bool FindsOperandNull(IOperation term) =>
            NullTest.Of(term) is { } test && test.IsNegated != outcome && pair.EitherSide(test.Value.IsSameValueAs);
    }
}
