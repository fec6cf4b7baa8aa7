using AssertLint.Cli.Fixing;

namespace AssertLint.Cli.Verifying;

/// <summary>Narrows a fault down, by halves, to the fixes without which it is gone.</summary>
/// <param name="isCuredWithout">Tries the proposal without the given fixes.</param>
internal sealed class FixBisection(Func<List<AppliedFix>, Task<bool>> isCuredWithout)
{
    // A try may be a whole build and test run. Past this many, the suspects that remain are all left out.
    private const int MostTries = 24;

    private int tries;

    /// <param name="suspects">Fixes without all of which the fault is known to be gone.</param>
    /// <param name="isLikely">Which of them to try first.</param>
    public Task<List<AppliedFix>> FindFaultyAsync(List<AppliedFix> suspects, Predicate<AppliedFix> isLikely) =>
        NarrowAsync(suspects, alsoOut: [], isLikely);

    private async Task<List<AppliedFix>> NarrowAsync(
        List<AppliedFix> suspects,
        List<AppliedFix> alsoOut,
        Predicate<AppliedFix> isLikely
    )
    {
        if (suspects.Count <= 1 || tries >= MostTries)
            return suspects;

        var likely = suspects.FindAll(isLikely);
        var first = likely.Count > 0 && likely.Count < suspects.Count ? likely : suspects[..(suspects.Count / 2)];
        var second = suspects.Except(first).ToList();
        foreach (var half in new[] { first, second })
        {
            tries++;
            if (await isCuredWithout([.. alsoOut, .. half]))
                return await NarrowAsync(half, alsoOut, isLikely);
        }

        // Each half holds a culprit.
        var ofFirst = await NarrowAsync(first, [.. alsoOut, .. second], isLikely);
        var ofSecond = await NarrowAsync(second, [.. alsoOut, .. ofFirst], isLikely);
        return [.. ofFirst, .. ofSecond];
    }
}
