using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>The line with which <c>check</c> and <c>fix</c> point to <c>retire</c>.</summary>
internal static class RetireHint
{
    public static async Task WriteAsync(SolutionAnalysis analysis, IAnsiConsole console, CancellationToken cancellation)
    {
        var candidates = await Retirement.DistinctCandidatesAsync(analysis, cancellation);
        var count = candidates.Count(one => Retirement.OfDataTypes.Takes(one.Equality));
        if (count == 0)
            return;

        var types = count == 1 ? "1 data type has" : $"{count} data types have";
        console.Line($"{types} a hand-written Equals. 'assertlint retire' deletes each one that only tests need.");
    }
}
