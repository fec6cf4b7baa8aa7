using System.Reflection;

namespace AssertLint.Values;

/// <summary>
/// Tells whether two objects are certain to compute the same, as all that their fields hold is alike.
/// </summary>
internal static class IdenticalFields
{
    // It also ends the walk over a cycle.
    private const int MostValues = 10_000;

    /// <summary>False means only "not certain".</summary>
    public static bool AreIn(Member[] fields, object first, object second)
    {
        var pending = new Queue<(object?, object?)>(fields.Select(one => (one.Read(first), one.Read(second))));
        for (var seen = 0; pending.Count > 0; seen++)
        {
            var (left, right) = pending.Dequeue();
            if (left == right)
                continue;
            if (seen + pending.Count > MostValues || left is null || left.GetType() != right?.GetType())
                return false;
            if (!Open(left, right, pending))
                return false;
        }

        return true;
    }

    /// <summary>Compares two plain values, or else adds their parts to those that are pending.</summary>
    private static bool Open(object left, object right, Queue<(object?, object?)> pending)
    {
        var type = left.GetType();
        if (type.IsPrimitive || left is string or Pointer)
            return left.Equals(right);
        if (left is Array array)
            return OpenArrays(array, (Array)right, pending);
        if (Spans.IsInlineArray(type))
            return OpenArrays(Spans.ItemsOf(left), Spans.ItemsOf(right), pending);

        foreach (var variable in type.Lineage().SelectMany(owner => owner.GetFields(Types.DeclaredMembers)))
            pending.Enqueue((variable.GetValue(left), variable.GetValue(right)));

        return true;
    }

    private static bool OpenArrays(Array left, Array right, Queue<(object?, object?)> pending)
    {
        for (var dimension = 0; dimension < left.Rank; dimension++)
        {
            if (left.GetLength(dimension) != right.GetLength(dimension))
                return false;
        }

        if (left.GetType().GetElementType()!.IsPrimitive)
            return left.Cast<object>().SequenceEqual(right.Cast<object>());

        foreach (var pair in left.Cast<object?>().Zip(right.Cast<object?>(), (x, y) => (x, y)))
            pending.Enqueue(pair);

        return true;
    }
}
