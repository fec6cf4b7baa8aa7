using System.Reflection;
using System.Runtime.CompilerServices;

namespace AssertLint.Values;

/// <summary>The fields of a type that no public member gives as they are, and who can see them all the same.</summary>
internal sealed class HiddenState
{
    private readonly Shape shape;

    // A proxy's own fields are its machinery, so this is the class behind it.
    private readonly Type type;
    private readonly MethodInfo? equals;
    private bool? hasRecordEquals;

    public HiddenState(Shape shape)
    {
        this.shape = shape;
        type = shape.Type.WithoutProxy();
        if (type.Assembly.IsDynamic || !MayHide(shape))
            return;

        Fields = FindFields();
        if (Fields.Length == 0)
            return;

        equals = FindEquals();
        IsImmutable = type.IsValueType || !type.Lineage().Any(HasSetter);
        BehindIndexers = FindBehindIndexers();
        if (equals is not null && (IsImmutable || !type.IsPlatform()))
            BehindEquals = Array.FindAll(Fields, MayCountForEquals);
    }

    public Member[] Fields { get; } = [];

    /// <summary>The fields from which an indexer gives its values.</summary>
    public Member[] BehindIndexers { get; } = [];

    /// <summary>The fields that count if the type's own Equals says that two values differ.</summary>
    public Member[] BehindEquals { get; } = [];

    /// <summary>Whether the type is a struct, or a class with no setter but <c>init</c>.</summary>
    public bool IsImmutable { get; }

    /// <summary>Whether it is a value of which the public members, even taken together, may show only a part.</summary>
    public bool HidesItsValue => IsImmutable && !Array.TrueForAll(BehindEquals, IsShownInWrapper);

    public bool HasEquals => equals is not null || type.OverridesEquals();

    /// <summary>Whether Equals is the one that the compiler writes for a record, which asks each field.</summary>
    public bool HasRecordEquals => hasRecordEquals ??= type.Lineage().All(HasGeneratedEquals);

    /// <summary>Whether the type has no field at all. Of a bare <c>object</c>, only its identity is of use.</summary>
    public bool IsStateless =>
        type != typeof(object) && shape.Type.Lineage().All(owner => owner.GetFields(Types.DeclaredMembers).Length == 0);

    /// <summary>What the type's own Equals says. One that throws has not found the two equal.</summary>
    public bool EqualsAgrees(object actual, object expected)
    {
        try
        {
            return equals is null ? expected.Equals(actual) : equals.Invoke(expected, [actual]) is true;
        }
        catch (TargetInvocationException)
        {
            return false;
        }
    }

    // The platform's collections and pairs show all that they have, and so does a type whose content is read for it.
    private static bool MayHide(Shape shape)
    {
        if (shape.IsCollection)
            return shape.IsUsersCollection;

        return shape.Kind == Kind.Object && !shape.Type.IsEntry() && shape.Content.Length == 0;
    }

    private static bool HasSetter(Type owner) =>
        Array.Exists(owner.GetFields(Types.DeclaredMembers), variable => variable.IsPublic && !variable.IsInitOnly)
        || Array.Exists(owner.GetProperties(Types.DeclaredMembers), property =>
            property.SetMethod is { } set && !IsInit(set)
        );

    private static bool IsInit(MethodInfo setter) =>
        setter.ReturnParameter.GetRequiredCustomModifiers().Any(modifier => modifier.Name == "IsExternalInit");

