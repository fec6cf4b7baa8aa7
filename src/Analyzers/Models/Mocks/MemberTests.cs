using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Mocks;

/// <summary>A mock's argument whose predicate tests several members, and the pattern that says the same.</summary>
/// <param name="Matcher">The library's call that takes the predicate.</param>
/// <param name="Predicate">The lambda.</param>
/// <param name="Pattern">Matches where the lambda is true.</param>
internal sealed record MemberTests(
    IInvocationOperation Matcher,
    IAnonymousFunctionOperation Predicate,
    MembersPattern Pattern
)
{
    private const int Fewest = 2;

    public IParameterSymbol Parameter => Predicate.Symbol.Parameters[0];

    public int Count => CountIn(Pattern);

    public static MemberTests? Of(IArgumentOperation argument, MockLibrary library)
    {
        if (argument.Value.AsWritten() is not IInvocationOperation matcher || !library.Declares(matcher.TargetMethod))
            return null;

        if (library.PredicateOf(matcher)?.AsWritten() is not IAnonymousFunctionOperation lambda)
            return null;

        if (
            lambda
            is not { Symbol.Parameters: [var value], Body.Operations: [IReturnOperation { ReturnedValue: { } test }] }
        )
            return null;

        // Most predicates are one comparison, which tests one member at most.
        if (
            test is IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.Equals,
                LeftOperand.Type.SpecialType: not SpecialType.System_Boolean
            }
        )
            return null;

        return HandRolledCheck.On(value, test) is MembersPattern members && CountIn(members) >= Fewest
            ? new MemberTests(matcher, lambda, members)
            : null;
    }

    private static int CountIn(Pattern pattern) =>
        pattern is MembersPattern members ? members.Members.Sum(member => CountIn(member.Pattern)) : 1;
}
