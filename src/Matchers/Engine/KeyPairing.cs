using AssertLint.Engine.Policies;
using AssertLint.Engine.Sequences;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine;

/// <summary>
/// Gives each key of a pattern an entry of its own. Text keys go by the dictionary's comparer, and all others are
/// compared as values are.
/// </summary>
internal sealed class KeyPairing
{
    private readonly Entries actual;
    private readonly List<object?> keys;
    private readonly Scope scope;
    private readonly MatchContext context;
    private readonly bool[] taken;

    // The keys that may yet match one that the dictionary does not give for them.
    private readonly List<int> open = [];

    /// <summary>Pairs the keys that the dictionary itself finds.</summary>
    public KeyPairing(Entries actual, List<object?> keys, Scope scope, MatchContext context)
    {
        this.actual = actual;
        this.keys = keys;
        this.scope = scope;
        this.context = context;
        taken = new bool[actual.Keys.Count];
        Partners = new int[keys.Count];
        KeyIndex? index = null;
        for (var position = 0; position < keys.Count; position++)
        {
            var key = keys[position];
            if (IsInSamePlace(key, position))
            {
                Join(position, position);
                continue;
            }

            index ??= new KeyIndex(actual);
            var canAsk = index.Takes(key);
            var goesByComparer = canAsk && GoesByComparer(key!);
            var entry = canAsk ? index.Find(key!) : -1;
            Partners[position] = -1;
            if (entry >= 0 && !taken[entry] && (goesByComparer || context.Try(actual.Keys[entry], key, scope)))
                Join(position, entry);
            else if (!goesByComparer)
                open.Add(position);
        }
    }

    /// <summary>For each key, the position of its entry, or -1.</summary>
    public int[] Partners { get; }

    public bool HasOpenKeys => open.Count > 0;

    /// <summary>Pairs the open keys with the entries that are left.</summary>
    /// <param name="valueFits">Whether the values must match too, by the positions of the entry and the key.</param>
    public void Search(Func<int, int, bool>? valueFits)
    {
        var spare = Enumerable.Range(0, taken.Length).Where(entry => !taken[entry]).ToList();
        var spareKeys = spare.ConvertAll(entry => actual.Keys[entry]);
        var patterns = open.ConvertAll(position => AsWritten(keys[position]));
        var anyOrder = new UnorderedMatch(Items.Of(spareKeys), Items.Of(patterns), scope, context)
        {
            AlsoFits = valueFits is null ? null : (item, pattern) => valueFits(spare[item], open[pattern]),
        };
        using var pairing = anyOrder.Pair(TryBudget.Unlimited);
        for (var pattern = 0; pattern < open.Count; pattern++)
        {
            // The pair is matched once more, as pairing keeps no captures.
            var item = pairing.ItemOf(pattern);
            if (item >= 0 && context.Try(spareKeys[item], patterns[pattern], scope))
                Join(open[pattern], spare[item]);
        }

        open.RemoveAll(position => Partners[position] >= 0);
    }

    // Most often both sides have their keys in one order, and then no index is needed.
    private bool IsInSamePlace(object? key, int position) =>
        key is string text && position < taken.Length && !taken[position] && text == actual.Keys[position] as string;

    private void Join(int position, int entry)
    {
        Partners[position] = entry;
        taken[entry] = true;
    }

    // A token that shows nothing cannot be compared as a value.
    private bool GoesByComparer(object key) =>
        key is string
        || scope.PolicyOf(key.GetType()) is { HasRules: false, Shape: { IsOpaque: true, Hidden.HasEquals: false } };

    // JSON spells every key as a string.
    private object? AsWritten(object? key) =>
        key switch
        {
            _ when actual.Source is not JsonMembers => key,
            bool truth => truth.ToString(),
            _ => Numbers.IsNumber(key) ? Numbers.Text(key!) : key,
        };
}
