namespace AssertLint.CodeFixes.Usage;

/// <summary>How much a place in the code says for an Equals being needed, the least first.</summary>
internal enum Certainty
{
    /// <summary>The analysis loses the value here, and has found nothing that could compare it.</summary>
    Lost,

    /// <summary>Something here may compare the value.</summary>
    MayCompare,

    /// <summary>Something here compares the value, or the Equals must stay for another sure reason.</summary>
    Compares,
}
