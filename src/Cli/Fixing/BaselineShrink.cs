using AssertLint.Analyzers.Baselines;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;

namespace AssertLint.Cli.Fixing;

/// <summary>What the fixes do to the baselines.</summary>
/// <param name="Files">The baselines as they are to be.</param>
/// <param name="Edits">For those that change.</param>
/// <param name="Removed">How many entries fewer they have.</param>
internal sealed record BaselineShrink(List<BaselineFile> Files, List<FileEdit> Edits, int Removed)
{
    public static BaselineShrink None { get; } = new(Files: [], Edits: [], Removed: 0);

    /// <summary>Removes the entries that the fixes have made stale, and no others.</summary>
    public static BaselineShrink Between(SolutionAnalysis before, SolutionAnalysis after, List<BaselineFile> baselines)
    {
        var files = new List<BaselineFile>();
        var edits = new List<FileEdit>();
        var removed = 0;
        foreach (var file in baselines)
        {
            var was = BaselineMatch.Of(file, before);
            var now = BaselineMatch.Of(file, after);
            var gone = now.Stale.Except(was.Stale).ToList();
            var rewritten = Rewritten(gone, was.Unlisted, now.Unlisted).ToList();
            var shrunk = file.With(file.Text.Readable.Entries.Except(gone).Concat(rewritten));

            files.Add(shrunk);
            removed += gone.Count - rewritten.Count;
            if (gone.Count > 0)
                edits.Add(FileEdit.Of(shrunk));
        }

        return new BaselineShrink(files, edits, removed);
    }

    /// <summary>
    /// The entries of listed findings whose code another finding's fix has edited. They are as old as before.
    /// </summary>
    private static IEnumerable<BaselineEntry> Rewritten(
        List<BaselineEntry> gone,
        List<BaselineEntry> unlistedBefore,
        List<BaselineEntry> unlistedAfter
    )
    {
        var lost = gone.ToLookup(WithAnyCode);
        var known = unlistedBefore.ToLookup(WithAnyCode);

        // A finding that was new before the fixes stays new, so only those beyond their number are taken.
        return from alike in unlistedAfter.GroupBy(WithAnyCode)
            let surplus = alike.Count() - known[alike.Key].Count()
            from entry in alike.Except(known[alike.Key]).Take(Math.Min(surplus, lost[alike.Key].Count()))
            select entry;
    }

    private static FindingIdentity WithAnyCode(BaselineEntry entry) => entry.Identity with { Hash = "" };
}
