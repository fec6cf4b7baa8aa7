using System.Globalization;
using AssertLint.Cli.Testing;

namespace AssertLint.Cli.Probing;

/// <summary>What the probe says of one change.</summary>
internal enum ProbeVerdict
{
    /// <summary>A deleted equality still has a caller.</summary>
    Called,
    NotCalled,
    NotWatched,

    /// <summary>On some changed value, the new form of a check passes and the old one fails.</summary>
    Weaker,

    /// <summary>On some exception, the new form of a check that code throws fails and the old one passes.</summary>
    Stricter,

    /// <summary>Some changed value fails the old form, and each one that does fails the new form too.</summary>
    Checked,

    /// <summary>No test got past the check.</summary>
    NotReached,
    NotChecked,

    /// <summary>The old form of a check was the defect, so the new one is not held to it.</summary>
    Mended,
}

/// <param name="Change">What was probed.</param>
/// <param name="Verdict">What that showed.</param>
/// <param name="Detail">The caller, the changed value, or why nothing was shown.</param>
internal sealed record ProbeEntry(CodeChange Change, ProbeVerdict Verdict, string Detail = "");

/// <param name="Entries">What the probe says of every change.</param>
/// <param name="Run">How the tests ended on it.</param>
internal sealed record ProbeResult(List<ProbeEntry> Entries, TestRun Run)
{
    public List<ProbeEntry> With(ProbeVerdict verdict) => Entries.FindAll(entry => entry.Verdict == verdict);

    /// <param name="program">What was run.</param>
    /// <param name="logFolder">Where it wrote a line of number, verdict and detail for all that it saw.</param>
    /// <param name="run">How its tests ended. If they did not come to their end, silence proves nothing.</param>
    public static ProbeResult Read(ProbeProgram program, string logFolder, TestRun run)
    {
        var failure = run.Failure is null ? null : $"the probe failed ({run.Failure.Split('\n')[0].TrimEnd('.')})";
        var lines = Directory.GetFiles(logFolder).SelectMany(File.ReadLines);
        var seen =
            from parts in lines.Select(line => line.Split('\t'))
            where parts.Length == 3
            let change = program.Changes[int.Parse(parts[0], CultureInfo.InvariantCulture)]
            select new ProbeEntry(change, Enum.Parse<ProbeVerdict>(parts[1]), parts[2]);
        var byChange = seen.ToLookup(entry => entry.Change);

        // The verdicts are declared with the weightiest first.
        var entries = program.Changes.ConvertAll(change =>
            byChange[change].MinBy(entry => entry.Verdict)
            ?? Silent(change, program.Obstacles.GetValueOrDefault(change) ?? failure)
        );
        return new ProbeResult(entries, run);
    }

    private static ProbeEntry Silent(CodeChange change, string? obstacle) =>
        (change, obstacle) switch
        {
            (DeletedEquality, null) => new ProbeEntry(change, ProbeVerdict.NotCalled),
            (DeletedEquality, _) => new ProbeEntry(change, ProbeVerdict.NotWatched, obstacle),
            (_, null) => new ProbeEntry(change, ProbeVerdict.NotReached),
            _ => new ProbeEntry(change, ProbeVerdict.NotChecked, obstacle),
        };
}
