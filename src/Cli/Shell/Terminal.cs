using Spectre.Console;

namespace AssertLint.Cli.Shell;

/// <summary>The two output streams. Results go to the standard one, and progress and trouble to the other.</summary>
internal static class Terminal
{
    public static IAnsiConsole Out { get; } = For(Console.Out, isTerminal: !Console.IsOutputRedirected);

    public static IAnsiConsole Err { get; } = For(Console.Error, isTerminal: !Console.IsErrorRedirected);

    /// <summary>Whether the user asked to see where a failure of ours came from.</summary>
    public static bool ShowsTraces => Environment.GetEnvironmentVariable("ASSERTLINT_TRACE") == "1";

    private static bool ShowsProgress =>
        Err.Profile.Capabilities is { Interactive: true, Ansi: true } && !Console.IsOutputRedirected;

    public static IAnsiConsole For(TextWriter writer, bool isTerminal)
    {
        var hasColour = isTerminal && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = hasColour ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Interactive = isTerminal ? InteractionSupport.Yes : InteractionSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
    }

    /// <summary>Writes one line in pieces. Nothing in them is markup, and the line is not wrapped.</summary>
    public static void Line(this IAnsiConsole console, params (string Text, Style? Style)[] pieces)
    {
        var writer = console.Profile.Out.Writer;
        var hasColour = console.Profile.Capabilities.ColorSystem != ColorSystem.NoColors;
        foreach (var (text, style) in pieces)
        {
            var wouldBeWrapped = text.Length >= console.Profile.Width;
            if (style is not null && hasColour && !wouldBeWrapped)
                console.Write(new Text(Printable(text), style));
            else
                writer.Write(Printable(text));
        }

        writer.WriteLine();
    }

    public static void Line(this IAnsiConsole console, string text = "", Style? style = null) =>
        console.Line((text, style));

    public static void Error(string message) => Err.Line(("error: ", Color.Red), (message, null));

    public static void Note(string message) => Err.Line(("note: ", Color.Yellow), (message, null));

    /// <summary>Shows a spinner while the work runs, on a terminal only.</summary>
    public static Task<T> WhileAsync<T>(string doing, Func<Task<T>> work) =>
        ShowsProgress ? Err.Status().StartAsync(Markup.Escape(Printable(doing)), _ => work()) : work();

    /// <summary>A number with its noun: "1 fix", "2 fixes", "2 entries".</summary>
    public static string Count(int number, string noun)
    {
        if (number == 1)
            return $"1 {noun}";
        if (noun.EndsWith("ry", StringComparison.Ordinal))
            return $"{number} {noun[..^1]}ies";

        var ending = noun.EndsWith('x') ? "es" : "s";
        return $"{number} {noun}{ending}";
    }

    /// <summary>The first few names, and a count of the others.</summary>
    public static string Some(IEnumerable<string> names, int most = 10)
    {
        var all = names.Distinct().Order(StringComparer.Ordinal).ToList();
        var shown = string.Join(", ", all.Take(most));
        return all.Count > most ? $"{shown} and {all.Count - most} more" : shown;
    }

    /// <summary>Source code and test output may hold escape sequences, which a terminal would obey.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => IsPrintable(letter) ? letter : ' '));

    private static bool IsPrintable(char letter) => letter is '\n' or '\t' || !char.IsControl(letter);
}
