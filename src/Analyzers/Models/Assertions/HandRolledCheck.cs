using AssertLint.Analyzers.Models.Assertions.Conditions;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>A condition as a value and a pattern that it must match.</summary>
/// <param name="Subject">The value.</param>
/// <param name="Pattern">Matches where the condition is true.</param>
/// <param name="Negation">Matches where it is false, and not where it throws. Null if no pattern says that.</param>
internal sealed record HandRolledCheck(IOperation Subject, Pattern Pattern, Pattern? Negation)
{
    /// <summary>False where the pattern says what was meant, and differs from the condition at some edge.</summary>
    public bool IsExact { get; init; } = true;

    /// <summary>Reads an asserted condition, whose subject is what looks like a result.</summary>
    public static HandRolledCheck? Read(IOperation condition) => ConditionReader.Read(condition, isAboutSubject: null);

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

            if (ConditionReader.Read(term, MentionsParameter) is not { IsExact: true } check)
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

    /// <summary>The check of a condition that never throws, and so is false exactly where it is not true.</summary>
    public static HandRolledCheck Total(IOperation subject, Pattern pattern) =>
        new(subject.AsWritten(), pattern, !pattern);
}
