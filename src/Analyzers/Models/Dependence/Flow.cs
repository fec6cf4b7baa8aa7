namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// Follows the variables of a test's checks back through the steps that can change them. The order of the steps
/// does not count, as an object that was handed over early may be changed late.
/// </summary>
/// <param name="testClass">The class of the test.</param>
/// <param name="isLive">Whether a variable holds what the test has not made, before the test does anything.</param>
internal sealed class Flow(TestClass testClass, Func<ISymbol, bool> isLive)
{
    private const Traits Runs = Traits.Live | Traits.Builds;

    private readonly HashSet<ISymbol> checkedVariables = new(SymbolEqualityComparer.Default);

    // The steps that a check can notice, and those that it cannot so far.
    private readonly List<Step> noticed = [];
    private readonly List<Step> unnoticed = [];

    /// <summary>The mocks of the set-up that the test calls itself, in place of any code under test.</summary>
    private readonly HashSet<ISymbol> ownMocks = new(SymbolEqualityComparer.Default);

    /// <summary>Adds the step before those that were added. True if a check now depends on other code.</summary>
    public bool AddAndSeeCode(Step step)
    {
        if (!step.Has(Traits.Checks) && !checkedVariables.Overlaps(step.Changes))
        {
            unnoticed.Add(step);
            return false;
        }

        Notice(step);

        // An earlier step may yet show that the test calls a mock itself.
        return step.Has(Traits.Live) || step.Uses.Any(used => isLive(used) && !testClass.IsMock(used));
    }

    /// <summary>The test's own steps, with all that they do. Null if a check depends on other code after all.</summary>
    public List<Step>? Finish()
    {
        List<Step> own = [.. noticed, .. unnoticed];
        if (own.Exists(testClass.MayJudge))
            return null;

        List<Step> all = [.. own, .. testClass.SetUp];
        foreach (var step in own.Where(step => !step.StoredReads.TrueForAll(read => StoredMembers.IsSetIn(all, read))))
            step.Traits |= Traits.RunsCode;

        ownMocks.UnionWith(MocksCalledInPlaceOfCode(own));

        foreach (var step in own)
        {
            var usesBuilt = testClass.SetUp.Exists(setUp =>
                setUp.Has(Traits.Builds) && setUp.Changes.Overlaps(step.Uses)
            );
            step.Traits |= (IsLive(step) ? Traits.ReachesOut : Traits.None) | (usesBuilt ? Traits.Builds : Traits.None);
        }

        unnoticed.AddRange(testClass.SetUp.Where(step => !step.Has(Traits.Live) || !ownMocks.Overlaps(step.Changes)));
        while (unnoticed.Find(step => checkedVariables.Overlaps(step.Changes)) is { } next)
        {
            unnoticed.Remove(next);
            Notice(next);
        }

        var telling = TellingTraits(own, all);
        return noticed.Exists(step => step.Has(telling) || IsLive(step)) ? null : own;
    }

    private List<ISymbol> MocksCalledInPlaceOfCode(List<Step> own)
    {
        if (own.Exists(step => step.Has(Traits.Acts)))
            return [];

        // What was given a mock also acts through a setter, a command, or an interface of its own.
        var called = own.SelectMany(step => step.Called).Where(testClass.IsMock).ToList();
        var holders = testClass
            .SetUp.Where(step => step.Has(Traits.Live) && step.Changes.Overlaps(called))
            .SelectMany(step => step.Changes)
            .Where(variable => !testClass.IsMock(variable));
        return own.Exists(step => step.Uses.Overlaps(holders)) ? [] : called;
    }

    /// <summary>The traits by which a check notices other code, given what runs in this test.</summary>
    private Traits TellingTraits(List<Step> own, List<Step> all)
    {
        var telling = Traits.Live;
        if (own.Exists(step => step.Has(Traits.Live)))
            telling |= Traits.ReadsClock;
        if (own.Exists(step => step.Has(Runs)))
            telling |= Traits.Watches;
        if (all.Exists(step => step.Has(Runs)))
            telling |= Traits.UsesStatics | Traits.UsesFiles;

        if (own.Exists(step => step.Calls.Exists(MayConfigurePlatform)))
            telling |= Traits.Computes;

        // Any other file may be part of the product.
        if (!noticed.Exists(step => step.Has(Traits.MakesTempPath)))
            telling |= Traits.UsesFiles;

        return telling;
    }

    // A static method that gives nothing may set the culture, or the defaults of a serializer.
    private static bool MayConfigurePlatform(IMethodSymbol method) =>
        method is { IsStatic: true, ReturnsVoid: true, IsExtensionMethod: false };

    private void Notice(Step step)
    {
        noticed.Add(step);
        checkedVariables.UnionWith(step.Uses);
    }

    private bool IsLive(Step step) =>
        step.Has(Traits.Live) || step.Uses.Any(used => isLive(used) && !ownMocks.Contains(used));
}
