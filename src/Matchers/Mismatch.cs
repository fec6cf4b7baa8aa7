using AssertLint.Reporting;

namespace AssertLint;

/// <summary>One place where a value differs from its pattern.</summary>
public sealed class Mismatch
{
    private readonly Func<MismatchText> describe;

    internal Mismatch(PathNode? place, Func<MismatchText> describe)
    {
        Place = place;
        this.describe = describe;
    }

    /// <summary>Empty for the root, else like <c>Lines[2].Price</c> or <c>Headers["etag"]</c>.</summary>
    public string Path => field ??= PathNode.Text(Place);

    /// <summary>What was expected, as the message prints it.</summary>
    public string Expected => Text.Expected ?? "nothing";

    /// <summary>What was found, as the message prints it.</summary>
    public string Actual => Text.Actual ?? "nothing";

    internal PathNode? Place { get; }

    /// <summary>Whether a text or a Guid differs, which more often tells two items apart than an amount does.</summary>
    internal bool IsOfName { get; set; }

    /// <summary>What the message says once, at its end, however many mismatches have it.</summary>
    internal string? Advice { get; set; }

    // Of a million mismatches, only those that someone reads are put into words.
    internal MismatchText Text => field ??= describe();

    /// <summary>The mismatch as one entry of a message.</summary>
    public override string ToString() => FailureMessage.Line(this, FailureMessage.Unnamed);
}
