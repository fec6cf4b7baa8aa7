using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>One check of any supported library, in the one shape that rules and fixes know.</summary>
/// <param name="Library">The library that makes the check.</param>
/// <param name="Kind">What is checked.</param>
/// <param name="Call">The call that names the check. In a fluent chain it is one link.</param>
/// <param name="Actual">
/// The checked value, collection or condition. Like <see cref="Expected"/>, it has lost the implicit conversions that
/// leave a value as it is, so its type is the type that is really compared.
/// </param>
internal sealed record Assertion(
    AssertionLibrary Library,
    AssertionKind Kind,
    IInvocationOperation Call,
    IOperation Actual
)
{
    /// <summary>The expected value, collection or item. Null for the kinds that have one operand.</summary>
    public IOperation? Expected { get; init; }

    public bool Negated { get; init; }

    /// <summary>How values, or the items of collections, are found equal.</summary>
    public EqualitySemantics Semantics { get; init; }

    /// <summary>The user's message: a string, or a function that returns one.</summary>
    public IOperation? Message { get; init; }

    /// <summary>The format arguments of <see cref="Message"/>: an array, implicit under <c>params</c>.</summary>
    public IOperation? MessageArguments { get; init; }

    /// <summary>A comparer or a comparison function.</summary>
    public IOperation? Comparer { get; init; }

    /// <summary>A delta or a precision, whose meaning is the library's.</summary>
    public IOperation? Tolerance { get; init; }

    /// <summary>Whether anything else changes the comparison, such as <c>IgnoreCase</c> or an options lambda.</summary>
    public bool HasOptions { get; init; }

    /// <summary>
    /// The comparison inside a condition, as an assertion of its own: <c>Assert.False(a != b)</c> hides an
    /// <see cref="AssertionKind.Equal"/> that is not negated.
    /// </summary>
    public Assertion? Hidden { get; init; }

    /// <summary>Of a hidden assertion, the operator or call that compares.</summary>
    public IOperation? Comparison { get; init; }

    /// <summary>
    /// False of a hidden assertion where nothing shows which side is expected. The right one is then taken for it.
    /// </summary>
    public bool SidesAreKnown { get; init; } = true;

    /// <summary>Whether the comparison is the library's default one.</summary>
    public bool IsPlain => Comparer is null && Tolerance is null && !HasOptions;

    /// <summary>Whether a side is a <c>float</c> or a <c>double</c>, or is made of them.</summary>
    public bool HasFloatingPoint => HoldsFloatingPoint(Actual.Type) || HoldsFloatingPoint(Expected?.Type);

    /// <summary>The operator or method that a hidden assertion calls. Null for a built-in operator.</summary>
    public IMethodSymbol? ComparisonMethod =>
        Comparison switch
        {
            IBinaryOperation binary => binary.OperatorMethod,
            IInvocationOperation call => call.TargetMethod,
            _ => null,
        };

    /// <summary>The call, with every later link of its chain and the <c>await</c> before it.</summary>
    public IOperation Whole => Chain.Whole(Call);

    /// <summary>Whether the chain holds other checks too, or its result is used.</summary>
    public bool IsChained => !AssertionChain.IsAlone(Call);

    public Compilation Compilation => Call.SemanticModel!.Compilation;

    /// <summary>The types that meet in Equals: those of the operands, or of their items.</summary>
    public (ITypeSymbol? Actual, ITypeSymbol? Expected) ComparedTypes =>
        Kind switch
        {
            AssertionKind.Equal or AssertionKind.Equivalent => (Actual.Type, Expected?.Type),
            AssertionKind.SequenceEqual or AssertionKind.SameItems => (
                Actual.Type?.ItemType(),
                Expected?.Type?.ItemType()
            ),
            AssertionKind.Contains or AssertionKind.ContainsEquivalent => (Actual.Type?.ItemType(), Expected?.Type),
            _ => default,
        };

    private static bool HoldsFloatingPoint(ITypeSymbol? type) =>
        type switch
        {
            { SpecialType: SpecialType.System_Single or SpecialType.System_Double } => true,
            IArrayTypeSymbol array => HoldsFloatingPoint(array.ElementType),
            INamedTypeSymbol generic => generic.TypeArguments.Any(HoldsFloatingPoint),
            _ => false,
        };
}
