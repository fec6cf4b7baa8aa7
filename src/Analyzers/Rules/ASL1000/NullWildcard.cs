using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1002: a null member matches anything, so an empty result equals every result.</summary>
internal sealed class NullWildcard() : Rule<EqualityModel>(RuleCatalog.NullWildcard)
{
    public override IEnumerable<Diagnostic> Check(EqualityModel equality)
    {
        // A comparer is chosen by name where it is used, so its wildcards are no surprise.
        if (equality.Methods.IsComparer)
            yield break;

        foreach (var member in equality.AllMembers)
        {
            var sides = member.NullMatchesAnything | member.DefaultMatchesAnything;
            if (sides == Sides.None || member.IsInherited)
                continue;

            var location = member.NullTest ?? member.Location;
            yield return Report(
                location,
                member.Name,
                Wildcard(member),
                Describe(sides),
                Phrases.One(equality.Type.Name)
            );
        }
    }

    private static string Wildcard(ComparedMember member)
    {
        if (member.DefaultMatchesAnything == Sides.None)
            return "null";

        var hasItems =
            member.Path.Type is { } type && (type.SpecialType == SpecialType.System_String || type.IsCollection());
        var unset = hasItems ? "empty" : "default";
        return member.NullMatchesAnything == Sides.None ? unset : $"null or {unset}";
    }

    private static string Describe(Sides sides) =>
        sides switch
        {
            Sides.Left => "this",
            Sides.Right => "the other",
            _ => "either",
        };
}
