using AssertLint.Analyzers.Baselines;
using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Rules;

/// <summary>The one way out for a diagnostic, past the catalog's <see cref="RuleInfo.Supersedes"/> and the baseline.</summary>
internal sealed class Reporter(
    Action<Diagnostic> send,
    Compilation compilation,
    AnalyzerOptions options,
    CancellationToken cancellation
)
{
    public static Reporter For(OperationAnalysisContext context) =>
        new(context.ReportDiagnostic, context.Compilation, context.Options, context.CancellationToken);

    public static Reporter For(OperationBlockAnalysisContext context) =>
        new(context.ReportDiagnostic, context.Compilation, context.Options, context.CancellationToken);

    /// <summary>Reports those that no rival supersedes, and the baseline does not list.</summary>
    /// <param name="found">What the rules have found.</param>
    /// <param name="rivals">All that is found in the same piece of code. A listed one still supersedes others.</param>
    public void Report(IEnumerable<Diagnostic> found, ImmutableArray<Diagnostic> rivals)
    {
        var standing = found.Where(diagnostic => !rivals.Any(rival => Supersedes(rival, diagnostic)));

        // A baseline lists only findings in source.
        var isInSource = found.All(diagnostic => diagnostic.Location.IsInSource);
        foreach (var diagnostic in isInSource ? BaselineFilter.Unlisted(standing, compilation, options) : standing)
            send(diagnostic);
    }

    private bool Supersedes(Diagnostic rival, Diagnostic diagnostic) =>
        RuleCatalog.Find(rival.Id)!.Supersedes.Contains(diagnostic.Id) && !IsSwitchedOff(rival);

    // A pragma or [SuppressMessage] does not count: it answers the finding, and another one must not take its place.
    private bool IsSwitchedOff(Diagnostic diagnostic) =>
        new RuleLevels(compilation, options, cancellation).IsSwitchedOff(
            diagnostic.Descriptor,
            diagnostic.Location.SourceTree!
        );
}
