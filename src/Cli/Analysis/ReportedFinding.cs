using System.Globalization;
using AssertLint.Analyzers.Catalog;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Analysis;

/// <summary>A finding as the user counts and sees it. Lines and columns count from one.</summary>
internal sealed record ReportedFinding(Diagnostic Diagnostic, string File, LinePositionSpan Span)
{
    public string Id => Diagnostic.Id;

    public string Message => Diagnostic.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>A refactoring is shown only when it is asked for, and then as an info.</summary>
    public string Level =>
        Diagnostic.Severity == RuleInfo.Refactoring ? "info" : Diagnostic.Severity.ToString().ToLowerInvariant();

    public string ShortFile => FilePaths.Shown(File);

    public string FileInRepository => FilePaths.InRepository(File);

    public string Place => $"{ShortFile}({Span.Start.Line},{Span.Start.Character})";

    /// <summary>Why a fix has left it.</summary>
    public string? Reason { get; init; }

    /// <summary>The last field of its line in a baseline.</summary>
    public string? Fingerprint { get; init; }

    // One target framework may know a type as nullable where another does not.
    private string MessageInAnyFramework => Message.Replace("?", "");

    public static ReportedFinding Of(Diagnostic diagnostic)
    {
        var place = diagnostic.Location.GetLineSpan();
        var span = new LinePositionSpan(FromOne(place.StartLinePosition), FromOne(place.EndLinePosition));
        return new ReportedFinding(diagnostic, place.Path, span);
    }

    /// <summary>In order, and each once, however many target frameworks report it.</summary>
    public static List<ReportedFinding> Distinct(
        IEnumerable<Finding> findings,
        Func<Finding, string?>? reason = null
    ) =>
        [
            .. findings
                .Select(finding => Of(finding.Diagnostic) with { Reason = reason?.Invoke(finding) })
                .DistinctBy(finding => (finding.File, finding.Span, finding.Id, finding.MessageInAnyFramework))
                .OrderBy(finding => finding.File, StringComparer.Ordinal)
                .ThenBy(finding => finding.Span.Start)
                .ThenBy(finding => finding.Id, StringComparer.Ordinal)
                .ThenBy(finding => finding.Message, StringComparer.Ordinal),
        ];

    private static LinePosition FromOne(LinePosition position) => new(position.Line + 1, position.Character + 1);
}
