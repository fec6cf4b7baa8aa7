namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>What the analysis must show before an Equals is deleted.</summary>
internal enum RequiredProof
{
    /// <summary>
    /// The type, its checks and all code that touches it are plain, and nothing else compares it. That is all that a
    /// fix does unasked.
    /// </summary>
    Closed,

    /// <summary>It never loses the value, and nothing compares it. A fix that is always a judgement asks for this.</summary>
    NeverLost,

    /// <summary>It may lose the value, but finds nothing that could compare it. A retirement asks for this.</summary>
    NoUseFound,

    /// <summary>It finds nothing that is sure to compare the value. An unsafe fix asks for no more.</summary>
    NoSureUse,
}
