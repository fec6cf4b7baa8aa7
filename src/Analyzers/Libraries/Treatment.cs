namespace AssertLint.Analyzers.Libraries;

/// <summary>What a compiled member does with the values that it is given. All but the last are harmless.</summary>
internal enum Treatment
{
    /// <summary>It looks at them, and gives none back but under its own type.</summary>
    Reads,

    /// <summary>They may come out again in its result, in a callback, or in a later call on the same object.</summary>
    Keeps,

    /// <summary>It compares or hashes them, unless it is given a comparer.</summary>
    Compares,
}
