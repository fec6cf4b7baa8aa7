using AssertLint.Engine.Policies;
using AssertLint.Values;

namespace AssertLint.Engine;

/// <summary>
/// Getters that make a new value of their own type at each read, such as a matrix's <c>Inverse</c>. A walk into them
/// would
/// never end.
/// </summary>
internal static class FreshValues
{
    public static bool IsOfOwnType(Member member)
    {
        if (member.Type.IsValueType || member.Type == typeof(object))
            return false;

        return member.Type.IsAssignableFrom(member.Owner) || member.Owner.IsAssignableFrom(member.Type);
    }

    public static bool IsFresh(MemberPolicy policy, object owner, object? value)
    {
        if (!policy.MayBeFresh || value is null or Thrown)
            return false;

        // A plain sequence has no such getter again, so the walk ends there.
        var member = policy.Member;
        if (Shape.Of(value).IsCollection && !member.Owner.IsInstanceOfType(value))
            return false;

        return member.Read(owner) != value;
    }

    /// <summary>
    /// Compares the private fields of which such a getter may give a copy. All else that it gives is computed.
    /// </summary>
    public static bool MatchOriginals(MemberPolicy policy, object actual, object pattern, MatchContext context)
    {
        var matches = true;
        foreach (var original in Shape.Of(policy.Member.Owner).Hidden.Fields.Value.Where(IsOfOwnType))
            matches &= Objects.MatchMember(policy, original.Read(actual), original.Read(pattern), context);

        return matches;
    }
}
