using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>Takes the formula of a run on two ordinary objects apart into what it asks of each member.</summary>
internal sealed class MemberReader
{
    private readonly Facts facts;
    private readonly Trace trace;
    private readonly AlikeObjects verdict;
    private readonly DerivedProperties derived;
    private readonly HashSet<int> support;
    private readonly List<Block> blocks;
    private readonly List<Block> compared;
    private readonly List<Unknown> guesses;
    private readonly bool acceptsUnseenItems;

    // Where one member stands in for another, as a name for a missing id, skipping one is no wildcard.
    private readonly bool hasFallback;

    public MemberReader(Facts facts, Trace trace, Bodies bodies)
    {
        this.facts = facts;
        this.trace = trace;
        verdict = new AlikeObjects(facts, trace.Verdict);
        derived = new DerivedProperties(trace, facts, bodies);
        support = facts.Formulas.Support(trace.Verdict);

        blocks = support.Select(facts.BlockOf).Distinct().OrderBy(block => block.First).ToList();
        guesses = [.. blocks.Select(block => block.Guess).OfType<Unknown>()];

        compared = blocks.FindAll(block => block.Member is not null && LikenessesOf(block).Count > 0);
        hasFallback = !compared.TrueForAll(Matters);
        Members = [.. compared.Where(block => Matters(block) || LimitOn(block) is not null).Select(Read)];

        var isFullyRead = !trace.IsInexact && !trace.SearchesItems && !HasGuesses;
        var eachMemberCounts = verdict.Holds && !hasFallback;
        IsUnderstood = isFullyRead && eachMemberCounts && blocks.Except(compared).All(IsMereOwner) && AreIndependent();

        // A flag may stop a loop only where the verdict is false whatever the other items are.
        acceptsUnseenItems = facts.Formulas.And(trace.Verdict, trace.StopsEarly) != Formulas.False;
    }

    public List<ComparedMember> Members { get; }

    public bool IsUnderstood { get; }

    /// <summary>
    /// Whether <see cref="Members"/> says all that the formula does, and the formula all that the code does.
    /// </summary>
    public bool IsExact() => IsUnderstood && IsConfirmed(owners: [.. blocks.Except(compared)]);

    public bool HasGuesses => guesses.Count > 0;

    /// <summary>Whether two objects that are alike in every member can be equal.</summary>
    public bool AcceptsAlike => verdict.Holds;

    private AlikeObjects Thrown => field ??= new AlikeObjects(facts, trace.Thrown);

    /// <summary>The variables of the member's comparisons that have a say in the verdict.</summary>
    private List<int> LikenessesOf(Block block) =>
        [.. block.Likenesses.Where(variable => support.Contains(variable) && trace.Comparisons.ContainsKey(variable))];

    /// <summary>Whether a difference in this member alone can make the objects unequal.</summary>
    private bool Matters(Block block) =>
        verdict.Holds && !(Accepts(block, Situation.Different) && Accepts(block, Situation.AllFacets));

    private bool Accepts(Block block, Situation situation) => verdict.HoldsWith(block, situation);

    /// <summary>Whether the block is that of a compared member's owner, which must only not be null.</summary>
    private bool IsMereOwner(Block block) =>
        Accepts(block, Situation.DefaultLeft)
        && Accepts(block, Situation.DefaultRight)
        && Thrown.HoldsWith(block, Situation.BothNull);

    /// <summary>Whether the verdict is just that each member passes by itself, whatever the others hold.</summary>
    private bool AreIndependent() =>
        blocks.Select(verdict.DemandOn).Aggregate(Formulas.True, facts.Formulas.And) == trace.Verdict;

    private bool IsConfirmed(List<Block> owners)
    {
        if (!trace.IsLiteral || acceptsUnseenItems)
            return false;

        // Comparisons that share a variable, or that the formula has dropped, were taken to be the same thing.
        var made = trace.EveryComparison;
        var variables = compared.SelectMany(LikenessesOf).Where(IsAccountedFor).ToList();
        if (made.Count != variables.Count)
            return false;

        return compared.Zip(Members, IsConfirmed).All(isConfirmed => isConfirmed)
            && owners.TrueForAll(owner => new MemberAudit(verdict, Thrown, owner).ConfirmsMereOwner());
    }

    /// <summary>Whether a comparison is a part of its member's, or a shortcut that changes no verdict.</summary>
    private bool IsAccountedFor(int likeness)
    {
        var block = facts.BlockOf(likeness);
        if (Block.IsFacet(likeness))
            return IsNeeded(block, likeness);

        // Equal numbers and times need not pass a looser test: two infinities are not near each other.
        var isAlone = LikenessesOf(block).Count == 1;
        return isAlone || block.Member!.Type is { } type && (type.IsReferenceType || type.IsImmutableArray());
    }

    private bool IsConfirmed(Block block, ComparedMember member) =>
        member is { IsIrregular: false, Comparison.IsFullyStated: true }
        && new MemberAudit(verdict, Thrown, block).Confirms(member, LikenessesOf(block).FindAll(Block.IsFacet));

    private TracePoint? LimitOn(Block block) =>
        LikenessesOf(block)
            .Select(variable => trace.Comparisons[variable])
            .FirstOrDefault(comparison => comparison.How.HasLimit)
            ?.Point;

