using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>
/// The variables of one type's formulas. Each member has a block of them: whether it is null or default on either side,
/// whether both sides are identical, and one "facet" for each looser way in which it is compared.
/// </summary>
internal sealed class Facts(ITypeSymbol type)
{
    private readonly List<Block> blocks = [];
    private readonly Dictionary<Place, Block> members = [];
    private readonly Dictionary<(Unknown, string), Block> guesses = [];

    public Formulas Formulas { get; } = new();

    public Place Root { get; } = new(type);

    public int BlockCount => blocks.Count;

    public Block BlockOf(int variable) => blocks[variable / Block.Size];

    public Block BlockOf(Place place)
    {
        if (!members.TryGetValue(place.Member, out var block))
            members[place.Member] = block = AddBlock(place.Member, guess: null);

        return block;
    }

    /// <summary>The variable for a question, about a value, that is not understood.</summary>
    public int Guess(Unknown subject, string question)
    {
        if (!guesses.TryGetValue((subject, question), out var block))
            guesses[(subject, question)] = block = AddBlock(member: null, subject);

        return block.First;
    }

    public bool IsGuess(int variable) => BlockOf(variable).Guess is not null;

    /// <summary>
    /// Only members are ever null here. Items, and what is worked out from a member, are taken to be set.
    /// </summary>
    public int IsNull(Part part)
    {
        var place = part.Place;
        var canBeNull = place.IsMember && !place.IsRoot && place.Type?.CanHoldNull() != false;
        return canBeNull ? Formulas.Variable(BlockOf(place).Null(part.Side)) : Formulas.False;
    }

    /// <summary>When the member is null on both sides or on neither, and passes each comparison made so far.</summary>
    public int AreAlike(Place place)
    {
        var block = BlockOf(place);
        var facets = block.Likenesses.Where(Block.IsFacet).Select(Formulas.Variable);
        var alike = Formulas.Or(Formulas.Variable(block.Identical), facets.Aggregate(Formulas.True, Formulas.And));
        var leftIsNull = IsNull(new Part(Sides.Left, place.Member));
        var rightIsNull = IsNull(new Part(Sides.Right, place.Member));
        return Formulas.And(alike, Formulas.Same(leftIsNull, rightIsNull));
    }

    public int IsNotNull(Part part) => Formulas.Not(IsNull(part));

    public int IsDefault(Part part) => Formulas.Variable(BlockOf(part.Place).Default(part.Side));

    /// <summary>The variable of a facet, or null if the member has too many. <c>==</c> shares that of Equals.</summary>
    public int? Facet(Place place, ComparisonKind kind) =>
        BlockOf(place).Facet(place, kind == ComparisonKind.Operator ? ComparisonKind.Equals : kind);

    private Block AddBlock(Place? member, Unknown? guess)
    {
        var block = new Block(blocks.Count * Block.Size, member, guess);
        blocks.Add(block);
        return block;
    }
}
