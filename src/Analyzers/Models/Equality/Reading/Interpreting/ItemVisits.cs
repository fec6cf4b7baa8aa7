namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>What one run did with the items of one collection.</summary>
internal sealed class ItemVisits
{
    /// <summary>The header of the first loop over it, or the first query.</summary>
    public TracePoint? Start { get; set; }

    /// <summary>The code that first named it on each side, for the sake of its items.</summary>
    public Dictionary<Sides, SyntaxNode> Names { get; } = [];

    /// <summary>The sides in which an item or a key of the other side was looked for.</summary>
    public Sides Searched { get; set; }

    /// <summary>Whether a search had a test of its own for an item.</summary>
    public bool HasOwnTest { get; set; }

    /// <summary>Each <c>return</c> that ends the loop with true on an equal item, and when it does so.</summary>
    public List<(TracePoint Point, int Condition)> EarlyReturns { get; } = [];
}
