using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>An assertion that a type's Equals decides, and the conditions under which rules give its verdict.</summary>
internal sealed class EqualsAssertion
{
    public EqualsAssertion(Assertion outer, ConvertedTypes converted)
    {
        Outer = outer;
        Converted = converted;
        Collections = HiddenCollections.Of(outer.Compilation);
        var written = outer.Hidden ?? outer;
        var options = outer.Library.GraphOptionsOf(outer);
        if (options is { LeaveEqualsAlone: true })
            written = written with { HasOptions = false };

        IsSwapped = IsWrittenSwapped(outer);
        Comparison = IsSwapped ? written with { Actual = written.Expected!, Expected = written.Actual } : written;
        Kind = Comparison.Kind switch
        {
            AssertionKind.Equivalent when Expected.Type?.IsCollection() != true => AssertionKind.Equal,
            AssertionKind.Equivalent when options is { KeepOrder: true } => AssertionKind.SequenceEqual,
            AssertionKind.Equivalent => AssertionKind.SameItems,
            AssertionKind.ContainsEquivalent => AssertionKind.Contains,
            var other => other,
        };
        WrappedType =
            WrappedValues.In(written)?.Value.Type is { IsReferenceType: true } type && !type.IsCollection()
                ? type
                : null;
        Compared = ComparedType.Of(Types.Expected, Types.Actual, Semantics, converted);
    }

    /// <summary>The library's own assertion.</summary>
    public Assertion Outer { get; }

    /// <summary>The same, or the comparison that it hides in a bool.</summary>
    public Assertion Comparison { get; }

    /// <summary>Whether the sides are taken the other way round than they are written.</summary>
    public bool IsSwapped { get; }

    public ConvertedTypes Converted { get; }

    public HiddenCollections Collections { get; }

    /// <summary>What it checks, given that the library leaves each value to its Equals.</summary>
    public AssertionKind Kind { get; }

    public ComparedType? Compared { get; }

    /// <summary>Where both sides are objects, the type of the value that the test has put behind expected.</summary>
    public ITypeSymbol? WrappedType { get; }

    public IOperation Actual => Comparison.Actual;

    public IOperation Expected => Comparison.Expected!;

    /// <summary>False where nothing shows the expected side, or the test seems to have swapped the two.</summary>
    public bool SidesAreKnown => Comparison.SidesAreKnown && !SeemsSwapped(Comparison) && !IsSwapped;

    /// <summary>Whether it compares two collections item by item, in order unless the library frees a set.</summary>
    public bool IsInOrder =>
        Kind == AssertionKind.SequenceEqual || (Kind == AssertionKind.Equal && Expected.Type?.IsCollection() == true);

    /// <summary>Whether no collection that can stand on either side makes the library leave their order.</summary>
    public bool KeepsOrder
    {
        get
        {
            // A library frees the order only if both sides are sets, or both are dictionaries.
            var oneIsList = IsList(Actual) || IsList(Expected);
            return IsInOrder && (oneIsList || !Semantics.Has(SetsInAnyOrder));
        }
    }

    /// <summary>Whether it compares two single values, and asks no Equals if they are one object.</summary>
    public bool PassesSameObject => Kind == AssertionKind.Equal && !IsInOrder && Semantics.Has(SameIsEqual);

    /// <summary>Whose Equals is asked.</summary>
    public EqualitySemantics Asks
    {
        get
        {
            // An operator's left operand stands where "this" does.
            if (Semantics.Has(Operator))
                return Expected.Syntax.SpanStart < Actual.Syntax.SpanStart ? AsksExpected : AsksActual;

            var asksExpectedAlone = Semantics.Has(EquatableAsksExpected) && Implements(Compared!.Type, "IEquatable");
            var asks =
                asksExpectedAlone && !Compared!.Type.IsTupleType
                    ? AsksExpected
                    : Semantics & (AsksActual | AsksExpected);
            var asksOneSide = asks is AsksActual or AsksExpected;
            return IsSwapped && asksOneSide ? asks ^ (AsksActual | AsksExpected) : asks;
        }
    }

