using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries;

/// <summary>Reads a condition in plain C# into the kinds that the libraries have words for.</summary>
/// <param name="isAboutSubject">Tells the operand that holds the checked value, where that is known.</param>
internal readonly struct ConditionReader(Func<IOperation, bool>? isAboutSubject)
{
    /// <summary>The most terms, or levels of a C# pattern, that are read.</summary>
    private const int MostTerms = 20;

    /// <summary>Moves a condition's leading <c>!</c> into the assertion, and sets what is inside.</summary>
    public static Assertion Unwrap(Assertion assertion)
    {
        if (assertion.Kind == True)
        {
            var direct = WithoutNot(assertion);
            return direct with { Inner = (Assertion?)default(ConditionReader).ReadForm(direct) };
        }

        // Assert.Equal(false, a == b) says what Assert.False(a == b) does.
        if (assertion is not { Kind: Equal, IsPlain: true, Expected.ConstantValue.Value: bool wanted })
            return assertion;

        var asCondition = assertion with { Kind = True, Expected = null, Negated = assertion.Negated == wanted };
        return Unwrap(asCondition).Hidden is { } hidden ? assertion with { Inner = hidden } : assertion;
    }

    /// <summary>A condition that fits no other kind is <see cref="True"/>.</summary>
    public Condition Read(IOperation condition)
    {
        var direct = WithoutNot(new Condition(True, condition));
        return ReadForm(direct) ?? direct;
    }

    private static T WithoutNot<T>(T condition)
        where T : Condition
    {
        while (condition.Actual is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not)
            condition = condition with { Actual = not.Operand, Negated = !condition.Negated };

        return condition;
    }

    // The result is a copy of the argument, and so is an assertion if that is one.
    private Condition? ReadForm(Condition truth) =>
        truth.Actual switch
        {
            { Type.SpecialType: not SpecialType.System_Boolean } => null,
            IBinaryOperation binary => ReadOperator(truth with { Comparison = binary }, binary),
            IInvocationOperation call => ReadCall(truth with { Comparison = call }, call),
            IIsPatternOperation test => ReadPattern(truth with { Comparison = test }, test.Value, test.Pattern, 0),
            _ => null,
        };

    private Condition? ReadOperator(Condition truth, IBinaryOperation binary)
    {
        if (binary.OperatorKind == BinaryOperatorKind.ConditionalAnd)
            return ReadTerms(truth);
        if (KindOf(binary.OperatorKind) is not { } kind)
            return null;

        var relation = Between(truth, kind, binary.LeftOperand, binary.RightOperand) with
        {
            Semantics = kind == Equal ? Operator : None,
            Negated = truth.Negated ^ (binary.OperatorKind == BinaryOperatorKind.NotEquals),
        };
        return WithLikelySides(relation);
    }

    private Condition? ReadTerms(Condition truth)
    {
        var terms = OperatorChain.Terms(truth.Actual, BinaryOperatorKind.ConditionalAnd);
        if (terms.Count > MostTerms)
            return null;

        var reader = this;
        if (isAboutSubject is null && SharedOperand(terms) is { } shared)
            reader = new ConditionReader(side => side.AsWritten().IsSameValueAs(shared));

        return truth with
        {
            Terms = terms.Select(reader.Read).ToImmutableArray(),
        };
    }

    /// <summary>What the first two terms both compare: <c>x</c> of <c>low &lt; x &amp;&amp; x &lt; high</c>.</summary>
    private static IOperation? SharedOperand(List<IOperation> terms)
    {
        if (terms is not [IBinaryOperation first, IBinaryOperation second, ..])
            return null;

        return SidesOf(first).FirstOrDefault(side => SidesOf(second).Any(side.IsSameValueAs));

        static IOperation[] SidesOf(IBinaryOperation binary) =>
            [binary.LeftOperand.AsWritten(), binary.RightOperand.AsWritten()];
    }

    private static Condition? ReadPattern(Condition truth, IOperation value, IPatternOperation pattern, int depth)
    {
        switch (pattern)
        {
            case { } when depth > MostTerms:
                return null;
            case IRelationalPatternOperation relation when KindOf(relation.OperatorKind) is { } kind:
                return Between(truth, kind, value, relation.Value);
            case { } when NullTest.MatchesOnlyNull(pattern) is { } isNull:
                return Between(truth with { Negated = truth.Negated == isNull }, Null, value, expected: null);
            case INegatedPatternOperation not:
                return ReadPattern(truth with { Negated = !truth.Negated }, value, not.Pattern, depth + 1);
            case IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both:
                var part = new Condition(True, truth.Actual) { Comparison = truth.Comparison };
                var first = ReadPattern(part, value, both.LeftPattern, depth + 1);
                var second = ReadPattern(part, value, both.RightPattern, depth + 1);
                if (first is null || second is null)
                    return null;

                return truth with
                {
                    Terms = ImmutableArray.Create(first, second),
                };
            default:
                return null;
        }
    }

    private Condition? ReadCall(Condition truth, IInvocationOperation call)
    {
        var first = call.Instance is null ? 1 : 0;
        var method = call.TargetMethod;
        if ((call.Instance ?? Chain.Argument(call, 0)) is not { } left)
            return null;

        var right = Chain.Argument(call, first);
        if (MeaningOf(method, left, hasArgument: right is not null) is not var (kind, semantics))
            return null;

        var option = call.ValueAt(first + 1)?.AsCompared();
        var condition = Between(truth, kind, left, right) with { Semantics = semantics, Comparer = option };
        return kind switch
        {
            Equal or Same or SequenceEqual => WithLikelySides(condition),
            Contains or MatchesRegex when option is not null => null,
            MatchesRegex when call.Instance is not null => Between(condition, kind, right!, left),
            Empty => condition with { Negated = !condition.Negated },
            _ => condition with { HasOptions = option is { Type.Name: not nameof(StringComparison) } },
        };
    }

    /// <summary>What a method checks, with its receiver or first argument taken as actual.</summary>
    private static (AssertionKind, EqualitySemantics)? MeaningOf(
        IMethodSymbol method,
        IOperation left,
        bool hasArgument
    )
    {
        var owner = method.ContainingType;
        var isOfObject = owner.SpecialType == SpecialType.System_Object;
        var isOfText = owner.SpecialType == SpecialType.System_String;
        var takesObject = method.Parameters is [{ Type.SpecialType: SpecialType.System_Object }];
        var isInstanceEquals = method is { IsStatic: false, Parameters.Length: 1 };
        return method.Name switch
        {
            "Any" when !hasArgument && owner.IsPlatformType() => (Empty, None),
            _ when !hasArgument => null,
            "ReferenceEquals" when isOfObject => (Same, None),
            "Equals" when method.IsStatic && isOfObject => (Equal, AsksActual | SameIsEqual),
            "Equals" when isInstanceEquals => (Equal, takesObject ? AsksActual : AsksActual | Equatable),
            _ when !owner.IsPlatformType() => null,
            "SequenceEqual" => (SequenceEqual, AsksActual | Equatable | FailsOnNull),
            "Contains" when SearchesByEquals(left) => (Contains, AsksActual | Equatable),
            "Contains" when isOfText => (HasSubstring, None),
            "StartsWith" when isOfText => (StartsWith, None),
            "EndsWith" when isOfText => (EndsWith, None),
            "IsMatch" when owner.Name == "Regex" => (MatchesRegex, None),
            "Any" => (AnyItem, None),
            "All" or "TrueForAll" => (EveryItem, None),
            _ => null,
        };
    }

    // A set or a dictionary answers by its own comparer, which is out of sight.
    private static bool SearchesByEquals(IOperation collection) =>
        collection.AsWritten().Type
            is IArrayTypeSymbol
                or { Name: "List" or "IList" or "IReadOnlyList" or "Collection" or "ReadOnlyCollection" };

    private static AssertionKind? KindOf(BinaryOperatorKind relation) =>
        relation switch
        {
            BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals => Equal,
            BinaryOperatorKind.GreaterThan => GreaterThan,
            BinaryOperatorKind.GreaterThanOrEqual => AtLeast,
            BinaryOperatorKind.LessThan => LessThan,
            BinaryOperatorKind.LessThanOrEqual => AtMost,
            _ => null,
        };

    private static Condition Between(Condition truth, AssertionKind kind, IOperation actual, IOperation? expected) =>
        truth with
        {
            Kind = kind,
            Actual = actual.AsCompared(),
            Expected = expected?.AsCompared(),
        };

    /// <summary>Swaps the sides if the left one, so far taken as actual, looks more like what is expected.</summary>
    private Condition WithLikelySides(Condition relation)
    {
        var left = relation.Actual;
        var right = relation.Expected!;
        if (isAboutSubject is not null)
            return isAboutSubject(left) ? relation : Mirrored(relation);

        var leadOfLeft = ExpectedSide.Likelihood(left) - ExpectedSide.Likelihood(right);
        return leadOfLeft > 0 ? Mirrored(relation) : relation with { SidesAreKnown = leadOfLeft < 0 };
    }

    private static Condition Mirrored(Condition relation)
    {
        var semantics = relation.Semantics;
        return relation with
        {
            Actual = relation.Expected!,
            Expected = relation.Actual,
            Semantics = semantics.Has(AsksActual) ? (semantics & ~AsksActual) | AsksExpected : semantics,
            Kind = relation.Kind switch
            {
                GreaterThan => LessThan,
                AtLeast => AtMost,
                LessThan => GreaterThan,
                AtMost => AtLeast,
                var symmetric => symmetric,
            },
        };
    }
}
