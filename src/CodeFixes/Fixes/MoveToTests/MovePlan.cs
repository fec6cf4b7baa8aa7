using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>The plan of a move, with what was learnt of each of its types.</summary>
internal sealed class MovePlan(List<MovedType> types) : Plan([.. types.SelectMany(type => type.Findings)])
{
    public IReadOnlyList<MovedType> Types => types;

    /// <summary>How many assertions and arguments of mocks it rewrites.</summary>
    public int RewriteCount { get; init; }
}
