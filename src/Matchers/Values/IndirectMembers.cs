using System.Reflection;

namespace AssertLint.Values;

/// <summary>
/// What a caller can read beyond the plain members: spans, explicit interface members, members that <c>new</c> hides,
/// and a struct's properties of its own type.
/// </summary>
internal static class IndirectMembers
{
    public static Member[] Of(Shape shape)
    {
        // Where the plain members give every field, the others can only repeat them.
        if (shape.Hidden.Fields.Length == 0 || shape.Type.IsPlatform())
            return [];

        var type = shape.Type.WithoutProxy();
        var readable = Shape.Of(type).Readable;
        var ownTyped = readable.Where(StateMembers.IsOfOwnStruct);
        var others = Spans.MembersOf(type).Concat(Explicit(type)).Concat(HiddenByNew(type, readable));
        var state = others.Where(member => StateMembers.IsState(member, shape) && !Services.IsService(member.Type));
        return [.. state.Concat(ownTyped).Select(member => member.AsIndirect())];
    }

    private static IEnumerable<Member> Explicit(Type type) =>
        from contract in type.GetInterfaces()
        where (contract.IsVisible || !type.IsVisible) && !StateMembers.IsCollectionInterface(contract)
        from member in Shape.Of(contract).Readable
        where member.Getter is not null && IsExplicit(Member.ImplementationOf(member.Getter, type))
        select member;

    private static bool IsExplicit(MethodInfo? getter) =>
        getter is { IsPublic: false, DeclaringType: { IsInterface: false } owner } && !owner.IsPlatform();

    private static IEnumerable<Member> HiddenByNew(Type type, Member[] readable)
    {
        var lineage = type.Lineage().Select(Shape.Of).ToList();
        for (var level = 1; level < lineage.Count; level++)
        {
            foreach (var member in lineage[level].Readable)
            {
                var successor = lineage[level - 1].Resolve(member);
                var isHiddenHere = !lineage[level - 1].Readable.Contains(successor);
                if (isHiddenHere && !readable.Contains(member))
                    yield return member;
            }
        }
    }
}