    private ComparedMember Read(Block block)
    {
        var place = block.Member!;
        var (how, point) = ComparisonOf(block);
        var member = new ComparedMember(place.Path, how, point.Location)
        {
            Source = point.Source,
            IsInherited = point.IsInherited,
            IsEveryProperty = place.Step == Place.AnyProperty,
            NullTest = trace.NullTests.TryGetValue(place, out var test) ? test.Location : null,
            Tolerance = LimitOn(block)?.Location,
            NamedDefault = trace.NamedDefaults.TryGetValue(place, out var named) ? named : null,
        };
        return WithTreatmentOfUnset(member, block);
    }

    private TracedComparison ComparisonOf(Block block)
    {
        var likenesses = LikenessesOf(block);
        var facets = likenesses.FindAll(Block.IsFacet);
        var needed = facets.FindAll(facet => IsNeeded(block, facet));
        var last = trace.Comparisons[needed.Count > 0 ? needed.Last() : likenesses.Last()];
        if (facets.Count == 0)
            return last;

        // Facets that stand for each other, as in "same count or same items", fit no kind.
        var justNeeded = Block.Only(needed);
        return last with { How = Accepts(block, justNeeded) ? Combine(block, needed, depth: 0) : Comparison.Other };
    }

    private bool IsNeeded(Block block, int facet) =>
        Accepts(block, Situation.AllFacets) && !Accepts(block, Situation.AllFacets & ~Block.Only(facet));

    /// <summary>One comparison from facets that must all hold: equal counts and items make "items in order".</summary>
    private Comparison Combine(Block block, List<int> facets, int depth)
    {
        var here = facets
            .Where(facet => block.DepthOf(facet) == depth)
            .Select(facet => trace.Comparisons[facet].How)
            .ToList();
        var hasCount = here.Exists(how => how.Kind == ComparisonKind.Count);
        var hasKeys = here.Exists(how => how.Kind == ComparisonKind.Keys);
        var others = here.FindAll(how => how.Kind is not (ComparisonKind.Count or ComparisonKind.Keys));

        var comparesItems = facets.Exists(facet => block.DepthOf(facet) > depth);
        if (comparesItems && hasCount && others.Count == 0)
        {
            var kind = hasKeys ? ComparisonKind.Entries : ComparisonKind.ItemsInOrder;
            return new Comparison(kind) { Items = Combine(block, facets, depth + 1) };
        }

        if (comparesItems || hasKeys || others is not [var only])
            return Comparison.Other;

        // Equal sets can have different counts, so the two tests together are neither.
        return hasCount && only.Kind == ComparisonKind.ItemsAsSets ? Comparison.Other : only;
    }

    /// <summary>Adds what happens where the member is null or default.</summary>
    private ComparedMember WithTreatmentOfUnset(ComparedMember member, Block block)
    {
        var skipsNull = SidesAccepted(block, Situation.NullLeft, Situation.NullRight);
        var skipsDefault = SidesAccepted(block, Situation.DefaultLeft, Situation.DefaultRight);
        var hasWildcard = (skipsNull | skipsDefault) != Sides.None;
        var refusesNulls = RefusesTwoNulls(block);
        var refusesDefaults = !Accepts(block, Situation.BothDefault);
        if (!hasWildcard && !refusesNulls)
            return member with { IsIrregular = refusesDefaults || TakesNullForEmpty(block) };
        if (!MeansWhatItSays(block))
            return member with { IsIrregular = true };

        // A flag that skips its own comparison, as in "!Done || other.Done", is logic and no missing value.
        var isFlag = block.Member!.Type?.SpecialType == SpecialType.System_Boolean;
        return member with
        {
            IsIrregular = refusesNulls || refusesDefaults,
            NullMatchesAnything = skipsNull,
            DefaultMatchesAnything = isFlag ? Sides.None : skipsDefault,
            RefusesTwoNulls = refusesNulls,
        };
    }

    private Sides SidesAccepted(Block block, Situation onLeft, Situation onRight)
    {
        var left = Accepts(block, onLeft) ? Sides.Left : Sides.None;
        var right = Accepts(block, onRight) ? Sides.Right : Sides.None;
        return left | right;
    }

    private bool RefusesTwoNulls(Block block) =>
        block.Member!.Type?.CanHoldNull() != false
        && !Accepts(block, Situation.BothNull)
        && !Thrown.HoldsWith(block, Situation.BothNull);

    private bool TakesNullForEmpty(Block block) =>
        Accepts(block, Situation.NullLeft | Situation.DefaultRight)
        || Accepts(block, Situation.NullRight | Situation.DefaultLeft);

    /// <summary>
    /// Whether nothing else can explain a special treatment of null or default. This reads the type's other members, so
    /// it is asked only where there is such a treatment.
    /// </summary>
    private bool MeansWhatItSays(Block block)
    {
        if (hasFallback)
            return false;

        var place = block.Member!;
        var isInGuess = guesses.Exists(guess => guess.From.Any(source => source.Member == place));
        return !isInGuess && !derived.MayGuard(place) && !Caches.IsCache(place.Symbol);
    }
}
