namespace AssertLint;

/// <summary>The outcome of a match.</summary>
public sealed class MatchResult
{
    internal MatchResult(IReadOnlyList<Mismatch> mismatches, string message)
    {
        Mismatches = mismatches;
        Message = message;
    }

    /// <summary>Whether nothing differs.</summary>
    public bool IsMatch => Mismatches.Count == 0;

    /// <summary>The first 50 mismatches, one a line. It is empty for a match.</summary>
    public string Message { get; }

    /// <summary>Every mismatch.</summary>
    public IReadOnlyList<Mismatch> Mismatches { get; }

    internal static MatchResult Success { get; } = new([], "");

    /// <summary>Allows <c>var (ok, message) = result</c>.</summary>
    public void Deconstruct(out bool isMatch, out string message) => (isMatch, message) = (IsMatch, Message);

    /// <summary>The message, or "match".</summary>
    public override string ToString() => IsMatch ? "match" : Message;
}
