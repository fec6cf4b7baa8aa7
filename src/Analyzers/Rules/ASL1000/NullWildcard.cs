using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1002: a null member matches anything, so an empty result equals every result.</summary>
internal sealed class NullWildcard() : Rule<EqualityModel>(RuleCatalog.NullWildcard)
{
    public override IEnumerable<Diagnostic> Check(EqualityModel equality)
    {
        // In production code, a comparer is chosen by name where it is used, so its wildcards are no surprise.
        var methods = equality.Methods;
        if (methods.IsComparer && (!methods.IsForTests || methods.AdmitsLeniency()))
            yield break;

        foreach (var member in equality.AllMembers)
        {
            var sides = member.NullMatchesAnything | member.DefaultMatchesAnything;
            if (sides == Sides.None || member.IsInherited || IsOnlyInPattern(sides, methods))
                continue;

            var location = member.NullTest ?? member.Location;
            yield return Report(
                location,
                member.Name,
                Wildcard(member),
                Describe(sides, methods),
                Phrases.One(equality.Type.Name),
                methods.Name
            );
        }
    }

    // A function knows which of its values is the expected one, and a wildcard there alone does no harm.
    private static bool IsOnlyInPattern(Sides sides, EqualityMethods methods)
    {
        if (!methods.IsFunction || sides == Sides.Both)
            return false;

        var position = sides == Sides.Left ? 0 : 1;
        return ComparerNames.ActualOf(methods.Primary)?.Ordinal != position;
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

    private static string Describe(Sides sides, EqualityMethods methods) =>
        sides switch
        {
            Sides.Left => methods.IsComparer ? "the first" : "this",
            Sides.Right => methods.IsComparer ? "the second" : "the other",
            _ => "either",
        };
}
