using AssertLint.Cli.Shell;
using AssertLint.Cli.Verifying;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Tells how the tests' verdicts after the fix differ from those before.</summary>
internal static class VerdictReport
{
    private const int MostMessageLines = 15;

    public static void Write(Verification verification, IAnsiConsole console)
    {
        if (verification.After is not { } after)
            return;

        if (verification.Failure is { } failure)
        {
            console.Line(("The run with the fixes proves nothing. ", Color.Red), (failure, null));
            return;
        }

        if (verification.Changes.Count == 0)
        {
            var tests = Terminal.Count(after.Outcomes.Count, "test");
            console.Line($"No verdict changed in {tests} ({after.Passed} passed).", Color.Green);
            WriteAlreadyFailing(verification, console);
            return;
        }

        verification.Changes.ForEach(change => Write(change, verification.ChangesShowDefects, console));
        console.Line($"{Terminal.Count(verification.Changes.Count, "verdict")} changed.", Color.Red);
    }

    public static void WriteAlreadyFailing(Verification verification, IAnsiConsole console)
    {
        if (verification.AlreadyFailing is [_, ..] tests)
            console.Line($"Already failing before the changes: {Terminal.Some(tests, most: 3)}.");
    }

    private static void Write(VerdictChange change, bool showsDefect, IAnsiConsole console)
    {
        console.Line(
            (change.Test.Name, new Style(decoration: Decoration.Bold)),
            ($" {change.Before!.Verdict} before, and {change.After!.Verdict} after.", Color.Red)
        );
        var message = change.After.Message.ReplaceLineEndings("\n");
        foreach (var line in message.Split('\n', StringSplitOptions.RemoveEmptyEntries).Take(MostMessageLines))
            console.Line("    " + line);

        if (change.BeganToFail)
            console.Line("    " + Meaning(showsDefect));

        console.Line();
    }

    private static string Meaning(bool showsDefect) =>
        showsDefect
            ? "This test passed only through the defect. That is a finding: it never checked what the message shows."
            : "Either a mended defect had let it pass, or a fix of judgement does not suit it.";
}