    private static bool HasGeneratedEquals(Type owner) =>
        owner
            .GetMethods(Types.DeclaredMembers)
            .Where(method =>
                method.Name == nameof(Equals) && method.GetParameters() is [var other] && other.ParameterType == owner
            )
            .Any(method => method.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false));

    private Member[] FindFields()
    {
        var shown = Shape.Of(type).Readable;
        var hidden = new List<Member>();
        for (var owner = type; owner is not null && IsOwn(owner); owner = owner.BaseType)
        {
            foreach (var variable in owner.GetFields(Types.DeclaredMembers))
            {
                if (!IsShown(variable, shown))
                    hidden.Add(new Member(variable));
            }
        }

        return [.. hidden];
    }

    // What a base class of the platform keeps, such as an exception's stack, is not its subclass's state.
    private bool IsOwn(Type owner) => owner != typeof(object) && (!owner.IsPlatform() || type.IsPlatform());

    private static bool IsShown(FieldInfo variable, Member[] members)
    {
        foreach (var member in members)
        {
            var store = member.Store;
            if (store?.Name == variable.Name && store.DeclaringType == variable.DeclaringType)
                return true;
        }

        return false;
    }

    private MethodInfo? FindEquals()
    {
        var untyped = type.OverridesEquals() ? type.GetMethod(nameof(Equals), [typeof(object)]) : null;
        if (untyped is not null && untyped.DeclaringType != typeof(ValueType))
            return untyped;

        var typed = Array.Find(type.GetInterfaces(), contract =>
            contract.Name == "IEquatable`1" && contract.GenericTypeArguments[0].IsAssignableFrom(type)
        );

        // A struct's default Equals is the last resort. Of a collection it would only tell how the items are stored.
        return typed?.GetMethod(nameof(Equals)) ?? (shape.IsCollection ? null : untyped);
    }

    // As by Items => items.AsReadOnly(), or Total => total.Value.
    private bool IsShownInWrapper(Member variable)
    {
        var content = variable.Type.Name == "Lazy`1" ? variable.Type.GenericTypeArguments[0] : null;
        var item = variable.Type == typeof(string) ? null : variable.Type.ItemType();
        return shape
            .State.Where(member => member.Type == content || (item is not null && member.Type.ItemType() == item))
            .Any(member => new FieldUse(member, type).Reads(variable));
    }

    // A value may be little more than a delegate or a strategy. A mutable object only works with one.
    private bool MayCountForEquals(Member variable)
    {
        var isEvent = variable.Owner.GetEvent(variable.Name, Types.DeclaredMembers) is not null;
        return !isEvent && (IsImmutable || !Services.IsService(variable.Type));
    }

    private Member[] FindBehindIndexers()
    {
        // A dictionary's indexer gives its items.
        if (shape.Kind == Kind.Dictionary)
            return [];

        var indexers = type.Lineage()
            .Where(IsOwn)
            .SelectMany(owner => owner.GetProperties(Types.DeclaredMembers))
            .Where(IsIndexer);
        return [.. indexers.SelectMany(FieldsBehind).Distinct()];
    }

    // One that implements an interface explicitly is private and virtual.
    private static bool IsIndexer(PropertyInfo property) =>
        property.GetMethod is { IsPublic: true } or { IsPrivate: true, IsVirtual: true }
        && property.GetIndexParameters().Length > 0;

    private IEnumerable<Member> FieldsBehind(PropertyInfo indexer)
    {
        // A collection's indexer by position only gives its items. One by name shows more.
        var takesName = Array.Exists(indexer.GetIndexParameters(), key => key.ParameterType == typeof(string));
        if (shape.IsCollection && !takesName)
            return [];

        var use = new FieldUse(new Member(indexer), type);
        var data = Fields.Where(variable => IsData(variable.Type));
        var canSet = indexer.CanWrite && !shape.IsCollection;
        if (canSet && use.IsEmpty)
            return data;

        // What a getter fills by itself is a cache.
        if (!canSet && use.Stores)
            return [];

        var read = data.Where(use.Reads).ToList();
        return read.Concat(read.SelectMany(holder => FieldsInside(holder, use)));
    }

    // As in this[key] => store.Get(key), where the store's own members may show nothing of it.
    private static IEnumerable<Member> FieldsInside(Member holder, FieldUse use)
    {
        if (holder.Type.IsPlatform() || holder.Type == holder.Owner)
            return [];

        var inner = holder.Type.GetFields(Types.DeclaredMembers).Select(variable => new Member(variable));
        return from variable in inner
            where use.Reads(variable) && IsData(variable.Type)
            select new Member(holder.Info!, owner => holder.Read(owner) is { } held ? variable.Read(held) : null);
    }

    private static bool IsData(Type type) => type.CanBeBoxed() && type != typeof(nint) && !Services.IsService(type);
}
