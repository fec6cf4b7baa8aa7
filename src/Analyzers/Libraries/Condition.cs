using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Libraries;

/// <summary>What must hold of a value, whether a library's method says it or plain C#.</summary>
/// <param name="Kind">What is checked.</param>
/// <param name="Actual">
/// The checked value, collection or condition. Like <see cref="Expected"/>, it has lost the implicit conversions that
/// leave a value as it is, so its type is the type that is really compared.
/// </param>
internal record Condition(AssertionKind Kind, IOperation Actual)
{
    /// <summary>What actual is held against: a value, an item, a limit, a text or a function.</summary>
    public IOperation? Expected { get; init; }

    public bool Negated { get; init; }

    /// <summary>How values, or the items of collections, are found equal.</summary>
    public EqualitySemantics Semantics { get; init; }

    /// <summary>A comparer, a comparison function or a <see cref="StringComparison"/>.</summary>
    public IOperation? Comparer { get; init; }

    /// <summary>A delta or a precision, whose meaning is the library's.</summary>
    public IOperation? Tolerance { get; init; }

    /// <summary>Whether anything else changes the comparison, such as <c>IgnoreCase</c> or an options lambda.</summary>
    public bool HasOptions { get; init; }

    /// <summary>The operator, pattern or call from which it was read, if that is plain C#.</summary>
    public IOperation? Comparison { get; init; }

    /// <summary>False where nothing shows which side is expected. The right one is then taken for it.</summary>
    public bool SidesAreKnown { get; init; } = true;

    /// <summary>The parts of a condition that are joined by <c>&amp;&amp;</c> or <c>and</c>.</summary>
    public ImmutableArray<Condition> Terms { get; init; } = ImmutableArray<Condition>.Empty;

    /// <summary>Whether the comparison is the library's default one.</summary>
    public bool IsPlain => Comparer is null && Tolerance is null && !HasOptions;

    public bool IsNotNull => Kind == Null && Negated;

    public bool IsLimit => Kind is GreaterThan or AtLeast or LessThan or AtMost;

    /// <summary>Whether a text must contain the expected one, start with it or end with it.</summary>
    public bool SeeksText => Kind is HasSubstring or StartsWith or EndsWith;

    /// <summary>
    /// Whether it compares values or tests a bool. It is known of these kinds how they use an Equals.
    /// </summary>
    public bool Compares => Kind is >= Equal and <= Mistaken;

    /// <summary>Whether a side is a <c>float</c> or a <c>double</c>, or is made of them.</summary>
    public bool HasFloatingPoint => HoldsFloatingPoint(Actual.Type) || HoldsFloatingPoint(Expected?.Type);

    /// <summary>The operator or method of <see cref="Comparison"/>. Null for a built-in operator.</summary>
    public IMethodSymbol? ComparisonMethod =>
        Comparison switch
        {
            IBinaryOperation binary => binary.OperatorMethod,
            IInvocationOperation call => call.TargetMethod,
            _ => null,
        };

    /// <summary>The types that meet in Equals: those of the operands, or of their items.</summary>
    public (ITypeSymbol? Actual, ITypeSymbol? Expected) ComparedTypes =>
        Kind switch
        {
            Equal or Equivalent => (Actual.Type, Expected?.Type),
            SequenceEqual or SameItems => (Actual.Type?.ItemType(), Expected?.Type?.ItemType()),
            Contains or ContainsEquivalent => (Actual.Type?.ItemType(), Expected?.Type),
            _ => default,
        };

    /// <summary>
    /// Whether the terms are a lower and an upper limit, both included, whose constants are in order.
    /// </summary>
    public bool IsRange =>
        Terms is [{ Kind: AtLeast, Negated: false } lower, { Kind: AtMost, Negated: false } upper]
        && lower.ConstantLimit <= upper.ConstantLimit;

    public double? ConstantLimit =>
        Expected?.AsWritten() is { Type: { } type, ConstantValue.Value: IConvertible limit } && type.IsNumber()
            ? limit.ToDouble(null)
            : null;

    private static bool HoldsFloatingPoint(ITypeSymbol? type) =>
        type switch
        {
            { SpecialType: SpecialType.System_Single or SpecialType.System_Double } => true,
            IArrayTypeSymbol array => HoldsFloatingPoint(array.ElementType),
            INamedTypeSymbol generic => generic.TypeArguments.Any(HoldsFloatingPoint),
            _ => false,
        };
}
