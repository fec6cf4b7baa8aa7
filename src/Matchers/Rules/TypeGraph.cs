using AssertLint.Values;

namespace AssertLint.Rules;

/// <summary>Tells from declared types whether a value of one type can occur inside a value of another.</summary>
internal static class TypeGraph
{
    // A generic type can nest itself in ever new forms.
    private const int MostTypes = 2_000;

    public static bool CanHold(Type root, Type wanted)
    {
        var seen = new HashSet<Type> { root };
        var pending = new Queue<Type>(seen);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            if (wanted.IsAssignableFrom(type) || seen.Count > MostTypes)
                return true;

            foreach (var part in PartsOf(type).Select(Types.WithoutNullable))
            {
                // A subclass, of which nothing is known here, may hold anything.
                var isOpenEnded = part.IsAbstract && !part.IsPlatform();
                if (part.IsAssignableFrom(wanted) || isOpenEnded)
                    return true;
                if (seen.Add(part))
                    pending.Enqueue(part);
            }
        }

        return false;
    }

    private static IEnumerable<Type> PartsOf(Type type)
    {
        var shape = Shape.Of(type);
        var members = shape.State.Select(member => member.Type);
        return shape.IsCollection ? members.Concat(ItemTypesOf(type)) : members;
    }

    private static Type[] ItemTypesOf(Type collection)
    {
        if (collection.ItemType() is { } item)
            return [item];

        return collection.IsGenericType ? collection.GenericTypeArguments : [typeof(object)];
    }
}
