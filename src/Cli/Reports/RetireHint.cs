using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Editing;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>The line with which <c>check</c> and <c>fix</c> point to <c>retire</c>.</summary>
internal static class RetireHint
{
    public static async Task WriteAsync(SolutionAnalysis analysis, IAnsiConsole console, CancellationToken cancellation)
    {
        var candidates = await Retirement.CandidatesAsync(analysis.Asked, analysis.Selection.Files, cancellation);
        var count = candidates
            .Where(one => Retirement.OfDataTypes.Takes(one.Equality))
            .DistinctBy(one => (one.File.Path(), one.Equality.Location.SourceSpan))
            .Count();
        if (count == 0)
            return;

        var types = count == 1 ? "1 data type has" : $"{count} data types have";
        console.Line($"{types} a hand-written Equals. 'assertlint retire' deletes each one that only tests need.");
    }
}
