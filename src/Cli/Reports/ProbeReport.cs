using AssertLint.Cli.Probing;
using AssertLint.Cli.Shell;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Tells what the probe has checked, and names all that it has not.</summary>
internal static class ProbeReport
{
    private const int MostFiles = 5;

    /// <param name="probe">The probe of the fixes that stay.</param>
    /// <param name="keptEquals">The types whose Equals a fix would have moved, and which still have it.</param>
    /// <param name="console">Where to write.</param>
    public static void Write(ProbeResult probe, List<string> keptEquals, IAnsiConsole console)
    {
        WriteList("Equals deleted, and called by no test", NamesOf(probe.With(ProbeVerdict.NotCalled)), console);
        WriteList("Equals kept", keptEquals, console);
        if (probe.With(ProbeVerdict.Mended).Count is > 0 and var mended)
            console.Line($"Mended {Terminal.Count(mended, "check")} that did not work.");
        if (probe.With(ProbeVerdict.Checked).Count is > 0 and var rewrites)
            console.Line(
                $"Checked {Terminal.Count(rewrites, "rewrite")}: the new assertion fails where the old one did."
            );

        WriteGaps(probe, console);
    }

    /// <summary>Names what the tests have not verified.</summary>
    public static void WriteGaps(ProbeResult probe, IAnsiConsole console)
    {
        WriteGroups(
            "Equals deleted, but a call may have been missed, as",
            probe.With(ProbeVerdict.NotWatched),
            console
        );
        WriteUnchecked("no test gets past it", probe.With(ProbeVerdict.NotReached), console);
        foreach (var alike in probe.With(ProbeVerdict.NotChecked).GroupBy(entry => entry.Detail))
            WriteUnchecked(alike.Key, [.. alike], console);

        WriteGroups("This judgement checks less, and now passes when", probe.With(ProbeVerdict.Weaker), console);
        WriteGroups("This judgement checks more, and now fails when", probe.With(ProbeVerdict.Stricter), console);
    }

    /// <summary>Several rewrites are counted, and listed by file.</summary>
    private static void WriteUnchecked(string reason, List<ProbeEntry> entries, IAnsiConsole console)
    {
        var rewrites = entries
            .Select(entry => entry.Change)
            .OfType<RewrittenCheck>()
            .DistinctBy(one => one.Name)
            .ToList();
        if (rewrites.Count <= 1)
        {
            WriteList($"Rewrite not checked, as {reason}", rewrites.Select(one => one.Name), console);
            return;
        }

        console.Line($"Rewrite not checked, as {reason}, in {rewrites.Count} places:");
        var files = rewrites
            .GroupBy(one => one.Path, one => one.Line)
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .ToList();
        foreach (var file in files.Take(MostFiles))
            console.Line($"  {FilePaths.Shown(file.Key)}:{string.Join(", ", file.Order())}");
        if (files.Count > MostFiles)
            console.Line($"  and {Terminal.Count(files.Count - MostFiles, "more file")}");
    }

    private static IEnumerable<string> NamesOf(IEnumerable<ProbeEntry> entries) =>
        entries.Select(entry => entry.Change.Name);

    private static void WriteGroups(string title, List<ProbeEntry> entries, IAnsiConsole console)
    {
        foreach (var alike in entries.GroupBy(entry => entry.Detail))
            WriteList($"{title} {alike.Key}", NamesOf(alike), console);
    }

    private static void WriteList(string title, IEnumerable<string> names, IAnsiConsole console)
    {
        var list = Terminal.Some(names);
        if (list.Length > 0)
            console.Line($"{title}: {list}.");
    }
}
