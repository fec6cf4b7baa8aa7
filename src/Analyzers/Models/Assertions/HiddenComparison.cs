using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Finds the comparison inside an asserted condition.</summary>
internal static class HiddenComparison
{
    /// <summary>Moves a condition's leading <c>!</c> into the assertion, and sets what it hides.</summary>
    public static Assertion Unwrap(Assertion assertion)
    {
        if (assertion.Kind == AssertionKind.True)
        {
            var direct = WithoutNot(assertion);
            return direct with { Hidden = Read(direct) };
        }

        // Assert.Equal(false, a == b) says what Assert.False(a == b) does.
        if (assertion is { Kind: AssertionKind.Equal, IsPlain: true, Expected.ConstantValue.Value: bool wanted })
        {
            var asCondition = assertion with { Negated = assertion.Negated == wanted };
            return assertion with { Hidden = Read(WithoutNot(asCondition)) };
        }

        return assertion;
    }

    private static Assertion WithoutNot(Assertion assertion)
    {
        while (assertion.Actual is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not)
            assertion = assertion with { Actual = not.Operand, Negated = !assertion.Negated };

        return assertion;
    }

    private static Assertion? Read(Assertion outer)
    {
        if (outer.Actual.Type?.SpecialType != SpecialType.System_Boolean)
            return null;

        return outer.Actual switch
        {
            IBinaryOperation binary => ReadOperator(outer, binary),
            IInvocationOperation call => ReadCall(outer, call),
            _ => null,
        };
    }

    private static Assertion? ReadOperator(Assertion outer, IBinaryOperation binary)
    {
        if (binary.OperatorKind is not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals))
            return null;

        var isInequality = binary.OperatorKind == BinaryOperatorKind.NotEquals;
        var hidden = Hide(outer, AssertionKind.Equal, binary.LeftOperand, binary.RightOperand, Operator);
        return WithLikelySides(hidden with { Negated = outer.Negated ^ isInequality });
    }

    private static Assertion? ReadCall(Assertion outer, IInvocationOperation call)
    {
        var firstArgument = call.Instance is null ? 1 : 0;
        var left = call.Instance ?? Chain.Argument(call, 0);
        var right = Chain.Argument(call, firstArgument);
        if (left is null || right is null || MeaningOf(call.TargetMethod, left) is not var (kind, semantics))
            return null;

        var comparer = Chain.Argument(call, firstArgument + 1);
        if (comparer?.Parent is IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue })
            comparer = null;

        var hidden = Hide(outer, kind, left, right, semantics);
        return kind switch
        {
            AssertionKind.Contains => comparer is null ? hidden : null,
            AssertionKind.SequenceEqual => WithLikelySides(hidden with { Comparer = comparer?.AsCompared() }),
            _ => WithLikelySides(hidden),
        };
    }

    /// <summary>What a method checks, with its left operand taken as actual.</summary>
    private static (AssertionKind, EqualitySemantics)? MeaningOf(IMethodSymbol method, IOperation left)
    {
        var isOfObject = method.ContainingType.SpecialType == SpecialType.System_Object;
        var isOfPlatform = method.ContainingType.IsPlatformType();
        var takesObject = method.Parameters is [{ Type.SpecialType: SpecialType.System_Object }];
        var isInstanceEquals = method is { IsStatic: false, Parameters.Length: 1 };
        return method.Name switch
        {
            "ReferenceEquals" when isOfObject => (AssertionKind.Same, None),
            "Equals" when method.IsStatic && isOfObject => (AssertionKind.Equal, AsksActual | SameIsEqual),
            "Equals" when isInstanceEquals && takesObject => (AssertionKind.Equal, AsksActual),
            "Equals" when isInstanceEquals => (AssertionKind.Equal, AsksActual | Equatable),
            "SequenceEqual" when isOfPlatform => (AssertionKind.SequenceEqual, AsksActual | Equatable | FailsOnNull),
            "Contains" when isOfPlatform && SearchesByEquals(left) => (AssertionKind.Contains, AsksActual | Equatable),
            _ => null,
        };
    }

    // A set or a dictionary answers by its own comparer, which is out of sight.
    private static bool SearchesByEquals(IOperation collection) =>
        collection.AsWritten().Type
            is IArrayTypeSymbol
                or { Name: "List" or "IList" or "IReadOnlyList" or "Collection" or "ReadOnlyCollection" };

    /// <summary>Swaps the sides if the left one, so far taken as actual, looks more like what is expected.</summary>
    private static Assertion WithLikelySides(Assertion hidden)
    {
        var left = hidden.Actual;
        var right = hidden.Expected!;
        var leadOfLeft = ExpectedSide.Likelihood(left) - ExpectedSide.Likelihood(right);
        if (leadOfLeft <= 0)
            return hidden with { SidesAreKnown = leadOfLeft < 0 };

        var semantics = hidden.Semantics;
        var mirrored = semantics.Has(AsksActual) ? (semantics & ~AsksActual) | AsksExpected : semantics;
        return hidden with { Actual = right, Expected = left, Semantics = mirrored };
    }

    private static Assertion Hide(
        Assertion outer,
        AssertionKind kind,
        IOperation actual,
        IOperation expected,
        EqualitySemantics semantics
    ) =>
        outer with
        {
            Kind = kind,
            Actual = actual.AsCompared(),
            Expected = expected.AsCompared(),
            Semantics = semantics,
            Comparison = outer.Actual,
        };
}
