using AssertLint.Engine.Policies;
using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine.Sequences;

/// <summary>
/// Structural hash codes. If an item matches a pattern and both have a fingerprint, the two are equal. A value that
/// could match across kinds, such as a matcher, has none. No user's <c>GetHashCode</c> is ever asked.
/// </summary>
internal static class Fingerprints
{
    private const int Few = 8;
    private const int Deep = 4;
    private const float LargestExactFloat = 1 << 24;

    public static (PooledArray<int?> Items, PooledArray<int?> Patterns) Of(
        Items items,
        Items patterns,
        Scope scope,
        MatchContext context
    )
    {
        if (items.Count <= Few || patterns.Count <= Few || scope.Tolerance is not null)
            return (new(items.Count, null), new(patterns.Count, null));

        if (patterns[0] is { } first)
            scope.PolicyOf(first.GetType()).Warm(patterns.Count);

        // JSON, anonymous objects and objects of two types have no structure in common, but they do have names.
        var goesByNames = Of(items[0], 0, scope, context) is null || Of(patterns[0], 0, scope, context) is null;
        if (goesByNames && FingerprintTemplate.For(items[0], patterns[0], scope, context) is { } template)
            return (All(items, template.Fingerprint), All(patterns, template.Fingerprint));

        // An object's own plain members mostly tell it from the others. Only if they do not is it worth going deeper.
        var shallow = All(items, 0, scope, context);
        if (AreVaried(shallow))
            return (shallow, All(patterns, 0, scope, context));

        shallow.Dispose();
        return (All(items, Deep, scope, context), All(patterns, Deep, scope, context));
    }

    public static int Mix(int hash, int part) => unchecked((hash * -1521134295) + part);

    /// <summary>Spreads a fingerprint over the high bits, from which a slot or a bucket is taken.</summary>
    public static uint Scatter(int fingerprint) => unchecked((uint)fingerprint * 2654435769u);

    /// <summary>Whether more than about half of the fingerprints are distinct.</summary>
    private static bool AreVaried(PooledArray<int?> fingerprints)
    {
        var room = 4 * fingerprints.Length;
        using var unseen = new SlotSet(room);
        var distinct = 0;
        for (var index = 0; index < fingerprints.Length; index++)
        {
            var scattered = Scatter(fingerprints[index].GetValueOrDefault());
            var slot = (int)((scattered * (ulong)room) >> 32);
            distinct += unseen.Has(slot) ? 1 : 0;
            unseen.Remove(slot);
        }

        return distinct > fingerprints.Length / 2;
    }

    private static PooledArray<int?> All(Items values, int depth, Scope scope, MatchContext context) =>
        All(values, value => Of(value, depth, scope, context));

    private static PooledArray<int?> All(Items values, Func<object?, int?> fingerprint)
    {
        var fingerprints = new PooledArray<int?>(values.Count, null);
        for (var index = 0; index < fingerprints.Length; index++)
            fingerprints[index] = fingerprint(values[index]);

        return fingerprints;
    }

    private static int? Of(object? value, int depth, Scope scope, MatchContext context)
    {
        if (value is null)
            return 0;
        if (value is Matcher or Thrown)
            return null;

        var policy = scope.PolicyOf(value.GetType());
        var isContentLeftOut = policy.IsRestricted && policy.Shape.Kind != Kind.Object;
        if (policy.Using is not null || policy.AllowsSubtypes || isContentLeftOut)
            return null;

        return policy.Shape.Kind switch
        {
            Kind.Number => OfNumber(value),
            Kind.Leaf when value is Enum && scope.IgnoresTypes => null,
            Kind.Leaf => OfLeaf(value, context),
            Kind.Json or Kind.Anonymous => null,
            Kind.Object when scope.IgnoresTypes => null,
            Kind.Dictionary when scope.IgnoresTypes || scope.AllowsMoreKeys => null,
            _ when context.InJson && (policy.Shape.IsUsersCollection || Items.IsBinary(value)) => null,
            Kind.Object when policy.Type.IsEntry() => OfPair(value, policy, depth, context),
            Kind.Object => OfObject(value, policy, depth, context),
            _ => depth == 0 ? 1 : OfCollection(value, policy, depth - 1, context),
        };
    }

    private static int? OfLeaf(object leaf, MatchContext context)
    {
        // In JSON a string may spell a date, a Guid or an enum.
        if (context.InJson && leaf is not (string or bool))
            return null;

        return Leaves.IsPlain(leaf.GetType()) ? leaf.GetHashCode() : Leaves.TextOf(leaf)?.GetHashCode() ?? 0;
    }

    public static int? OfNumber(object number)
    {
        if (number is int small)
            return small;

        // A large float equals one number by its digits and another by its bits.
        if (number is float large && Math.Abs(large) >= LargestExactFloat)
            return null;

        var value = Numbers.ToDouble(number);
        if (value == (int)value)
            return (int)value;

        return double.IsNaN(value) ? 1 : value.GetHashCode();
    }

    // Pairs match whatever their type arguments.
    private static int? OfPair(object pair, TypePolicy policy, int depth, MatchContext context)
    {
        if (policy.HasRules)
            return null;

        var key = policy.Members[0].Member.Read(pair);
        var value = policy.Members[1].Member.Read(pair);
        return Of(key, depth, policy.Scope, context) + Of(value, depth, policy.Scope, context);
    }

    private static int? OfObject(object value, TypePolicy policy, int depth, MatchContext context)
    {
        if ((policy.Compiled?.Hash(value) ?? OfKeys(value, policy)) is not { } hash)
            return null;
        if (depth == 0)
            return hash;

        foreach (var member in policy.Members)
        {
            var isKey = Array.IndexOf(policy.Keys, member) >= 0;
            if (isKey || !member.IsAlwaysCompared)
                continue;

            var content = context.Reads.Read(member.Member, value);
            if (Of(content, depth - 1, member.Scope, context) is not { } part)
                return null;

            hash = Mix(hash, part);
        }

        return hash;
    }

    /// <summary>The fingerprint of an object's own plain members. Null if a getter throws.</summary>
    public static int? OfKeys(object value, TypePolicy policy)
    {
        var hash = 0;
        foreach (var key in policy.Keys)
        {
            var part = key.Member.Read(value);
            if (part is Thrown)
                return null;

            hash = Mix(hash, part?.GetHashCode() ?? 0);
        }

        return hash;
    }

    // Order never counts here, and neither do keys, which the dictionary's own comparer may treat as alike.
    private static int? OfCollection(object collection, TypePolicy policy, int depth, MatchContext context)
    {
        var isDictionary = policy.Shape.Kind == Kind.Dictionary;
        if (isDictionary && policy.Scope.SkipsNulls)
            return null;

        var items = isDictionary ? Items.Of(Entries.Of(collection).Values) : context.ItemsOf(collection);
        var sum = 0;
        for (var index = 0; items.Has(index); index++)
        {
            // A list of pairs can match a dictionary, of which only the values are summed.
            if (items[index]?.GetType().IsEntry() == true)
                return null;
            if (Of(items[index], depth, policy.Scope, context) is not { } part)
                return null;

            sum = unchecked(sum + Scramble(part));
        }

        return sum;
    }

    /// <summary>Makes a fingerprint fit to be summed with others.</summary>
    public static int Scramble(int hash)
    {
        var mixed = Mix(hash, 1);
        return Mix(mixed ^ (mixed >>> 15), 0);
    }
}
