using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AssertLint.Cli.Shell;

/// <summary>How a run of the <c>dotnet</c> command ended, and what it printed.</summary>
internal sealed partial record DotnetResult(bool Succeeded, string Output, string Errors)
{
    private const int MostCauseLines = 3;
    private const string ErrorMark = "error ";

    /// <summary>The first errors, or else the last lines.</summary>
    public string Cause
    {
        get
        {
            var lines = AllText.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            var errors = lines
                .Where(line => line.Contains(ErrorMark, StringComparison.Ordinal))
                .Select(line => ProjectSuffix().Replace(line, ""))
                .Distinct()
                .Take(MostCauseLines)
                .ToList();
            return string.Join("\n", errors.Count > 0 ? errors : lines.TakeLast(MostCauseLines));
        }
    }

    /// <summary>The first line of the cause, without the place that MSBuild puts before an error.</summary>
    public string ShortCause
    {
        get
        {
            var firstLine = Cause.Split('\n')[0];
            return firstLine.Split(ErrorMark, 2)[^1];
        }
    }

    private string AllText => $"{Output}\n{Errors}";

    public bool Says(string text) => AllText.Contains(text, StringComparison.Ordinal);

    /// <summary>The answer to <c>-getProperty</c> with several names.</summary>
    public Dictionary<string, string> Properties() => Answer()["Properties"].Deserialize<Dictionary<string, string>>()!;

    /// <summary>The answer to <c>-getItem</c>: one field of each item of a kind.</summary>
    public List<string> Items(string kind, string field = "Identity") =>
        [.. Answer()["Items"]![kind]!.AsArray().Select(item => (string)item![field]!)];

    // A build may print lines of its own around the answer.
    private JsonNode Answer() => JsonNode.Parse(Output[Output.IndexOf('{')..(Output.LastIndexOf('}') + 1)])!;

    [GeneratedRegex(@" \[[^\]]+(proj|sln[xf]?)(::[^\]]*)?\]$")]
    private static partial Regex ProjectSuffix();
}
