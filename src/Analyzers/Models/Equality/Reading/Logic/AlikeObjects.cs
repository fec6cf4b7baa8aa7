using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>
/// A formula's value for two objects that are alike in every member, and what a change in one member does to it.
/// Guesses take whichever value lets the formula hold.
/// </summary>
internal sealed class AlikeObjects
{
    private readonly Facts facts;
    private readonly Formulas logic;

    // The value for alike objects of each formula that has been worked out.
    private readonly Dictionary<int, bool> values = new() { [False] = false, [True] = true };

    // Where the way that alike objects take through the diagram enters each block.
    private readonly Dictionary<Block, int> entries = [];

    public AlikeObjects(Facts facts, int formula)
    {
        this.facts = facts;
        logic = facts.Formulas;
        Holds = ValueOf(formula);
        for (var node = formula; !IsConstant(node); node = Next(node))
        {
            var block = facts.BlockOf(logic[node].Variable);
            if (!entries.ContainsKey(block))
                entries[block] = node;
        }
    }

    public bool Holds { get; }

    /// <summary>The formula's value with one member in the given situation, all others being alike.</summary>
    public bool HoldsWith(Block block, Situation situation)
    {
        if (!entries.TryGetValue(block, out var node))
            return Holds;

        while (logic[node].Variable >= block.First)
        {
            var isTrue = (situation & Block.Only(logic[node].Variable)) != 0;
            node = logic[node].When(isTrue);
        }

        return ValueOf(node);
    }

    /// <summary>What the formula asks of one member, all others being alike.</summary>
    public int DemandOn(Block block) =>
        entries.TryGetValue(block, out var entry) ? CutBelow(block, entry, []) : Of(Holds);

    /// <summary>The formula with all that lies below the block replaced by its value for alike objects.</summary>
    private int CutBelow(Block block, int formula, Dictionary<int, int> done)
    {
        var (variable, whenFalse, whenTrue) = logic[formula];
        if (variable < block.First)
            return Of(ValueOf(formula));
        if (done.TryGetValue(formula, out var known))
            return known;

        done[formula] = logic.Node(variable, CutBelow(block, whenFalse, done), CutBelow(block, whenTrue, done));
        return done[formula];
    }

    /// <summary>
    /// The branch that alike objects take. At a guess it is the true one, until that is known to fail.
    /// </summary>
    private int Next(int formula)
    {
        var node = logic[formula];
        if (!facts.IsGuess(node.Variable))
            return node.When(Block.IsLikeness(node.Variable));

        var trueBranchFails = values.TryGetValue(node.WhenTrue, out var holds) && !holds;
        return node.When(!trueBranchFails);
    }

    // A diagram is as deep as a type has members, so this does not recurse.
    private bool ValueOf(int formula)
    {
        if (values.TryGetValue(formula, out var known))
            return known;

        var path = new Stack<int>();
        path.Push(formula);
        while (path.Count > 0)
        {
            var next = Next(path.Peek());
            if (values.TryGetValue(next, out var value))
                values[path.Pop()] = value;
            else
                path.Push(next);
        }

        return values[formula];
    }
}
