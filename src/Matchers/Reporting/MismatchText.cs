namespace AssertLint.Reporting;

/// <summary>
/// A mismatch in words: "<c>Path</c> <c>Verb</c>: expected <c>Expected</c>, got <c>Actual</c> (<c>Note</c>)".
/// </summary>
internal sealed record MismatchText(string? Expected, string? Actual)
{
    public string Verb { get; init; } = "does not match";

    public string? Note { get; init; }

    /// <summary>Lines that follow, such as a diff.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    public static MismatchText Missing(string expected, string? note) =>
        new(expected, null) { Verb = "is missing", Note = note };

    public MismatchText AsFailedCheck() => this with { Verb = Verb.Replace("does not match", "failed check") };
}
