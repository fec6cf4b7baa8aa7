using System.Text.RegularExpressions;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>What the names in and around an Equals suggest.</summary>
internal static class EqualityNames
{
    private static readonly Regex OwnHash = new(
        @"^(cached|computed|precomputed|pre|stored|lazy|my)?hash(value|cache)?$|hashcode"
    );

    private static readonly Regex SizeWord = new(
        @"\b(count|len|length|size|dims?|dimensions?|rank|rows|cols|columns|width|height|num|number of)\b"
    );

    /// <summary>Whether the member is named as the key of some entity, such as <c>OwnerId</c>.</summary>
    public static bool IsSomeId(ISymbol member) => Words.Of(member.Name).Last == "id";

    /// <summary>Whether the member is named as its object's stored hash. A <c>PasswordHash</c> is data.</summary>
    public static bool IsHash(ISymbol member) => OwnHash.IsMatch(Letters(member.Name));

    public static bool IsDistance(IMethodSymbol method) => Words.Of(method.Name).HasStem("distance");

    /// <summary>Whether the method is named as the length of a vector.</summary>
    public static bool IsMagnitude(IMethodSymbol method) => Words.Of(method.Name).HasAny("length", "magnitude", "norm");

    /// <summary>Whether the member is named as the number of items of some collection.</summary>
    public static bool IsSize(ISymbol member) =>
        member.ValueType().IsNumber() && SizeWord.IsMatch(Words.Of(member.Name).ToString());

    /// <summary>Whether a property or an assertion is named for a number of items, as <c>HaveCount</c> is.</summary>
    public static bool AsksForLength(string name) => Words.Of(name).HasAny("count", "length", "single", "exactly");

    /// <summary>Whether the member is named as a position in some collection.</summary>
    public static bool IsPosition(ISymbol member) =>
        member.ValueType().IsNumber() && Words.Of(member.Name).HasAny("offset", "start", "index", "position", "pos");

    /// <summary>Whether the type is named as a way to look at something else.</summary>
    public static bool IsView(ITypeSymbol type) =>
        Words.Of(type.Name).Last is "view" or "slice" or "segment" or "window" or "wrapper" or "adapter" or "proxy";

    public static bool IsSerializer(IMethodSymbol method) => Words.Of(method.Name).HasStem("serialize");

    public static bool IsMatcher(ITypeSymbol type) => Words.Of(type.Name).HasAny("matcher");

    /// <summary>Whether two members are named as a field and its property are: <c>m_name</c> and <c>Name</c>.</summary>
    public static bool AreOneName(ISymbol first, ISymbol second) => Letters(first.Name) == Letters(second.Name);

    private static string Letters(string name)
    {
        var hasFieldPrefix = name.IndexOf('_') == 1;
        return string.Concat(Words.Of(hasFieldPrefix ? name.Substring(2) : name).All);
    }
}
