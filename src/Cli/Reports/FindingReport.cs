using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>Writes findings in the format that the user chose.</summary>
internal static class FindingReport
{
    public static readonly string[] Formats = ["text", "msbuild", "sarif", "github"];

    public static void Write(string format, List<ReportedFinding> findings, List<string> problems, IAnsiConsole console)
    {
        var writer = console.Profile.Out.Writer;
        switch (format)
        {
            case "sarif":
                writer.WriteLine(Sarif.Of(findings, problems));
                break;
            case "github":
                findings.ForEach(finding => writer.WriteLine(GitHubAnnotation.Of(finding)));
                JobSummary.Append(findings, problems);
                break;
            case "msbuild":
                findings.ForEach(finding => console.Line(MSBuildLine(finding)));
                break;
            default:
                TextReport.Write(findings, console);
                break;
        }
    }

    private static string MSBuildLine(ReportedFinding finding)
    {
        var place = $"{finding.File}({finding.Span.Start.Line},{finding.Span.Start.Character})";
        return $"{place}: {finding.Level} {finding.Id}: {finding.Message.ReplaceLineEndings(" ")}";
    }
}
