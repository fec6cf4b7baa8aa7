using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Reports;

/// <summary>The findings as a SARIF 2.1.0 log.</summary>
internal static partial class Sarif
{
    private const string FingerprintKey = "assertlintBaseline/v1";

    private static readonly JsonSerializerOptions Options = new() { WriteIndented = true };

    public static string Of(List<ReportedFinding> findings, List<string> problems)
    {
        var driver = new
        {
            name = "AssertLint",
            version = Product.Version,
            rules = Product.Rules.Select(Rule),
        };
        var run = new
        {
            tool = new { driver },
            invocations = new[] { Invocation(problems) },
            columnKind = "utf16CodeUnits",
            results = findings.Select(Result),
        };
        var log = new Dictionary<string, object>
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new[] { run },
        };
        return JsonSerializer.Serialize(log, Options);
    }

    private static object Invocation(List<string> problems) =>
        new
        {
            executionSuccessful = problems.Count == 0,
            toolExecutionNotifications = problems.Select(problem => new { level = "error", message = Text(problem) }),
        };

    private static object Rule(DiagnosticDescriptor rule) =>
        new
        {
            id = rule.Id,
            shortDescription = Text(rule.Title.ToString(CultureInfo.InvariantCulture)),
            fullDescription = Text(rule.Description.ToString(CultureInfo.InvariantCulture)),
            help = Help(rule),
            helpUri = rule.HelpLinkUri,
            defaultConfiguration = new { level = Level(rule.DefaultSeverity) },
        };

    private static object Help(DiagnosticDescriptor rule)
    {
        // A viewer has no folder of pages beside this one.
        var address = new Uri(rule.HelpLinkUri);
        var page = RelativeLink().Replace(Product.PageOf(rule.Id), link => new Uri(address, link.Value).AbsoluteUri);
        return new { text = $"{rule.Description} See {address}", markdown = page };
    }

    private static object Result(ReportedFinding finding) =>
        new
        {
            ruleId = finding.Id,
            level = Level(finding.Diagnostic.Severity),
            message = Text(finding.Message),
            locations = new[] { new { physicalLocation = PhysicalLocation(finding) } },
            partialFingerprints = new Dictionary<string, string?> { [FingerprintKey] = finding.Fingerprint },
        };

    private static object PhysicalLocation(ReportedFinding finding) =>
        new
        {
            artifactLocation = new { uri = UriOf(finding.FileInRepository) },
            region = new
            {
                startLine = finding.Span.Start.Line,
                startColumn = finding.Span.Start.Character,
                endLine = finding.Span.End.Line,
                endColumn = finding.Span.End.Character,
            },
        };

    private static string UriOf(string file)
    {
        var parts = file.Split('/', '\\');
        var isOnDrive = parts[0].EndsWith(':');
        var first = isOnDrive ? parts[0] : Uri.EscapeDataString(parts[0]);
        var path = string.Join("/", parts[1..].Select(Uri.EscapeDataString).Prepend(first));
        if (!Path.IsPathRooted(file))
            return path;

        return file.StartsWith('/') ? $"file://{path}" : $"file:///{path}";
    }

    // In SARIF's plain text, {0} is a placeholder and [a](b) is a link.
    private static object Text(string text)
    {
        var plain = Terminal.Printable(text).Replace("{", "{{").Replace("}", "}}");
        var mayHaveLink = plain.Contains("](", StringComparison.Ordinal);
        return new { text = mayHaveLink ? plain.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]") : plain };
    }

    private static string Level(DiagnosticSeverity severity) =>
        severity switch
        {
            DiagnosticSeverity.Error => "error",
            DiagnosticSeverity.Warning => "warning",
            _ => "note",
        };

    [GeneratedRegex(@"(?<=\]\()[\w./-]+\.md(?=[#)])")]
    private static partial Regex RelativeLink();
}
