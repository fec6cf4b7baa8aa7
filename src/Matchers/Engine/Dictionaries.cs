using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Engine;

/// <summary>What becomes of the keys that a pattern does not name.</summary>
internal enum OtherKeys
{
    Allowed,
    Refused,

    /// <summary>Refused, though the user may not have meant that, so the message says how to allow them.</summary>
    RefusedByDefault,
}

/// <summary>Matches entries with patterns by their keys, one to one.</summary>
internal static class Dictionaries
{
    public static bool Match(
        Entries actual,
        Entries pattern,
        Scope scope,
        MatchContext context,
        OtherKeys otherKeys,
        bool inOrder = false
    )
    {
        var partners = PairKeys(actual, pattern.Keys, scope, context, pattern.Values);
        var taken = new bool[actual.Keys.Count];

        // A member that is null may just not have been set. A null in a dictionary or in JSON was put there.
        var skipsNulls = scope.SkipsNulls && pattern.AreNames && pattern.Source is not JsonMembers;
        var matches = true;
        context.Visits.Steps += taken.Length;
        for (var index = 0; index < partners.Length && (matches || context.Explains); index++)
        {
            var partner = partners[index];
            var expected = pattern.Values[index];
            if (partner >= 0)
                taken[partner] = true;
            if (expected is null && skipsNulls)
                continue;

            matches &=
                partner < 0
                    ? Fail.NoEntry(actual, pattern.Keys[index], expected, context)
                    : MatchValue(actual, partner, expected, scope, context);
        }

        // The advice to allow other keys is given only where that would mend it.
        if (!matches && otherKeys == OtherKeys.RefusedByDefault)
            otherKeys = OtherKeys.Refused;

        context.HasChecked |= otherKeys != OtherKeys.Allowed && !skipsNulls;
        matches &= RefuseOtherEntries(actual, taken, otherKeys, context);
        if (!matches || !inOrder || IsAscending(partners))
            return matches;

        var keysAsFound = partners.OrderBy(partner => partner).Select(partner => actual.Keys[partner]);
        return Fail.KeyOrder(keysAsFound, pattern.Keys, context);
    }

    /// <summary>For each key of a pattern, the position of its own entry, or -1.</summary>
    /// <param name="actual">The entries.</param>
    /// <param name="keys">The keys of the pattern.</param>
    /// <param name="scope">That of the dictionary.</param>
    /// <param name="context">The match.</param>
    /// <param name="values">The values of the pattern. They decide among entries whose keys match alike.</param>
    public static int[] PairKeys(
        Entries actual,
        List<object?> keys,
        Scope scope,
        MatchContext context,
        List<object?>? values = null
    )
    {
        var pairing = new KeyPairing(actual, keys, scope.Root, context);
        if (pairing.HasOpenKeys && values is not null)
            pairing.Search((entry, key) => context.Try(actual.Values[entry], values[key], scope.ForItems));
        if (pairing.HasOpenKeys)
            pairing.Search(valueFits: null);

        return pairing.Partners;
    }

    public static PathStep StepTo(Entries entries, object? key) =>
        entries.AreNames && key is string name ? PathStep.Member(name) : PathStep.Key(key);

    private static PathStep StepTo(Entries entries, int index) => StepTo(entries, entries.Keys[index]);

    private static bool MatchValue(Entries actual, int entry, object? expected, Scope scope, MatchContext context)
    {
        var step = StepTo(actual, entry);
        var value = actual.Values[entry];
        return value is Thrown
            ? Fail.At(step, value, expected, context)
            : context.MatchAt(step, value, expected, scope.ForItems);
    }

    /// <summary>Reports the entries that no pattern took, and the keys that JSON repeats.</summary>
    public static bool RefuseOtherEntries(Entries actual, bool[] taken, OtherKeys otherKeys, MatchContext context)
    {
        var names = actual.Source is JsonMembers { HasRepeatedKeys: true } ? new HashSet<object?>() : null;
        var matches = true;
        for (var index = 0; index < taken.Length; index++)
        {
            var isRepeated = names is not null && !names.Add(actual.Keys[index]);
            if (isRepeated)
                matches = Fail.Repeated(StepTo(actual, index), actual.Values[index], context);
            else if (!taken[index] && otherKeys != OtherKeys.Allowed)
            {
                var hint = matches && otherKeys == OtherKeys.RefusedByDefault ? Hints.MoreMembers : null;
                matches = Fail.Unexpected(StepTo(actual, index), actual.Values[index], context, hint);
            }
        }

        return matches;
    }

    private static bool IsAscending(int[] positions) =>
        positions.Zip(positions.Skip(1), (first, second) => first < second).All(ascends => ascends);
}
