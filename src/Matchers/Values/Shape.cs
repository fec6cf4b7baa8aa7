using System.Collections.Concurrent;
using AssertLint.Values.Json;

namespace AssertLint.Values;

/// <summary>What reflection says of a type, whatever the rules.</summary>
internal sealed class Shape
{
    private static readonly ConcurrentDictionary<Type, Shape> Known = new();

    private bool? hasCount;
    private bool? hasJsonAttributes;

    private Shape(Type type)
    {
        Type = type;
        Kind = Kinds.Of(type);
        if (!IsCollection)
            return;

        HasOrder = Kind is Kind.Sequence or Kind.Tuple || Kinds.KeepsOrder(type);
        IsUsersCollection = Kinds.IsWrittenByUser(type);
    }

    public Type Type { get; }

    public Kind Kind { get; }

    public bool IsCollection => Kind is Kind.Dictionary or Kind.Set or Kind.Sequence or Kind.Tuple;

    /// <summary>Every public member, those of base classes first.</summary>
    public Member[] Readable => field ??= Member.AllOf(Type);

    /// <summary>The members that make up the value. Of a collection, those that it has beside its items.</summary>
    public Member[] State => field ??= StateMembers.Of(this);

    /// <summary>The members that count beside <see cref="State"/> between two values of this type.</summary>
    public Member[] Indirect => field ??= IndirectMembers.Of(this);

    /// <summary>What the type gives only through a method.</summary>
    public Member[] Content => field ??= Contents.MembersOf(Type);

    /// <summary>Whether a caller can see nothing of an object of this type.</summary>
    public bool IsOpaque =>
        Kind == Kind.Object && State.Length == 0 && Indirect.Length == 0 && Hidden.BehindIndexers.Length == 0;

    /// <summary>
    /// Whether it is a generic collection that knows its count. Some of LINQ's iterators only pose as one.
    /// </summary>
    public bool HasCount =>
        hasCount ??=
            Type.Namespace != "System.Linq"
            && (Type.Implementation("ICollection`1") ?? Type.Implementation("IReadOnlyCollection`1")) is not null;

    /// <summary>Whether it is a collection in which the order of the items means something.</summary>
    public bool HasOrder { get; }

    /// <summary>
    /// Whether it is a collection class with a meaning of its own, and not just a way to store items.
    /// </summary>
    public bool IsUsersCollection { get; }

    public bool HasJsonAttributes => hasJsonAttributes ??= !Type.IsPlatform() && JsonContract.IsCustomised(Type);

    public HiddenState Hidden => field ??= new HiddenState(this);

    /// <summary>What a pattern can name beyond the public members: content, spans and interface members.</summary>
    private Member[] Nameable =>
        field ??= [
            .. State,
            .. Spans.MembersOf(Type),
            .. Type.GetInterfaces().SelectMany(contract => Of(contract).Readable),
        ];

    public static Shape Of(Type type) => Known.TryGetValue(type, out var shape) ? shape : Known[type] = new Shape(type);

    public static Shape Of(object value) => Of(value.GetType());

    public Member? Find(string name) => Find(name, Readable) ?? Find(name, Nameable);

    /// <summary>
    /// The member of this type that a selector on a base type or an interface reads. It is the selector's own if this
    /// type hides it, or implements it explicitly.
    /// </summary>
    public Member Resolve(Member selected) =>
        Find(selected.Name, Readable) is { } visible && visible.StandsFor(selected, Type) ? visible : selected;

    private static Member? Find(string name, Member[] members)
    {
        foreach (var member in members)
        {
            if (member.Name == name)
                return member;
        }

        return null;
    }
}
