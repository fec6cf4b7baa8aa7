using System.Globalization;
using AssertLint.Analyzers.Baselines;
using AssertLint.Cli.Loading;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.Cli.Baselines;

/// <summary>A finding, and the entry that stands for it in a baseline.</summary>
internal sealed record NumberedFinding(Finding Finding, BaselineEntry Entry)
{
    /// <summary>Copies are numbered within each target framework, as a build sees only one.</summary>
    /// <param name="findings">All that their members have.</param>
    /// <param name="folder">Where the entries' paths start.</param>
    public static List<NumberedFinding> In(IEnumerable<Finding> findings, string folder = "") =>
        [
            .. from finding in findings
            let file = EntryPath.From(folder, SymbolicLinks.PathInBuild(finding.Document))
            let identity = FindingIdentity.Of(finding.Diagnostic, folder) with
            {
                File = file,
            }
            group finding by (finding.Document.Project.Id, Identity: identity) into alike
            from copy in InOrder(alike).Index()
            from finding in copy.Item
            select new NumberedFinding(finding, new BaselineEntry(alike.Key.Identity, copy.Index + 1)),
        ];

    private static IEnumerable<IEnumerable<Finding>> InOrder(IEnumerable<Finding> alike) =>
        alike
            .GroupBy(finding => (finding.Span, Message: finding.Diagnostic.GetMessage(CultureInfo.InvariantCulture)))
            .OrderBy(copy => copy.Key.Span)
            .ThenBy(copy => copy.Key.Message, StringComparer.Ordinal);
}
