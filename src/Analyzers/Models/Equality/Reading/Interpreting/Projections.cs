using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>Tells what is lost on the way from a member to a value that is worked out from it.</summary>
internal static class Projections
{
    public static Projection Of(Place place)
    {
        if (place.Depth > 0)
            return Projection.None;

        if (place is { Step: Place.Text, Parent.IsMember: true })
            return Projection.Text;

        // On any other type, a method of such a name is the user's own.
        if (place.Member.Type?.IsPlainValue() != true)
            return Projection.None;

        for (var step = place; !step.IsMember; step = step.Parent!)
        {
            if (LosesDetail(step.Step!))
                return Projection.Coarser;
        }

        return Projection.None;
    }

    private static bool LosesDetail(string step) =>
        step.Split('(')[0]
            is Place.OneCase
                or "Trim"
                or "TrimStart"
                or "TrimEnd"
                or "Substring"
                or "Replace"
                or "Normalize"
                or "Round"
                or "Floor"
                or "Ceiling"
                or "Truncate"
                or ".Date";
}
