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
    Proved,

    /// <summary>No test got past the check.</summary>
    NotReached,
    NotProbed,
}

/// <param name="Change">What was probed.</param>
/// <param name="Verdict">What that showed.</param>
/// <param name="Detail">The caller, the changed value, or why nothing was shown.</param>
internal sealed record ProbeEntry(CodeChange Change, ProbeVerdict Verdict, string Detail = "");

/// <summary>What the probe says of every change.</summary>
internal sealed record ProbeResult(List<ProbeEntry> Entries)
{
    /// <summary>The tests that passed on the probe build. Null if it did not run to its end.</summary>
    public int? Passed { get; init; }

    public List<ProbeEntry> With(ProbeVerdict verdict) => Entries.FindAll(entry => entry.Verdict == verdict);

    /// <param name="program">What was run.</param>
    /// <param name="logFolder">Where it wrote a line of number, verdict and detail for all that it saw.</param>
    /// <param name="run">How its tests ended. If they did not come to their end, silence proves nothing.</param>
    public static ProbeResult Read(ProbeProgram program, string logFolder, TestRun run)
    {
        var failure = run.Failure is null ? null : $"on the probe, {run.Failure.Split('\n')[0].TrimEnd('.')}";
        var lines = Directory.GetFiles(logFolder).SelectMany(File.ReadLines);
        var seen =
            from parts in lines.Select(line => line.Split('\t'))
            where parts.Length == 3
            let change = program.Changes[int.Parse(parts[0], CultureInfo.InvariantCulture)]
            select new ProbeEntry(change, Enum.Parse<ProbeVerdict>(parts[1]), parts[2]);
        var byChange = seen.ToLookup(entry => entry.Change);

        // The verdicts are declared with the weightiest first.
        return new ProbeResult(
            program.Changes.ConvertAll(change =>
                byChange[change].MinBy(entry => entry.Verdict)
                ?? Silent(change, program.Obstacles.GetValueOrDefault(change) ?? failure)
            )
        )
        {
            Passed = failure is null ? run.Passed : null,
        };
    }

    private static ProbeEntry Silent(CodeChange change, string? obstacle) =>
        (change, obstacle) switch
        {
            (DeletedEquality, null) => new ProbeEntry(change, ProbeVerdict.NotCalled),
            (DeletedEquality, _) => new ProbeEntry(change, ProbeVerdict.NotWatched, obstacle),
            (_, null) => new ProbeEntry(change, ProbeVerdict.NotReached),
            _ => new ProbeEntry(change, ProbeVerdict.NotProbed, obstacle),
        };
}
