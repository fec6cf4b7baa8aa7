using AssertLint.Analyzers.Models.Tests;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>Says why a route holds an Equals, so that a user knows what to change.</summary>
internal static class RouteWording
{
    /// <summary>Why an assertion on Equals itself is not rewritten.</summary>
    private const string TestsEquality = "it tests the equality itself";

    /// <param name="route">The route.</param>
    /// <param name="refusal">Why its assertion or mock argument was not rewritten, if that was tried.</param>
    public static Holder AsHolder(this Route route, string? refusal)
    {
        var use = route.Use;
        var isGuess = route.IsUntraced && !use.IsUnproved;
        var reason = isGuess ? $"{use.What} on values of unknown origin may get it" : ReasonFor(use, refusal);
        return new Holder(reason, use.Where)
        {
            Certainty = isGuess ? Certainty.MayCompare : use.Certainty,
            LostTo = use.LostTo,
        };
    }

    private static string ReasonFor(EqualityUse use, string? refusal)
    {
        if (refusal == TestsEquality || (use.IsDirect && TestMethods.IsTest(use.Owner)))
            return "a test of Equals itself calls it";
        if (refusal is not null)
            return $"{use.What} cannot be rewritten: {refusal}";
        if (use.IsUnproved || !use.IsInEquality)
            return use.Reason;

        var member = use.Owner.Name == nameof(GetHashCode) ? "hash" : nameof(Equals);
        return $"the {member} of '{use.Owner.ContainingType.Name}' calls it";
    }
}
