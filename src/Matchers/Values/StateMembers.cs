using System.Reflection;

namespace AssertLint.Values;

/// <summary>Chooses the members that make up a value. Every member that is left out is left out here.</summary>
internal static class StateMembers
{
    public static Member[] Of(Shape shape)
    {
        if (shape.Kind is Kind.Number or Kind.Json or Kind.Tuple)
            return [];
        if (shape.Kind == Kind.Leaf)
            return Leaves.IsComparedByEquals(shape.Type) ? Array.FindAll(shape.Readable, IsStateBesideEquals) : [];

        var shown = Array.FindAll(shape.Readable, member => IsState(member, shape));
        var content = shape.Content;
        if (content.Length == 0)
            return shown;

        // Content takes the place of a member of its name. It comes first, as reading it may fill in the others.
        return [.. content, .. shown.Where(member => !Array.Exists(content, other => other.Name == member.Name))];
    }

    /// <summary>A struct cannot hold its own type, so such a property makes a new value at each read.</summary>
    public static bool IsOfOwnStruct(Member member) =>
        member.Owner.IsValueType && member.Type.WithoutNullable() == member.Owner;

    public static bool IsState(Member member, Shape shape)
    {
        if (IsOfOwnStruct(member) || IsAddedByProxy(member, shape.Type))
            return false;
        if (shape.IsCollection)
            return IsStateBesideItems(member, shape.Type);

        return !IsCircumstance(member);
    }

    private static bool IsStateBesideItems(Member member, Type collection)
    {
        // The members of a query say how its items are fetched.
        if (collection.Implementation("IQueryable") is not null)
            return false;

        // Those of the platform's collections say how the items are stored. Only a group has more to say.
        if (member.Owner.IsPlatform())
            return member.Name == "Key" && collection.Implementation("IGrouping`2") is not null;

        var contracts = collection.GetInterfaces().Where(IsCollectionInterface);
        return !contracts.Any(contract => member.Implements(contract, collection));
    }

    public static bool IsCollectionInterface(Type contract) =>
        contract.IsPlatform()
        && (contract.Namespace is "System.Collections" or "System.Collections.Generic" || contract.Name == "ILookup`2");

    // The platform's Equals may look at only a part of a value, as a Cookie's does. These members show the rest.
    private static bool IsStateBesideEquals(Member member)
    {
        var type = member.Type.WithoutNullable();
        var isResource = type == typeof(nint) || typeof(IDisposable).IsAssignableFrom(type);
        if (isResource || IsCircumstance(member))
            return false;

        var isSettable = member.Info is PropertyInfo { SetMethod.IsPublic: true };
        return isSettable || Leaves.IsPlain(type);
    }

    /// <summary>
    /// Whether the member serves an interface that a proxy has added to its class, as a lazy loader does.
    /// </summary>
    private static bool IsAddedByProxy(Member member, Type type)
    {
        // The proxy of an interface has no class with members behind it, and nothing but such members.
        var proxied = type.WithoutProxy();
        if (
            proxied == type
            || Shape.Of(proxied).Readable.Length == 0
            || Shape.Of(proxied).Find(member.Name) is not null
        )
            return false;

        return type.GetInterfaces().Any(contract => member.Implements(contract, type));
    }

    /// <summary>Whether a member of the platform says how a value came to be, rather than what it is.</summary>
    private static bool IsCircumstance(Member member)
    {
        var owner = member.Owner;
        if (owner.Namespace == Contents.Configuration)
            return member.Name is "Providers" or "Sources";
        if (!owner.IsPlatform())
            return false;

        return member.Name switch
        {
            "StackTrace" or "TargetSite" or "Source" => typeof(Exception).IsAssignableFrom(owner),
            "IsValueCreated" => owner.Name is "Lazy`1" or "ThreadLocal`1",
            "TimeStamp" => owner.FullName == "System.Net.Cookie",
            "IsReadOnly" or "UseUserOverride" => owner.Namespace is "System.Globalization" or "System.Text",
            _ => false,
        };
    }
}
