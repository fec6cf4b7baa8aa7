namespace AssertLint.CodeFixes.Usage;

/// <summary>The types whose Equals matters to a use, among those that reach it.</summary>
internal enum AffectedTypes
{
    All,

    /// <summary>It compares structs alone, as a serializer does to leave out defaults.</summary>
    Structs,

    /// <summary>
    /// It counts values in a dictionary, where a type with no hash of its own meets only the very same object.
    /// </summary>
    Hashed,

    /// <summary>It compares an object with those around it, as a check for reference loops does.</summary>
    SelfContaining,

    /// <summary>It checks for loops with a dictionary.</summary>
    SelfContainingAndHashed,

    /// <summary>It compares public members, and asks Equals only about the rest, as the matcher runtime does.</summary>
    WithPrivateFields,
}
