namespace AssertLint.CodeFixes.Usage;

/// <summary>A reason for an Equals to stay as it is.</summary>
/// <param name="Reason">The reason, as a clause.</param>
/// <param name="Where">The file and line, if the reason has a place.</param>
internal sealed record Holder(string Reason, string? Where = null)
{
    public Certainty Certainty { get; init; } = Certainty.Compares;

    /// <summary>What the value is lost to: a library such as "Dapper", or a construct such as "reflection".</summary>
    public string? LostTo { get; init; }

    /// <summary>Whether it says only that the Equals could not be proved unused.</summary>
    public bool IsUnproved => Certainty != Certainty.Compares;

    public static Holder Doubt(string reason, string? where = null) =>
        new(reason, where) { Certainty = Certainty.MayCompare };
}
