using AssertLint.Analyzers.Libraries;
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

    /// <summary>Notes that a check is rewritten for the sake of the type with this key.</summary>
    public void AddRewrite(string key, EqualityUse check, Rewrites rewrites)
    {
        if (!doubtedChecks.ContainsKey(key) && ObstacleIn(check, rewrites) is { } obstacle)
            doubtedChecks[key] = EndsAt(obstacle, check.Where);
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

    /// <summary>Whether the project names an exception of the library, reads a scope, or finds methods by reflection.</summary>
    private static bool MayLookAtFailures(Assertion assertion)
    {
        var ofLibrary = assertion.Call.TargetMethod.ContainingAssembly.TypeNames;
        var exceptions = ofLibrary.Where(name => name.EndsWith(nameof(Exception), StringComparison.Ordinal));
        string[] names = [.. exceptions, "Discard", "HasFailures", "GetMethod", "GetMethods", "InvokeMember"];
        return Mentions.AnyInSight(names, assertion.Compilation);
    }

    private string? ObstacleIn(EqualityUse check, Rewrites rewrites)
    {
        if (check.Assertion is not { } assertion)
            return "a mock's argument";

        if (assertion.IsChained)
            return "a chain of assertions";

        if (rewrites.CarriesCodeTo(check.Syntax))
            return "an Equals that would be carried into the tests as a function";

        var route = FailureRoutes.Of(assertion, sources.Find(check.Syntax.SyntaxTree)!);
        if (route > FailureRoute.Collected || MayLookAtFailures(assertion))
            return "an assertion whose failure other code may see";

        var list = assertion.Compilation.GetTypeByMetadataName(typeof(List<>).FullName!);
        if (list is null || MockedClasses.Include(list, assertion.Compilation))
            return "a mock of a list";

        if (!new PlainOperands(sources).AreAllOf(assertion))
            return "an assertion whose parts would run in another order";

        var (actual, expected) = ComparedIn(assertion.Hidden ?? assertion);
        var isOfOneClass = expected is not null && SymbolEqualityComparer.Default.Equals(actual, expected);
        return isOfOneClass && plainTypes.ObstacleIn(expected!) is null
            ? null
            : "an assertion on something other than two such values, or lists of them";
    }
}
