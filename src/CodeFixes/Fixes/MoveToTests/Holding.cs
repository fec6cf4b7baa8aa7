using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Fixes.MoveToTests.Proof;
using AssertLint.CodeFixes.Usage;
using AssertLint.CodeFixes.Usage.Tables;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>Finds what holds each moved Equals in place, once the tests have been rewritten.</summary>
internal sealed class Holding(Sources sources, EqualityUsage usage, TestRewrites tests, ClosedProof? proof)
{
    private static readonly Holder NewRules = new("the new rules still ask it");

    /// <summary>The keys of the methods that live on in the tests as functions, and those of their types.</summary>
    private readonly HashSet<string> carried =
    [
        .. tests
            .Rewrites.Carried.SelectMany(method => new ISymbol[] { method, method.ContainingType })
            .Select(Equalities.Key),
    ];

    private readonly Predicate<INamedTypeSymbol> isAskedByNewRules = usage.AskedBy(
        tests.Rewrites.StillAsked.SelectMany(type => Equalities.Asked(type))
    );

    /// <summary>For each type that is lost, the distance of the nearest place that loses it.</summary>
    private readonly Dictionary<MovedType, int> nearestLoss = [];

    private readonly HashSet<Holder> inTests = [];

    /// <summary>The holders that are rules which ask Equals. An earlier move wrote them because it stayed.</summary>
    private readonly HashSet<Holder> ofRules = [NewRules];

    public async Task FindAsync(List<MovedType> types)
    {
        foreach (var type in types)
            await HoldForCircumstancesAsync(type).ConfigureAwait(false);

        HoldForRoutes(types);
        types.ForEach(Tidy);
    }

    private async Task HoldForCircumstancesAsync(MovedType type)
    {
        if (sources.KeepsEquals)
            type.Holders.Add(new Holder("you asked to keep it"));

        type.Holders.AddRange(await usage.DoubtsAboutAsync(type.Model.Type).ConfigureAwait(false));

        if (type.Deletion.Obstacle(sources) is { } obstacle)
            type.Holders.Add(new Holder(obstacle));

        if (isAskedByNewRules(type.Model.Type))
            type.Holders.Add(NewRules);
    }

    /// <summary>Deleted code holds nothing. A type that stays keeps its code, which may hold others in turn.</summary>
    private void HoldForRoutes(List<MovedType> types)
    {
        var byKey = types.ToDictionary(type => type.Key);
        var open = types
            .SelectMany(type => usage.RoutesTo(type.Model.Type), (type, route) => (Type: type, Route: route))
            .Where(reach => !IsClosed(reach.Route, reach.Type))
            .OrderBy(reach => reach.Route.Distance)
            .ToList();
        while (true)
        {
            var holds = open.ToLookup(reach => !IsDeleted(reach.Route) && CanArrive(reach.Route, reach.Type));
            foreach (var (type, route) in holds[true])
                Hold(type, route);

            open = [.. holds[false]];
            if (holds[true].Any() || TryHoldUnlost(open.Where(reach => !IsDeleted(reach.Route))))
                continue;

            if (!TryHoldUnproved(types))
                return;
        }

        bool IsDeleted(Route route)
        {
            var owner = route.Use.Owner as INamedTypeSymbol ?? route.Use.Owner.ContainingType;
            return owner is not null
                && byKey.TryGetValue(Equalities.Key(owner), out var home)
                && !home.KeepsEquals
                && GoesWith(home, route);
        }
    }

    /// <summary>A comparison of values of unknown origin gets only those that are lost.</summary>
    private bool CanArrive(Route route, MovedType type) =>
        !route.IsUntraced
        || (
            route.Use.Certainty != Certainty.Lost
            && nearestLoss.ContainsKey(type)
            && usage.CanGetLost(route.Use, type.Model.Type)
        );

    /// <summary>
    /// A library that gets the value itself tells a user more than one that gets a service which has it.
    /// </summary>
    private void Hold(MovedType type, Route route)
    {
        var isLoss = route.Use.Certainty == Certainty.Lost;
        if (isLoss && !nearestLoss.ContainsKey(type))
            nearestLoss[type] = route.Distance;

        if (!isLoss || route.Distance <= nearestLoss[type])
            type.Holders.Add(HolderFor(route));
    }

    /// <summary>
    /// A type that is lost nowhere gets to a comparison of values of unknown origin if something finds it by its name.
    /// Nothing shows that, and nothing rules it out, so such a type is not closed.
    /// </summary>
    private bool TryHoldUnlost(IEnumerable<(MovedType Type, Route Route)> untraced)
    {
        var unheld = untraced.Where(reach => reach.Type.Holders.Count == 0).ToList();
        foreach (var (type, route) in unheld)
            type.Holders.Add(HolderFor(route) with { Certainty = Certainty.Lost, LostTo = LibraryNames.Reflection });

        return unheld.Count > 0;
    }

