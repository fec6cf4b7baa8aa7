namespace AssertLint.Engine.Sequences;

/// <summary>
/// How many pairs a pairing may try. Work that only serves the message stays in proportion to the input.
/// </summary>
/// <param name="InAll">From the start.</param>
/// <param name="OnceLost">From the moment at which the pairing is known to fail.</param>
internal readonly record struct TryBudget(long InAll, long OnceLost)
{
    private const long PerItem = 4;

    public static TryBudget Unlimited => new(long.MaxValue, long.MaxValue);

    public static TryBudget ForVerdict => new(long.MaxValue, 0);

    /// <summary>It is enough to explain a few hundred items in full, whatever their patterns.</summary>
    public static TryBudget ForVerdictAndMessage(int items) => new(long.MaxValue, (PerItem * items) + 100_000);

    /// <summary>To find out whether a list that has failed would match in another order.</summary>
    public static TryBudget ForMessage(int items) => new((PerItem * items) + 2_000, 0);
}
