using AssertLint.Cli.Analysis;
using AssertLint.Cli.Baselines;
using AssertLint.Cli.Commands;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Tests.Packages;
using Spectre.Console;

namespace AssertLint.Tests.Cli;

/// <summary>What <c>baseline</c> and <c>check</c> do after loading, on a <see cref="MemorySolution"/>.</summary>
internal static class BaselineRun
{
    public const string Name = "assertlint.baseline";

    /// <summary>ASL1009, which is an info.</summary>
    public const string Info = """
        public class I
        {
            public int Id { get; set; }
            public string Name { get; set; }

            public override bool Equals(object obj) => obj is I other && Id == other.Id && Name == other.Name;

            public override int GetHashCode() => 0;
        }
        """;

    public static Selection Everything { get; } = Selection.Of([], "info");

    /// <summary>A class with one ASL2003 for each number, from line 2 on.</summary>
    public static string Flawed(string name, params int[] numbers)
    {
        var body = string.Concat(numbers.Select(number => $"_ = n.Equals({number}L);\n"));
        return $"class {name} {{ void M(int n) {{\n{body}}} }}";
    }

    /// <summary>The file and the rule of each entry.</summary>
    public static List<string> Entries(this Folder folder) =>
        [.. File.ReadLines(folder.PathOf(Name)).Skip(1).Select(line => line.Split(' ')).Select(Shorten)];

    public static async Task<Outcome> BaselineAsync(
        this Folder folder,
        bool prunes = false,
        Selection? selection = null
    )
    {
        var analysis = await folder.AnalyseAsync(selection ?? Everything);
        using var writer = new StringWriter();
        var request = new Request(folder.Root, analysis.Selection, Restores: false);
        var command = new BaselineCommand(request, prunes, Terminal.For(writer, isTerminal: false));
        var code = command.Update(await command.FilesAsync(analysis.Loaded.Target, default), analysis, default);
        return new Outcome((int)code, writer.ToString(), Errors: "");
    }

    public static async Task<FilteredFindings> FilterAsync(this Folder folder, Selection? selection = null)
    {
        var analysis = await folder.AnalyseAsync(selection ?? Selection.Of([], severity: null));
        return FilteredFindings.Of(analysis, BaselinePlaces.ReadBy(analysis.Loaded.Target));
    }

    public static Outcome Report(this FilteredFindings filtered)
    {
        var findings = filtered.Reported();
        var code = ExitCode.Failed;
        var output = Written(console =>
        {
            TextReport.Write(findings, console);
            code = Summary.Write(filtered, findings, console);
        });
        return new Outcome((int)code, output, string.Join("\n", [.. filtered.Notes, .. filtered.Problems]));
    }

    public static string Written(Action<IAnsiConsole> write)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        write(Terminal.For(writer, isTerminal: false));
        return writer.ToString();
    }

    private static Task<SolutionAnalysis> AnalyseAsync(this Folder folder, Selection selection)
    {
        var loaded = MemorySolution.Load(folder);
        return SolutionAnalysis.RunAsync(loaded, loaded.Solution, selection, default);
    }

    private static string Shorten(string[] fields) => $"{fields[0]} {fields[2]}";
}
