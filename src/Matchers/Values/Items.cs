using System.Collections;

namespace AssertLint.Values;

/// <summary>
/// The items of a collection by index. A sequence that is not a list is read once, and only as far as is asked.
/// </summary>
internal sealed class Items : IDisposable
{
    public const int Limit = 50_000_000;

    private const int MemoryCheckInterval = 64;

    private readonly IList list;
    private readonly Func<Exception>? pastLimit;
    private IEnumerator? rest;
    private MemoryWatch? memory;

    private Items(IList list) => this.list = list;

    private Items(IEnumerable source, Func<Exception> pastLimit)
    {
        IsLazy = !IsSized(source);
        list = IsLazy ? StoreFor(source) : new List<object?>();
        rest = source.GetEnumerator();
        this.pastLimit = pastLimit;
    }

    public int Count
    {
        get
        {
            Has(int.MaxValue);
            return list.Count;
        }
    }

    /// <summary>Whether the items are made as they are read, so that there may be no end to them.</summary>
    public bool IsLazy { get; }

    /// <summary>Whether reading stopped before the end.</summary>
    public bool IsCutShort { get; private set; }

    public object? this[int index] => list[index];

    /// <summary>Whether reading the collection runs no code that makes its items.</summary>
    public static bool IsSized(object collection) =>
        collection is ICollection or not IEnumerable || Shape.Of(collection).HasCount;

    /// <summary>Whether the value is a collection struct that was never given its array.</summary>
    public static bool IsDefault(object collection) =>
        collection is ValueType
        && collection.GetType().Name switch
        {
            "ImmutableArray`1" => collection.ValueOf("IsDefault") is true,
            "ArraySegment`1" => collection.ValueOf("Array") is null,
            _ => false,
        };

    /// <summary>Whether the collection is a block of bytes, which is one value, as a string is.</summary>
    public static bool IsBinary(object collection)
    {
        var type = collection.GetType();
        var isBlock = type.Name is "Memory`1" or "ReadOnlyMemory`1" or "ArraySegment`1" or "ImmutableArray`1";
        return type == typeof(byte[]) || (isBlock && type.GenericTypeArguments[0] == typeof(byte));
    }

    /// <summary>Whether the order means something. A read-only wrapper has that of what it wraps.</summary>
    public static bool HaveOrder(object collection, Shape shape)
    {
        if (shape.HasOrder || !shape.Type.Name.StartsWith("ReadOnly", StringComparison.Ordinal))
            return shape.HasOrder;

        var name = shape.Kind == Kind.Set ? "Set" : "Dictionary";
        var wrapped = shape.Type.GetProperty(name, Types.DeclaredMembers)?.GetValue(collection);
        return shape.Type.IsPlatform() && wrapped is not null && HaveOrder(wrapped, Shape.Of(wrapped));
    }

    public static Items Of(IList list) => new(list);

    public static Items Of(object collection, Func<Exception> pastLimit) =>
        collection switch
        {
            _ when IsDefault(collection) => new(Array.Empty<object>()),
            IList list when IsIndexedFromZero(list) => new(list),
            _ when Shape.Of(collection).Kind == Kind.Dictionary => new(Entries.ItemsOf(collection)),
            IEnumerable sequence => new(sequence, pastLimit),
            _ when Shape.Of(collection).Kind == Kind.Tuple => new(OfTuple(collection)),
            _ => new(OfPlatformType(collection), pastLimit),
        };

    public bool Has(int index)
    {
        while (rest is not null && list.Count <= index)
            ReadNext(rest);

        return index < list.Count;
    }

    /// <summary>Stops reading. The items read so far stay.</summary>
    public void Dispose()
    {
        IsCutShort |= rest is not null;
        Close();
    }

    private void ReadNext(IEnumerator source)
    {
        // An iterator may fill one buffer again and again. The item before then lives on as its copy.
        var buffer = IsLazy && list is List<object?> and [.., IList last] ? last : null;
        var copy = buffer is null ? null : CopyOf(buffer);
        if (!source.MoveNext())
        {
            Close();
            return;
        }

        if (IsLazy)
            EnsureRoom();

        var item = source.Current;
        if (copy is not null && item == buffer && !HaveSameItems(copy, buffer!))
            list[list.Count - 1] = copy;

        list.Add(item);
    }

    private void EnsureRoom()
    {
        if (list.Count == Limit)
            throw pastLimit!();
        if (list.Count == 0 || list.Count % MemoryCheckInterval != 0)
            return;

        memory ??= new MemoryWatch();
        if (!memory.MakeRoom())
            throw pastLimit!();
    }

    private static IList? CopyOf(IList buffer)
    {
        if (buffer is Array array)
            return (IList)array.Clone();

        var type = buffer.GetType();
        var isList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(List<>);
        return isList ? (IList?)Activator.CreateInstance(type, buffer) : null;
    }

    private static bool HaveSameItems(IList left, IList right) =>
        left.Cast<object>().SequenceEqual(right.Cast<object>());

    private void Close()
    {
        (rest as IDisposable)?.Dispose();
        rest = null;
    }

    private static bool IsIndexedFromZero(IList list) =>
        list is Array array ? array.Rank == 1 && array.GetLowerBound(0) == 0 : list is not IDictionary;

    // A list of the items' own type holds them unboxed, which keeps an endless sequence within memory up to the limit.
    private static IList StoreFor(IEnumerable source)
    {
        if (Types.CanGenerateCode && source.GetType().ItemType() is { IsPrimitive: true } item)
            return (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(item))!;

        return new List<object?>();
    }

    // From its eighth item on, a tuple holds another one.
    private static List<object?> OfTuple(object tuple)
    {
        var items = new List<object?>();
        foreach (var member in Shape.Of(tuple).Readable)
        {
            var value = member.Read(tuple);
            items.AddRange(member.Name == "Rest" ? OfTuple(value!) : [value]);
        }

        return items;
    }

    private static IEnumerable OfPlatformType(object value)
    {
        var type = value.GetType();
        var items = type.Name switch
        {
            "Memory`1" or "ReadOnlyMemory`1" => type.GetMethod("ToArray")!.Invoke(value, null),
            "ReadOnlySequence`1" => JoinSegments(value),
            _ when type.IsValueType => Spans.ItemsOf(value),
            _ => value.ValueOf("Rows"),
        };
        return (IEnumerable)items!;
    }

    private static object? JoinSegments(object sequence)
    {
        var type = sequence.GetType();
        var toArray = type.Assembly.GetType("System.Buffers.BuffersExtensions")!.GetMethod("ToArray")!;
        return toArray.MakeGenericMethod(type.GenericTypeArguments).Invoke(null, [sequence]);
    }
}
