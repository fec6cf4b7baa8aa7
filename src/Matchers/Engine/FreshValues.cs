using AssertLint.Engine.Policies;
using AssertLint.Values;

namespace AssertLint.Engine;

/// <summary>
/// Follows getters that make a new value with such a getter again. A folder's <c>Parent</c> ends at the root, but a
/// matrix's <c>Inverse</c> never does, and the walk must be cut.
/// </summary>
internal sealed class FreshValues
{
    private const int LongestChain = 1_000;

    // The walk may go from one such getter to another this often. Past that, it only repeats the first.
    private const int MostTurns = 1_000;
    private const int LongestDetour = 2;

    private string? first;
    private int depth;
    private int straightDepth;
    private int turnsLeft;

    /// <summary>Whether a property may compute a value from which the same property can be read again.</summary>
    public static bool MayRecur(Member member)
    {
        if (member.Getter is null || member.IsContent || Leaves.IsPlain(member.Type))
            return false;

        var isOwnClass = !member.Type.IsValueType && AreRelated(member.Type, member.Owner);
        return isOwnClass || LeadsTo(member.Owner, member, LongestDetour);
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

    /// <summary>Compares what such a getter gives in two objects of one type.</summary>
    public bool Match(MemberPolicy member, object actual, object pattern, MatchContext context)
    {
        // The value is made from the fields, and those that a getter shows are compared anyway.
        var hidden = Shape.Of(pattern).Hidden.Fields;
        var fields = Array.FindAll(hidden, variable => variable.Owner.IsInstanceOfType(actual));
        if (hidden.Length == fields.Length && IdenticalFields.AreIn(fields, actual, pattern))
        {
            context.HasChecked |= fields.Length > 0;
            return true;
        }

        if (Follow(member, member.Member.Read(actual), member.Member.Read(pattern), context) is { } matches)
            return matches;

        // The getter may give a copy of a private field, and so that is compared in its place.
        var all = true;
        foreach (var original in fields.Where(variable => AreRelated(variable.Type, member.Member.Owner)))
            all &= Objects.MatchMember(member, original.Read(actual), original.Read(pattern), context);

        return all;
    }

    /// <summary>Whether the two new values match, or null if the chain has shown no end.</summary>
    public bool? Follow(MemberPolicy member, object? actual, object? expected, MatchContext context)
    {
        if (depth == 0)
            (first, turnsLeft) = (member.Member.Name, MostTurns);

        var isStraight = straightDepth == depth && member.Member.Name == first;
        if (depth == LongestChain || (!isStraight && turnsLeft == 0))
            return null;

        var outerStraightDepth = straightDepth;
        depth++;
        if (isStraight)
            straightDepth++;
        else
            turnsLeft--;

        var matches = Objects.MatchMember(member, actual, expected, context);
        straightDepth = outerStraightDepth;
        depth--;
        return matches;
    }

    private static bool AreRelated(Type type, Type owner) =>
        type != typeof(object) && (type.IsAssignableFrom(owner) || owner.IsAssignableFrom(type));

    // As from Celsius.InFahrenheit by Fahrenheit.InCelsius.
    private static bool LeadsTo(Type owner, Member member, int detours)
    {
        if (member.Store is not null)
            return false;

        var type = member.Type.WithoutNullable();
        if (AreRelated(type, owner))
            return true;
        if (detours == 0 || type.IsByRef || Shape.Of(type) is not { Kind: Kind.Object } shape)
            return false;

        return Array.Exists(shape.Readable, next => !Leaves.IsPlain(next.Type) && LeadsTo(owner, next, detours - 1));
    }
}
