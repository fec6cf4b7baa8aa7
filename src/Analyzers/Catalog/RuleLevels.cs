using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Catalog;

/// <summary>The levels that a project's configuration gives to the rules.</summary>
internal sealed class RuleLevels(Compilation compilation, AnalyzerOptions options, CancellationToken cancellation)
{
    /// <summary>Whether the rule is off or hidden in the whole file.</summary>
    public bool IsSwitchedOff(DiagnosticDescriptor rule, SyntaxTree tree)
    {
        if (LevelOfRule(rule.Id, tree) is { } level and not ReportDiagnostic.Default)
            return level is ReportDiagnostic.Suppress or ReportDiagnostic.Hidden;

        return LevelOfGroup(rule.Category, tree)?.ToUpperInvariant() switch
        {
            "NONE" or "SILENT" => true,
            "SUGGESTION" or "WARNING" or "ERROR" => false,
            _ => rule.DefaultSeverity == RuleInfo.Refactoring,
        };
    }

    /// <summary>
    /// The level that is set for the id. Roslyn has no public way to ask, so this keeps to its order.
    /// </summary>
    private ReportDiagnostic? LevelOfRule(string id, SyntaxTree tree)
    {
        // NoWarn and a rule set. WarningsNotAsErrors leaves 'Default' here, which sets no level.
        var ofProject = compilation.Options.SpecificDiagnosticOptions;
        if (ofProject.TryGetValue(id, out var level) && level != ReportDiagnostic.Default)
            return level;

        if (compilation.Options.SyntaxTreeOptionsProvider is not { } configFiles)
            return null;

        if (configFiles.TryGetDiagnosticValue(tree, id, cancellation, out level))
            return level;

        return configFiles.TryGetGlobalDiagnosticValue(id, cancellation, out level) ? level : null;
    }

    /// <summary>The level that is set for a whole category, or else for every analyzer.</summary>
    private string? LevelOfGroup(string category, SyntaxTree tree)
    {
        var config = options.AnalyzerConfigOptionsProvider.GetOptions(tree);
        if (config.TryGetValue($"dotnet_analyzer_diagnostic.category-{category}.severity", out var level))
            return level;

        return config.TryGetValue("dotnet_analyzer_diagnostic.severity", out level) ? level : null;
    }
}
