namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>
/// The variables of a member, or the one variable of a guess. A member's come in the order of <see cref="Situation"/>.
/// </summary>
internal sealed class Block(int first, Place? member, Unknown? guess)
{
    public const int Size = 32;

    private const int DefaultOffset = 2;
    private const int IdenticalOffset = 4;
    private const int FacetOffset = 5;

    private readonly List<(Place Place, ComparisonKind Kind)> facets = [];

    public int First => first;

    public Place? Member => member;

    public Unknown? Guess => guess;

    public int Identical => first + IdenticalOffset;

    /// <summary>The variables that say that the sides are alike: the identical one, and then each facet.</summary>
    public IEnumerable<int> Likenesses => Enumerable.Range(Identical, 1 + facets.Count);

    public static bool IsLikeness(int variable) => variable % Size >= IdenticalOffset;

    public static bool IsFacet(int variable) => variable % Size >= FacetOffset;

    /// <summary>The situation in which this variable is true, and no other of its member.</summary>
    public static Situation Only(int variable) => (Situation)(1 << (variable % Size));

    public static Situation Only(IEnumerable<int> variables) =>
        variables.Aggregate(Situation.Different, (situation, variable) => situation | Only(variable));

    public int Null(Sides side) => side == Sides.Left ? first : first + 1;

    public int Default(Sides side) => Null(side) + DefaultOffset;

    /// <summary>The variable of a facet, which is made on first use. Null if the member has too many.</summary>
    public int? Facet(Place place, ComparisonKind kind)
    {
        var index = facets.IndexOf((place, kind));
        if (index >= 0)
            return first + FacetOffset + index;
        if (facets.Count == Size - FacetOffset)
            return null;

        facets.Add((place, kind));
        return first + FacetOffset + facets.Count - 1;
    }

    /// <summary>What a facet compares.</summary>
    public Place PlaceOf(int facet) => facets[facet - first - FacetOffset].Place;

    /// <summary>
    /// How many collections deep a facet lies. Keys belong to the dictionary, though its entries hold them.
    /// </summary>
    public int DepthOf(int facet)
    {
        var (place, kind) = facets[facet - first - FacetOffset];
        return kind == ComparisonKind.Keys ? place.Depth - 1 : place.Depth;
    }
}

/// <summary>Which of a member's variables are true: one bit for each.</summary>
[Flags]
internal enum Situation
{
    /// <summary>Both sides have a value, and the two are alike in no way.</summary>
    Different = 0,
    NullLeft = 1 << 0,
    NullRight = 1 << 1,
    DefaultLeft = 1 << 2,
    DefaultRight = 1 << 3,
    Identical = 1 << 4,

    /// <summary>The sides are not identical, but alike in each looser way in which they are compared.</summary>
    AllFacets = -1 << 5,
    BothNull = NullLeft | NullRight,
    BothDefault = DefaultLeft | DefaultRight | Identical,
}
