namespace AssertLint.Analyzers.Equality.Reading;

/// <summary>Computed properties that tell of the members behind them, as <c>HasName</c> does of <c>Name</c>.</summary>
internal static class Mirrors
{
    private static readonly int[] Unset = [Facts.NullLeft, Facts.NullRight, Facts.DefaultLeft, Facts.DefaultRight];

    /// <summary>Whether comparing one of them may rule out that this member is null on one side only.</summary>
    public static bool MayGuard(Place place, Trace trace, Facts facts) =>
        place.Symbol is { } member && trace.Computed.Exists(computed => computed.Reads.Contains(member.OriginalDefinition) && !IsSkippedWhenUnset(computed.Property, trace, facts));

    private static bool IsSkippedWhenUnset(Place property, Trace trace, Facts facts)
    {
        var (verdict, block) = (new Baseline(facts, trace.Verdict), facts.BlockOf(property));
        return !verdict.With(block, 0) && Unset.Any(variable => verdict.With(block, 1 << variable));
    }
}
