namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>
/// Boolean formulas as reduced, ordered decision diagrams. A formula is an int, and two that mean the same are the same
/// int, however they were spelled. Higher variables lie nearer the top, so adding a new term to a long chain is cheap.
/// </summary>
internal sealed class Formulas
{
    public const int False = 0;
    public const int True = 1;

    private const int NoVariable = -1;
    private const int MostResults = 1_000_000;

    private readonly List<Decision> nodes = [new(NoVariable, False, False), new(NoVariable, True, True)];
    private readonly Dictionary<Decision, int> formulaOfNode = [];
    private readonly Dictionary<Goal, int> results = [];
    private readonly Stack<Goal> pending = new();

    /// <summary>The decision at the top of a formula.</summary>
    public Decision this[int formula] => nodes[formula];

    public static int Of(bool value) => value ? True : False;

    public static bool IsConstant(int formula) => formula is False or True;

    public int Variable(int variable) => Node(variable, False, True);

    public int Not(int formula) => If(formula, False, True);

    public int And(int left, int right) => If(left, right, False);

    public int Or(int left, int right) => If(left, True, right);

    public int Same(int left, int right) => If(left, right, Not(right));

    /// <summary>The formula that decides on a variable, which must be higher than any in the two branches.</summary>
    public int Node(int variable, int whenFalse, int whenTrue)
    {
        if (whenFalse == whenTrue)
            return whenFalse;

        var node = new Decision(variable, whenFalse, whenTrue);
        if (formulaOfNode.TryGetValue(node, out var known))
            return known;

        formulaOfNode[node] = nodes.Count;
        nodes.Add(node);
        return nodes.Count - 1;
    }

    /// <summary>
    /// A diagram is as deep as a type has members, so this keeps a stack of its own and does not recurse.
    /// </summary>
    public int If(int condition, int then, int otherwise)
    {
        var goal = new Goal(condition, then, otherwise);
        if (ResultOf(goal) is { } known)
            return known;

        pending.Clear();
        pending.Push(goal);
        while (pending.Count > 0)
        {
            Advance(pending.Peek());
            if (results.Count > MostResults)
                throw new TooComplexException();
        }

        return results[goal];
    }

    /// <summary>The variables on which the formula depends.</summary>
    public HashSet<int> Support(int formula)
    {
        var variables = new HashSet<int>();
        var seen = new HashSet<int> { False, True };
        var open = new Stack<int>();
        open.Push(formula);
        while (open.Count > 0)
        {
            var next = open.Pop();
            if (!seen.Add(next))
                continue;

            variables.Add(nodes[next].Variable);
            open.Push(nodes[next].WhenFalse);
            open.Push(nodes[next].WhenTrue);
        }

        return variables;
    }

    /// <summary>
    /// Splits the goal on its highest variable. It is solved if both halves are; else a half goes first.
    /// </summary>
    private void Advance(Goal goal)
    {
        var topOfBranches = Math.Max(nodes[goal.Then].Variable, nodes[goal.Otherwise].Variable);
        var top = Math.Max(nodes[goal.Condition].Variable, topOfBranches);
        var low = Given(goal, top, value: false);
        var high = Given(goal, top, value: true);
        if (ResultOf(low) is not { } whenFalse)
            pending.Push(low);
        else if (ResultOf(high) is not { } whenTrue)
            pending.Push(high);
        else
            results[pending.Pop()] = Node(top, whenFalse, whenTrue);
    }

    private Goal Given(Goal goal, int variable, bool value) =>
        new(
            Given(goal.Condition, variable, value),
            Given(goal.Then, variable, value),
            Given(goal.Otherwise, variable, value)
        );

    private int Given(int formula, int variable, bool value)
    {
        var node = nodes[formula];
        return node.Variable == variable ? node.When(value) : formula;
    }

    private int? ResultOf(Goal goal)
    {
        if (goal.Condition == True || goal.Then == goal.Otherwise)
            return goal.Then;
        if (goal.Condition == False)
            return goal.Otherwise;
        if (goal is { Then: True, Otherwise: False })
            return goal.Condition;

        return results.TryGetValue(goal, out var result) ? result : null;
    }

    /// <summary>A variable, and the formula that is left for each of its values.</summary>
    internal readonly record struct Decision(int Variable, int WhenFalse, int WhenTrue)
    {
        public int When(bool value) => value ? WhenTrue : WhenFalse;
    }

    /// <summary>An if-then-else of three formulas that is to become one.</summary>
    private readonly record struct Goal(int Condition, int Then, int Otherwise);
}