    private EqualitySemantics Semantics => Comparison.Semantics;

    private (ITypeSymbol? Actual, ITypeSymbol? Expected) Types =>
        WrappedType is null ? (Comparison with { Kind = Kind }).ComparedTypes : (Actual.Type, WrappedType);

    /// <summary>As in <c>AreEqual(result, new Order())</c>, whose pattern is best made of the second value.</summary>
    public static bool IsWrittenSwapped(Assertion outer)
    {
        var written = outer.Hidden ?? outer;
        if (written is not { Kind: AssertionKind.Equal or AssertionKind.SequenceEqual, Expected: { } expected })
            return false;

        // Rules need a static type.
        if (IsObject(expected))
            return !IsObject(written.Actual) || WrappedValues.In(written)?.Side == written.Actual;

        return SeemsSwapped(written) && SymbolEqualityComparer.Default.Equals(written.Actual.Type, expected.Type);
    }

    /// <summary>Whether a side has an order. An <c>object</c> matters only if it holds the items that are expected.</summary>
    public bool IsList(IOperation side) =>
        IsObject(side) ? Collections.HasOnlyLists(Expected.Type!) : Collections.IsList(side);

    /// <summary>Why something other than the type's Equals may decide, so that no rewrite is exact.</summary>
    public string? Obstacle()
    {
        if (Compared is not { Type: var type })
            return ComparedType.NoneFound;

        if (!Comparison.IsPlain)
            return "it has options or a tolerance";

        if (Outer.TestsEqualityItself())
            return "it tests the equality itself";

        var walksMembers = Comparison.Kind is AssertionKind.Equivalent or AssertionKind.ContainsEquivalent;
        var walkEnds = Semantics.Has(OverrideEndsWalk) && !type.IsRecord && type.EqualsOverride() is not null;
        if (walksMembers && !(walkEnds && type.HasHandWrittenEquals()))
            return "it compares by the library's own rules";

        if (
            Semantics.Has(Comparable)
            && !type.IsTupleType
            && Compared.Hierarchy.Any(one => Implements(one, "IComparable"))
        )
            return "the library may ask CompareTo";

        if (Semantics.Has(Equatable) && Compared.Hierarchy.Any(IsEquatableToOtherType))
            return "the library may ask the IEquatable of another type";

        if (Semantics.Has(CollectionsByItems) && Compared.Hierarchy.Any(one => one.IsCollection()))
            return "the library may take a value for a collection";

        var isOnlyEquatable = type.EqualsOverride() is null && type.HasHandWrittenEquals();
        if (isOnlyEquatable && !Semantics.Has(Equatable | Operator))
            return "the library does not ask IEquatable";

        if (isOnlyEquatable && !SeesBothAs(type))
            return "the library may not find IEquatable";

        return Semantics.Has(Operator) && !IsOperatorOfEquals() ? "its '==' is not the same as Equals" : null;
    }

    /// <summary>Why a pattern could judge otherwise than the library, for values that can stand there.</summary>
    /// <param name="copiesToLists">Whether the collections that may be sets are first copied to lists.</param>
    public string? PatternObstacle(bool copiesToLists)
    {
        var actualLayers = ComparedType.Layers(Types.Actual, Semantics);
        var asksActual = Semantics.Has(AsksActual) || IsSwapped;
        if (asksActual && !Compared!.AloneAnswersFor(actualLayers.LastOrDefault(), Outer.Compilation))
            return "the library asks the Equals of actual, which may be of any type";

        if (InnerCollectionObstacle(actualLayers) is { } obstacle)
            return obstacle;

        if (IsInOrder)
        {
            var areLists = IsList(Actual) && Collections.IsPlainList(Expected);
            return areLists || (copiesToLists && KeepsOrder) ? null : "a set or a dictionary may stand on either side";
        }

        if (Kind == AssertionKind.SameItems)
        {
            var needsCopy = !copiesToLists && Collections.MayBeOwnClass(Expected);
            return needsCopy ? "a pattern would compare more than the items" : PairingObstacle();
        }

        return Kind == AssertionKind.Contains ? SearchObstacle() : null;
    }

