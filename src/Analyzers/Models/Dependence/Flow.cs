namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// Follows the variables of a test's checks back through the steps that can change them. The order of the steps
/// does not count, as an object that was handed over early may be changed late.
/// </summary>
/// <param name="isLive">Whether a variable holds what the test has not made, before the test does anything.</param>
internal sealed class Flow(Func<ISymbol, bool> isLive)
{
    private readonly HashSet<ISymbol> checkedVariables = new(SymbolEqualityComparer.Default);

    // The steps that a check can notice, and those that it cannot so far.
    private readonly List<Step> noticed = [];
    private readonly List<Step> unnoticed = [];

    /// <summary>Adds the step before those that were added. True if a check now depends on other code.</summary>
    public bool AddAndSeeCode(Step step)
    {
        if (!step.Has(Traits.Checks) && !checkedVariables.Overlaps(step.Changes))
        {
            unnoticed.Add(step);
            return false;
        }

        noticed.Add(step);
        checkedVariables.UnionWith(step.Uses);
        return IsLive(step);
    }

    /// <summary>All that the test's steps do. Null if a check depends on other code after all.</summary>
    public Traits? Finish(IOperation test, TestClass testClass)
    {
        List<Step> own = [.. noticed, .. unnoticed];
        if (own.Exists(testClass.MayJudge))
            return null;

        foreach (var step in own)
        {
            var readsDefault = step.StoredReads.Exists(read => !StoredMembers.IsSetBy(test, read));
            step.Traits |=
                (readsDefault ? Traits.RunsCode : Traits.None) | (IsLive(step) ? Traits.ReachesOut : Traits.None);
        }

        unnoticed.AddRange(testClass.SetUp);
        while (unnoticed.Find(step => checkedVariables.Overlaps(step.Changes)) is { } next)
        {
            unnoticed.Remove(next);
            noticed.Add(next);
            checkedVariables.UnionWith(next.Uses);
        }

        // The clock shows how long other code took.
        var traits = own.Aggregate(Traits.None, (all, step) => all | step.Traits);
        var telling = (traits & Traits.Live) == 0 ? Traits.Live : Traits.Live | Traits.ReadsClock;
        return noticed.Exists(step => step.Has(telling) || IsLive(step)) ? null : traits;
    }

    private bool IsLive(Step step) => step.Has(Traits.Live) || step.Uses.Any(isLive);
}
