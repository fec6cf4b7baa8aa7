using AssertLint.Analyzers.Libraries;
using static AssertLint.Analyzers.Libraries.Treatment;

namespace AssertLint.CodeFixes.Usage.Tables;

/// <summary>LINQ. An operator with a <c>TKey</c> compares its keys alone. A query provider is a library.</summary>
internal sealed class QueryMembers : MemberTable
{
    public override IEnumerable<MemberRow> Rows =>
        [
            .. List(
                Keeps,
                "System.Linq.Enumerable",
                """
                Select SelectMany Where Cast OfType AsEnumerable ToList ToArray First FirstOrDefault Last
                LastOrDefault Single SingleOrDefault ElementAt ElementAtOrDefault Any All Count LongCount Sum
                Average Min Max MinBy MaxBy Aggregate OrderBy OrderByDescending ThenBy ThenByDescending Reverse Skip
                SkipWhile Take TakeWhile Chunk Concat Append Prepend Zip DefaultIfEmpty Empty Repeat Range
                SkipLast TakeLast
                """
            ),
            .. List(Keeps, "System.Linq.ImmutableArrayExtensions", "Select Where Any First ToArray"),
            .. List(Keeps, "System.Linq.IGrouping`2", "Key"),
            .. List(Keeps, "System.Linq.ILookup`2", "this[]"),
            .. List(
                Compares,
                "System.Linq.Enumerable",
                """
                Contains Distinct DistinctBy Except ExceptBy Intersect IntersectBy Union UnionBy SequenceEqual
                GroupBy Join GroupJoin ToDictionary ToLookup ToHashSet
                """
            ),
            .. List(Compares, "System.Linq.Queryable", "Contains Distinct GroupBy"),
            .. List(Compares, "System.Linq.ImmutableArrayExtensions", "SequenceEqual"),
        ];
}