    /// <summary>This comes last, as the user need not hear where the proof ends if something else keeps the Equals.</summary>
    private bool TryHoldUnproved(List<MovedType> types)
    {
        if (proof is null)
            return false;

        var going = types.FindAll(type => !type.KeepsEquals);
        var doubted = going
            .Select(type => (Type: type, Doubt: DoubtAbout(type)))
            .Where(found => found.Doubt is not null)
            .ToList();
        doubted.ForEach(found => found.Type.Holders.Add(found.Doubt!));
        return doubted.Count > 0;

        Holder? DoubtAbout(MovedType type) =>
            proof.DoubtAboutRules(type)
            ?? proof.DoubtAboutValues(type, IsDeleted)
            ?? ClosedProof.DoubtAboutParts(type, going);

        bool IsDeleted(SyntaxNode code) => going.Exists(type => type.Deletion.Covers(code));
    }

    /// <summary>Whether the route needs the type's Equals no longer, whatever happens to other types.</summary>
    private bool IsClosed(Route route, MovedType type)
    {
        var use = route.Use;

        // An Equals that reflects on its own members reaches its own type too, but rules do that work from now on.
        var isReplacedReflection = type.Model.Basis.HasFlag(EqualityBasis.Reflection) && !carried.Contains(type.Key);
        if (type.Deletion.Covers(use.Syntax))
            return isReplacedReflection || GoesWith(type, route);

        if (use is { IsDirect: true, Owner: INamedTypeSymbol subclass } && !BuildsOn(subclass, type))
            return true;

        if (use.Assertion is { } assertion && OpensByOption(assertion, type))
            return true;

        // With no operator, '==' tells null from an object just as well.
        if (use.IsNullTest)
            return type.Model
                is { Type.IsReferenceType: true }
                    and (
                        { Operator: OperatorMeaning.None }
                        or { Operator: OperatorMeaning.SameAsEquals, OperatorsTellNull: true }
                    );

        // Rules are written for the types that show in what is expected. One that hides there is still asked.
        return tests.IsRewritten(use) && (!route.IsHidden || TestRewrites.IsOfCheckedValue(use) || route.IsUntraced);
    }

    /// <summary>
    /// Deriving from a class holds the Equals that is inherited, and not that of the subclass or of a sibling. That of
    /// a generic class may ask its type arguments.
    /// </summary>
    private static bool BuildsOn(INamedTypeSymbol subclass, MovedType type)
    {
        if (Equalities.Key(subclass) == type.Key)
            return false;

        return subclass.BaseType!.EqualsOwner() is { IsGenericType: true }
            || subclass.Lineage().Any(ancestor => Equalities.Key(ancestor) == type.Key);
    }

    private static bool OpensByOption(Assertion assertion, MovedType type) =>
        assertion.Library.GraphOptionsOf(assertion)?.Opened.Exists(opened => Equalities.Key(opened) == type.Key)
        == true;

    /// <summary>Whether the route ends when the type that it stands in loses its Equals.</summary>
    private bool GoesWith(MovedType home, Route route)
    {
        // A subclass that loses its own Equals no longer builds on that of its base.
        var use = route.Use;
        if (use.Owner is INamedTypeSymbol)
            return use.IsDirect;

        if (!home.Deletion.Covers(use.Syntax))
            return false;

        if (route.IsUntraced)
            return true;

        // A function goes on as the method did, but for its calls of other functions. It takes static fields along.
        var isCarried = carried.Contains(use.Owner is IMethodSymbol ? Equalities.Key(use.Owner) : home.Key);
        if (isCarried)
            return use.Callee is { } callee && carried.Contains(Equalities.Key(callee));

        // Nothing takes the place of a hash. Rules ask a hidden value as Equals did.
        if (use.Owner.Name == nameof(GetHashCode) || use.IsDirect || !route.IsHidden)
            return true;

        // What a type parameter hides from Equals shows in the constructed type, for which the rules are written.
        return home.Model.Type.IsGenericType && !tests.Rewrites.MayAskHiddenValuesIn(home.Key);
    }

    /// <summary>
    /// Puts production code first, and leaves out our own rules where the user's code holds it anyway.
    /// </summary>
    private void Tidy(MovedType type)
    {
        var all = type.Holders.Distinct().OrderBy(inTests.Contains).ToList();
        var own = all.FindAll(holder => !ofRules.Contains(holder));
        var strongest = all.Select(holder => holder.Certainty).DefaultIfEmpty().Max();
        type.Holders.Clear();
        type.Holders.AddRange(own.Exists(holder => holder.Certainty == strongest) ? own : all);
    }

    private Holder HolderFor(Route route)
    {
        var holder = route.AsHolder(tests.RefusalOf(route.Use));
        if (usage.IsInTests(route.Use))
            inTests.Add(holder);
        if (route.Use.IsOfRules)
            ofRules.Add(holder);

        return holder;
    }
}
