using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>
/// Holds what the model says of one member against the verdict, in every situation that the member can be in.
/// </summary>
/// <param name="verdict">When Equals returns true.</param>
/// <param name="thrown">When it throws.</param>
/// <param name="block">The member's variables.</param>
internal sealed class MemberAudit(AlikeObjects verdict, AlikeObjects thrown, Block block)
{
    // Each facet doubles the situations. Three levels of collections need four.
    private const int MostFacets = 6;

    private static readonly Situation[] OfLeft = [Situation.Different, Situation.NullLeft, Situation.DefaultLeft];
    private static readonly Situation[] OfRight = [Situation.Different, Situation.NullRight, Situation.DefaultRight];

    /// <summary>
    /// Whether the verdict is just this: a wildcard, or two nulls, or two values alike in all facets.
    /// </summary>
    public bool Confirms(ComparedMember member, List<int> facets)
    {
        if (facets.Count > MostFacets)
            return false;

        var wildcards =
            On(member.NullMatchesAnything, Situation.NullLeft, Situation.NullRight)
            | On(member.DefaultMatchesAnything, Situation.DefaultLeft, Situation.DefaultRight);
        var allFacets = Block.Only(facets);
        return Situations(facets).All(situation => Agrees(situation, ByModel(situation)));

        bool ByModel(Situation situation)
        {
            if ((situation & wildcards) != 0)
                return true;
            if (HasNull(situation))
                return Has(situation, Situation.BothNull);

            return Has(situation, Situation.Identical) || (facets.Count > 0 && Has(situation, allFacets));
        }
    }

    /// <summary>Whether all that is asked of the owner of a compared member is that it is there.</summary>
    public bool ConfirmsMereOwner() => Situations([]).All(situation => Agrees(situation, !HasNull(situation)));

    private static Situation On(Sides sides, Situation left, Situation right) =>
        sides switch
        {
            Sides.Left => left,
            Sides.Right => right,
            Sides.Both => left | right,
            _ => Situation.Different,
        };

    private static bool Has(Situation situation, Situation all) => (situation & all) == all;

    private static bool HasNull(Situation situation) => (situation & Situation.BothNull) != 0;

    // An exception from a null member is no verdict, and rules are free to give one there.
    private bool Agrees(Situation situation, bool byModel) =>
        thrown.HoldsWith(block, situation) ? HasNull(situation) : verdict.HoldsWith(block, situation) == byModel;

    private IEnumerable<Situation> Situations(List<int> facets)
    {
        var canBeNull = block.Member!.Type?.CanHoldNull() != false;
        return from left in OfLeft
            from right in OfRight
            where canBeNull || !HasNull(left | right)
            from likeness in LikenessesGiven(left | right, facets)
            select left | right | likeness;
    }

    private List<Situation> LikenessesGiven(Situation unset, List<int> facets)
    {
        if (unset == (Situation.DefaultLeft | Situation.DefaultRight))
        {
            // Two zeros are one value, but two empty collections need not be one object.
            var isCollection = block.Member!.Type?.IsCollection() == true;
            return isCollection ? [Situation.Identical, Block.Only(facets)] : [Situation.Identical];
        }

        // The facets are tried beside a null too, since a span takes a null array for an empty one.
        List<Situation> likenesses = [Situation.Different];
        foreach (var facet in facets)
            likenesses.AddRange(likenesses.ConvertAll(likeness => likeness | Block.Only(facet)));
        if (unset == Situation.Different)
            likenesses.Add(Situation.Identical);

        return likenesses;
    }
}
