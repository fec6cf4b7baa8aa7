using System.Collections;
using System.Collections.Specialized;
using AssertLint.Values.Json;

namespace AssertLint.Values;

/// <summary>The keys and values of a dictionary, a JSON object or an object's members, in their own order.</summary>
internal sealed class Entries
{
    private Entries(object source, IEnumerable<(object? Key, object? Value)> entries)
    {
        Source = source;
        Keys = [];
        Values = [];
        foreach (var (key, value) in entries)
        {
            Keys.Add(key);
            Values.Add(value);
        }
    }

    private Entries(JsonMembers members)
    {
        Source = members;
        Keys = new(members.Count);
        Values = new(members.Count);
        foreach (var member in members)
        {
            Keys.Add(member.Key);
            Values.Add(member.Value);
        }
    }

    public object Source { get; }

    public List<object?> Keys { get; }

    public List<object?> Values { get; }

    /// <summary>Whether the keys are the names of members, and so appear in a path after a dot.</summary>
    public bool AreNames => Source is JsonMembers || Shape.Of(Source).Kind != Kind.Dictionary;

    public static Entries Of(object source) => source is JsonMembers json ? new(json) : new(source, Read(source));

    public static Entries Of(object source, IEnumerable<(object?, object?)> entries) => new(source, entries);

    public static Entries Of(object source, IEnumerable<Member> members, Func<Member, object?> read) =>
        new(source, members.Select(member => ((object?)member.Name, read(member))));

    public Entries Where(Func<object?, object?, bool> keeps)
    {
        var all = Keys.Select((key, index) => (Key: key, Value: Values[index]));
        return new(Source, all.Where(entry => keeps(entry.Key, entry.Value)));
    }

    /// <summary>
    /// The items of a dictionary as a loop over it gets them. Where those are not pairs, pairs are made.
    /// </summary>
    public static List<object> ItemsOf(object dictionary)
    {
        if (PairsInterface(dictionary) is not null)
            return [.. PairsOrGroups((IEnumerable)dictionary)];

        var entries = Read(dictionary);
        return dictionary is IDictionary
            ? [.. entries.Select(entry => (object)new DictionaryEntry(entry.Key!, entry.Value))]
            : [.. entries.Select(entry => (object)new KeyValuePair<object?, object?>(entry.Key, entry.Value))];
    }

    private static IEnumerable<(object? Key, object? Value)> Read(object source) =>
        source switch
        {
            IDictionary dictionary => Read(dictionary.GetEnumerator()),
            _ when Shape.Of(source).Kind != Kind.Dictionary => ReadMembers(source),
            NameValueCollection names => ReadNames(names),
            IEnumerable dictionary => PairsOrGroups(dictionary).Select(ReadPairOrGroup),
            _ => DataTables.EntriesOf(source),
        };

    private static IEnumerable<(object?, object?)> ReadMembers(object owner) =>
        Shape.Of(owner).State.Select(member => ((object?)member.Name, member.Read(owner)));

    private static IEnumerable<(object?, object?)> ReadNames(NameValueCollection names)
    {
        for (var index = 0; index < names.Count; index++)
        {
            var values = names.GetValues(index);
            yield return (names.GetKey(index), values is [var only] ? only : values);
        }
    }

    private static (object?, object?) ReadPairOrGroup(object entry)
    {
        if (entry.GetType().IsPair())
            return (entry.ValueOf("Key"), entry.ValueOf("Value"));

        var key = entry.GetType().Implementation("IGrouping`2")!.GetProperty("Key")!.GetValue(entry);
        return (key, ((IEnumerable)entry).Cast<object>().ToList());
    }

    // The plain enumerator of a dictionary need not give pairs: that of a regex's groups does not.
    private static IEnumerable<object> PairsOrGroups(IEnumerable dictionary)
    {
        var ofPairs = PairsInterface(dictionary);
        var start = (ofPairs ?? typeof(IEnumerable)).GetMethod(nameof(IEnumerable.GetEnumerator))!;
        var entries = (IEnumerator)start.Invoke(dictionary, null)!;
        using var _ = entries as IDisposable;
        var current = start.ReturnType.GetProperty(nameof(IEnumerator.Current))!;
        while (entries.MoveNext())
            yield return current.GetValue(entries)!;
    }

    private static Type? PairsInterface(object dictionary) =>
        Array.Find(dictionary.GetType().GetInterfaces(), contract =>
            contract.Name == "IEnumerable`1" && contract.GenericTypeArguments[0].IsPair()
        );

    private static IEnumerable<(object?, object?)> Read(IDictionaryEnumerator entries)
    {
        using var _ = entries as IDisposable;
        while (entries.MoveNext())
            yield return (entries.Key, entries.Value);
    }
}
