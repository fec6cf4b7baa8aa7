namespace AssertLint.Analyzers.Heuristics;

/// <summary>Guesses from names whether a type is known by a key.</summary>
internal static class Entities
{
    /// <summary>Whether the member is named as the key: <c>Id</c>, <c>Key</c>, <c>OrderId</c> in an Order.</summary>
    public static bool IsKeyOf(this ISymbol member, ITypeSymbol type)
    {
        var words = Words.Of(member.Name).All;
        if (words is ["id" or "key" or "guid" or "uuid" or "identifier"])
            return true;

        // A name in one case, such as ORDERID, shows no border between its words.
        if (words is [var only])
            return only.Equals(type.Name + "id", StringComparison.OrdinalIgnoreCase);
        if (words is not [.., "id"])
            return false;

        var subject = string.Concat(words.Take(words.Length - 1));
        return string.Concat(Words.Of(type.Name).All).StartsWith(subject, StringComparison.Ordinal);
    }

    public static bool IsNamedAsEntity(this ITypeSymbol type) => Words.Of(type.Name).HasAny("entity");
}
