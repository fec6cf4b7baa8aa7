using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Verifying;
using AssertLint.CodeFixes.Fixes.MoveToTests;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Tells what <c>retire</c> has done, on what evidence, and why each other Equals stays.</summary>
internal sealed class RetireReport(RetirementResult result, IAnsiConsole console)
{
    private readonly ILookup<string, string> fullNames = result
        .Retired.Select(type => type.Model.Type)
        .Concat(result.Kept.Select(kept => kept.Equality.Type))
        .Concat(result.PassedOver.Select(equality => equality.Type))
        .ToLookup(type => type.Name, Retirement.FullName);

    public bool IsDryRun { get; init; }

    public bool ListsEveryPlace { get; init; }

    public void WriteHeadline(Verification verification)
    {
        var taken = result.Retired.Count + result.Kept.Count;
        if (taken == 0)
        {
            console.Line("No data type has a hand-written Equals, so nothing was changed.");
            return;
        }

        if (verification.Proposal.Edits.Count == 0)
        {
            console.Line($"Retired 0 of {taken} Equals. Nothing was changed.", Color.Yellow);
            return;
        }

        var (retired, rewrote) = IsDryRun ? ("Would retire", "rewrite") : ("Retired", "rewrote");
        var checks = Terminal.Count(result.RewriteCount, "check");
        var files = Terminal.Count(verification.Proposal.SourceEdits.Count, "file");
        console.Line(
            $"{retired} {result.Retired.Count} of {taken} Equals, and {rewrote} {checks}, in {files}.",
            Color.Green
        );
        WriteEvidence(verification);
    }

    public void WriteDetails()
    {
        if (result.Kept.Count > 0)
        {
            console.Line();
            new KeptTable(NameOf, ListsEveryPlace).Write(result.Kept, console);
        }

        List<string> remarks = [.. NeverCompared(), .. Unproved(), .. PassedOver()];
        if (remarks.Count > 0)
            console.Line();

        remarks.ForEach(remark => console.Line(remark));
    }

    private void WriteEvidence(Verification verification)
    {
        if (verification is not { After: { } tests, Probe: { } probe })
        {
            console.Line("No test was run.");
            return;
        }

        if (!verification.Holds)
            return;

        var unwatched = probe.With(ProbeVerdict.NotWatched);
        var calls = result.Retired.Count > 0 && unwatched.Count == 0 ? ", and none calls a retired Equals" : "";
        console.Line(
            $"{Terminal.Count(tests.Outcomes.Count, "test")} ran before and after. No verdict changed{calls}."
        );
        VerdictReport.WriteAlreadyFailing(verification, console);
        ProbeReport.WriteGaps(probe, console);
    }

    private IEnumerable<string> NeverCompared() =>
        from type in result.Retired.Concat(result.Kept.Select(kept => kept.Usage).OfType<MovedType>())
        orderby NameOf(type.Model.Type)
        let sentence = UncomparedMember.Sentence(NameOf(type.Model.Type), type.Uncompared)
        where sentence is not null
        select sentence;

    /// <summary>Names the libraries into which retired types could not be followed.</summary>
    private IEnumerable<string> Unproved()
    {
        var losses = result
            .Retired.SelectMany(type => type.LostTo, (type, library) => (Type: type.Model.Type, Library: library))
            .GroupBy(loss => loss.Library, loss => loss.Type)
            .OrderBy(library => library.Key, StringComparer.Ordinal)
            .ToList();
        if (losses.Count == 0)
            return [];

        const string Advice =
            "No comparison was found where these types go, but that code cannot be read. Review before you merge:";
        return losses
            .Select(library => $"  {library.Key}: {Terminal.Some(library.Select(NameOf), most: int.MaxValue)}")
            .Prepend(Advice);
    }

    private IEnumerable<string> PassedOver()
    {
        var isMarked = result.PassedOver.ToLookup(
            equality => equality.IsMarkedToStay,
            equality => NameOf(equality.Type)
        );
        if (isMarked[false].Any())
            yield return $"Left alone, as their equality looks designed: {Terminal.Some(isMarked[false])}. --type takes one.";
        if (isMarked[true].Any())
            yield return $"Left alone, as ASL1009 is suppressed on them: {Terminal.Some(isMarked[true])}.";
    }

    /// <summary>The name that <c>--type</c> takes: the short one, unless another type has it too.</summary>
    private string NameOf(INamedTypeSymbol type) =>
        fullNames[type.Name].Distinct().Count() > 1 ? Retirement.FullName(type) : type.Name;
}
