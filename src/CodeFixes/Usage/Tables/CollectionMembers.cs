using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.Treatment;

namespace AssertLint.CodeFixes.Usage.Tables;

/// <summary>The platform's collections. The keys of sets and dictionaries are asked for their type alone.</summary>
internal sealed class CollectionMembers : MemberTable
{
    public override IEnumerable<MemberRow> Rows =>
        [
            .. List(
                Keeps,
                "System.Collections.Generic.List`1",
                """
                .ctor this[] Count Add AddRange Insert InsertRange Clear RemoveAt RemoveAll RemoveRange Find FindAll
                FindIndex FindLast Exists TrueForAll ForEach ConvertAll GetRange Sort Reverse ToArray AsReadOnly
                CopyTo GetEnumerator
                """
            ),
            .. List(
                Keeps,
                "System.Collections.Generic.Dictionary`2",
                ".ctor this[] Count Keys Values Add TryAdd TryGetValue ContainsKey Remove Clear"
            ),
            .. List(Keeps, "System.Collections.Generic.HashSet`1", ".ctor Count Add Contains Remove Clear"),
            .. List(Keeps, "System.Collections.Generic.Queue`1", ".ctor Count Enqueue Dequeue TryDequeue Peek"),
            .. List(Keeps, "System.Collections.Generic.Stack`1", ".ctor Count Push Pop Peek"),
            .. List(Keeps, "System.Collections.Generic.KeyValuePair`2", ".ctor Key Value"),
            .. List(Keeps, "System.Collections.Generic.IEnumerable`1", "GetEnumerator"),
            .. List(Keeps, "System.Collections.Generic.IEnumerator`1", "Current"),
            .. List(Keeps, "System.Collections.Generic.ICollection`1", "Count Add Clear"),
            .. List(Keeps, "System.Collections.Generic.IList`1", "this[] Insert RemoveAt"),
            .. List(Keeps, "System.Collections.Generic.IReadOnlyCollection`1", "Count"),
            .. List(Keeps, "System.Collections.Generic.IReadOnlyList`1", "this[]"),
            .. List(
                Keeps,
                "System.Collections.Generic.IDictionary`2",
                "this[] Keys Values Add TryGetValue ContainsKey Remove"
            ),
            .. List(
                Keeps,
                "System.Collections.Generic.IReadOnlyDictionary`2",
                "this[] Keys Values TryGetValue ContainsKey"
            ),
            .. List(Keeps, "System.Collections.Generic.CollectionExtensions", "GetValueOrDefault"),
            .. List(Keeps, "System.Collections.IEnumerable", "GetEnumerator"),
            .. List(Keeps, "System.Collections.IEnumerator", "MoveNext Current"),
            .. List(Keeps, "System.Collections.ObjectModel.Collection`1", ".ctor this[] Count Add Clear"),
            .. List(Keeps, "System.Collections.ObjectModel.ReadOnlyCollection`1", "this[] Count"),
            .. List(
                Keeps,
                "System.Collections.Concurrent.ConcurrentDictionary`2",
                ".ctor this[] Count Keys Values TryAdd TryGetValue GetOrAdd ContainsKey Clear"
            ),
            // The overload that takes a pair compares its value.
            .. List(Keeps, "System.Collections.Concurrent.ConcurrentDictionary`2", "TryRemove", use =>
                use is IInvocationOperation { Arguments.Length: 2 }
            ),
            .. List(Keeps, "System.Collections.Concurrent.ConcurrentQueue`1", ".ctor Enqueue TryDequeue"),
            .. List(Keeps, "System.Collections.Concurrent.ConcurrentBag`1", ".ctor Add"),
            .. List(Keeps, "System.Collections.Immutable.ImmutableArray", "Create ToImmutableArray"),
            .. List(Keeps, "System.Collections.Immutable.ImmutableArray`1", "this[] Empty Length Add"),
            .. List(Keeps, "System.Collections.Immutable.ImmutableList", "Create ToImmutableList"),
            .. List(Keeps, "System.Collections.Immutable.ImmutableList`1", "this[] Empty Count Add"),
            .. List(Keeps, "System.Array", "Length Empty Find FindAll Exists ConvertAll Copy"),
            // A comparer is asked where it is made: the default one is listed below, and any other has code of its own.
            .. List(Keeps, "System.Collections.Generic.IEqualityComparer`1", "Equals GetHashCode"),
            .. List(Keeps, "System.Collections.Generic.EqualityComparer`1", ".ctor Equals GetHashCode"),
            .. List(Compares, "System.Collections.Generic.EqualityComparer`1", "Default"),
            .. List(Compares, "System.Collections.Generic.List`1", "Contains IndexOf LastIndexOf Remove"),
            .. List(Compares, "System.Collections.Generic.ICollection`1", "Contains Remove"),
            .. List(Compares, "System.Collections.Generic.IList`1", "IndexOf"),
            .. List(Compares, "System.Collections.Generic.Dictionary`2", "ContainsValue"),
            .. List(Compares, "System.Collections.Generic.Queue`1", "Contains"),
            .. List(Compares, "System.Collections.Generic.Stack`1", "Contains"),
            .. List(Compares, "System.Collections.Generic.LinkedList`1", "Contains Find Remove"),
            .. List(Compares, "System.Collections.ObjectModel.Collection`1", "Contains IndexOf Remove"),
            .. List(Compares, "System.Collections.ObjectModel.ReadOnlyCollection`1", "Contains IndexOf"),
            .. List(Compares, "System.Collections.Concurrent.ConcurrentDictionary`2", "TryUpdate TryRemove"),
            .. List(Compares, "System.Collections.Immutable.ImmutableArray`1", "Contains IndexOf Remove"),
            .. List(Compares, "System.Collections.Immutable.ImmutableList`1", "Contains IndexOf Remove"),
            .. List(Compares, "System.Collections.ArrayList", "Contains IndexOf"),
            .. List(Compares, "System.Collections.Hashtable", "Add"),
            .. List(Compares, "System.Array", "IndexOf LastIndexOf"),
            .. List(Compares, "System.MemoryExtensions", "Contains IndexOf SequenceEqual"),
        ];
}
