using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Finds what goes wrong where a run goes through the items of a collection.</summary>
internal sealed class ItemDefectFinder(Trials trials, Trace trace, DefectList defects)
{
    private readonly Facts facts = trials.Facts;
    private readonly Formulas logic = trials.Facts.Formulas;

    private HashSet<int> Deciding => field ??= logic.Support(trace.Verdict);

    public void Run()
    {
        foreach (var (dictionary, hazard) in trace.MissingKeys)
        {
            if (dictionary.Symbol is not null && !MayHaveCheckedKeys(dictionary, hazard))
                defects.AddThrow(hazard, DefectKind.ThrowsOnMissingKey, dictionary.Path.Name);
        }

        foreach (var visited in trace.Visits)
        {
            if (visited is { Key.IsMember: true, Value.Start: { } start })
                CheckCoverage(visited.Key, visited.Value, start);
        }
    }

    private bool MayHaveCheckedKeys(Place dictionary, Hazard hazard) =>
        FacetsOf(dictionary).Any(place => IsOfWhole(place) && place.Step != Place.Count)
        || HasGuessAbout(dictionary, logic.Support(hazard.Condition))
        || !CollectionLengths.MayDiffer(dictionary, trials.Bodies);

    private void CheckCoverage(Place collection, ItemVisits visits, TracePoint start)
    {
        var facets = FacetsOf(collection);
        var block = facts.BlockOf(collection);
        if (!block.Likenesses.Where(Block.IsFacet).Any(Deciding.Contains))
            return;

        var walk = new ItemWalk(start.Source, NameOn(Sides.Left), NameOn(Sides.Right))
        {
            Searched = visits.Searched,
            HasOwnTest = visits.HasOwnTest,
            ComparesLengths = facets.Exists(place => place is { Step: Place.Count, Depth: 0 }),
        };

        // A search that stops at the first item which both sides have asks for an overlap, and may mean to.
        var accepting = visits.EarlyReturns.Where(exit => logic.And(exit.Condition, trace.Verdict) != False).ToList();
        if (accepting.Count > 0 && !facets.Exists(IsSearch))
        {
            foreach (var (point, _) in accepting)
                defects.AddPartial(point, DefectKind.AcceptsInsideLoop, collection, walk);
        }
        else if (visits.Searched != Sides.Both && IsAllThatIsAsked(collection, facets))
        {
            var kind = visits.Searched == Sides.None ? DefectKind.LengthsNotCompared : DefectKind.SearchedOneWay;
            defects.AddPartial(start, kind, collection, walk);
        }

        SyntaxNode? NameOn(Sides side) => visits.Names.TryGetValue(side, out var name) ? name : null;
    }

    /// <summary>Whether nothing but the walk over its items has a say on the collection.</summary>
    private bool IsAllThatIsAsked(Place collection, List<Place> facets)
    {
        if (trace.IsInexact || facets.Exists(place => IsOfWhole(place) && !IsSearch(place)))
            return false;

        var verdict = new AlikeObjects(facts, trace.Verdict);
        if (!verdict.Holds || verdict.HoldsWith(facts.BlockOf(collection), Situation.Different))
            return false;

        if (
            HasGuessAbout(collection, Deciding)
            || new DerivedProperties(trace, facts, trials.Bodies).MayGuard(collection)
        )
            return false;

        var others = trace.Comparisons.Keys.Select(variable => facts.BlockOf(variable).Member!).Distinct();
        return !others.Any(other => other != collection && MayTellLength(other, collection))
            && CollectionLengths.MayDiffer(collection, trials.Bodies);
    }

    private bool MayTellLength(Place other, Place collection)
    {
        // The whole object's hash or text covers every member.
        if (other.Symbol is not { } member)
            return true;

        if (EqualityNames.IsSize(member) || EqualityNames.IsHash(member))
            return true;

        // Two private lists are often filled in step, as keys and their values are.
        return !collection.Path.IsPublic && FacetsOf(other).Exists(place => place.Step == Place.Count);
    }

    private static bool IsSearch(Place facet) => facet.Step is Place.WithinLeft or Place.WithinRight;

    private static bool IsOfWhole(Place facet) => facet.Depth == 0;

    /// <summary>What the run has compared of the member, short of the member itself.</summary>
    private List<Place> FacetsOf(Place member)
    {
        var block = facts.BlockOf(member);
        return [.. block.Likenesses.Where(Block.IsFacet).Where(trace.Comparisons.ContainsKey).Select(block.PlaceOf)];
    }

    /// <summary>Whether a condition that is not understood may be about the collection, and not just an item.</summary>
    private bool HasGuessAbout(Place collection, HashSet<int> variables) =>
        variables
            .SelectMany(variable => facts.BlockOf(variable).Guess?.Sources ?? [])
            .Any(source => source.IsRoot || (source.Member == collection && !IsOfValue(source)));

    // A key in hand may be looked for by code that is out of sight.
    private static bool IsOfValue(Place place) => place.Depth > 0 && place.Step != Place.Key;
}
