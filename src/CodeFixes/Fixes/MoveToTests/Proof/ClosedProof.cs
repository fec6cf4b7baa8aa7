using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>
/// What a move must show before it is made unasked: that the type is plain, that each rewritten check is, and that no
/// value of the type ever loses its static type. Each part is a short list of what is allowed.
/// </summary>
internal sealed class ClosedProof(Sources sources, EqualityUsage usage, Equalities equalities, List<MovedType> moved)
{
    private readonly PlainTypes plainTypes = new(sources, usage, equalities, moved);

    /// <summary>For the key of a type, the first of its rewritten checks that is not plain.</summary>
    private readonly Dictionary<string, Holder> doubtedChecks = [];

    /// <summary>The keys of the types that some rewritten check meets in a list.</summary>
    private readonly HashSet<string> checkedInLists = [];

    /// <summary>Notes that a check is rewritten for the sake of the type with this key.</summary>
    public void AddRewrite(string key, EqualityUse check, Rewrites rewrites)
    {
        if (!doubtedChecks.ContainsKey(key) && ObstacleIn(check, rewrites) is { } obstacle)
            doubtedChecks[key] = EndsAt(obstacle, check.Where);

        if (check.Assertion is { } assertion && ItemOfList((assertion.Hidden ?? assertion).Actual.Type) is not null)
            checkedInLists.Add(key);
    }

    /// <summary>Why the new checks are not proved to give the verdicts of the old ones, if that is so.</summary>
    public Holder? DoubtAboutRules(MovedType type)
    {
        var declared = type.Model.Type;
        if (plainTypes.ObstacleIn(declared) is { } obstacle)
            return EndsAt(obstacle, UserPlaces.Of(declared.Locations[0], declared));

        return doubtedChecks.TryGetValue(type.Key, out var doubt) ? doubt : null;
    }

    /// <summary>Why the static types are not proved to show each use of its Equals, if that is so.</summary>
    public Holder? DoubtAboutValues(MovedType type, Predicate<SyntaxNode> isDeleted) =>
        usage.ExposuresOf(type.Model.Type).FirstOrDefault(exposure => !isDeleted(exposure.Syntax)) is { } first
            ? EndsAt(first.What, UserPlaces.Of(first.Syntax.GetLocation(), first.Owner))
            : null;

    /// <summary>
    /// Nothing is proved of the values of a type that keeps its Equals, and so nothing of those that contain one.
    /// </summary>
    public static Holder? DoubtAboutParts(MovedType type, List<MovedType> going) =>
        PlainTypes.PartsOf(type.Model).FirstOrDefault(part => !going.Exists(one => one.Key == Equalities.Key(part)))
            is { } kept
            ? EndsAt($"'{kept.Name}', which keeps its Equals", UserPlaces.Of(kept.Locations[0], kept))
            : null;

    /// <summary>Whether the new checks are proved beside an Equals that stays, whose values may be anywhere.</summary>
    public bool HoldsBesideEquals(MovedType type)
    {
        if (DoubtAboutRules(type) is not null)
            return false;

        // A list of values that are out of sight may be of any class.
        var isInSight = !type.LostTo.Any() && DoubtAboutValues(type, type.Deletion.Covers) is null;
        return isInSight || !checkedInLists.Contains(type.Key);
    }

    private static Holder EndsAt(string obstacle, string where) =>
        new($"the proof ends with {obstacle}", where) { Certainty = Certainty.Lost };

    /// <summary>The items of a lazy sequence can depend on when and how often it is read.</summary>
    private static ITypeSymbol? ItemOfList(ITypeSymbol? type) =>
        type is { Name: "IList" or "IReadOnlyList" } && type.IsPlatformType()
            ? type.ItemType()
            : PlainTypes.ItemOf(type);

    /// <summary>The static types of the two values that meet in Equals. Null where the check is of no listed kind.</summary>
    private static (ITypeSymbol? Actual, ITypeSymbol? Expected) ComparedIn(Assertion check)
    {
        var (actual, expected) = (check.Actual.Type, check.Expected?.Type);
        return check.Kind switch
        {
            AssertionKind.Equal when ItemOfList(expected) is null => (actual, expected),
            AssertionKind.Equal or AssertionKind.SequenceEqual => (ItemOfList(actual), ItemOfList(expected)),
            AssertionKind.Contains => (ItemOfList(actual), expected),
            _ => default,
        };
    }

    /// <summary>The new check has no guard for such an operand, though an initializer can still leave a null in it.</summary>
    private static bool OnlySeemsNeverNull(IOperation operand) => operand.CannotBeNull() && !operand.IsNewObject();

    private string? ObstacleIn(EqualityUse check, Rewrites rewrites)
    {
        if (check.Assertion is not { } assertion)
            return "a mock's argument";

        if (assertion.IsChained)
            return "a chain of assertions";

        if (rewrites.CarriesCodeTo(check.Syntax))
            return "an Equals that would be carried into the tests as a function";

        var file = sources.Find(check.Syntax.SyntaxTree)!;
        if (!PlainPlaces.FailsOnlyItsTest(assertion, check.Owner, file))
            return "an assertion whose failure other code may see";

        if (rewrites.NeedsRulesAt(check.Syntax) && !PlainPlaces.HasRoomForRules(check.Syntax, check.Owner, file))
            return "rules for a class that is nested or has static initializers";

        var comparison = assertion.Hidden ?? assertion;
        var failsOnNull = assertion.Hidden is not null || comparison.Semantics.Has(EqualitySemantics.FailsOnNull);
        if (failsOnNull && (OnlySeemsNeverNull(comparison.Actual) || OnlySeemsNeverNull(comparison.Expected!)))
            return "an assertion that would throw on a null in a member";

        var list = assertion.Compilation.GetTypeByMetadataName(typeof(List<>).FullName!);
        if (list is null || MockedClasses.Include(list, assertion.Compilation))
            return "a mock of a list";

        if (!new PlainOperands(sources).AreAllOf(assertion))
            return "an assertion whose parts would run in another order";

        var (actual, expected) = ComparedIn(comparison);
        var isOfOneClass = expected is not null && SymbolEqualityComparer.Default.Equals(actual, expected);
        if (!isOfOneClass || plainTypes.ObstacleIn(expected!) is not null)
            return "an assertion on something other than two such values, or lists of them";

        // Some lists ask the Equals of each item, and others that of the value which they look for.
        var isDirectedSearch = comparison.Kind == AssertionKind.Contains && plainTypes.IsOneSided(expected!);
        return isDirectedSearch ? "a search by an Equals that has a wildcard on one side" : null;
    }
}
