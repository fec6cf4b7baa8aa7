using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>What is known of an expression's value.</summary>
internal abstract record Value
{
    public static readonly Value Null = new Constant(null, null);

    /// <summary>The parts of the compared objects that the value was made from.</summary>
    public virtual IEnumerable<Place> Sources => [];

    /// <summary>Whether it is one of the two operands of the equality, and not a part of one.</summary>
    public bool IsWhole => this is Part { Place.IsRoot: true } or Stranger;
}

/// <summary>A <c>bool</c>, as the formula for when it is true.</summary>
internal sealed record Truth(int Formula) : Value;

/// <summary>A value that no compared object has a part in.</summary>
/// <param name="Known">The value itself, where it is a constant of the compiler's.</param>
/// <param name="Written">The code that gives it. There is none for null.</param>
internal sealed record Constant(object? Known, IOperation? Written) : Value
{
    public bool IsNull => Written is null;

    public bool IsNegative =>
        Known is < 0 or < 0L or < 0f or < 0.0 or < 0m
        || (Known is null && Written is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus });

    /// <summary>Whether it is zero, an empty text, or the platform's name for such a value.</summary>
    public bool IsDefault =>
        Known is 0 or 0L or 0.0 or 0f or 0m or 0u or 0ul or "" || Written is IDefaultValueOperation || NamesDefault;

    /// <summary>The static field or property that gives it, if one does.</summary>
    public ISymbol? Member => (Written as IMemberReferenceOperation)?.Member;

    /// <summary>The platform's name for a default, where there is no plain zero or empty text to say it.</summary>
    public ISymbol? NamedDefault => NamesDefault && Member!.ContainingType.IsValueType ? Member : null;

    /// <summary>Whether <see cref="Syntax"/> says it, and would say it in any other method too.</summary>
    public bool HasOwnSyntax
    {
        get
        {
            // The default of an optional parameter has the syntax of the whole call.
            var isLeftOut = Known is not null && Syntax is InvocationExpressionSyntax;
            return !isLeftOut && !Written.DescendantsAndSelf().Any(part => part is ILocalReferenceOperation);
        }
    }

    public ExpressionSyntax? Syntax => Written?.Syntax as ExpressionSyntax;

    private bool NamesDefault =>
        Known is null && Member is { Name: "Empty" or "Zero" or "MinValue" } && Member.ContainingType.IsPlatformType();
}

/// <summary>A part of one of the two objects.</summary>
internal sealed record Part(Sides Side, Place Place) : Value
{
    public override IEnumerable<Place> Sources => [Place];

    public Part With(ISymbol member) => this with { Place = Place.With(member) };

    public Part With(string step, ITypeSymbol? type) => this with { Place = Place.With(step, type) };

    /// <summary>Whether the value is the same part of the other object.</summary>
    public bool IsOppositeOf(Value value) => value is Part other && other.Side != Side && other.Place == Place;
}

/// <summary>An argument of some other type.</summary>
/// <param name="MayBeRelative">Whether it may share a base class or an interface with the compared type.</param>
internal sealed record Stranger(bool MayBeRelative = false) : Value;

/// <summary>The result of <c>GetType()</c> or <c>typeof</c>.</summary>
/// <param name="Type">The type, which is null for a stranger's.</param>
/// <param name="Of">The compared object whose run-time type it is, if it is that of one.</param>
internal sealed record TypeValue(ITypeSymbol? Type, Sides Of = Sides.None) : Value;

/// <summary>The counter of a loop over all items of a collection.</summary>
internal sealed record Counter(Place Collection) : Value;

/// <summary>The left side's value minus the right side's, or the reverse.</summary>
/// <param name="Place">What is subtracted.</param>
/// <param name="IsAbsolute">Whether the sign has been dropped.</param>
/// <param name="IsScaled">Whether it has been divided or converted since, or is some other measure of distance.</param>
internal sealed record Difference(Place Place, bool IsAbsolute = false, bool IsScaled = false) : Value
{
    /// <summary>The distances in other places that have been added to this one.</summary>
    public Difference? Rest { get; init; }

    public override IEnumerable<Place> Sources => Rest is null ? [Place] : Rest.Sources.Prepend(Place);

    /// <summary>The sum of two distances, or the greater of them. It is small only where both are.</summary>
    public Difference Plus(Difference other) => this with { IsScaled = true, Rest = Rest?.Plus(other) ?? other };
}

/// <summary>The items of one side that the other side lacks, or their number.</summary>
/// <param name="Searched">The collection in which they were looked for.</param>
internal sealed record Remainder(Part Searched) : Value
{
    public override IEnumerable<Place> Sources => Searched.Sources;
}

/// <summary>A part plus or minus a constant, as in <c>a &lt; b + e</c>.</summary>
internal sealed record Shifted(Part Part, Constant By, bool IsUp) : Value
{
    public override IEnumerable<Place> Sources => Part.Sources;
}

/// <summary>The result of <c>CompareTo</c> or <c>Compare</c>.</summary>
internal sealed record Order(Value Left, Value Right, Comparison How) : Value
{
    public override IEnumerable<Place> Sources => Left.Sources.Concat(Right.Sources);
}

/// <summary>A tuple, or an object of an anonymous type.</summary>
internal sealed record Bundle(ImmutableArray<Value> Elements, ITypeSymbol? AnonymousType = null) : Value
{
    public override IEnumerable<Place> Sources => Elements.SelectMany(element => element.Sources);

    public int[] Indexes => [.. Enumerable.Range(0, Elements.Length)];
}

/// <summary>One of two values, by a condition.</summary>
internal sealed record Choice(int Condition, Value Then, Value Otherwise) : Value
{
    /// <summary>The number of choices that it is made of.</summary>
    public int Size { get; } = 1 + SizeOf(Then) + SizeOf(Otherwise);

    public override IEnumerable<Place> Sources => Then.Sources.Concat(Otherwise.Sources);

    private static int SizeOf(Value value) => value is Choice choice ? choice.Size : 0;
}

/// <summary>A value that is not understood. The same code on the same parts is taken to give the same one.</summary>
internal sealed record Unknown(SyntaxNode Syntax, ImmutableArray<Place> From) : Value
{
    public override IEnumerable<Place> Sources => From;

    public bool Equals(Unknown? other) => other is not null && Syntax == other.Syntax && From.SequenceEqual(other.From);

    public override int GetHashCode() => Syntax.GetHashCode();
}