    /// <summary>Why the library could judge otherwise once it is handed a comparer.</summary>
    public string? ComparerObstacle()
    {
        if (Outer.Hidden is not null || Comparison.Kind != Kind)
            return "the assertion takes no comparer";

        // With a comparer, two sets are hashed anew, and their own comparer no longer counts.
        if (IsInOrder && !KeepsOrder)
            return "a set may stand on both sides";

        return Kind == AssertionKind.Contains ? SearchObstacle() : null;
    }

    /// <summary>Whether both values reach the comparison as this type. Items may reach it as objects.</summary>
    private bool SeesBothAs(ITypeSymbol type)
    {
        var goesThroughItems = Kind != AssertionKind.Equal || IsInOrder;
        if (goesThroughItems && Outer.Hidden is null)
            return false;

        var (actual, expected) = Types;
        return new[] { actual, expected }.All(side =>
            SymbolEqualityComparer.Default.Equals(side?.WithoutNullable(), type)
        );
    }

    private string? InnerCollectionObstacle(List<ITypeSymbol> actualLayers)
    {
        // The layers of a plain equality begin with the operands themselves, and all end with the compared type.
        var outermost = Kind == AssertionKind.Equal ? 1 : 0;
        var expectedLayers = ComparedType.Layers(Types.Expected, Semantics);
        var inner = expectedLayers.Skip(outermost).Where(layer => layer.IsCollection()).ToList();
        if (inner.Count == 0)
            return null;

        var ofActual = actualLayers.Skip(outermost).Where(layer => layer.IsCollection()).ToList();
        var areLists = ofActual.Count == inner.Count && inner.Concat(ofActual).All(Collections.IsPlainList);
        return IsInOrder && areLists ? null : "the library has its own way with the collections inside";
    }

    private string? PairingObstacle()
    {
        if (Expected.Type?.IsDictionary() == true || Actual.Type?.IsCollection() != true)
            return "it does not compare two sequences";

        // A library takes the first partner that it finds, and the runtime finds a pairing whenever there is one.
        return Compared!.IsEquivalence(Semantics.Has(PairsByHash))
            ? null
            : "the verdict depends on how items are paired";
    }

    private string? SearchObstacle() =>
        Collections.IsList(Actual) || Semantics.Has(SearchesItems)
            ? null
            : "a set would look for the item by its own comparer";

    private static bool SeemsSwapped(Assertion comparison) =>
        ExpectedSide.Likelihood(comparison.Actual) > 0 && ExpectedSide.Likelihood(comparison.Expected!) <= 0;

    private static bool IsObject(IOperation side) => side.Type?.SpecialType == SpecialType.System_Object;

    private static bool Implements(ITypeSymbol type, string name) =>
        type.AllInterfaces.Any(implemented => implemented.Name == name);

    private static bool IsEquatableToOtherType(ITypeSymbol type) =>
        !type.IsPlatformType()
        && type.AllInterfaces.Any(implemented =>
            implemented is { Name: "IEquatable", TypeArguments: [var other] }
            && (other.TypeKind == TypeKind.Interface || !type.DerivesFrom(other))
        );

    private bool IsOperatorOfEquals()
    {
        if (Comparison.ComparisonMethod is not { Parameters: [var left, var right] } method)
            return false;

        if (!SymbolEqualityComparer.Default.Equals(left.Type, right.Type))
            return false;

        var owner = method.ContainingType;
        var isRecordsOwn = owner.IsRecord && method.IsSynthesized();
        return isRecordsOwn || Converted.Equalities.Of(owner)?.Operator == OperatorMeaning.SameAsEquals;
    }
}
