using AssertLint.Analyzers.Equality;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.MoveToTests;

/// <summary>One type whose Equals is to move, and what stands in its way.</summary>
internal sealed class MovedType(EqualityModel model, Project project, List<Finding> findings)
{
    private const int MostShown = 3;

    private readonly Dictionary<string, List<string>> places = [];

    public EqualityModel Model => model;

    public Project Project => project;

    public List<Finding> Findings => findings;

    public Deletion Deletion { get; } = new(model);

    /// <summary>Why nothing at all is done for it.</summary>
    public string? Refusal { get; set; }

    /// <summary>Why it keeps its Equals.</summary>
    public List<string> Holders { get; } = [];

    public bool HasRewrites { get; set; }

    public string Kept => $"'{model.Type.Name}' keeps its Equals: {FirstFew(Holders.Distinct().Select(WithPlaces), "; ")}";

    public void HoldFor(Use use)
    {
        var reason = $"{use.What} needs it";
        if (!places.TryGetValue(reason, out var known))
        {
            places[reason] = known = [];
            Holders.Add(reason);
        }

        known.Add(use.Where);
    }

    private static string FirstFew(IEnumerable<string> items, string separator)
    {
        var all = items.ToList();
        return string.Join(separator, all.Take(MostShown)) + (all.Count > MostShown ? $"{separator}and {all.Count - MostShown} more" : "");
    }

    private string WithPlaces(string reason) => places.TryGetValue(reason, out var known) ? $"{reason} at {FirstFew(known.Distinct(), ", ")}" : reason;
}
