using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the name of a comparer or a comparison function says that it compares.</summary>
internal static class ComparerNames
{
    private static readonly string[] Sameness =
    [
        "same",
        "equal",
        "equals",
        "equality",
        "equivalent",
        "eq",
        "identical",
        "alike",
        "match",
        "matches",
        "compare",
    ];

    // These add nothing to "compares two values of the type".
    private static readonly string[] Fillers =
    [
        "assert",
        "check",
        "verify",
        "validate",
        "ensure",
        "should",
        "be",
        "is",
        "are",
        "that",
        "to",
        "as",
        "the",
        "comparer",
        "comparator",
        "test",
        "custom",
        "my",
        "deep",
        "structural",
        "all",
        "expected",
        "object",
        "objects",
        "member",
        "members",
        "properties",
        "fields",
        "data",
        "content",
        "contents",
        "dto",
        "model",
    ];

    private static readonly string[] Leniency =
    [
        "partial",
        "partially",
        "like",
        "wildcard",
        "wildcards",
        "lenient",
        "loose",
        "loosely",
        "ignoring",
        "ignore",
        "optional",
        "subset",
        "superset",
        "prefix",
        "starts with",
        "contains",
        "includes",
        "any",
        "first",
    ];

    /// <summary>Whether the function says that its two values are the same, by its name or by theirs.</summary>
    public static bool Compares(IMethodSymbol function)
    {
        var name = Words.Of(function.Name);
        return (name.HasAny(Sameness) || ActualOf(function) is not null)
            && !name.HasAny("not", "different", "differ", "differs", "changed", "updated");
    }

    /// <summary>The parameter that is named as the actual value, beside one that is named as the expected one.</summary>
    public static IParameterSymbol? ActualOf(IMethodSymbol function) =>
        function.Parameters.Any(parameter => SideNames.SaysExpected(parameter.Name))
            ? function.Parameters.FirstOrDefault(parameter => !SideNames.SaysExpected(parameter.Name))
            : null;

    /// <summary>
    /// Whether the name says no more than that two values of the type are compared. <c>ById</c>, <c>SameTown</c> and
    /// <c>ApproximateComparer</c> say what they compare, or how.
    /// </summary>
    public static bool ClaimsWhole(this EqualityMethods methods)
    {
        var ofType = Words.Of($"{methods.Subject.Name} {methods.Subject.ItemType()?.Name}").All;
        return NameOf(methods).All.All(word => Sameness.Contains(word) || Fillers.Contains(word) || NamesType(word));

        bool NamesType(string word) => ofType.Any(own => word == own || word == own + "s" || word == own + "es");
    }

    /// <summary>Whether the name says that the values are the same, which <c>AssertCreated</c> does not.</summary>
    public static bool ClaimsSameness(this EqualityMethods methods) =>
        !methods.IsFunction || NameOf(methods).HasAny(Sameness) || methods.ClaimsWhole();

    /// <summary>Whether the name says that a part of a value is enough.</summary>
    public static bool AdmitsLeniency(this EqualityMethods methods) => NameOf(methods).HasPhrase(Leniency);

    private static Words NameOf(EqualityMethods methods) =>
        Words.Of(methods.IsFunction ? methods.Primary.Name : methods.Owner.Name);
}
