using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.MoveToTests;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>What the move does with every ASL1009 of a sandbox, as the tool runs it.</summary>
/// <param name="After">The changed code.</param>
/// <param name="Said">The notes and reasons that the user is shown.</param>
internal sealed record MoveOutcome(Sandbox After, string Said)
{
    public bool KeepsEquals => After["Lib.cs"].Contains("obj is Dto o", StringComparison.Ordinal);

    /// <summary>Whether a retirement has deleted the Equals, and followed every value to its end.</summary>
    public bool IsNeverLost =>
        !After["Lib.cs"].Contains("override bool Equals", StringComparison.Ordinal)
        && !Said.Contains("cannot be followed", StringComparison.Ordinal);

    public static async Task<MoveOutcome> OfAsync(Sandbox before, bool isUnsafe = false) =>
        await OfAsync(before, await before.DiagnosticsAsync("ASL1009"), MoveToTestsFix.MoveTitle, isUnsafe);

    /// <summary>What retiring does with every Equals of the project "Lib".</summary>
    public static async Task<MoveOutcome> OfRetiringAsync(Sandbox before)
    {
        var candidates = await Candidate.InAsync(before.ProjectNamed("Lib"), default);
        var diagnostics = candidates.Select(candidate => candidate.AsDiagnostic(isNamed: false));
        return await OfAsync(before, diagnostics, MoveToTestsFix.RetireTitle, isUnsafe: false);
    }

    public static async Task<MoveOutcome> OfAsync(
        Sandbox before,
        IEnumerable<Diagnostic> diagnostics,
        string title,
        bool isUnsafe
    )
    {
        var findings = diagnostics.Select(found => new Finding(
            before.Solution.GetDocument(found.Location.SourceTree)!,
            found
        ));
        var sources = new Sources(before.Solution, default) { IsUnsafe = isUnsafe };
        var plans = await new MoveToTestsFix().PlanAllAsync(sources, findings, title);

        var after = new Sandbox((await FixResult.ApplyAsync(before.Solution, plans, default)).Solution);
        await after.AssertNoWorseThanAsync(before);
        var said = plans.SelectMany(plan => plan.Notes.Select(note => note.Text).Append(plan.Reason));
        return new MoveOutcome(after, Lines(said.OfType<string>()));
    }
}
