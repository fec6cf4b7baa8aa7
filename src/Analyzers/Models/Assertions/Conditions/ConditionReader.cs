using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions.Conditions;

/// <summary>Sorts a condition by its form, and reads the forms that need no file of their own.</summary>
internal static class ConditionReader
{
    /// <summary>The most terms, or levels of a C# pattern, that are read.</summary>
    public const int MostTerms = 20;

    /// <param name="condition">The condition.</param>
    /// <param name="isAboutSubject">Tells the operand that holds the subject, where the subject is known.</param>
    public static HandRolledCheck? Read(IOperation condition, Func<IOperation, bool>? isAboutSubject) =>
        condition switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } => ReadAll(condition, isAboutSubject),
            IBinaryOperation relation when IsRelation(relation) => Bounds.ReadRelation(relation, isAboutSubject),
            IInvocationOperation call => ReadCall(call),
            IIsPatternOperation test when Bounds.ReadPattern(test.Value, test.Pattern) is { } check => check,

            // Alone, the other forms are said as well by any library's own assertions.
            _ when isAboutSubject is null => null,
            _ => ReadSimpleTest(condition, isAboutSubject),
        };

    private static bool IsRelation(IBinaryOperation binary) =>
        binary.OperatorKind is >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan;

    private static HandRolledCheck? ReadSimpleTest(IOperation condition, Func<IOperation, bool> isAboutSubject) =>
        condition switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } equality =>
                ReadEquality(equality, isAboutSubject),
            IIsPatternOperation test when IsNotNull(test.Pattern) && !test.Value.MayBeJson() => new(
                test.Value,
                Pattern.Of("IsNotNull"),
                null
            ),
            IMemberReferenceOperation flag => new(flag, new CodePattern("true"), null),
            IUnaryOperation { Operand: IMemberReferenceOperation flag } unary when IsBuiltInNot(unary) => new(
                flag,
                new CodePattern("false"),
                null
            ),
            _ => null,
        };

    private static bool IsNotNull(IPatternOperation pattern) =>
        pattern is INegatedPatternOperation { Pattern: IConstantPatternOperation constant }
        && constant.Value.IsNullConstant();

    private static bool IsBuiltInNot(IUnaryOperation unary) =>
        unary is { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null };

    private static HandRolledCheck? ReadEquality(IBinaryOperation equality, Func<IOperation, bool> isAboutSubject)
    {
        var subjectIsLeft = isAboutSubject(equality.LeftOperand);
        var actual = subjectIsLeft ? equality.LeftOperand : equality.RightOperand;
        var expected = subjectIsLeft ? equality.RightOperand : equality.LeftOperand;

        // A lambda evaluates it for each item, and a pattern once.
        if (expected.HasEffects())
            return null;

        var isNullTest = expected.IsNullConstant() && equality.OperatorMethod is null && !actual.MayBeJson();
        var equal = isNullTest
            ? Pattern.Of("IsNull")
            : PlainPatterns.Equality(actual.AsCompared(), expected.AsCompared(), byOperator: true);
        if (equal is null)
            return null;

        if (equality.OperatorKind == BinaryOperatorKind.Equals)
            return HandRolledCheck.Total(actual, equal);

        var unequal = equal is MatcherCall { Name: "IsNull" } ? Pattern.Of("IsNotNull") : !equal;
        return HandRolledCheck.Total(actual, unequal);
    }

    /// <summary>Terms joined by <c>&amp;&amp;</c>, all on one subject.</summary>
    private static HandRolledCheck? ReadAll(IOperation condition, Func<IOperation, bool>? isAboutSubject)
    {
        var terms = OperatorChain.Terms(condition, BinaryOperatorKind.ConditionalAnd);
        if (terms.Count > MostTerms || terms.Exists(term => term is IBinaryOperation && term.HasEffects()))
            return null;

        // An equality alone is left to the library's own assertions, and so is one among other terms.
        var hasOtherOperator = terms.Exists(term =>
            term is IBinaryOperation { OperatorKind: < BinaryOperatorKind.LessThan }
        );
        if (isAboutSubject is null && hasOtherOperator)
            return null;

        if (isAboutSubject is null && SharedOperand(terms) is { } shared)
            isAboutSubject = side => side.AsWritten().IsSameValueAs(shared);

        var checks = terms.Select(term => Read(term, isAboutSubject)).OfType<HandRolledCheck>().ToList();
        if (checks.Count < terms.Count)
            return null;

        var haveOneSubject = checks.TrueForAll(check => check.Subject.IsSameValueAs(checks[0].Subject));
        if (!haveOneSubject)
            return null;

        // A pattern evaluates the limits of all its terms, where && stops at the first that is false.
        var all = Bounds.AllOf(checks);
        var laterOperands = checks.Skip(1).SelectMany(check => check.Pattern.Operands());
        return laterOperands.All(operand => operand.CannotThrow()) ? all : all with { Negation = null };
    }

    /// <summary>What the first two terms both compare: <c>x</c> of <c>low &lt; x &amp;&amp; x &lt; high</c>.</summary>
    private static IOperation? SharedOperand(List<IOperation> terms)
    {
        if (terms is not [IBinaryOperation first, IBinaryOperation second, ..])
            return null;

        return SidesOf(first).FirstOrDefault(side => SidesOf(second).Any(side.IsSameValueAs));
    }

    private static IOperation[] SidesOf(IBinaryOperation binary) =>
        [binary.LeftOperand.AsWritten(), binary.RightOperand.AsWritten()];

    private static HandRolledCheck? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!method.ContainingType.IsPlatformType())
            return null;

        return (method.ContainingType.Name, method.Name) switch
        {
            ("Guid", "TryParse") => TextChecks.ReadGuidParse(call),
            ("Regex", "IsMatch") => TextChecks.ReadRegexMatch(call),
            ("String", "Contains" or "StartsWith" or "EndsWith") => TextChecks.ReadSubstring(call),
            ("Enumerable", "Any" or "All") => ItemChecks.Read(call),
            _ => null,
        };
    }
}
