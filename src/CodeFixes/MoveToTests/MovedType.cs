using AssertLint.Analyzers.Equality;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.MoveToTests;

/// <summary>One type whose Equals is to move, and what stands in its way.</summary>
internal sealed class MovedType(EqualityModel model, Project project, List<Finding> findings)
{
    public EqualityModel Model => model;

    public Project Project => project;

    public List<Finding> Findings => findings;

    public Deletion Deletion { get; } = new(model);

    /// <summary>Why nothing at all is done for it.</summary>
    public string? Refusal { get; set; }

    /// <summary>Why it keeps its Equals.</summary>
    public List<string> Holders { get; } = [];

    public bool HasRewrites { get; set; }

    public string Kept => $"'{model.Type.Name}' keeps its Equals: {string.Join("; ", Holders.Distinct().Take(3))}{(Holders.Distinct().Count() > 3 ? $"; and {Holders.Distinct().Count() - 3} more" : "")}";
}
