using AssertLint.Reporting;

namespace AssertLint.Engine;

/// <summary>The steps from the root to the value in hand. No path is built until one is asked for.</summary>
internal sealed class CurrentPath
{
    public const int Limit = 10_000;

    private PathStep[] steps = new PathStep[16];
    private PathNode?[] nodes = new PathNode?[16];
    private int depth;

    public void Enter(PathStep step)
    {
        if (depth == Limit)
            throw TooDeep();

        if (depth == steps.Length)
        {
            Array.Resize(ref steps, depth * 2);
            Array.Resize(ref nodes, depth * 2);
        }

        steps[depth++] = step;
    }

    public void Leave()
    {
        depth--;
        steps[depth] = default;
        nodes[depth] = null;
    }

    /// <summary>The path to the value in hand, or null at the root. Nodes that were made before are shared.</summary>
    public PathNode? Here()
    {
        var known = depth;
        while (known > 0 && nodes[known - 1] is null)
            known--;

        for (; known < depth; known++)
            nodes[known] = new PathNode(known == 0 ? null : nodes[known - 1], steps[known]);

        return depth == 0 ? null : nodes[depth - 1];
    }

    public InvalidOperationException PastLimit(string limit, Exception? cause = null) =>
        new($"The match went past the limit of {limit}, at {Where()}.", cause);

    public InvalidOperationException TooDeep() => PastLimit("10,000 levels of nesting");

    public string Where() => depth == 0 ? "the root" : FailureMessage.Shorten(PathNode.Text(Here()));
}
