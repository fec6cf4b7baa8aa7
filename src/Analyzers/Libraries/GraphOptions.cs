namespace AssertLint.Analyzers.Libraries;

/// <summary>What the options of a walk over members mean for a value whose own Equals ends that walk.</summary>
/// <param name="LeaveEqualsAlone">Whether each is known to change nothing for such values, but for their order.</param>
/// <param name="KeepOrder">Whether the items of collections must be in the same order.</param>
/// <param name="Opened">The types that are compared by their members, whatever Equals they have.</param>
internal sealed record GraphOptions(bool LeaveEqualsAlone, bool KeepOrder, List<ITypeSymbol> Opened)
{
    /// <summary>The calls that set options whose meaning is known. They compare nothing themselves.</summary>
    public List<IOperation> KnownCalls { get; init; } = [];
}
