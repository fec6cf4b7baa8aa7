using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>One type whose Equals is to move, and what stands in its way.</summary>
/// <param name="model">Its equality.</param>
/// <param name="acceptsDoubt">Whether its Equals goes even if it cannot be proved unused.</param>
internal sealed class MovedType(EqualityModel model, bool acceptsDoubt)
{
    private const int MostShown = 3;

    public EqualityModel Model => model;

    public string Key => Equalities.Key(model.Type);

    public List<Finding> Findings { get; } = [];

    public Deletion Deletion { get; } = new(model);

    /// <summary>Why nothing at all is done for it.</summary>
    public string? Refusal { get; set; } = RefusalOf(model);

    /// <summary>The reasons for its Equals to stay.</summary>
    public List<Holder> Holders { get; } = [];

    public bool HasRewrites { get; set; }

    public bool KeepsEquals => Refusal is not null || Holders.Exists(holder => !holder.IsUnproved || !acceptsDoubt);

    /// <summary>
    /// Says that it keeps its Equals, and why. Where some code is known to need it, doubts add nothing.
    /// </summary>
    public string Kept
    {
        get
        {
            var needs = Holders.FindAll(holder => !holder.IsUnproved);
            return needs.Count > 0
                ? $"'{model.Type.Name}' keeps its Equals: {Listed(needs)}"
                : $"'{model.Type.Name}' keeps its Equals, which only an unsafe fix deletes: {Listed(Holders)}";
        }
    }

    /// <summary>Says that it loses an Equals which was not proved unused.</summary>
    public string Risked => $"'{model.Type.Name}' loses its Equals, though {Listed(Holders)}";

    /// <summary>Why no rules can stand for this equality, if that is so. The type's own source tells.</summary>
    public static string? RefusalOf(EqualityModel model)
    {
        if (model.Methods.Primary.IsStatic)
            return "the type has an operator, but no Equals to move";

        if (model.Type.IsCollection())
            return "the type is a collection, whose Equals most libraries never ask";

        var hidden = model.Reads.FirstOrDefault(member => !member.IsPublicState());
        return hidden is null ? null : $"Equals reads '{hidden.Name}', which no public member shows";
    }

    private static string Listed(List<Holder> holders) =>
        FirstFew(holders.GroupBy(holder => holder.Reason, holder => holder.Where, WithPlaces), "; ");

    private static string FirstFew(IEnumerable<string> items, string separator)
    {
        var all = items.ToList();
        var shown = string.Join(separator, all.Take(MostShown));
        return all.Count > MostShown ? $"{shown}{separator}and {all.Count - MostShown} more" : shown;
    }

    private static string WithPlaces(string reason, IEnumerable<string?> places)
    {
        var shown = FirstFew(places.OfType<string>().Distinct(), ", ");
        return shown.Length > 0 ? $"{reason} at {shown}" : reason;
    }
}
