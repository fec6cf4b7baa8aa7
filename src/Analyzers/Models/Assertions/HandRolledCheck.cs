using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions.Conditions;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>A condition as a value and a pattern that it must match.</summary>
/// <param name="Subject">The value.</param>
/// <param name="Pattern">Matches where the condition is true.</param>
/// <param name="Negation">Matches where it is false, and not where it throws. Null if no pattern says that.</param>
internal sealed record HandRolledCheck(IOperation Subject, Pattern Pattern, Pattern? Negation)
{
    /// <summary>False where the pattern says what was meant, and differs from the condition at some edge.</summary>
    public bool IsExact { get; init; } = true;

    /// <summary>Whether the condition never throws, and so is false exactly where it is not true.</summary>
    private bool IsTotal { get; init; }

    /// <summary>An asserted condition, with the pattern that gives the assertion's verdict.</summary>
    public static HandRolledCheck? Of(Assertion assertion)
    {
        if (assertion is not { Kind: True, Hidden: null })
            return null;

        // A constant is no value under test.
        var condition = assertion.Inner ?? assertion;
        if (Affirmed(condition, takesSimpleTests: false) is not { Subject.ConstantValue.HasValue: false } check)
            return null;
        if (!condition.Negated)
            return check;

        return check.Negation is null ? null : check with { Pattern = check.Negation, Negation = check.Pattern };
    }

    /// <summary>The condition as a pattern on a parameter, whose members it may test.</summary>
    public static Pattern? On(IParameterSymbol parameter, IOperation condition)
    {
        Pattern? whole = null;
        var members = MembersPattern.Empty;
        foreach (var term in OperatorChain.Terms(condition, BinaryOperatorKind.ConditionalAnd))
        {
            // A pattern cannot hold one member against another.
            if (term.Descendants().Count(IsParameter) > 1)
                return null;

            if (
                OfTerm(new ConditionReader(MentionsParameter).Read(term), takesSimpleTests: true)
                is not { IsExact: true } check
            )
                return null;

            if (PlainPatterns.PathFrom(IsParameter, check.Subject) is not { } path)
                return null;

            if (path.Count == 0)
                whole = whole is null ? check.Pattern : whole & check.Pattern;
            else if (members.With(path, check.Pattern) is { } more)
                members = more;
            else
                return null;
        }

        if (members.Members.IsEmpty)
            return whole;

        // To have members, a value must not be null anyway.
        return whole is null or MatcherCall { Name: "IsNotNull" } ? members : whole & members;

        bool IsParameter(IOperation value) =>
            value is IParameterReferenceOperation use
            && SymbolEqualityComparer.Default.Equals(use.Parameter, parameter);

        bool MentionsParameter(IOperation code) => code.DescendantsAndSelf().Any(IsParameter);
    }

    public static HandRolledCheck Total(IOperation subject, Pattern pattern) =>
        new(subject.AsWritten(), pattern, !pattern) { IsTotal = true };

    // Alone, a test of equality, of null or of a flag is said as well by any library's own assertions.
    private static HandRolledCheck? OfTerm(Condition term, bool takesSimpleTests)
    {
        var check = Affirmed(term, takesSimpleTests);
        if (!term.Negated)
            return check;

        return check switch
        {
            { Pattern: MatcherCall { Name: "IsNull" } } => Total(check.Subject, Pattern.Of("IsNotNull")),
            { Pattern: CodePattern } => check with { Pattern = new CodePattern("false") },
            { IsTotal: true } => Total(check.Subject, !check.Pattern),
            _ => null,
        };
    }

    /// <summary>The pattern of a condition as if it were not negated.</summary>
    private static HandRolledCheck? Affirmed(Condition condition, bool takesSimpleTests) =>
        condition switch
        {
            { Terms: [_, ..] } => OfTerms(condition, takesSimpleTests),
            { IsLimit: true } => Bounds.Read(condition),
            { SeeksText: true } => TextChecks.ReadSubstring(condition),
            { Kind: MatchesRegex } => TextChecks.ReadRegexMatch(condition),
            { Kind: Empty or AnyItem or EveryItem } => ItemChecks.Read(condition),
            { Kind: True, Actual: IInvocationOperation call } => TextChecks.ReadGuidParse(call),
            _ when !takesSimpleTests => null,
            { Kind: True, Actual: IMemberReferenceOperation flag } => new(flag, new CodePattern("true"), null),
            { Kind: Null } when !condition.Actual.MayBeJson() => Total(condition.Actual, Pattern.Of("IsNull")),
            { Kind: Equal, Comparison: IBinaryOperation } => OfEquality(condition),
            _ => null,
        };

    private static HandRolledCheck? OfEquality(Condition equality)
    {
        // A lambda evaluates it for each item, and a pattern once.
        var actual = equality.Actual;
        var expected = equality.Expected!;
        if (expected.HasEffects())
            return null;

        var isNullTest = expected.IsNullConstant() && equality.ComparisonMethod is null && !actual.MayBeJson();
        var equal = isNullTest ? Pattern.Of("IsNull") : PlainPatterns.Equality(actual, expected, byOperator: true);
        return equal is null ? null : Total(actual, equal);
    }

    /// <summary>Terms that are all on one subject. A lower and an upper limit become a range.</summary>
    private static HandRolledCheck? OfTerms(Condition all, bool takesSimpleTests)
    {
        if (all.Terms.Any(term => term.Comparison is IBinaryOperation binary && binary.HasEffects()))
            return null;

        var checks = all.Terms.Select(term => OfTerm(term, takesSimpleTests)).OfType<HandRolledCheck>().ToList();
        if (checks.Count < all.Terms.Length)
            return null;

        var subject = checks[0].Subject;
        if (!checks.TrueForAll(check => check.Subject == subject || check.Subject.IsSameValueAs(subject)))
            return null;

        // IsBetween throws on limits in the wrong order, so their order must be in sight.
        var patterns = checks.ConvertAll(check => check.Pattern);
        var pattern =
            all.IsRange && patterns is [MatcherCall lower, MatcherCall { Name: "IsAtMost" } upper]
                ? Pattern.Of("IsBetween", lower.Arguments[0], upper.Arguments[0])
                : patterns.Aggregate((both, next) => both & next);

        // A pattern evaluates the limits of all its terms, where && stops at the first that is false.
        var laterOperands = patterns.Skip(1).SelectMany(later => later.Operands());
        var isTotal = checks.TrueForAll(check => check.IsTotal) && laterOperands.All(operand => operand.CannotThrow());
        var joined = isTotal ? Total(subject, pattern) : new(subject, pattern, Negation: null);
        return joined with { IsExact = checks.TrueForAll(check => check.IsExact) };
    }
}
