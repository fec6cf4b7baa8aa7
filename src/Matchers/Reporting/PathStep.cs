namespace AssertLint.Reporting;

/// <summary>One step of a path: a member, an index or a key.</summary>
internal readonly struct PathStep
{
    private const int IsMember = -1;
    private const int IsKey = -2;

    private readonly object? label;
    private readonly int index;

    private PathStep(object? label, int index) => (this.label, this.index) = (label, index);

    /// <summary>Whether it leads to a member such as <c>Id</c> or <c>OrderId</c>.</summary>
    public bool IsToId => index == IsMember && (string)label! is "id" or [.., 'I', 'd' or 'D'];

    public static PathStep Member(string name) => new(name, IsMember);

    public static PathStep Key(object? key) => new(key, IsKey);

    public static PathStep Item(int index) => new(null, Math.Max(index, 0));

    /// <summary>The cell of a multi-dimensional array that comes at this position.</summary>
    public static PathStep Cell(Array grid, int position) => new(grid, position);

    public override string ToString() =>
        (index, label) switch
        {
            (IsMember, string name) when IsIdentifier(name) => "." + name,
            (IsMember or IsKey, _) => $"[{Printer.Print(label)}]",
            (_, Array grid) => $"[{string.Join(",", Coordinates(grid, index))}]",
            _ => $"[{index}]",
        };

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && !char.IsDigit(name[0]) && name.All(letter => letter == '_' || char.IsLetterOrDigit(letter));

    private static int[] Coordinates(Array grid, int position)
    {
        var coordinates = new int[grid.Rank];
        for (var dimension = grid.Rank - 1; dimension >= 0; dimension--)
            position = Math.DivRem(position, grid.GetLength(dimension), out coordinates[dimension]);

        return coordinates;
    }
}

/// <summary>A path, which shares its beginning with its neighbours.</summary>
internal sealed class PathNode(PathNode? parent, PathStep step)
{
    public PathNode? Parent => parent;

    public bool IsOfId => step.IsToId;

    private PathStep Step => step;

    public static string Text(PathNode? end)
    {
        var steps = new Stack<PathStep>();
        for (; end is not null; end = end.Parent)
            steps.Push(end.Step);

        return string.Concat(steps).TrimStart('.');
    }
}
