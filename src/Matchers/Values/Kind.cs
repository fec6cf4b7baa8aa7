using System.Collections;
using System.Runtime.CompilerServices;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Values;

internal enum Kind
{
    Number,

    /// <summary>A value of the platform, which is compared as a whole.</summary>
    Leaf,
    Json,
    Anonymous,
    Dictionary,
    Set,
    Sequence,
    Tuple,
    Object,
}

/// <summary>Sorts types by how their values are compared.</summary>
internal static class Kinds
{
    public static Kind Of(Type type)
    {
        if (Numbers.IsNumber(type))
            return Kind.Number;
        if (Leaves.IsPlain(type))
            return Kind.Leaf;
        if (JsonValues.IsJson(type))
            return Kind.Json;
        if (type.IsAnonymous())
            return Kind.Anonymous;
        if (Leaves.IsSpecial(type))
            return Kind.Leaf;
        if (typeof(IEnumerable).IsAssignableFrom(type))
            return OfCollection(type);
        if (type.DerivesFrom(DataTables.Table) || Spans.IsInlineArray(type))
            return Kind.Sequence;
        if (DataTables.HasEntries(type))
            return Kind.Dictionary;
        if (Contents.IsOutOfReach(type))
            return Kind.Leaf;

        return type.IsPlatform() ? OfPlatformType(type) : Kind.Object;
    }

    /// <summary>Whether a set or a dictionary is sorted, or keeps its items as they were added.</summary>
    public static bool KeepsOrder(Type type)
    {
        if (type == typeof(JsonMembers))
            return false;

        foreach (var implemented in type.GetInterfaces())
        {
            if (implemented.Name is "IList`1" or "IReadOnlyList`1" or "IOrderedDictionary")
                return true;
        }

        for (var owner = type; owner is not null; owner = owner.BaseType)
        {
            if (owner.Name.Contains("Sorted") && owner.IsPlatform())
                return true;
        }

        return false;
    }

    /// <summary>
    /// Whether a collection is neither of .NET and Microsoft's libraries, nor a query, a proxy or the compiler's work.
    /// </summary>
    public static bool IsWrittenByUser(Type collection)
    {
        if (collection.IsArray || collection.IsPlatform() || collection.Assembly == typeof(Kinds).Assembly)
            return false;

        return !collection.Assembly.IsDynamic
            && !collection.IsOfMicrosoft()
            && collection.Implementation("IQueryable") is null
            && !collection.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
    }

    private static Kind OfPlatformType(Type type)
    {
        // The Equals of a holder would ask the Equals of what it holds.
        var isHolder = type.IsGenericType || type == typeof(DictionaryEntry);
        return type.Name.Split('`')[0] switch
        {
            "ValueTuple" => Kind.Tuple,
            "Tuple" when type.IsGenericType => Kind.Tuple,
            "Memory" or "ReadOnlyMemory" or "ReadOnlySequence" => Kind.Sequence,

            // Its Equals compares texts, finds some builders unequal to their copies, and may throw.
            "UriBuilder" => Kind.Object,
            _ => isHolder || !type.OverridesEquals() ? Kind.Object : Kind.Leaf,
        };
    }

    private static Kind OfCollection(Type type)
    {
        if (type == typeof(JsonMembers) || type.DerivesFrom("System.Collections.Specialized.NameValueCollection"))
            return Kind.Dictionary;

        // The order of HTTP headers means nothing.
        var kind = type.DerivesFrom("System.Net.Http.Headers.HttpHeaders") ? Kind.Set : Kind.Sequence;
        foreach (var implemented in type.GetInterfaces())
        {
            if (implemented.Name is "IDictionary" or "IDictionary`2" or "IReadOnlyDictionary`2" or "ILookup`2")
                return Kind.Dictionary;
            if (implemented.Name is "ISet`1" or "IReadOnlySet`1" or "IImmutableSet`1")
                kind = Kind.Set;
        }

        return kind;
    }
}
