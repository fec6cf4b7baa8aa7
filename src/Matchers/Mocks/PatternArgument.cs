using AssertLint.Engine;
using AssertLint.Reporting;

namespace AssertLint.Mocks;

/// <summary>
/// A pattern in the place of a mock's argument. A mock library prints it when a verification fails, so its text says
/// how the arguments that it refused differ.
/// </summary>
internal sealed class PatternArgument(object? pattern)
{
    private const int MostExplained = 3;

    private readonly Queue<object?> refused = new();

    public string Description => Printer.Print(pattern);

    /// <summary>How each of the latest arguments that were refused differs, on lines of its own.</summary>
    public string Explanation
    {
        get
        {
            var messages = Refused().Select(Explain).Where(message => message.Length > 0);
            var lines = messages.SelectMany(message => message.Split('\n'));
            var text = string.Concat(lines.Select(line => "\n    " + line));
            return text.Length == 0 ? "" : text + "\n";
        }
    }

    public bool Matches<T>(T actual)
    {
        if (MatchRunner.Test(actual, pattern))
            return true;

        Remember(actual);
        return false;
    }

    /// <summary>How an argument differs from the pattern. It is empty if the argument matches.</summary>
    public string Explain(object? actual) => MatchRunner.Explain(actual, pattern, "An argument").Message;

    public override string ToString() => Description + Explanation;

    // A mock may be called from many threads. It asks about one call several times.
    private void Remember(object? actual)
    {
        lock (refused)
        {
            if (refused.Any(earlier => IsSameArgument(earlier, actual)))
                return;

            refused.Enqueue(actual);
            if (refused.Count > MostExplained)
                refused.Dequeue();
        }
    }

    private object?[] Refused()
    {
        lock (refused)
            return [.. refused];
    }

    private static bool IsSameArgument(object? left, object? right) =>
        left is ValueType ? left.Equals(right) : ReferenceEquals(left, right);
}
