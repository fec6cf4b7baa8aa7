namespace AssertLint.CodeFixes.Usage;

/// <summary>A way in which a type's Equals or hash can come to run.</summary>
/// <param name="Use">The code that asks for it.</param>
/// <param name="IsHidden">Whether the value gets there behind <c>object</c>, a type parameter or their like.</param>
internal sealed record Route(EqualityUse Use, bool IsHidden)
{
    /// <summary>
    /// Whether the use compares values of unknown origin, and the type is only one that they could have.
    /// </summary>
    public bool IsUntraced { get; init; }

    /// <summary>Through how many types the route leads: 1 for the value itself, 2 for a member of it.</summary>
    public int Distance { get; init; }
}
