using System.Reflection;
using System.Runtime.CompilerServices;

namespace AssertLint.Values;

/// <summary>A field, a readable property, or content that a type gives only through a method.</summary>
internal sealed class Member
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;

#if NET
    // Compiling a getter and its stub takes about as long as this many reads lose without them.
    private const int ColdReads = 1_000;
#endif

    private readonly Func<object, object?>? readContent;

#if NET
    // Where no code is compiled, reflection makes no stub, and there is nothing to save.
    private int coldReadsLeft = Types.CanGenerateCode ? ColdReads : 0;
    private ColdReader? coldReader;
#endif

    /// <param name="info">A field or a property.</param>
    /// <param name="readContent">Reads it, if reflection cannot.</param>
    public Member(MemberInfo info, Func<object, object?>? readContent = null)
    {
        this.readContent = readContent;
        Info = info;
        Name = info.Name;
        Owner = info.DeclaringType!;
        Type = info is FieldInfo variable ? variable.FieldType : ((PropertyInfo)info).PropertyType;
    }

    public Member(Type owner, string name, Func<object, object?> readContent)
    {
        Name = name;
        Owner = owner;
        Type = typeof(object);
        this.readContent = readContent;
    }

    /// <summary>Null for content behind a method.</summary>
    public MemberInfo? Info { get; }

    public string Name { get; }

    /// <summary>The type that declares it.</summary>
    public Type Owner { get; }

    public Type Type { get; }

    /// <summary>Whether a function reads it, and not reflection.</summary>
    public bool IsContent => readContent is not null;

    /// <summary>Whether it is one of the <see cref="IndirectMembers"/>.</summary>
    public bool IsIndirect { get; private init; }

    /// <summary>The field whose value it gives as it is. Null if it computes its value.</summary>
    public FieldInfo? Store => field ??= FindStore();

    public MethodInfo? Getter => (Info as PropertyInfo)?.GetMethod;

    /// <summary>What tells it from another member of its name, such as one that it hides.</summary>
    public (Type Owner, string Name) Identity => (Owner, Name);

    /// <summary>
    /// The members of a type, those of base classes first. One that is hidden or overridden appears once.
    /// </summary>
    public static Member[] AllOf(Type type)
    {
        var members = new List<Member>();
        if (type.BaseType is { } parent && parent != typeof(object) && parent != typeof(ValueType))
            members.AddRange(Shape.Of(parent).Readable);

        var inherited = members.Count;
        foreach (var variable in type.GetFields(Declared))
            Add(new Member(variable));

        foreach (var property in type.GetProperties(Declared))
        {
            if (property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0)
                Add(new Member(property));
        }

        return [.. members];

        void Add(Member member)
        {
            if (!member.Type.CanBeBoxed())
                return;

            var hidden = inherited == 0 ? -1 : members.FindIndex(0, inherited, other => other.Name == member.Name);
            if (hidden < 0)
                members.Add(member);
            else
                members[hidden] = member;
        }
    }

    /// <summary>
    /// The compiler names the field of a property <c>&lt;Total&gt;k__BackingField</c>, and that of a parameter
    /// likewise.
    /// </summary>
    public static string WrittenName(string name) => name[0] == '<' ? name.Substring(1, name.IndexOf('>') - 1) : name;

    public Member AsIndirect() => new(Info!, readContent) { IsIndirect = true };

    /// <summary>The value, or a <see cref="Thrown"/> if the getter throws.</summary>
    public object? Read(object owner)
    {
#if NET
        if (coldReadsLeft > 0 && readContent is null && Getter is { } getter && Owner.IsInstanceOfType(owner))
        {
            coldReadsLeft--;
            coldReader ??= new ColdReader(getter);
            return coldReader.Read(owner);
        }
#endif
        try
        {
            return Info switch
            {
                _ when readContent is not null => readContent(owner),
#if !NET
                PropertyInfo property when Type.IsByRef => RefProperties.Read(property, owner),
#endif
                PropertyInfo property => property.GetValue(owner),
                _ => ((FieldInfo)Info!).GetValue(owner),
            };
        }
        catch (TargetInvocationException failure) when (failure.InnerException is not null)
        {
            return new Thrown(failure.InnerException);
        }
    }

    /// <summary>Whether, in a value of the type, reading the other member reads this one.</summary>
    public bool StandsFor(Member other, Type type)
    {
        if (Identity == other.Identity)
            return true;
        if (Getter is null || other.Getter is null)
            return false;

        var called = other.Owner.IsInterface ? ImplementationOf(other.Getter, type) : other.Getter;
        if (called is null)
            return true;

        // An override with a narrower return type takes a slot of its own, and is marked for that.
        var isCovariant = Getter.CustomAttributes.Any(mark =>
            mark.AttributeType.Name == "PreserveBaseOverridesAttribute"
        );
        return isCovariant || Getter.GetBaseDefinition().MethodHandle == called.GetBaseDefinition().MethodHandle;
    }

    /// <summary>Whether the type has it in order to implement the interface.</summary>
    public bool Implements(Type contract, Type type) =>
        contract.GetProperties().Any(property => property.Name == Name && StandsFor(new Member(property), type));

    /// <summary>
    /// Null for an array, an interface, or an interface that is reached by variance, which have no map.
    /// </summary>
    public static MethodInfo? ImplementationOf(MethodInfo method, Type type)
    {
        var contract = method.DeclaringType!;
        if (type.IsArray || type.IsInterface || !type.GetInterfaces().Contains(contract))
            return null;

        var map = type.GetInterfaceMap(contract);
        var index = Array.IndexOf(map.InterfaceMethods, method);
        return index < 0 ? null : map.TargetMethods[index];
    }

    private FieldInfo? FindStore()
    {
        if (Getter is not { } getter)
            return Info as FieldInfo;
        if (Getters.FieldReturnedBy(getter) is { } returned)
            return returned;

        // A tool for coverage adds to the code of an auto-property, and Native AOT keeps none.
        var isAutomatic = getter.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
        return isAutomatic ? Owner.GetField($"<{Name}>k__BackingField", Types.DeclaredMembers) : null;
    }
}

/// <summary>Stands for the value of a getter that threw.</summary>
internal sealed class Thrown(Exception exception)
{
    public Exception Exception => exception;
}
