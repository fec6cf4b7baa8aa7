using System.Reflection;
using System.Runtime.CompilerServices;

namespace AssertLint.Values;

/// <summary>Copies spans and inline arrays, which reflection cannot read, into arrays.</summary>
internal static class Spans
{
    private delegate Span<TItem> SpanOfClass<TOwner, TItem>(TOwner owner);

    private delegate Span<TItem> SpanOfStruct<TOwner, TItem>(ref TOwner owner);

    private delegate ReadOnlySpan<TItem> ReadOnlySpanOfClass<TOwner, TItem>(TOwner owner);

    private delegate ReadOnlySpan<TItem> ReadOnlySpanOfStruct<TOwner, TItem>(ref TOwner owner);

    /// <summary>The public properties that give a span.</summary>
    public static IEnumerable<Member> MembersOf(Type type) =>
        from property in type.WithoutProxy().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        where IsSpan(property.PropertyType) && property.GetIndexParameters().Length == 0
        where property.GetMethod is { IsPublic: true }
        select new Member(property, owner => Read(property, owner));

    /// <summary>Whether the type is a struct with <c>InlineArray</c>, or the type of a <c>fixed</c> buffer.</summary>
    public static bool IsInlineArray(Type type) =>
        type.IsValueType
        && FieldsOf(type).Length == 1
        && type.CustomAttributes.Any(mark =>
            mark.AttributeType.Name is "InlineArrayAttribute" or nameof(UnsafeValueTypeAttribute)
        );

    public static Array ItemsOf(object inlineArray)
    {
        var type = inlineArray.GetType();
        return Call(nameof(CopyItems), type, FieldsOf(type)[0].FieldType, inlineArray);
    }

    private static bool IsSpan(Type type) => type.Name is "Span`1" or "ReadOnlySpan`1" && type.IsPlatform();

    private static FieldInfo[] FieldsOf(Type type) =>
        type.GetFields(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance);

    private static Array Read(PropertyInfo property, object owner)
    {
        var item = property.PropertyType.GenericTypeArguments[0];
        return Call(nameof(CopySpan), property.DeclaringType!, item, property.GetMethod!, owner);
    }

    private static Array Call(string method, Type owner, Type item, params object[] arguments) =>
        (Array)
            typeof(Spans)
                .GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(owner, item)
                .Invoke(null, arguments)!;

    private static TItem[] CopySpan<TOwner, TItem>(MethodInfo getter, TOwner owner) =>
        (typeof(TOwner).IsValueType, getter.ReturnType == typeof(Span<TItem>)) switch
        {
            (true, true) => Bind<SpanOfStruct<TOwner, TItem>>(getter)(ref owner).ToArray(),
            (true, false) => Bind<ReadOnlySpanOfStruct<TOwner, TItem>>(getter)(ref owner).ToArray(),
            (false, true) => Bind<SpanOfClass<TOwner, TItem>>(getter)(owner).ToArray(),
            (false, false) => Bind<ReadOnlySpanOfClass<TOwner, TItem>>(getter)(owner).ToArray(),
        };

    private static TDelegate Bind<TDelegate>(MethodInfo getter)
        where TDelegate : Delegate => (TDelegate)Delegate.CreateDelegate(typeof(TDelegate), getter);

    private static TItem[] CopyItems<TBuffer, TItem>(TBuffer buffer)
    {
        var items = new TItem[Unsafe.SizeOf<TBuffer>() / Unsafe.SizeOf<TItem>()];
        for (var index = 0; index < items.Length; index++)
            items[index] = Unsafe.Add(ref Unsafe.As<TBuffer, TItem>(ref buffer), index);

        return items;
    }
}
